"""The HDO codes that the form offers in place of typed NT hours."""

from __future__ import annotations

from typing import TYPE_CHECKING

from sadzobnik.prices.company import NtCode
from sadzobnik.words.language import Lang
from sadzobnik.words.wordings import Wordings

if TYPE_CHECKING:
    from sadzobnik.web.form.choices import Choices

say = Wordings("nt_code")


def offered(choices: Choices) -> list[NtCode]:
    """The chosen network's codes that can stand alone."""
    network = choices.catalogue.companies.get(choices.company["distribution"])
    codes = network.nt_codes.codes if network and network.nt_codes else ()
    return [code for code in codes if not code.only_with]


def is_picked(choices: Choices) -> bool:
    return bool(choices.state.get("nt_code") and offered(choices))


def labels(choices: Choices, lang: Lang) -> dict[str, str]:
    def label(code: NtCode) -> str:
        hours = code.hours
        if code.weekend_hours:
            hours = say.with_weekend(hours=hours, weekend=code.weekend_hours).text(lang)
        return f"{code.code} ({hours.replace('-', '–')})"

    return {"": say.no_code.text(lang)} | {code.code: label(code) for code in offered(choices)}
