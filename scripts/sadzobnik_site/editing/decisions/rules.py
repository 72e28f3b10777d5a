"""Reads the billing rules of a distribution decision, and marks each one that it has but we cannot read."""

from collections.abc import Callable
from decimal import Decimal
from typing import NamedTuple

from pydantic import ValidationError

from sadzobnik.words.language import Message, Text
from sadzobnik.words.wordings import Wordings
from sadzobnik_site.data.schema import Rules
from sadzobnik_site.editing.decisions import rule_tables
from sadzobnik_site.editing.decisions.codes import NETWORK_CODE, known_code
from sadzobnik_site.editing.decisions.distribution import SEASONAL
from sadzobnik_site.editing.decisions.draft import Draft, Entry
from sadzobnik_site.editing.decisions.outline import Outline
from sadzobnik_site.editing.decisions.printed_prices import digits
from sadzobnik_site.editing.decisions.rule_tables import FIGURE, Unreadable, figure, required
from sadzobnik_site.editing.decisions.stock import stock
from sadzobnik_site.editing.decisions.tariff_terms import COUNT, WHOLE, count_of
from sadzobnik_site.editing.decisions.text import Passage

mark = Wordings("mark")
review = Wordings("review")

_PERCENT = rf"({FIGURE}) %"

Read = tuple[int, Entry]  # where a rule stands, and its figures


def _business(draft: Draft, *prefixes: str) -> list[str]:
    """The business tariffs that have a price of one of these kinds."""
    return [
        code
        for code, tariff in draft.tariffs.items()
        if tariff.entry.get("customer") == "business"
        and any(name.startswith(prefixes) for name in tariff.prices)
    ]


def _code(draft: Draft, printed: str) -> str:
    return required(known_code(printed, draft.tariffs))


def _breaker(draft: Draft, text: Passage) -> Read:
    # Decisions print the formula without its values: these are the network's nominal ones.
    return required(text.find("trojnasobkom amper")).start(), {"volts": "400", "cos_phi": "0.95"}


def _rk_limits(draft: Draft, text: Passage) -> Read:
    least = rf"minimalnou hodnotou RK([^.%]{{0,70}}?) je {_PERCENT}"
    stated = {}
    for match in text.every(least):
        about = text.cut(*match.span(1))
        stated["seasonal" if about.find("sezonn") else "NN" if about.find(r"\[A") else "usual"] = figure(
            match[2]
        )
    seasonal = text.find(SEASONAL)
    percents = {}
    for code in _business(draft, "rk"):
        if seasonal and code == _code(draft, seasonal[1]):
            percents[code] = required(stated.get("seasonal"))
        else:
            percents[code] = required(stated.get(draft.tariffs[code].entry["voltage"]) or stated.get("usual"))
    return required(text.find(least)).start(), {"min_percent": percents}


def _rk_change(draft: Draft, text: Passage) -> Read:
    leave = required(text.find(rf"dvanastmesacnej RK na.{{0,60}}?po uplynuti ({COUNT}) mesiac"))
    required(text.find("na dvanastmesacnu RK je mozna jedenkrat"))
    months = count_of(text.cut(*leave.span(1)))
    return leave.start(), {"leave_12_month_after": months, "to_12_month_per_year": "1"}


def _overrun(draft: Draft, text: Passage) -> Read:
    rounding = required(text.find(r"zaokruhluje na (\d) desatinn"))
    figures: Entry = {}
    for limit in ("RK", "MRK"):
        spared = text.every(rf"prekrocenie {limit} sa pri sadzbe ({NETWORK_CODE}) nefakturuje")
        exempt = {_code(draft, match[1]) for match in spared}
        figures[f"{limit.lower()}_tariffs"] = [code for code in _business(draft, "rk") if code not in exempt]
    return required(text.find("prekrocenie M?RK")).start(), {**figures, "decimals": rounding[1]}


def _emergency(draft: Draft, text: Passage) -> Read:
    return required(text.find(r"mimoriadnej udalosti.{0,600}?v tarife mesacnej RK")).start(), {}


def _seasonal(draft: Draft, text: Passage) -> Read:
    share = rf"\bv ({COUNT}) mesiacoch s najvyssou.{{0,40}}?sadzbe ({NETWORK_CODE}) tvori najmenej {_PERCENT}"
    test = required(text.find(share))
    rebill = rf"minimalne vsak {_PERCENT}.{{0,160}}?mesacnej RK v sadzbe ({NETWORK_CODE})"
    otherwise = required(text.after(test.end(), 900).find(rebill))
    return test.start(), {
        "tariff": _code(draft, test[2]),
        "top_months": count_of(text.cut(*test.span(1))),
        "min_percent": figure(test[3]),
        "rebill_as": _code(draft, otherwise[2]),
        "floor_percent": figure(otherwise[1]),
    }


def _trial(draft: Draft, text: Passage) -> Read:
    floor = required(
        text.find(rf"pocas skusobnej prevadzky.{{0,600}}?minimalne vsak (?:vo vyske )?{_PERCENT}")
    )
    return floor.start(), {"floor_percent": figure(floor[1])}


def _traction(draft: Draft, text: Passage) -> Read:
    floor = required(text.find(rf"nedosiahne {_PERCENT} suctu MRK"))
    return floor.start(), {"floor_percent": figure(floor[1])}


def _producer(draft: Draft, text: Passage) -> Read:
    share = required(text.find(rf"pripojenia vyrobcu.{{0,400}}?vo vyske {_PERCENT} (?:z )?hodnoty MRK"))
    hydro = required(text.find(rf"z vodnej energie.{{0,50}}?do ({FIGURE}) ([kM])W"))
    kilowatts = Decimal(figure(hydro[1])).scaleb(3 if hydro[2] == "M" else 0)
    addon = required(draft.tariffs.get("producer"))
    required(len(addon.prices) >= len(list(text.every(r"(?-i:V)yrobca elektriny pripojeny"))))
    return share.start(), {"percent": figure(share[1]), "exempt_hydro_kw": format(kilowatts, "f")}


def _charging_station(draft: Draft, text: Passage) -> Read:
    band = rf"{_PERCENT} (?:z )?tarify za dvanastmesacnu RK a {_PERCENT}.{{0,300}}?sa rovna ({FIGURE})"
    matches = required(list(text.every(band)))
    top = required(text.after(matches[-1].end(), 400).find(rf"je vyssia ako ({FIGURE})"))
    required(figure(top[1]) == figure(matches[-1][3]))
    required(len(matches) == len(list(text.before(matches[-1].end(), 1500).every("alebo sa rovna"))))
    required(text.after(top.end(), 400).find("365"))
    bands = [
        {
            "up_to": figure(match[3]),
            "capacity_percent": figure(match[1]),
            "distribution_percent": figure(match[2]),
        }
        for match in matches
    ]
    return matches[0].start(), {"half_year_hours": str(365 * 24 // 2), "bands": bands}


def _extra_feeder(draft: Draft, text: Passage) -> Read:
    table = text.after(required(draft.tariffs.get("extra-feeder")).start, 1200)
    steps = required(list(table.every(rf"\b(?:do|nad) ({WHOLE}) kW")))
    required(len({digits(step[1]) for step in steps}) == 1)
    return steps[0].start(), {"step_kw": digits(steps[0][1])}


def _reactive_supply(draft: Draft, text: Passage) -> Read:
    price = required(required(draft.tariffs.get("other")).prices.get("reactive_supply"))
    clause = text.find("za kazdu kVArh")
    return clause.start() if clause else price.amount.start, {"tariffs": _business(draft, "distribution")}


def _vulnerable(draft: Draft, text: Passage) -> Read:
    exempt = required(text.find(r"zranitelneho odberatela.{0,40}?urovni (VN|NN).{0,100}?nebudu fakturovat"))
    return exempt.start(), {"voltage": exempt[1].upper()}


def _small_producer(draft: Draft, text: Passage) -> Read:
    limit = required(text.find(rf"nizsie ako {_PERCENT} z hodnoty RK.{{0,40}}?vynasobenej (\d{{1,3}}) hodin"))
    return limit.start(), {"percent": figure(limit[1]), "hours": limit[2]}


def _power_factor(draft: Draft, text: Passage) -> Read:
    shares = required(list(text.every(rf"{_PERCENT} podielu.{{0,120}}?pri sadzbe ({NETWORK_CODE})")))
    required(len(shares) == len(list(text.every("podielu tarify"))))
    percents = {_code(draft, share[2]): figure(share[1]) for share in shares}
    bands = rule_tables.surcharge_bands(draft, text.cut(shares[-1].end()))
    decimals = len(bands[0]["tg_from"].partition(".")[2])
    return shares[0].start(), {"share_percent": percents, "decimals": str(decimals), "bands": bands}


def _transformer(draft: Draft, text: Passage) -> Read:
    losses = required(text.find(rf"vznikaju transformaciou.{{0,80}}?najviac {_PERCENT}"))
    required(len(list(text.after(losses.end(), 400).every(rf"najviac {_PERCENT}"))) == 0)
    return losses.start(), {
        "max_loss_percent": figure(losses[1]),
        **rule_tables.transformer_tables(draft, text),
    }


class _RuleReader(NamedTuple):
    mention: str  # words that show that a decision has the rule, however it puts it
    read: Callable[[Draft, Passage], Read]


_RULE_READERS = {
    "breaker": _RuleReader(r"amperick", _breaker),
    "rk_limits": _RuleReader(r"minimaln\w{1,3} hodnot\w{1,2} RK", _rk_limits),
    "rk_change": _RuleReader(r"zmen\w typu RK", _rk_change),
    "overrun": _RuleReader(r"prekroceni\w (?:M?RK|rezervovan|maximaln)", _overrun),
    "emergency": _RuleReader(r"mimoriadna situacia|odpustenie.{0,30}za prekrocenie", _emergency),
    "seasonal": _RuleReader(r"sezonn\w{1,3} odber", _seasonal),
    "trial": _RuleReader(r"skusobn\w{1,2} prevadzk", _trial),
    "traction": _RuleReader(r"trakci", _traction),
    "producer": _RuleReader(r"vyrobc\w{1,3} elektriny", _producer),
    "charging_station": _RuleReader(r"mier\w vyuzitia|nabijacie stanice", _charging_station),
    "extra_feeder": _RuleReader(r"nadstandardn|dalsie napajacie", _extra_feeder),
    "reactive_supply": _RuleReader(r"jalov\w{1,2} dodavk|dodavk\w jalovej", _reactive_supply),
    "vulnerable": _RuleReader(r"zraniteln", _vulnerable),
    "small_producer": _RuleReader(r"ucinnik.{0,120}?vyrobcu.{0,80}?nevyhodnocuje", _small_producer),
    "power_factor": _RuleReader(r"nedodrzani\w.{0,30}?ucinnik", _power_factor),
    "transformer": _RuleReader(r"sekundarn\w{1,2} stran|transformacne straty", _transformer),
}


def read_rules(draft: Draft, operative: Passage, outline: Outline) -> None:
    for kind, (words, read) in _RULE_READERS.items():
        place = f"rules.{kind}"
        try:
            start, figures = read(draft, operative)
            Rules.model_validate({kind: _as_text(figures)})
        except (Unreadable, ValidationError):
            if mention := operative.find(words):
                draft.doubt(mark.unreadable_rule(), place, mention.start())
            continue
        where = {"clause": outline.clause(start, 3), "line": draft.text.line(start)}
        opening = operative.cut(start).opens_with(r".{0,60}\S{0,30}")
        summary = stock("rules", kind, **figures)
        draft.data.setdefault("rules", {})[kind] = {**where, "summary": summary, **figures}
        draft.found(
            place, _in_words(kind, figures) or Text(**summary), (start, opening.end() if opening else start)
        )
        if draft.scan and figures and kind != "breaker":
            draft.doubt(mark.scanned_rule(), place, start)


def _in_words(kind: str, figures: Entry) -> list[Message]:
    """A rule's figures, labelled as on the site. Long tables are found row by row instead."""
    labels = Wordings("terms").group("figures")
    said = []
    for name, value in figures.items():
        if label := labels.get(f"{kind}.{name}"):
            by_tariff = isinstance(value, dict)
            said.append(
                label(
                    value=[f"{code} {share}\u00a0%" for code, share in value.items()] if by_tariff else value
                )
            )
    if kind == "charging_station":
        said += [review.use_band(**band) for band in figures["bands"]]
    return said


def _as_text(value: object) -> object:
    if isinstance(value, dict):
        return {key: _as_text(item) for key, item in value.items()}
    return [_as_text(item) for item in value] if isinstance(value, list) else str(value)
