"""Turns a spreadsheet into price-list files, and writes them only if the folder would then pass `check`."""

from collections import Counter
from collections.abc import Iterator, Sequence
from copy import deepcopy
from dataclasses import dataclass, field, replace
from functools import cached_property
from itertools import count
from pathlib import Path

from sadzobnik.meter.table import Table
from sadzobnik.prices.catalogue import Catalogue
from sadzobnik.prices.effects import effects
from sadzobnik.prices.model import PriceList, Tariff
from sadzobnik.words.language import InputError, Message
from sadzobnik.words.wordings import Wordings
from sadzobnik_site.data.document import parse_document
from sadzobnik_site.data.faults import DataError, Fault
from sadzobnik_site.data.load import Archive, Loader, load
from sadzobnik_site.data.schema import PriceListFile
from sadzobnik_site.importer.draft import Entry
from sadzobnik_site.importer.folder import Folder, write_files
from sadzobnik_site.importer.result import Result, refused
from sadzobnik_site.importer.sheets import tariffs
from sadzobnik_site.importer.sheets.companies import Companies
from sadzobnik_site.importer.sheets.faults import RowFault, by_cause
from sadzobnik_site.importer.sheets.rows import PriceRow, Rows, read_rows
from sadzobnik_site.importer.sheets.tariffs import OTHER, SheetTariff
from sadzobnik_site.importer.stock import stock
from sadzobnik_site.importer.yaml_out import to_yaml

say = Wordings("sheet")


@dataclass
class _ListFile:
    """A price list to write: a new one, or a held one with some tariffs replaced."""

    id: str
    path: Path
    data: Entry
    tariffs: list[SheetTariff] = field(default_factory=list)
    borrowed: list[str] = field(default_factory=list)  # codes whose terms are a namesake's


class SheetStore:
    """`reference` is another folder of tariffs, whose companies and tariffs' names may be used too."""

    def __init__(self, folder: Folder, reference: Path, overwrite: bool) -> None:
        self._folder, self._reference, self._overwrite = folder, reference, overwrite
        self._loader = Loader(folder.path)

    @cached_property
    def _elsewhere(self) -> list[Catalogue]:
        same = self._reference.resolve() == self._folder.path.resolve()
        return [] if same else [load(self._reference).catalogue]

    def add(self, tables: Sequence[Table]) -> Result:
        rows = read_rows(tables)
        try:
            started = any((self._folder.path / name).is_dir() for name in ("decisions", "price-lists"))
            archive = self._loader.load() if started else None
        except DataError as error:
            return refused(say.archive_has_faults(), [say.as_is(text=fault) for fault in error.faults[:10]])
        catalogue = archive.catalogue if archive else Catalogue.from_data({"companies": self._companies()})
        others = (company for other in self._elsewhere for company in other.companies.values())
        companies = Companies(catalogue.companies.values(), others)
        named = _with_keys(rows, companies)
        # A tariff whose row has a fault would be said to lack that price too.
        found = [] if rows.faults else tariffs.gather(named, rows.faults)
        files = [] if rows.faults else self._list_files(found, catalogue, archive, rows)
        if rows.faults:
            return _refusal(rows.faults)
        if not files:
            return Result("present", say.all_held(), by_cause(rows.notes))
        new = {self._folder.path / "companies" / f"{k}.yaml": v for k, v in companies.new_files().items()}
        contents = {path: to_yaml(data).encode() for path, data in new.items()}
        contents |= {file.path: to_yaml(file.data).encode() for file in files}
        try:
            after = self._loader.load(extra=contents).catalogue
        except DataError as error:
            return _refusal([_at_its_row(fault, files, contents) for fault in error.faults])
        write_files(contents)
        self._folder.companies.update(new)
        details = [say.new_company(name=data["name"], file=path) for path, data in new.items()]
        details += [line for file in files for line in _described(file, after)]
        prices = len({row.at for file in files for tariff in file.tariffs for row in tariff.rows})
        return Result(
            "imported", say.imported(prices=prices, lists=len(files)), details + by_cause(rows.notes)
        )

    def _companies(self) -> list[Entry]:
        return list(self._folder.companies.values())

    def _list_files(
        self, found: Sequence[SheetTariff], catalogue: Catalogue, archive: Archive | None, rows: Rows
    ) -> list[_ListFile]:
        files: dict[object, _ListFile] = {}
        taken = set(catalogue.price_lists)
        for tariff in found:
            held = _held_list(tariff, catalogue)
            if held and held.span.covers(tariff.span) and _is_held_as(held.priced[tariff.code], tariff):
                rows.notes += [RowFault(row.at, say.held()) for row in tariff.rows]
                continue
            like = tariffs.namesake(tariff, [catalogue, *self._elsewhere])
            causes = list(tariffs.gaps(tariff, like, catalogue))
            if causes and any(tariffs.same_but_for_grade(tariff, other) for other in found):
                causes = [say.mixed_grades(code=tariff.code)]
            if tariff.code != OTHER:
                note = say.terms_taken() if like else say.no_namesake()
                rows.notes += [RowFault(row.at, note) for row in tariff.rows]
            if held and archive:
                path = archive.files[held.id]
                if (held.span, held.includes_vat) != (tariff.span, tariff.rows[0].includes_vat):
                    days = {"first": held.valid_from, "last": held.valid_to}
                    causes.append(say.overlap(code=tariff.code, file=path, **days))
                elif not self._overwrite:
                    causes.append(say.other_prices(code=tariff.code, file=path))
                if held.id not in files:
                    files[held.id] = _ListFile(held.id, path, deepcopy(dict(archive.price_lists[held.id])))
                file = files[held.id]
            else:
                if _list_of(tariff) not in files:
                    together = [other for other in found if _list_of(other) == _list_of(tariff)]
                    files[_list_of(tariff)] = self._new_file(together, taken)
                file = files[_list_of(tariff)]
            if tariff.code == OTHER:
                causes += _add_rules(file, tariff, [catalogue, *self._elsewhere])
            rows.faults += [RowFault(tariff.rows[0].at, cause) for cause in causes]
            _put(file, tariff, like)
            if like and tariff.code != OTHER and not (held or tariffs.lies_over_maxima(tariff, catalogue)):
                file.borrowed.append(tariff.code)
        for file in files.values():
            if file.borrowed:
                remark = stock("notes", "borrowed", codes=file.borrowed)
                file.data.setdefault("remarks", []).append(remark)
        return list(files.values())

    def _new_file(self, together: Sequence[SheetTariff], taken: set[str]) -> _ListFile:
        """The list takes the grade and the link that most of its rows have; other prices name their own."""
        first, rows = together[0], [row for tariff in together for row in tariff.rows]
        folder, day = self._folder.path / "price-lists" / first.company, first.span.first
        stem = next(
            stem
            for stem in (f"{day}-{number}" if number > 1 else f"{day}" for number in count(1))
            if f"{first.company}-{stem}" not in taken and not (folder / f"{stem}.yaml").exists()
        )
        taken.add(list_id := f"{first.company}-{stem}")
        links = Counter(row.url for row in rows)
        data = {
            "schema": "1",
            "id": list_id if stem != str(day) else None,
            "company": first.company,
            "activity": first.activity,
            "valid_from": day,
            "valid_to": first.span.last,
            "grade": Counter(row.grade for row in rows).most_common(1)[0][0],
            "url": None if "" in links else links.most_common(1)[0][0],
            "includes_vat": rows[0].includes_vat,
        }
        return _ListFile(
            list_id, folder / f"{stem}.yaml", {key: value for key, value in data.items() if value}
        )


def _with_keys(rows: Rows, companies: Companies) -> list[PriceRow]:
    """Rows that describe a new company go first, so that its name and IČO need be typed only once."""
    named = []
    for row in sorted(rows.prices, key=lambda row: (not row.ico, not row.name)):
        try:
            company = companies.key_of(row.company, row.name, row.ico)
            network = row.network and (companies.key_of(row.network[0]), row.network[1])
            territory = row.territory and companies.key_of(row.territory, may_be_new=False)
            named.append(replace(row, company=company, network=network, territory=territory))
        except InputError as error:
            rows.faults.append(RowFault(row.at, error.message))
    return sorted(named, key=lambda row: row.at)


def _list_of(tariff: SheetTariff) -> tuple[object, ...]:
    """What the tariffs of one price list have in common."""
    return tariff.company, tariff.activity, tariff.span, tariff.own, tariff.rows[0].includes_vat


def _held_list(tariff: SheetTariff, catalogue: Catalogue) -> PriceList | None:
    """A list of the same standing that prices this tariff on some of these days."""
    rivals = (held for held in catalogue.price_lists_of(tariff.company) if held.own == tariff.own)
    return next((h for h in rivals if tariff.code in h.priced and h.span.overlap(tariff.span)), None)


def _is_held_as(held: Tariff, tariff: SheetTariff) -> bool:
    """The held tariff may have a condition that the sheet has no column for."""
    if any((getattr(held, key) or None) != (value or None) for key, value in tariff.terms.items()):
        return False
    typed = {(row.component, row.value, row.unit, tariffs.condition_of(row)) for row in tariff.rows}
    conditional = any(condition for *_, condition in typed)
    return {(*price, frozenset(when)) for *price, when in typed} == {
        (p.component, p.value, p.unit, frozenset((k, str(v)) for k, v in when.items()))
        for p in held.charges
        for when in [p.when.to_json() if p.when and conditional else {}]
    }


def _put(file: _ListFile, tariff: SheetTariff, like: Tariff | None) -> None:
    """A replaced tariff keeps all but its prices and the terms that its rows give."""
    entries = file.data.setdefault("addons" if tariff.code == OTHER else "tariffs", {})
    given = ("prices", "variants", *tariff.terms)
    kept = {key: value for key, value in entries.get(tariff.code, {}).items() if key not in given}
    entries[tariff.code] = kept | tariffs.entry_of(tariff, like, file.data["grade"], file.data.get("url", ""))
    file.data.pop("checked", None)  # whoever checked the file has not seen these prices
    file.tariffs.append(tariff)


def _add_rules(file: _ListFile, addon: SheetTariff, catalogues: Sequence[Catalogue]) -> list[Message]:
    """Say which tariffs pay an overrun or reactive supply: those that its rows name."""
    payers = {
        name: list(dict.fromkeys(row.code for row in addon.rows if row.component == name))
        for name in ("overrun_rk", "overrun_mrk", "reactive_supply")
    }
    rules = file.data.setdefault("rules", {})
    if payers["reactive_supply"]:
        rules["reactive_supply"] = {"tariffs": payers["reactive_supply"]}
    if payers["overrun_rk"] or payers["overrun_mrk"]:
        if "overrun" not in rules:
            decisions = (d for catalogue in catalogues for d in reversed(catalogue.decisions.values()))
            if not (rule := next((d.rules.overrun for d in decisions if d.rules.overrun), None)):
                return [say.no_overrun_rule()]
            rules["overrun"] = {"decimals": rule.decimals}
            file.data.setdefault("remarks", []).append(stock("notes", "overrun", number=rule.source.decision))
        rules["overrun"] |= {"rk_tariffs": payers["overrun_rk"], "mrk_tariffs": payers["overrun_mrk"]}
    return []


def _refusal(faults: Sequence[RowFault]) -> Result:
    return refused(say.has_faults(), by_cause(faults))


def _at_its_row(fault: Fault, files: Sequence[_ListFile], contents: dict[Path, bytes]) -> RowFault:
    """A fault that `check` finds in a file not yet written, at the row of the nearest price above it."""
    file = next((file for file in files if file.path == fault.file), None)
    if file is None:
        return RowFault(files[0].tariffs[0].rows[0].at, say.as_is(text=fault))
    document = parse_document(file.path, contents[file.path], PriceListFile)
    lines = []
    for tariff in file.tariffs:
        place = ("addons" if tariff.code == OTHER else "tariffs", tariff.code)
        conditions = list(dict.fromkeys(filter(None, map(tariffs.condition_of, tariff.rows))))
        lines.append((document.line_of(place), tariff.rows[0].at))
        for row in tariff.rows:
            condition = tariffs.condition_of(row)
            variant = ("variants", conditions.index(condition)) if condition else ()
            lines.append((document.line_of((*place, *variant, "prices", row.component)), row.at))
            lines.append((document.line_of((*place, *variant)), row.at if variant else tariff.rows[0].at))
    at = max((item for item in lines if item[0] <= fault.line), default=min(lines))[1]
    return RowFault(at, say.as_is(text=fault.words))


def _described(file: _ListFile, catalogue: Catalogue) -> Iterator[Message]:
    price_list = catalogue.price_lists[file.id]
    yield say.price_list(
        company=catalogue.companies[price_list.company].short_name,
        codes=[say.other_prices_name if t.code == OTHER else t.code for t in file.tariffs],
        first=price_list.valid_from,
        last=price_list.valid_to,
        standing=say.own if price_list.own else say.unconfirmed,
        file=file.path,
    )
    yield from (effect.message for effect in effects(catalogue, price_list))
