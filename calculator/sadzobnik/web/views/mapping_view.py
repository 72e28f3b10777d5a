"""What each column of a file or a paste was taken for, as controls by which the visitor changes it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from sadzobnik.meter.columns.mapping import CONSUMED, FIXED, MEASURED
from sadzobnik.meter.options import Ambiguous, Options, TableError, choices_of
from sadzobnik.meter.report import unit_name
from sadzobnik.meter.series import MappedColumn
from sadzobnik.web.markup import Html, join, tag
from sadzobnik.words.language import InputError, Lang, Message, Text
from sadzobnik.words.wordings import Wordings

say = Wordings("mapping")
meter_words = Wordings("meter")

_MOST_COLUMNS = 60


def trouble(
    error: InputError,
    answers: Mapping[str, Any],
    lang: Lang,
    roles: Mapping[str, Text] | None = None,
    years: Sequence[int] = (),
) -> Html:
    """A question with a button for each answer, or a refusal; and under it the columns, if any were found.

    `years` are offered where dates name none.
    """
    said = tag("p", error.text(lang), class_="note error")
    if isinstance(error, Ambiguous):
        choices = [(value, label.text(lang)) for value, label in error.choices]
        if error.option == "year":
            choices = list((dict(choices) | _years(years)).items())
        buttons = (
            tag("button", label, type="button", class_="button", data_option=error.option, value=value)
            for value, label in choices
        )
        said = tag(
            "div", tag("p", error.text(lang)), tag("div", buttons, class_="row"), class_="note warning"
        )
    columns = error.columns if isinstance(error, TableError) else ()
    is_asked = error.kind == "which_register"
    return join(said, mapping(columns, answers, lang, roles, is_asked=is_asked, years=years))


def _years(years: Iterable[object]) -> dict[str, str]:
    return {year: year for year in sorted(set(map(str, years)), reverse=True)}


def notes_view(warnings: Sequence[Message], skipped: Sequence[Message], lang: Lang) -> Html:
    def listed(messages: Sequence[Message]) -> Html:
        return tag("ul", (tag("li", each.text(lang)) for each in messages), class_="small")

    return join(
        listed(warnings) if warnings else None,
        (tag("p", say.skipped.text(lang), class_="mapping-title"), listed(skipped)) if skipped else None,
    )


def mapping(
    columns: Sequence[MappedColumn],
    answers: Mapping[str, Any],
    lang: Lang,
    roles: Mapping[str, Text] | None = None,
    inferred: Mapping[str, str] | None = None,
    is_asked: bool = False,
    years: Sequence[int] = (),
) -> Html:
    """`answers` are the options that the visitor has set, and `inferred` others that they may want to.

    `is_asked` says that a question about dial readings is open, so neither answer is shown as chosen.
    """
    measured = [column for column in columns if column.role in MEASURED]
    main = [column for column in measured if column.role in CONSUMED]
    beside = [column for column in measured if column.role not in (*CONSUMED, "peak")] if main else []
    told = None if is_asked else Options(dials=answers.get("dials"))
    rows = [
        _column(column, roles or choices_of("roles"), told if column in beside else None, lang)
        for column in columns[:_MOST_COLUMNS]
    ]
    settings = {**(inferred or {}), **answers}
    if measured and not is_asked:
        is_dial = any(column.is_dial for column in main or measured)
        settings["values"] = "dial" if is_dial else answers.get("values", "amounts")
    rows += [
        _setting(option, label.text(lang), settings[option], years, lang)
        for option, label in say.group("options").items()
        if option in settings
    ]
    return join(
        tag("p", say.columns.text(lang), class_="mapping-title") if columns else None,
        tag("ul", rows, class_="mapping") if rows else None,
        tag("p", tag("button", say.reset.text(lang), type="button", class_="as-link", data_reset=True))
        if answers
        else None,
    )


def _column(column: MappedColumn, roles: Mapping[str, Text], told: Options | None, lang: Lang) -> Html:
    """Given the answers `told` so far, it also asks whether this column alone holds dial readings."""
    name = tag("span", tag("strong", column.name), tag("span", " · ".join(column.examples), class_="muted"))
    if column.role in FIXED:
        return tag(
            "li", name, tag("span", meter_words.group("fixed_roles")[column.role].text(lang)), class_="fixed"
        )
    labels = ((role, label.text(lang)) for role, label in roles.items())
    label = say.role_of(column=column.name).text(lang)
    controls = [_select("roles", labels, column.role, data_column=column.name, aria_label=label)]
    if column.role in MEASURED:
        units = [(unit, unit_name(unit, column.role)) for unit in choices_of("units")]
        units = [each for each in units if column.role != "peak" or not each[0].endswith("h")]
        units = units if column.unit else [("", "?"), *units]
        label = say.unit_of(column=column.name).text(lang)
        controls.append(_select("units", units, column.unit or "", data_column=column.name, aria_label=label))
    if told:
        kinds = {kind: told.with_pair("dials", column.name, kind) for kind in choices_of("values")}
        labels = ((kinds[kind], label.text(lang)) for kind, label in choices_of("values").items())
        label = say.values_of(column=column.name).text(lang)
        controls.append(
            _select("dials", labels, kinds["dial" if column.is_dial else "amounts"], aria_label=label)
        )
    return tag(
        "li",
        name,
        tag("span", controls, class_="controls"),
        class_="unused" if column.role == "ignore" else None,
    )


def _setting(option: str, label: str, chosen: str, years: Sequence[int], lang: Lang) -> Html:
    labels = {value: text.text(lang) for value, text in choices_of(option).items()}
    control = _select(option, (labels or _years([*years, chosen])).items(), chosen, aria_label=label)
    return tag("li", tag("span", label), tag("span", control, class_="controls"))


def _select(option: str, choices: Iterable[tuple[str, str]], chosen: str, **attributes: object) -> Html:
    options = (
        tag("option", label, value=value, selected=value == chosen, disabled=not value)
        for value, label in choices
    )
    return tag("select", options, data_option=option, **attributes)
