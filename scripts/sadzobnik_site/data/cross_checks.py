"""Faults that show only between files: repeats, dangling references and overlapping validity."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations

from sadzobnik.days import Span
from sadzobnik.prices.amendments import Chain, replaces
from sadzobnik.prices.catalogue import Catalogue
from sadzobnik.prices.components import COMPONENTS
from sadzobnik.prices.documents import PriceList
from sadzobnik.prices.shapes import Data
from sadzobnik.prices.tariff import Price
from sadzobnik.words.language import Message, Text
from sadzobnik.words.wordings import Wordings
from sadzobnik_site.data.faults import Fault
from sadzobnik_site.data.file_checks import price_entries, priced
from sadzobnik_site.data.parsed_file import ParsedFile
from sadzobnik_site.data.yaml_text import Place

say = Wordings("check")


def repeats(files: Sequence[ParsedFile], key: str) -> Iterator[Fault]:
    seen: dict[str, ParsedFile] = {}
    for file in files:
        if key in file.data and file.sound((key,)):
            first = seen.setdefault(file.data[key], file)
            if first is not file:
                yield file.fault((key,), f"{key} {file.data[key]} is already in {first.path.name}")


def repeated_lists(ids: Mapping[ParsedFile, str]) -> Iterator[Fault]:
    seen: dict[str, ParsedFile] = {}
    for file, list_id in ids.items():
        if (first := seen.setdefault(list_id, file)) is not file:
            cause = f"the price list {list_id} is already in {first.path.name}; give one of them an 'id'"
            yield file.fault(("id",) if "id" in file.data else ("valid_from",), cause)


def companies_named(files: Sequence[ParsedFile], catalogue: Catalogue, unread: set[str]) -> Iterator[Fault]:
    """`unread` has the names of company files that exist but could not be read."""
    for file in files:
        for place, named in _companies_in(file.data):
            key = catalogue.key_of(named)
            if named in unread or not file.sound(place):
                continue
            if key not in catalogue.companies:
                yield file.fault(place, f"unknown company {named}; add companies/{named}.yaml")
            elif key != named and place != ("company",):
                yield file.fault(place, f"name this company by its key, {key}")


def _companies_in(data: Data) -> Iterator[tuple[Place, str]]:
    for key in data.keys() & {"company", "usual_supplier"}:
        yield (key,), data[key]
    for group, code, tariff in priced(data):
        if "with_network" in tariff:
            yield (group, code, "with_network"), tariff["with_network"]["company"]
        for index, variant in enumerate(tariff.get("variants", ())):
            if "territory" in variant["when"]:
                yield (group, code, "variants", index, "when"), variant["when"]["territory"]


def relations(decisions: Sequence[ParsedFile], catalogue: Catalogue, unread: set[str]) -> Iterator[Fault]:
    """`unread` has the numbers of decisions whose files exist but could not be read."""
    held = {file.data["number"]: file for file in decisions}
    for file in decisions:
        if file.sound(("relations",)):
            for index, relation in enumerate(file.data.get("relations", ())):
                cause = _bad_relation(file, relation, held.get(relation["number"]), catalogue)
                if cause and relation["number"] not in unread:
                    yield file.fault(("relations", index, "number"), cause)


def _bad_relation(file: ParsedFile, relation: Data, other: ParsedFile | None, catalogue: Catalogue) -> str:
    kind, number = relation["kind"], relation["number"]
    if other is file:
        return f"the decision {kind} itself"
    if (other and not other.sound(("date",), ("company",))) or not file.sound(("date",), ("company",)):
        return ""
    issued = other.data["date"] if other else relation.get("date")
    if issued is None:
        return f"{kind} {number}, which is not held; add its file, or give its date to show it as only cited"
    if issued > file.data["date"]:
        return f"{kind} {number}, which was issued later, on {issued}"
    companies = {catalogue.key_of(each.data["company"]) for each in (file, other or file)}
    return f"{kind} {number}, which is another company's" if kind != "cites" and len(companies) > 1 else ""


def on_the_timeline(catalogue: Catalogue, files: Mapping[str, ParsedFile]) -> Iterator[Fault]:
    """`files` has the file of each decision and price list, by its number or id."""
    for key in catalogue.companies:
        yield from _drops(catalogue.chain(key), files)
        yield from _overlapping_decisions(catalogue.chain(key), files)
        yield from _overlapping_lists(catalogue.price_lists_of(key), files)
        for price_list in catalogue.price_lists_of(key):
            if price_list.own and price_list.activity == "supply" and not files[price_list.id].faults:
                yield from _above_maxima(catalogue, price_list, files[price_list.id])


def _drops(chain: Chain, files: Mapping[str, ParsedFile]) -> Iterator[Fault]:
    """Reports an unknown code under `drops`, which would leave the intended tariff in force."""
    held = {decision.number: decision for decision in chain.decisions}
    for decision in chain.decisions:
        family = chain.family[decision.number]
        if decision.drops and family <= held.keys():
            known = {code for number in family for code in held[number].priced}
            for code in sorted(set(decision.drops) - known):
                cause = f"drops {code}, which no decision that it amends has"
                yield files[decision.number].fault(("drops",), cause)


def _overlapping_decisions(chain: Chain, files: Mapping[str, ParsedFile]) -> Iterator[Fault]:
    """Two decisions may price a tariff on the same day only if amendments tie them together."""
    for earlier, later in combinations(chain.decisions, 2):
        one, other = chain.spans[earlier.number], chain.spans[later.number]
        apart = later.number not in chain.family[earlier.number]
        shared = one.overlap(other) if one and other and apart else None
        if shared and (codes := [code for code in later.priced if code in earlier.priced]):
            yield files[later.number].fault(
                ("valid_from",),
                f"its validity overlaps {earlier.number} from {shared.first} to {shared.last} for "
                f"{', '.join(codes)}; correct the dates, or say that it amends or repeals that decision",
            )


def _overlapping_lists(lists: Sequence[PriceList], files: Mapping[str, ParsedFile]) -> Iterator[Fault]:
    """Reports overlapping lists of equal rank. A company's own list may overlap a second-hand one."""
    for earlier, later in combinations(lists, 2):
        shared = earlier.span.overlap(later.span) if earlier.own == later.own else None
        if shared and (codes := [code for code in later.priced if code in earlier.priced]):
            yield files[later.id].fault(
                ("valid_from",),
                f"its validity overlaps the price list {earlier.id} from {shared.first} to {shared.last} "
                f"for {', '.join(codes)}; correct the dates of one of them",
            )


def _above_maxima(catalogue: Catalogue, price_list: PriceList, file: ParsedFile) -> Iterator[Fault]:
    """A supplier may charge less than the regulator approved, never more."""
    for code, tariff in price_list.tariffs.items():
        history = catalogue.periods(price_list.company).get(code, ())
        periods = [p for p in history if p.source.regulated and p.span.overlap(price_list.span)]
        places = [place for place, _ in price_entries(file.data["tariffs"][code])]
        for place, price in zip(places, tariff.charges, strict=True):
            for period in periods:
                for most in period.tariff.charges:
                    if replaces(price, most) and price.per_kilo > most.per_kilo:
                        yield file.fault(("tariffs", code, *place), _above(code, price, most, period.span))


def _above(code: str, price: Price, most: Price, days: Span) -> Message:
    return say.above_maximum(
        code=code,
        component=Text(COMPONENTS[price.component].label.sk, price.component),
        value=price.value,
        unit=price.unit,
        most=most.value,
        its_unit=most.unit,
        source=most.source.label,
        **days._asdict(),
    )
