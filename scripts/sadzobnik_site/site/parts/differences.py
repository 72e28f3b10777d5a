"""A rise or a fall in words, for the sentences that open /history/ and /outlook/."""

from decimal import Decimal
from fractions import Fraction

from sadzobnik import exact
from sadzobnik.words.language import Euros
from sadzobnik_site.site.build.view import View


def in_percent(view: View, before: Decimal, after: Decimal) -> str:
    """As "7 % more"."""
    return view.t(f"history.percent.{_direction(after - before)}", percent=_percent(after - before, before))


def in_euros(view: View, difference: Decimal, base: Decimal) -> str:
    """As "about €89 (18 %) more"."""
    amount = Euros(_size(Fraction(difference)))
    return view.t(f"outlook.by.{_direction(difference)}", amount=amount, percent=_percent(difference, base))


def _direction(difference: Decimal) -> str:
    return "more" if difference > 0 else "less" if difference else "same"


def _percent(difference: Decimal, base: Decimal) -> Decimal:
    return _size(100 * Fraction(difference) / Fraction(base))


def _size(value: Fraction) -> Decimal:
    """Whole, but with two decimals where that would read as nothing."""
    return exact.rounded(abs(value), 0) or exact.rounded(abs(value), 2)
