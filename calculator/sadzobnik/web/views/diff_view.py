"""A diff as markup, for a decision's page of changes and for two decisions side by side."""

from __future__ import annotations

from collections.abc import Iterable, Iterator

from sadzobnik import addresses
from sadzobnik.changes import display
from sadzobnik.changes.conditions import TermChange
from sadzobnik.changes.prices import Change, TariffChange
from sadzobnik.changes.result import Diff
from sadzobnik.changes.snapshots import Snapshot
from sadzobnik.prices.period import Period
from sadzobnik.prices.terms import Sentence
from sadzobnik.web.markup import Child, Html, join, tag
from sadzobnik.words.language import Lang
from sadzobnik.words.wordings import Wordings

say = Wordings("changes")


class DiffView:
    """`root` is the way from the page to the root of its language."""

    def __init__(self, diff: Diff, lang: Lang, root: str) -> None:
        self.diff = diff
        self.lang = lang
        self.root = root
        self.columns = display.columns(diff, lang)

    def sections(self) -> list[Html]:
        """Where nothing earlier is held, only the note that says so and the reason."""
        if self.diff.old is None:
            return [self._notes(), self._reason()]
        return [self._summary(), self._yearly(), self._prices(), self._terms(), self._reason()]

    def _text(self, element: str, sentence: Sentence | None, **attributes: object) -> Html | None:
        return tag(element, sentence.text(self.lang), **attributes) if sentence else None

    def _notes(self) -> Html:
        return join(self._text("p", note, class_="note warning") for note in self.diff.notes)

    def _summary(self) -> Html:
        labels = (say.earlier, say.later) if self.diff.pair else (say.before, say.after)
        sides = zip(labels, (self.diff.old, self.diff.new), strict=True)
        verdicts = display.verdicts(self.diff)
        return join(
            (self._text("p", sentence, class_="verdict") for sentence in verdicts),
            self._text("p", display.verdict_basis(self.diff), class_="small muted") if verdicts else None,
            (self._text("p", sentence) for sentence in display.tariff_lists(self.diff)),
            tag("dl", (self._side(label, side) for label, side in sides if side), class_="sides"),
            self._notes(),
        )

    def _side(self, label: Sentence, side: Snapshot) -> Html:
        address = self.root + addresses.decision(side.decision.number) + ("" if side.held else "#reported")
        start, number, end = self.diff.describe(side).text(self.lang).rpartition(side.decision.number)
        return tag("div", self._text("dt", label), tag("dd", start, tag("a", number, href=address), end))

    def _yearly(self) -> Html:
        rows = []
        for change in display.costed(self.diff):
            assumed = change.typical and display.assumption(self.diff, change.typical, self.lang)
            rows.append(
                self._row(join(self._name(change), tag("span", assumed, class_="detail")), change.yearly)
            )
        if not rows:
            return Html()
        return join(
            self._text("h2", say.yearly, id="yearly"),
            self._text("p", say.yearly_about, class_="small muted"),
            self._table(say.tariff, self._text("caption", say.yearly_caption), tag("tbody", rows)),
        )

    def _prices(self) -> Html:
        bodies = (
            tag("tbody", self._price_rows(change), id=change.tariff.code) for change in self.diff.tariffs
        )
        heading = self._text("h2", display.prices_heading(self.diff), id="prices")
        return join(heading, self._table(say.item, None, bodies))

    def _price_rows(self, change: TariffChange) -> Iterator[Html]:
        sources = (self._sources(period) for period in (change.old, change.new) if period)
        detail = tag("span", Html(" → ".join(dict.fromkeys(sources))), class_="detail")
        yield tag("tr", tag("th", self._name(change), detail, colspan=5, scope="rowgroup"), class_="group")
        for price in change.prices:
            yield self._row(join(display.price_label(self.diff, price, self.lang)), price.values)

    def _sources(self, period: Period) -> Html:
        """A link to each decision that has set one of the tariff's prices."""
        links = []
        for number, source in {
            price.source.decision: price.source for price in period.tariff.charges
        }.items():
            own = number == period.document.id
            where = say.reported if source.quoted else say.clause(clause=period.tariff.clause)
            link = tag("a", number, href=self.root + addresses.source(source))
            links.append(join(link, f" ({where.text(self.lang)})" if own else None))
        return Html(", ".join(links))

    def _name(self, change: TariffChange) -> Html:
        tariff, name = change.tariff, change.tariff.name.text(self.lang)
        badge = self._text("span", display.status(self.diff, change), class_="badge")
        return join(
            tag("b", tariff.code if tariff.customer else name),
            f" {name}" if tariff.customer and tariff.is_named else None,
            " ",
            badge,
        )

    def _table(self, first: Sentence, caption: Html | None, bodies: Child) -> Html:
        heads = (tag("th", column, scope="col", class_="num") for column in self.columns)
        head = tag("thead", tag("tr", self._text("th", first, scope="col"), heads))
        return tag("table", caption, head, bodies, class_="data diff")

    def _row(self, label: Html, change: Change) -> Html:
        old, new, difference, percent = display.figures(change, self.lang)
        way = change.difference
        tone = None if not way else "up" if way > 0 else "down"
        prices = (tag("td", price) for price in (old, new))
        changes = (tag("td", figure, class_=tone) for figure in (difference, percent))
        return tag("tr", tag("th", label, scope="row"), prices, changes)

    def _terms(self) -> Html:
        heading = self._text("h2", say.terms, id="terms")
        if not self.diff.terms:
            return join(heading, self._text("p", display.no_terms(self.diff)))
        about = self._text("p", say.terms_about, class_="small muted")
        return join(heading, about, map(self._term, self.diff.terms))

    def _term(self, term: TermChange) -> Html:
        sides = (
            tag("div", tag("dt", column), self._sentences(said))
            for column, said in zip(self.columns, (term.old, term.new), strict=False)
        )
        return tag("div", self._text("h3", term.label), tag("dl", sides, class_="sides"), class_="term")

    def _sentences(self, said: list[Sentence]) -> Iterable[Child]:
        return [self._text("dd", s) for s in said] or [self._text("dd", say.not_stated, class_="muted")]

    def _reason(self) -> Html:
        heading = self._text("h2", say.reason(number=self.diff.new.decision.number), id="reason")
        return join(heading, self._text("p", self.diff.reason or say.no_reason))
