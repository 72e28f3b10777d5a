"""The fuzzing targets accept their own seeds, and every input that once made one fail."""

import pytest

from fuzz.seeds import SEEDS
from fuzz.targets import TARGETS

FINDINGS = {
    "a date is not a figure": ("paste", b"31.1.2022\n28.2.2022"),
    "a heading may hold a tab": ("paste", b'Mesiac\t"a\tb"\n1/2022\t5'),
    "a missing part whose label has blanks is listed once in a ranking": (
        "link",
        b"v=1&customer=household&distribution.entity=35823542&distribution.tariff=D2&supply.entity="
        b"&from=2024-01-01&to=2024-12-31",
    ),
}


@pytest.mark.parametrize("target", TARGETS)
def test_a_target_returns_for_each_of_its_seeds(target):
    assert {TARGETS[target](seed) for seed in SEEDS[target]()} == {None}


@pytest.mark.parametrize("finding", FINDINGS)
def test_a_finding_stays_fixed(finding):
    target, content = FINDINGS[finding]

    assert TARGETS[target](content) is None
