"""The review page: each doubt and each value beside its place in the source, in one HTML file."""

from base64 import b64encode
from functools import cache
from importlib.resources import files
from typing import NamedTuple

from jinja2 import Environment, StrictUndefined, Template

from sadzobnik_site.data.source_checks import source_lines
from sadzobnik_site.importer.draft import Draft, Finding
from sadzobnik_site.importer.reader import MAX_MARKS
from sadzobnik_site.importer.sources import Source

_CONTEXT = 110


class Row(NamedTuple):
    place: str
    value: str
    note: str
    line: int | None
    excerpt: tuple[str, str, str]  # before, the value's own characters, after
    picture: str


@cache
def _template() -> Template:
    environment = Environment(
        autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
    )
    return environment.from_string(files(__package__).joinpath("review.html").read_text(encoding="utf-8"))


def review_page(draft: Draft, source: Source, file_name: str) -> str:
    lines = source_lines(source.text)

    def row(place: str, line: int | None, note: str, finding: Finding | None) -> Row:
        text = lines[line - 1] if line else ""
        start, end = (finding.column, finding.column + finding.length) if finding else (_CONTEXT, _CONTEXT)
        before = ("…" if start > _CONTEXT else "") + text[max(start - _CONTEXT, 0) : start]
        after = text[end : end + _CONTEXT] + ("…" if len(text) > end + _CONTEXT else "")
        picture = source.crops(line) if source.crops and line else None
        value = finding.value if finding else ""
        return Row(
            place, value, note, line, (before, text[start:end], after), b64encode(picture or b"").decode()
        )

    found = {(finding.place, finding.line): finding for finding in draft.findings}
    doubts = [
        row(doubt.place or "", doubt.line, doubt.doubt, found.get((doubt.place or "", doubt.line or 0)))
        for doubt in list(dict.fromkeys(draft.doubts))[:MAX_MARKS]
    ]
    groups: dict[str, list[Row]] = {"Decision": [], "Tariffs": [], "Earlier prices": [], "Rules": []}
    titles = {"tariffs": "Tariffs", "addons": "Tariffs", "reported": "Earlier prices", "rules": "Rules"}
    for finding in sorted(draft.findings, key=lambda finding: (finding.line, finding.column)):
        note = f"Confirmed by {finding.support}" if finding.support else ""
        title = titles.get(finding.place.partition(".")[0], "Decision")
        groups[title].append(row(finding.place, finding.line, note, finding))
    return _template().render(
        decision=draft.data,
        company=draft.company,
        file_name=file_name,
        scanned=draft.scan is not None,
        doubts=doubts,
        doubted={doubt.place for doubt in doubts},
        groups=groups,
        lines=lines,
    )
