"""Finds words that limit an amount, so that it is not a tariff's one price for the whole validity.

Such an amount may be read perfectly, so no check of its digits would catch it.
"""

from sadzobnik_site.editing.decisions.dates import DATE
from sadzobnik_site.editing.decisions.printed_prices import Amount
from sadzobnik_site.editing.decisions.text import Match, Passage

_LABEL_LENGTH = 130
_LABEL_START = r"(?<![\w(])(?-i:[a-z¢])\) |(?<![\w.,])\d{1,2}\.\s(?=[a-z]{4})|sklada|zlozena|\d[,.]\d{3,6}|€"
_A_PART = r"\b(?:nad|do|prvych|kazdych|zacatych) (?:\d x )?\d[\d\s]{0,8}(?:[kM]Wh|A|W)\b|\b(?:3 -? |troj)faz"
_IN_LABEL = rf"{_A_PART}|\b(?:zlav|priraz|priplat|odchylk)\w{{1,3}}|zvysuje|znizuje|nahradza|\s[o+]\s\Z|\s-\Z"
_OWN_DAYS = rf"\b(?:od|do) (?:dna )?{DATE}|\b(?:na rok|v roku|pre rok) 20\d\d|polrok|stvrtrok"
# Any number but the 1 in "for 1 MWh" or "for 1 A of a 1-phase breaker".
_A_NUMBER = r"(?<!\S)(?!1 (?:[kM]Wh|A\b|-? faz|odbern|OM))\d[\d,.]{0,12}(?!\S)"


def label_of(amount: Amount, text: Passage) -> Passage:
    """The words that lead up to an amount, back to the start of its item or the amount before."""
    before = text.before(amount.start, _LABEL_LENGTH)
    opening = before.last(_LABEL_START)
    return before.cut(opening.end()) if opening else before


def qualifier(amount: Amount, text: Passage, listed: bool) -> Match | None:
    """The words that limit this amount. If it is `listed`, any other number in its item counts too."""
    label = label_of(amount, text)
    tail = text.after(amount.end, 60).until(r"[\n,;]|\.\s|(?<![\w(])[a-z¢]\) ")
    return (
        label.find(f"{_IN_LABEL}|{_OWN_DAYS}")
        or tail.find(f"{_A_PART}|{_OWN_DAYS}")
        or (label.find(_A_NUMBER) if listed else None)
    )


def own_days(section: Passage) -> Match | None:
    """The words in a tariff's section that limit it to certain days."""
    return section.until("zaroven|ostatne casti|doterajsie rozhodnut").find(_OWN_DAYS)
