"""What a smaller main breaker would save a point that pays by the ampere."""

from __future__ import annotations

from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any, NamedTuple

from sadzobnik import exact
from sadzobnik.advice import what_if
from sadzobnik.advice.what_if import Cost, Section, Table, in_euros
from sadzobnik.billing import connection
from sadzobnik.billing.job import Job
from sadzobnik.billing.tariff import Side
from sadzobnik.days import Span
from sadzobnik.language import InputError, Lang, Message
from sadzobnik.texts import capacity_advice as say

# The ratings that main breakers are commonly made in, in amperes.
RATINGS = (10, 13, 16, 20, 25, 32, 40, 50, 63, 80, 100, 125, 160, 200, 250, 315, 400, 500, 630, 800, 1000)
_MOST_SIZES = 3


class Size(NamedTuple):
    amperes: int
    kw: Fraction | None  # None where no decision gives the formula
    saving_cents: int


@dataclass(frozen=True)
class BreakerAdvice:
    span: Span
    phases: int
    amperes: Fraction
    peak: Fraction | None
    sizes: list[Size]  # largest first
    notes: list[Message]

    @property
    def verdict(self) -> Message:
        peak = exact.shown(self.peak or exact.ZERO)
        if not self.sizes:
            return say.BREAKER_FITS(peak=peak)
        size = self.sizes[0 if self.peak is None else -1]
        return (say.BREAKER_NEXT_SIZE if self.peak is None else say.BREAKER_SAVES)(
            peak=peak,
            size=self._name(size),
            saving=in_euros(size.saving_cents),
            first=self.span.first,
            last=self.span.last,
        )

    def _name(self, size: Size) -> str:
        return f"{self.phases}\u00a0×\u00a0{size.amperes}\u00a0A"

    def section(self) -> Section:
        rows: list[tuple[object, ...]] = [
            (self._name(size), exact.rounded(size.kw, 1) if size.kw else "–", in_euros(size.saving_cents))
            for size in self.sizes
        ]
        table = Table(say.SIZES_CAPTION, (say.BREAKER, say.CARRIES_KW, say.SAVING), rows)
        return Section(say.BREAKER_HEADING, self.verdict, [table] if rows else [], self.notes)

    def to_json(self, lang: Lang) -> dict[str, Any]:
        return {
            "phases": str(self.phases),
            "breaker_a": exact.plain(exact.shown(self.amperes)),
            "peak_kw": None if self.peak is None else exact.plain(exact.shown(self.peak, 8)),
            "sizes": [
                {
                    "breaker_a": str(size.amperes),
                    "kw": exact.plain(exact.shown(size.kw)) if size.kw else None,
                    "saving": what_if.amount(size.saving_cents),
                }
                for size in self.sizes
            ],
            "verdict": self.verdict.text(lang),
            "notes": [note.text(lang) for note in self.notes],
        }


def advise_breaker(job: Job, side: Side) -> BreakerAdvice | None:
    """The smallest sizes that carry the peak or, where none is known, the next sizes down."""
    given = job.request.connection
    if not (given.breaker_a and given.phases and any(line.unit == "A·month" for line in side.sheet.lines)):
        return None
    peaks = [kw for span in job.span.months() if (kw := job.usage.month(span.first).peak_kw) is not None]
    carried = next(filter(None, (connection.breaker_kw(job, run) for run in reversed(side.runs))), None)
    each_ampere = carried / given.breaker_a if carried else None
    smaller = [amperes for amperes in reversed(RATINGS) if amperes < given.breaker_a]
    peak = None
    if peaks and each_ampere:
        peak = max(peaks)
        smaller = [amperes for amperes in smaller if amperes * each_ampere >= peak][-_MOST_SIZES:]
    sizes = [size for amperes in smaller[:_MOST_SIZES] if (size := _size(job, side, amperes, each_ampere))]
    if not sizes and (peak is None or smaller or given.breaker_a <= RATINGS[0]):
        return None
    notes = [say.BREAKER_NO_PEAK() if peak is None else say.BREAKER_MEAN(), say.BREAKER_COSTS()]
    if peak is not None and len(peaks) < 12:
        notes.insert(1, say.FEWER_MONTHS(count=len(peaks)))
    return BreakerAdvice(job.span, given.phases, given.breaker_a, peak, sizes, notes if sizes else [])


def _size(job: Job, present: Side, amperes: int, each_ampere: Fraction | None) -> Size | None:
    given, kw = job.request.connection, amperes * each_ampere if each_ampere else None
    mrk = min(given.mrk_kw, kw) if given.mrk_kw and kw else given.mrk_kw
    request = replace(job.request, connection=replace(given, breaker_a=Fraction(amperes), mrk_kw=mrk))
    try:
        side = what_if.network_side(replace(job, request=request))
    except InputError:  # an RK that was agreed for some month is above what this breaker carries
        return None
    saving = Cost.of(present).total - Cost.of(side).total
    return Size(amperes, kw, saving) if saving > 0 else None
