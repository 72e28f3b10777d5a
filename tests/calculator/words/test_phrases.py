import pytest

from tests.phrases import EN


def test_a_pattern_holds_the_figures_that_are_given_and_no_others():
    text = EN.text("bill.few_nt_hours", code="D4", least=8, hours=3)

    assert EN.pattern("bill.few_nt_hours", hours=3).search(text.replace(" ", "\u00a0"))
    assert not EN.pattern("bill.few_nt_hours", hours=4).search(text)
    assert not EN.pattern("bill.not_a_year").search(text)


def test_a_figure_for_a_blank_that_does_not_exist_is_not_passed_over():
    with pytest.raises(AssertionError, match="lacks one of these blanks"):
        EN.pattern("bill.few_nt_hours", minutes=3)
