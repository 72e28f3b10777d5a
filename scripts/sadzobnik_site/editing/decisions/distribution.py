"""Reads the prices of a distribution decision.

Tables are read as a stream of words and numbers, so that it does not matter what divides their cells or
where their lines break.
"""

from dataclasses import dataclass, field

from sadzobnik.prices.components import COMPONENTS
from sadzobnik.words.wordings import Wordings
from sadzobnik_site.editing.decisions.codes import NETWORK_CODE, possible_codes
from sadzobnik_site.editing.decisions.draft import Draft, DraftPrice, DraftTariff
from sadzobnik_site.editing.decisions.outline import Outline
from sadzobnik_site.editing.decisions.printed_prices import EURO, UNIT, Amount, amounts, unit_of
from sadzobnik_site.editing.decisions.stock import stock
from sadzobnik_site.editing.decisions.tariff_terms import COMPOSITION, describe
from sadzobnik_site.editing.decisions.text import Match, Passage

mark = Wordings("mark")
review = Wordings("review")

SEASONAL = rf"sadzba ({NETWORK_CODE}) \(sezonn"
_TERMS = {"rk_12-month": r"12 - mesac|dvanastmesac", "rk_3-month": r"\b3 - mesac|trojmesac"}
_ITEM = r"(?<![\w(])(?<!sm\.\s)[a-z¢]\) "
_ARTICLE = r"(?-i:[IVX][IVXl1]{0,3})\. "
_METERING = r"pre jednotar|s \w{1,4} -? tarif"
_HOUSEHOLD = r"(?-i:D[ ]?\d)\b"
_HEADINGS = {
    "voltage": rf"{_ARTICLE}sadzb\w pre odberne miesta pripojene na (?P<level>VVN|VN|NN)",
    "feeder": rf"{_ITEM}nadstandardna distribucia",
    "table": rf"{_ITEM}sadzba (?!{_HOUSEHOLD})(?P<tabled>{NETWORK_CODE})",
    "listed": rf"(?:{_ITEM}(?:sadzba (?={_HOUSEHOLD}))?|\n)(?P<listed_code>{NETWORK_CODE}) (?:- |je )?"
    rf"(?:sadzba )?(?={_METERING}|(?:jedno|dvoj)(?:pasm|tarif))",
    "other": r"(?-i:O)statne tarify za pouzitie",
    "common": r"(?-i:O)statne tarify fakturovane",
    "end": rf"{_ARTICLE}(?:tarifne prirazky|tabulky|vseobecne podmienky|sadzby a podmienky)",
}
_OTHER = {
    "overrun_mrk": ("prekrocenie MRK", "EUR/kW"),
    "overrun_rk": ("prekrocenie RK", "EUR/kW"),
    "reactive_supply": ("jalova dodavka", "EUR/kVArh"),
}
_PRODUCER = r"(?-i:V)yrobca elektriny pripojeny"
_BY_UNIT = {"EUR/month": "fee", "EUR/A/month": "per_ampere", "EUR/kW/month": "rk", "EUR/MW/month": "rk"}
_BAND = r"(?P<vt>(?-i:\bVT\b)|vysok\w{2} (?:pasm|tarif))|(?P<nt>(?-i:\bNT\b)|nizk\w{2} (?:pasm|tarif))"
_PER_KWH = ("EUR/kWh", "EUR/MWh")


@dataclass
class _Row:
    label: Passage
    cells: list[Amount] = field(default_factory=list)
    losses: bool = False


def _rows(table: Passage) -> list[_Row]:
    rows: list[_Row] = []
    position = table.start
    for amount in amounts(table, places=2):
        gap, position = table.cut(position, amount.start), amount.end
        if not rows or gap.find(r"tarifa|straty\b|za kazdy|\bnad \d|poplatok"):
            # A wrapped cell can put the word for losses after its number, so the rows' order decides.
            second = (
                bool(rows) and not rows[-1].losses and not gap.find(r"za kazdy|\bnad \d|tarifa za distrib")
            )
            rows.append(
                _Row(
                    gap, losses=bool(rows) and not rows[-1].losses and (second or bool(gap.find(r"straty\b")))
                )
            )
        rows[-1].cells.append(amount)
    return rows


def _heading_unit(table: Passage, units: tuple[str, ...]) -> str | None:
    return next((unit for match in table.every(UNIT) if (unit := unit_of(match)) in units), None)


def _banded(label: Passage, amount: Amount) -> str:
    """The distribution charge that the label names: for VT, for NT, or for both."""
    bands = {band.lastgroup for band in label.before(amount.start, 30).every(_BAND)}
    return f"distribution_{bands.pop()}" if len(bands) == 1 else "distribution"


def _rank(tariff: DraftTariff) -> int:
    """A sort key that puts the most wanted tariffs first, because pages list them in their file's order."""
    kind = "household" if tariff.entry.get("customer") == "household" else tariff.entry.get("voltage")
    return ("household", "NN", "VN", "VVN", "extra-feeder", "producer", "other").index(kind or tariff.code)


class DistributionReader:
    """Reads one decision's sections in their order."""

    def __init__(self, draft: Draft, operative: Passage, outline: Outline) -> None:
        self._draft, self._operative, self._outline = draft, operative, outline
        self._voltage = "NN"
        self._seasonal = operative.find(SEASONAL)

    def read(self) -> None:
        found = [(kind, match) for kind, words in _HEADINGS.items() for match in self._operative.every(words)]
        found.sort(key=lambda heading: heading[1].start())
        for index, (kind, heading) in enumerate(found):
            end = found[index + 1][1].start() if index + 1 < len(found) else None
            section = self._operative.cut(heading.start(), end)
            if kind == "voltage":
                self._voltage = heading["level"].upper()
            if kind in ("voltage", "table", "feeder"):
                self._read_producer(section)
                section = section.until(_PRODUCER)
            self._read_section(kind, heading, section)
        self._account_for_repeats()
        for tariff in self._draft.tariffs.values():
            self._mark_missing(tariff)
        self._draft.tariffs = dict(sorted(self._draft.tariffs.items(), key=lambda item: _rank(item[1])))

    def _read_section(self, kind: str, heading: Match, section: Passage) -> None:
        if kind == "voltage":
            self._read_shared_table(section)
        elif kind == "feeder":
            self._read_feeder(section)
        elif kind == "table" and amounts(section.after(section.start, 700), places=4):
            if tariff := self._tariff(heading, "tabled", "business"):
                self._read_rows(tariff, _rows(section.after(section.start, 900)), section)
                describe(self._draft, tariff, section)
        elif kind == "listed" and (tariff := self._tariff(heading, "listed_code", "household")):
            self._read_list(tariff, section)
            describe(self._draft, tariff, section)
        elif kind == "other":
            self._read_other(section)
        elif kind == "common":
            self._read_common_losses(section)

    def _tariff(self, heading: Match, group: str | int, customer: str) -> DraftTariff | None:
        start = heading.start(group)
        options = [code for code in possible_codes(heading[group]) if code not in self._draft.tariffs]
        if len(options) != 1:
            self._draft.doubt(mark.unclear_code(code=heading[group]), "tariffs", start)
        if not options:
            return None
        voltage = "NN" if customer == "household" else self._voltage
        entry = {"customer": customer, "clause": self._outline.clause(start, 3), "voltage": voltage}
        tariff = self._draft.tariffs[options[0]] = DraftTariff("tariffs", options[0], start, entry)
        self._draft.found(tariff.place(), tariff.code, heading.span(group))
        if tariff.code.startswith("C") and voltage != "NN":
            self._draft.doubt(
                mark.voltage(code=tariff.code, voltage=voltage), f"{tariff.place()}.voltage", start
            )
        return tariff

    def _addon(self, code: str, start: int) -> DraftTariff:
        entry = {"name": stock("addons", code), "clause": self._outline.clause(start, 3)}
        return self._draft.tariffs.setdefault(code, DraftTariff("addons", code, start, entry))

    def _add(self, tariff: DraftTariff, component: str, amount: Amount, guessed: str = "") -> None:
        self._draft.add_price(
            tariff, component, DraftPrice(amount, self._outline.clause(amount.start), guessed)
        )

    def _add_cell(
        self, tariff: DraftTariff, component: str, cell: Amount, table: Passage, guessed: str = ""
    ) -> None:
        """Add a price whose unit stands at the head of its table."""
        units = ("EUR/kW/month", "EUR/MW/month") if component.startswith("rk") else _PER_KWH
        unit = _heading_unit(table.after(table.start, 1500), units)
        unknown = "unit" if not unit and cell.unit in (None, EURO) else ""
        self._add(tariff, component, cell.in_unit(unit or units[0]), guessed or unknown)

    def _read_shared_table(self, table: Passage) -> None:
        """One table for several tariffs, each with a row for distribution and one for losses."""
        rows = _rows(table)
        firsts = [index for index, row in enumerate(rows) if not row.losses]
        body = table.cut(end=rows[-1].cells[-1].end if rows else table.start)
        codes = list(body.every(NETWORK_CODE))
        if len(codes) != len(firsts):
            self._draft.doubt(mark.table_rows(), "tariffs", table.start)
        for code, first in zip(codes, firsts, strict=False):
            if tariff := self._tariff(code, 0, "business"):
                own = [rows[first], *(row for row in rows[first + 1 : first + 2] if row.losses)]
                self._read_rows(tariff, own, table)
                if len(codes) != len(firsts):
                    for price in tariff.prices.values():
                        price.guessed = "tariff"
                self._describe_row(tariff, table.cut(body.end))

    def _describe_row(self, tariff: DraftTariff, notes: Passage) -> None:
        """Name a row's tariff. The note under the table describes the one with no capacity price."""
        temporary = tariff.prices.keys() <= {"distribution", "losses"} and notes.find("docasn")
        about = notes.cut(end=notes.start)
        if self._seasonal and tariff.code in possible_codes(self._seasonal[1]):
            about = self._operative.cut(*self._seasonal.span())
        describe(self._draft, tariff, notes if temporary else about)

    def _read_rows(self, tariff: DraftTariff, rows: list[_Row], table: Passage) -> None:
        for row in rows[:2]:
            first, *rest = row.cells
            if row.losses or (row.label.find("za straty") and not row.label.find("bez strat|za distrib")):
                self._add_cell(tariff, "losses", first, table)
            elif row.label.find("mesacny poplatok") or _heading_unit(row.label, ("EUR/month",)):
                self._add(tariff, "fee", first.in_unit("EUR/month"))
            else:
                self._add_cell(tariff, _banded(row.label, first), first, table)
                self._read_capacity(tariff, rest, table)

    def _read_capacity(
        self, tariff: DraftTariff, cells: list[Amount], table: Passage, step: str = ""
    ) -> None:
        if all(cell.unit in _BY_UNIT for cell in cells):
            for cell in cells:
                self._add(tariff, _BY_UNIT[cell.unit or ""], cell)
        elif len(cells) == 3:
            year, quarter = (table.find(words) for words in _TERMS.values())
            usual = year and quarter and year.start() < quarter.start()
            rising = cells[0].number <= cells[1].number <= cells[2].number
            for term, cell in zip((*_TERMS, "rk_monthly"), cells, strict=True):
                self._add_cell(tariff, term + step, cell, table, "" if usual and rising else "term")
        elif len(cells) == 1 and not step:
            labelled = table.before(cells[0].start, 200).find(r"\d[,.]\d.{0,120}kapacita")
            self._add_cell(tariff, "rk", cells[0], table, "" if labelled else "term")
        else:
            self._draft.doubt(mark.capacity_columns(), tariff.place(), cells[0].start)

    def _read_feeder(self, table: Passage) -> None:
        addon = self._addon("extra-feeder", table.start + 3)
        rows = _rows(table)
        for row in rows:
            if row.losses and len(row.cells) == 1:
                self._add_cell(addon, "losses", row.cells[0], table)
                continue
            # The price per kWh spans both steps, so it may stand in either row or between them.
            capacity = row.cells[-3:] if len(row.cells) > 1 else []
            if len(row.cells) in (1, 4):
                self._add_cell(addon, "distribution", row.cells[0], table)
            if len(capacity) == 3 and len(row.cells) <= 4:
                self._read_capacity(addon, capacity, table, "" if row is rows[0] else "_above")

    def _read_producer(self, section: Passage) -> None:
        if producer := section.find(_PRODUCER):
            sentence = section.after(producer.start(), 700)
            for amount in amounts(sentence, places=4)[:1]:
                # Prefer the voltage that the sentence names: a scan may have lost the heading above.
                named = sentence.cut(end=amount.end + 50).find(r"(?-i:\b(?:VVN|VN|NN)\b)")
                voltage = named[0] if named else self._voltage
                if _BY_UNIT.get(amount.unit or "") == "rk" and voltage != "VVN":
                    addon = self._addon("producer", amount.start)
                    self._add(addon, f"rk_{voltage.lower()}", amount, "" if named else "voltage")

    def _read_list(self, tariff: DraftTariff, section: Passage) -> None:
        position = section.start
        for amount in amounts(section, places=4):
            gap, position = section.cut(position, amount.start), amount.end
            if tariff.prices and (gap.find(COMPOSITION) or gap.end - gap.start > 250):
                self._draft.doubt(mark.no_heading(), "tariffs", amount.start)
                break
            label = gap.before(amount.start, 130)
            if amount.unit in _BY_UNIT:
                per_ampere = amount.unit == "EUR/month" and label.find("amperick")
                self._add(tariff, _BY_UNIT[amount.unit], amount, "unit" if per_ampere else "")
            elif amount.unit in _PER_KWH:
                self._add(tariff, "losses" if label.find("za straty") else _banded(label, amount), amount)

    def _read_other(self, section: Passage) -> None:
        for component, (words, usual) in _OTHER.items():
            if not (label := section.find(words)):
                continue
            others = "|".join(other for other, _ in _OTHER.values())
            row = section.after(label.end(), 160).until(f"{others}|nedodrzanie")
            for amount in amounts(row, places=2)[:1]:
                unit = _heading_unit(row, (usual, usual.replace("k", "M")))
                addon = self._addon("other", label.start())
                self._add(addon, component, amount.in_unit(unit or usual), "" if unit else "unit")
        if missing := _OTHER.keys() - self._addon("other", section.start).prices.keys():
            self._draft.doubt(
                mark.not_found(prices=[COMPONENTS[name].label for name in sorted(missing)]),
                "addons.other",
                section.start,
            )

    def _read_common_losses(self, section: Passage) -> None:
        """One price of losses, printed once for all the household tariffs above it."""
        if label := section.find("za straty"):
            for amount in amounts(section.after(label.end(), 160), places=4)[:1]:
                for tariff in self._draft.tariffs.values():
                    if tariff.entry.get("customer") == "household" and amount.unit in _PER_KWH:
                        self._add(tariff, "losses", amount)

    def _account_for_repeats(self) -> None:
        """Count as used the price of reactive supply that the general conditions print again."""
        other = self._draft.tariffs.get("other")
        price = other.prices.get("reactive_supply") if other else None
        if price and (clause := self._operative.find(r"za kazdu kVArh")):
            for amount in amounts(self._operative.after(clause.end(), 250), places=4)[:1]:
                if amount.value == price.amount.value:
                    self._draft.accounted.add(amount.start)
                    price.support = review.by_repeat
                else:
                    self._draft.doubt(
                        mark.printed_otherwise(value=amount.value),
                        "addons.other.prices.reactive_supply",
                        amount.start,
                    )

    def _mark_missing(self, tariff: DraftTariff) -> None:
        names = {name.removesuffix("_vt") for name in tariff.prices}
        if tariff.code in ("producer", "other") or (names == {"fee"} and "special_use" in tariff.entry):
            return
        missing = sorted({"distribution", "losses"} - names)
        if names <= {"distribution", "distribution_nt", "losses"} and "special_use" not in tariff.entry:
            missing.append("fee")
        if tariff.code == "extra-feeder" and "rk_monthly_above" not in names:
            missing.append("rk_monthly_above")
        if missing:
            self._draft.doubt(
                mark.not_found(prices=[COMPONENTS[name].label for name in missing]),
                tariff.place(),
                tariff.start,
            )
