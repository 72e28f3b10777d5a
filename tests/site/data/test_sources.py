import hashlib

import pytest

from sadzobnik_site.data.source_checks import prints

TEXT = """1/365
mesačná platba 1,5000 €/mesiac
cena 8O,1000 €/MWh

1,5000
VT 90,0000
NT 60,0000

2,0000

Platby sa nezmenili.
DD1 60,0000
DD7 0,0750
"""


@pytest.fixture
def check(cli, tariffs, tmp_path):
    """Check the one decision that has a text, against this text."""
    for path in (tariffs / "decisions" / "2024").iterdir():
        path.unlink()
    decision = tariffs / "decisions/2023/0020-2023-E.yaml"

    def run(text, hashed=None):
        digest = hashlib.sha256((hashed or text).encode()).hexdigest()
        decision.write_text(decision.read_text("utf-8").replace("0" * 64, digest), "utf-8")
        (tmp_path / "0020-2023-E.txt").write_bytes(text.encode())
        return cli("check", "--tariffs", tariffs, "--sources", tmp_path)

    return run


def test_every_price_is_found_on_its_line(check):
    assert check(TEXT) == (0, "No faults, and every price is on its line (decisions: 1, companies: 2).\n", "")


def test_another_text_is_told_by_its_hash(check):
    assert "0020-2023-E.yaml:13: 0020-2023-E.txt has another SHA-256" in check(TEXT + " ", hashed=TEXT).err


@pytest.mark.parametrize(
    ("old", "new", "fault"),
    [
        ("90,0000", "90,0001", ":51: line 6 of 0020-2023-E.txt does not print 90.0000"),
        ("8O,1000", "8O,1001", ":41: line 3 of 0020-2023-E.txt does not print 8O,1000"),
        (
            "nezmenili",
            "zvýšili",
            ":70: line 11 of 0020-2023-E.txt does not print that the price is unchanged",
        ),
        ("DD7 0,0750\n", "", ":73: line 13 of 0020-2023-E.txt does not print 0.0750"),
    ],
)
def test_a_price_that_is_not_on_its_line_is_a_fault(check, old, new, fault):
    ran = check(TEXT.replace(old, new))

    assert (ran.code, fault in ran.err, "1 fault in" in ran.err) == (2, True, True)


def test_a_decision_whose_text_is_absent_is_named_and_not_called_compared(cli, tariffs, tmp_path):
    ran = cli("check", "--tariffs", tariffs, "--sources", tmp_path)

    assert ran.code == 0
    assert "0020/2023/E, 0030/2024/E, 0040/2024/E." in ran.out.partition("Not compared")[2]
    assert "on its line" not in ran.out


@pytest.mark.parametrize("line", ["11,5000", "1,50001", "0,1,5000", "1,500", "1,5000,1"])
def test_a_part_of_another_number_is_not_the_price(line):
    assert not prints(line, "1.5000")
