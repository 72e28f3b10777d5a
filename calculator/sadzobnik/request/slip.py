"""An implausible figure, and how a request confirms that it is right."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from typing import Any

from sadzobnik.parsing import quoted
from sadzobnik.request.fixes import Fix, FixableError
from sadzobnik.words.language import InputError, Message
from sadzobnik.words.wordings import Wordings

say = Wordings("slip")

ACCEPT_ALL = "accept"


class Slip(FixableError):
    """`name` is the place with its figure, so accepting it accepts no other figure, there or elsewhere.

    Slips that share a `question`, such as what a dot means, are accepted together.
    """

    def __init__(self, message: Message, field: str, *fixes: Fix, figure: str, question: str = "") -> None:
        super().__init__(message, field, *fixes)
        self.name = f"{field}={figure}".replace(" ", "")
        self.question = question or self.name


def read_accepted(data: Any, _place: str) -> frozenset[str]:
    """The request's `implausible`: `accept`, or the names of slips with spaces between them."""
    if isinstance(data, str) and data.strip().lower() == ACCEPT_ALL:
        return frozenset([ACCEPT_ALL])
    if not (isinstance(data, str) and all("=" in name for name in data.split())):
        raise InputError(say.not_accept(text=quoted(data)))
    return frozenset(data.split())


def unanswered(slips: Sequence[Slip], accepted: Collection[str]) -> list[Slip]:
    """The slips that are still to be asked about. The last fix of each accepts it."""
    if ACCEPT_ALL in accepted:
        return []
    found = [slip for slip in slips if slip.name not in accepted]
    for slip in found:
        names = {*accepted, *(other.name for other in found if other.question == slip.question)}
        slip.fixes += (Fix(say.it_is_right(), {"implausible": " ".join(sorted(names))}),)
    return found
