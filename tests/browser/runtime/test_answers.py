"""Python in the browser gives the worked answers."""

from tests.answers import CASES, check
from tests.browser.runtime.hosting import bare_python


def test_the_browser_gives_every_worked_answer(page, host):
    call = bare_python(page, host)

    for case in CASES:
        answer = call("library", {"command": case["command"], "request": case["request"]})

        assert "error" not in answer, case["name"]
        check(case, answer[case["command"]])
