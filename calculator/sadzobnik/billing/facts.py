"""The facts about a customer that a bill may lack, and the error by which the biller asks for one."""

from __future__ import annotations

from typing import Literal

from sadzobnik.request.fixes import Fix, FixableError
from sadzobnik.words.language import InputError, Message

Fact = Literal["kwh", "distributor", "breaker", "capacity", "bands", "nt_hours", "equipment"]

# The places in a request that give each fact, in the order in which the facts are asked for.
PLACES: dict[Fact, tuple[str, ...]] = {
    "kwh": ("consumption.kwh",),
    "distributor": ("distribution.entity",),
    "breaker": ("connection.breaker_a", "connection.phases"),
    "capacity": ("connection.rk_kw", "connection.rk_term", "connection.mrk_kw"),
    "bands": ("consumption.vt_kwh", "consumption.nt_kwh"),
    "nt_hours": ("nt_hours",),
    "equipment": ("equipment",),
}


class MissingFactError(FixableError):
    """Nothing in the request is wrong, but this tariff cannot be billed until `fact` is given."""

    def __init__(self, fact: Fact, message: Message, field: str, *fixes: Fix) -> None:
        super().__init__(message, field, *fixes)
        self.fact = fact


def missing_fact(error: InputError) -> Fact | None:
    return error.fact if isinstance(error, MissingFactError) else None
