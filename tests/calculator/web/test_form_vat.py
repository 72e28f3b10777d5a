"""The page asks whether typed prices include VAT, and bills none of them until it is told."""

import pytest

from sadzobnik.web.form.fields import FIELDS, VAT_QUESTIONS
from tests.calculator.web.visitor import OFZ, Visitor, buttons

YEAR = "from=2026-01-01&to=2026-12-31&consumption.kwh=2400"
HOME = f"v=3&supply.entity=vse&prices=invoice&{YEAR}"
FIRM = f"v=3&supply.entity={OFZ}&{YEAR}"
END_PRICES = {"end_prices.monthly": "7.14", "end_prices.energy": "0.1666"}


@pytest.mark.parametrize(
    ("link", "typed", "question"),
    [
        (HOME, END_PRICES, "includes_vat"),
        (f"{FIRM}&prices=invoice", {"own_prices.distribution": "0.04"}, "includes_vat"),
        (FIRM, {"discount.monthly": "1"}, "discount.includes_vat"),
        (FIRM, {"discount.energy": "0.01"}, "discount.includes_vat"),
    ],
)
def test_a_typed_price_gives_no_bill_until_the_question_is_answered(link, typed, question):
    visitor = Visitor(link, lang="en").set(typed)

    assert (visitor.answer["billed"], visitor.answer["errors"]) == (False, {})
    assert [fields for _, fields in buttons(visitor.answer["regions"]["summary"])] == [{question: None}]
    assert not Visitor(visitor.answer["link"], lang="en").answer["billed"]
    assert visitor.set({question: "0"}).answer["billed"]


# 12 × 7.14 + 2 400 × 0.1666 = 485.52, and 19 % on top of that is 577.77.
@pytest.mark.parametrize(("answer", "total"), [("1", "485.52"), ("0", "577.77")])
def test_the_answer_decides_the_total_and_goes_into_the_link(answer, total):
    visitor = Visitor(HOME, lang="en").set(END_PRICES | {"includes_vat": answer})

    assert visitor.data["total"] == Visitor(visitor.answer["link"]).data["total"] == total


@pytest.mark.parametrize("typed", ["discount.percent=5", "prices=listed&own_prices.distribution=0.04"])
def test_nothing_is_asked_where_no_price_in_euros_is_billed(typed):
    assert Visitor(f"{FIRM}&{typed}").answer["billed"]


def test_every_price_that_is_billed_has_a_question():
    asked_of = tuple(start for prices in VAT_QUESTIONS.values() for start in prices)
    others = {name for name, field in FIELDS.items() if field.is_price and not name.startswith(asked_of)}

    # The feed-in is paid out as typed. The others are labelled as without VAT.
    assert others == {
        "dynamic.monthly",
        "dynamic.margin",
        "dynamic.cap",
        "feed_in.price",
        "feed_in.hours_price",
        "feed_in.later.price",
        "feed_in.later.hours_price",
        "feed_in.virtual_battery.monthly",
        "storage.virtual_monthly",
    }
