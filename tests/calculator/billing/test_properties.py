import json
from datetime import date, timedelta
from decimal import Decimal

from hypothesis import given, settings
from hypothesis import strategies as st

import sadzobnik
from sadzobnik import InputError
from sadzobnik.days import Span
from tests.calculator.requests import BREAKER, RK, bill, catalogue, days, request

HELD = [
    (periods[-1].activity, key, periods[-1].tariff, Span(periods[0].span.first, periods[-1].span.last))
    for key in catalogue().companies
    if catalogue().decisions_of(key)
    for periods in catalogue().tariffs(key).values()
]
KWH = st.decimals(0, 2000, places=3)


@st.composite
def billable(draw):
    """A tariff and days on which it has prices, with each month's figures. No rule looks across months."""
    activity, ico, tariff, held = draw(st.sampled_from(HELD))
    first = draw(st.dates(held.first, held.last))
    most = tariff.max_days or (300 if tariff.code == "X2-S" else 500)
    span = Span(first, min(first + timedelta(draw(st.integers(0, most - 1))), held.last))
    figures = {"vt_kwh": KWH, "nt_kwh": KWH, "peak_kw": st.integers(0, 140), "kvarh_capacitive": KWH}
    grid = [{"month": month.first, **draw(st.fixed_dictionaries(figures))} for month in span.months()]
    connection = RK if tariff.voltage == "VN" else BREAKER
    return request(
        days(*span),
        {activity: {"entity": ico, "tariff": tariff.code}},
        connection=connection,
        months=grid,
        implausible="accept",
    )


def assert_adds_up(data):
    for name, subtotal in data["subtotals"].items():
        assert sum(Decimal(line["amount"]) for line in data["lines"] if line["part"] == name) == Decimal(
            subtotal
        )
    assert sum(map(Decimal, data["subtotals"].values())) == Decimal(data["net"])
    assert sum(Decimal(line["amount"]) for line in data["vat_lines"]) == Decimal(data["vat"])
    assert Decimal(data["net"]) + Decimal(data["vat"]) == Decimal(data["total"])
    assert data["partial"] == bool(data["missing"])


@given(billable())
def test_lines_add_up_to_the_totals_and_each_is_quantity_times_price(asked):
    data = bill(asked).to_json()

    assert_adds_up(data)
    assert sum(Decimal(line["quantity"]) for line in data["vat_lines"]) == Decimal(data["net"])
    for line in data["lines"] + data["vat_lines"]:
        product = Decimal(line["quantity"]) * Decimal(line["price"])
        assert abs(product - Decimal(line["amount"])) < Decimal("0.00501")


@given(billable(), st.data())
def test_more_kwh_never_costs_less(asked, data):
    before = bill(asked)
    data.draw(st.sampled_from(asked["months"]))[data.draw(st.sampled_from(["vt_kwh", "nt_kwh"]))] += (
        data.draw(KWH)
    )

    after = bill(asked)

    assert after.net >= before.net
    assert after.total >= before.total


@given(billable(), st.data())
def test_splitting_at_a_months_end_moves_the_sum_by_rounding_alone(asked, data):
    grid = asked["months"]
    if len(grid) > 1:
        at = data.draw(st.integers(1, len(grid) - 1))
        cut = grid[at]["month"]
        halves = (
            bill(asked, to=cut - timedelta(1), months=grid[:at]),
            bill(asked, {"from": cut}, months=grid[at:]),
        )
        whole = bill(asked)

        assert sum(line.unrounded for half in halves for line in half.lines) == sum(
            line.unrounded for line in whole.lines
        )
        roundings = sum(len(each.lines) for each in (whole, *halves))
        assert abs(sum(half.net for half in halves) - whole.net) <= Decimal("0.005") * roundings


def some(**optional):
    return st.fixed_dictionaries({}, optional=optional)


SIZE = st.sampled_from([0, "0.0001", 1, 4, 25, 100, 120, 250, 6000, 10**11])
DAY = st.dates(date(2014, 1, 1), date(2028, 12, 31))
TERM = st.sampled_from(["12-month", "3-month", "monthly"])
OPTIONS = {
    **dict.fromkeys(("breaker_a", "rk_kw", "mrk_kw", "extra_feeder_kw", "generator_kw"), SIZE),
    **dict.fromkeys(("transformer_loss_percent", "transformer_kva", "transformer_kv"), SIZE),
    **dict.fromkeys(("vulnerable", "trial", "charging_station"), st.booleans()),
    "rk_term": TERM,
    "metering": st.sampled_from("ABC"),
    "charging_since": st.dates(date(2020, 1, 1), date(2022, 12, 31)),
    "traction_points": st.lists(st.fixed_dictionaries({"mrk_kw": SIZE}), max_size=2),
}
OTHER_KEYS = {
    "customer": st.sampled_from(["household", "business"]),
    "price_year": st.integers(2014, 2028),
    "shift_to_nt_percent": SIZE,
    "state_aid": st.sampled_from(["energy_aid", "none", "small_business", "selected_vulnerable"]),
    "own_prices": st.dictionaries(
        st.sampled_from(["energy", "rk", "per_ampere", "losses", "tps", "vat"]), SIZE
    ),
    "end_prices": st.lists(
        some(monthly=SIZE, energy=st.sampled_from([0, "0.2"]), includes_vat=st.booleans(), **{"from": DAY}),
        max_size=2,
    ),
    "discount": some(percent=SIZE, monthly=SIZE, includes_vat=st.booleans()),
    "advance": some(amount=SIZE, paid=SIZE, per_year=st.integers(0, 13), yearly_kwh=SIZE),
    "feed_in": some(kwh=SIZE, price=SIZE),
    "estimate": st.just(True),
    "rules_from": st.sampled_from([{"entity": key, "tariff": tariff.code} for _, key, tariff, _ in HELD]),
    "invoice": some(fee=SIZE, energy=SIZE),
    "supply": st.sampled_from([{"entity": ico, "tariff": tariff.code} for _, ico, tariff, _ in HELD]),
}
JUNK = st.recursive(
    st.none() | st.booleans() | st.floats() | st.integers() | st.text(max_size=8),
    lambda inner: (
        st.lists(inner, max_size=2) | st.dictionaries(st.sampled_from(["kwh", "month", "entity"]), inner)
    ),
    max_leaves=4,
)


@settings(max_examples=400)
@given(billable(), st.data())
def test_any_request_ends_in_an_answer_or_a_named_error(asked, data):
    asked["connection"] = dict(asked["connection"])
    for group, strategies in ((asked["connection"], OPTIONS), (asked, OTHER_KEYS)):
        for key in data.draw(st.lists(st.sampled_from(list(strategies)), max_size=2)):
            group[key] = data.draw(strategies[key])
    asked["months"][0] |= data.draw(
        some(kvarh_inductive=SIZE, emergency=st.booleans(), rk_kw=SIZE, rk_term=TERM)
    )
    if data.draw(st.integers(0, 9)) == 9:
        asked[data.draw(st.sampled_from(list(asked)))] = data.draw(JUNK)

    for ask in (sadzobnik.bill, sadzobnik.compare, sadzobnik.overcharge, sadzobnik.advise):
        try:
            answer = json.loads(json.dumps(ask(asked, catalogue()).to_json("sk")))
        except InputError as error:
            assert error.field
            assert error.text("sk") != error.text("en")
        else:
            if ask is sadzobnik.bill:
                assert_adds_up(answer)
                found = sadzobnik.bill(asked, catalogue())
                assert sum(month.total for month in found.by_month()) == found.total
