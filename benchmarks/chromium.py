"""Chromium over its DevTools pipe, with no domain enabled.

A test driver would distort what we time: it pauses each worker as it starts, and keeps a copy of every
response in the tab's memory.
"""

import json
import os
import shutil
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager
from subprocess import PIPE, Popen
from typing import IO, Any, NamedTuple

_FLAGS = (
    "--headless",
    "--no-sandbox",
    "--no-first-run",
    "--no-proxy-server",
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-dev-shm-usage",
    "--disable-extensions",
    "--password-store=basic",
    "--window-size=1280,800",
    "--remote-debugging-pipe",
)
_WAIT_SECONDS, _MOST_WAITS = 0.5, 60


class Browser:
    def __init__(self, orders: IO[bytes], answers: IO[bytes]) -> None:
        self._orders, self._answers, self._unread = orders, answers, b""
        self.emulation: dict[str, dict[str, object]] = {}  # orders that each new tab gets first

    def send(self, method: str, session: str | None = None, **parameters: object) -> Any:
        order = {"id": 1, "method": method, "params": parameters} | (
            {"sessionId": session} if session else {}
        )
        self._orders.write(json.dumps(order).encode() + b"\0")
        self._orders.flush()
        while "id" not in (answer := self._next()):
            pass
        if "error" in answer:
            raise SystemExit(f"{method}: {answer['error']['message']}")
        return answer["result"]

    def _next(self) -> Any:
        while b"\0" not in self._unread:
            if not (more := os.read(self._answers.fileno(), 1 << 20)):
                raise SystemExit("Chromium has ended")
            self._unread += more
        message, _, self._unread = self._unread.partition(b"\0")
        return json.loads(message)

    def wait_until_idle(self) -> None:
        """A new browser loads its own interface for a few seconds, which would be timed with the page."""

        def seconds_worked() -> float:
            return float(
                sum(each["cpuTime"] for each in self.send("SystemInfo.getProcessInfo")["processInfo"])
            )

        for _ in range(_MOST_WAITS):
            before = seconds_worked()
            time.sleep(_WAIT_SECONDS)
            if abs(seconds_worked() - before) < _WAIT_SECONDS / 10:
                return
        raise SystemExit("Chromium does not fall idle")

    @contextmanager
    def tab(self) -> Iterator["Tab"]:
        target = self.send("Target.createTarget", url="about:blank")
        tab = Tab(self, self.send("Target.attachToTarget", flatten=True, **target)["sessionId"])
        self.wait_until_idle()
        for method, parameters in self.emulation.items():
            tab.send(f"Emulation.{method}", **parameters)
        yield tab
        self.send("Target.closeTarget", **target)


class Tab(NamedTuple):
    browser: Browser
    session: str

    def send(self, method: str, **parameters: object) -> Any:
        return self.browser.send(method, self.session, **parameters)

    def run(self, function: str, *arguments: object) -> Any:
        """What a JavaScript function returns or promises."""
        call = f"({function})(...{json.dumps(arguments)})"
        answer = self.send("Runtime.evaluate", expression=call, awaitPromise=True, returnByValue=True)
        if "exceptionDetails" in answer:
            raise SystemExit(answer["result"].get("description", "a script failed"))
        return answer["result"].get("value")


@contextmanager
def new_visitor() -> Iterator[Browser]:
    """A browser with an empty profile on disk: a private window's cache is too small for stock's files."""
    program = shutil.which(os.environ.get("CHROMIUM", "chromium"))
    if not program:
        raise SystemExit("Chromium is not installed; put it on PATH or name it in CHROMIUM")
    with tempfile.TemporaryDirectory(ignore_cleanup_errors=True) as profile:
        # Chromium reads orders from descriptor 3 and answers on 4.
        command = ["sh", "-c", 'exec "$@" 3<&0 4>&1 >/dev/null 2>&1', "sh", program, *_FLAGS]
        with Popen([*command, f"--user-data-dir={profile}"], stdin=PIPE, stdout=PIPE) as process:
            assert process.stdin and process.stdout
            yield Browser(process.stdin, process.stdout)  # it ends when its pipe closes
