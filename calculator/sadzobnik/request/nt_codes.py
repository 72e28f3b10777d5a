"""Turns the HDO code on a customer's switching receiver into their NT hours."""

from __future__ import annotations

from dataclasses import replace

from sadzobnik.parsing import quoted
from sadzobnik.prices.catalogue import Catalogue
from sadzobnik.prices.company import Company, NtCode
from sadzobnik.request.fixes import Fix, FixableError
from sadzobnik.request.model import Request
from sadzobnik.request.schedule import DAY, Schedule, parse_schedule
from sadzobnik.words.language import InputError, Message
from sadzobnik.words.wordings import Wordings

say = Wordings("nt_code")

SATURDAY = 5


def schedule_of(code: NtCode) -> Schedule:
    """A day's hours are those on its own clock: Friday's 22:00-06:00 says nothing of Saturday."""
    days = [code.hours] * SATURDAY + [code.weekend_hours or code.hours] * 2
    spans = (
        (weekday * DAY + start, weekday * DAY + end)
        for weekday, hours in enumerate(days)
        for start, end in parse_schedule(hours).windows(weekday)
    )
    return Schedule(tuple(spans))


def with_hours_of_code(request: Request, catalogue: Catalogue) -> Request:
    if not request.nt_code:
        return request
    network = _network(request, catalogue)
    if network is None:
        raise InputError(say.needs_network(), "nt_code")
    if network.nt_codes is None:
        raise InputError(say.none_held(network=network.short_name), "nt_code")
    code = next((code for code in network.nt_codes.codes if code.code == request.nt_code), None)
    if code is None:
        raise InputError(say.unknown(network=network.short_name, code=quoted(request.nt_code)), "nt_code")
    if code.only_with:
        fixes = (Fix(say.use(code=main), {"nt_code": main}) for main in code.only_with)
        raise FixableError(say.second_code(code=code.code, main=list(code.only_with)), "nt_code", *fixes)
    return replace(request, nt_hours=schedule_of(code))


def source_note(request: Request, catalogue: Catalogue) -> Message | None:
    network = _network(request, catalogue)
    if not (request.nt_code and network and network.nt_codes):
        return None
    wording = say.hours_from if network.nt_codes.confirmed else say.hours_from_copy
    return wording(code=request.nt_code, network=network.short_name, day=network.nt_codes.as_of).of_kind(
        "assumption"
    )


def _network(request: Request, catalogue: Catalogue) -> Company | None:
    key = request.distribution.entity if request.distribution else request.territory
    return catalogue.companies.get(key or "")
