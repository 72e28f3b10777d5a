"""The review page: each doubt and each value beside its place in the source, in one HTML file."""

from base64 import b64encode
from datetime import date
from functools import cache, partial
from importlib.resources import files
from typing import NamedTuple

from jinja2 import Environment, StrictUndefined, Template

from sadzobnik.prices.components import COMPONENTS
from sadzobnik.words.language import Lang, show
from sadzobnik.words.wordings import Wordings, has_wording, say, wording
from sadzobnik_site.data.source_checks import source_lines
from sadzobnik_site.editing.decisions.draft import Draft, FoundValue
from sadzobnik_site.editing.decisions.reader import MAX_MARKS
from sadzobnik_site.editing.sources import DecisionSource

page_words = Wordings("review")

_CONTEXT = 110  # characters on each side of a value
_PARTS = {"tariffs": "tariffs", "addons": "tariffs", "reported": "reported", "rules": "rules"}
_NAMES_OF_KEYS = ("review.keys", "terms.rules", "terms.customers", "stock.addons")


class ReviewRow(NamedTuple):
    place: str
    label: str
    values: list[str]
    note: str
    line: int | None
    excerpt: tuple[str, str, str]  # before, the value's own characters, after
    picture: str


def page_name(number: str, lang: Lang) -> str:
    return number.replace("/", "-") + (".html" if lang == "en" else f".{lang}.html")


def label(place: str, lang: Lang) -> str:
    """A key of the draft in words: `tariffs.DD1.prices.fee` is "Tariff DD1 · Monthly fee"."""
    if not place:
        return page_words.whole.text(lang)
    steps = [step for step in place.split(".") if step != "prices"]
    group = steps[0]
    if len(steps) > 1 and group in ("tariffs", "addons", "rules", "relations"):
        del steps[0]
    return " · ".join(_step_in_words(step, group, lang) for step in steps)


def _step_in_words(step: str, group: str, lang: Lang) -> str:
    if step in COMPONENTS and group != "rules":
        return COMPONENTS[step].label.text(lang)
    known = (f"{names}.{step}" for names in _NAMES_OF_KEYS if has_wording(f"{names}.{step}"))
    return (wording(key) if (key := next(known, "")) else page_words.tariff(code=step)).text(lang)


@cache
def _template() -> Template:
    environment = Environment(
        autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    return environment.from_string(files(__package__).joinpath("review.html").read_text(encoding="utf-8"))


def review_page(draft: Draft, source: DecisionSource, file_name: str, lang: Lang) -> str:
    lines = source_lines(source.text)

    def row(place: str, line: int | None, note: str, finding: FoundValue | None) -> ReviewRow:
        text = lines[line - 1] if line else ""
        start, end = (finding.column, finding.column + finding.length) if finding else (_CONTEXT, _CONTEXT)
        before = ("…" if start > _CONTEXT else "") + text[max(start - _CONTEXT, 0) : start]
        after = text[end : end + _CONTEXT] + ("…" if len(text) > end + _CONTEXT else "")
        picture = b64encode((source.crops(line) if source.crops and line else None) or b"").decode()
        value = finding.value if finding else []
        values = [show(each, lang) for each in (value if isinstance(value, list) else [value])]
        return ReviewRow(
            place, label(place, lang), values, note, line, (before, text[start:end], after), picture
        )

    found = {(finding.place, finding.line): finding for finding in draft.findings}
    doubts = [
        row(place or "", line, cause.text(lang), found.get((place or "", line or 0)))
        for cause, place, line in list(dict.fromkeys(draft.doubts))[:MAX_MARKS]
    ]
    parts: dict[str, list[ReviewRow]] = {name: [] for name in page_words.group("parts")}
    for finding in sorted(draft.findings, key=lambda finding: (finding.line, finding.column)):
        note = page_words.confirmed(evidence=finding.support).text(lang) if finding.support else ""
        part = _PARTS.get(finding.place.partition(".")[0], "decision")
        parts[part].append(row(finding.place, finding.line, note, finding))
    other_lang: Lang = "en" if lang == "sk" else "sk"
    return _template().render(
        lang=lang,
        t=partial(say, lang),
        other_lang=other_lang,
        other_page=page_name(draft.data["number"], other_lang),
        decision=draft.data,
        first=date.fromisoformat(draft.data["valid_from"]),
        last=date.fromisoformat(draft.data["valid_to"]),
        company=draft.company,
        file_name=file_name,
        scanned=draft.scan is not None,
        doubts=doubts,
        doubted={doubt.place for doubt in doubts},
        parts={name: rows for name, rows in parts.items() if rows},
        lines=lines,
    )
