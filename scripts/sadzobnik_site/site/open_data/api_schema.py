"""The keys of the files under api/v1/. Docstrings become the descriptions in schema.json."""

from typing import Annotated, Literal

from pydantic import Field, create_model

from sadzobnik_site.data.scalars import Amount, Component, Day, DecisionNumber, Ico, Unit
from sadzobnik_site.data.schema import Both, DecisionFile, Entry, LevyFile

Activity = Literal["supply", "distribution"]
Customer = Literal["household", "small_business", "business"]
Link = Annotated[str, Field(json_schema_extra={"format": "uri-reference"})]


class ListedCompany(Entry):
    ico: Ico
    name: str
    data: Link


class ListedDecision(Entry):
    number: DecisionNumber
    date: Day
    company: Ico
    activity: Activity
    data: Link


class ListedLevy(Entry):
    charge: str
    data: Link


class Index(Entry):
    """index.json: everything that is held."""

    notice: Both
    """How far the data can be trusted."""
    companies: list[ListedCompany]
    decisions: list[ListedDecision]
    """By first day, oldest first."""
    levies: list[ListedLevy]


class SourcedPrice(Entry):
    value: Amount
    """Without VAT, in the printed digits."""
    unit: Unit
    decision: DecisionNumber
    """The decision that prints the price."""
    clause: str | None = None


class Period(Entry):
    """A run of days on which a tariff has one set of prices and rules."""

    valid_from: Day
    valid_to: Day
    """The last day, included."""
    uncertain_from: Day | None = None
    """From this day on, an amendment that is not held may exist."""
    basis: Literal["held", "reported"]
    """`reported` prices are known only from the reasoning of a later decision."""
    activity: Activity
    customer: Customer | None = None
    """Absent for prices that belong to no one tariff."""
    name: Both
    prices: dict[Component, SourcedPrice]
    missing: list[str]
    """Components whose prices are not held, or `rest_of_tariff` where even their names are unknown."""


class Company(Entry):
    """companies/<ico>.json: which prices apply on which days, after amendments and repeals."""

    ico: Ico
    name: str
    address: str | None = None
    page: Link
    decisions: list[ListedDecision]
    tariffs: dict[str, list[Period]]
    """By code, oldest first. A code's periods never overlap, and may have gaps between them."""


Decision = create_model(
    "Decision",
    __base__=DecisionFile,
    __doc__="decisions/<number>.json: a decision's tariff file, in standard spelling.",
    applies_until=(
        Day | None,
        Field(
            None,
            description="Its last day, once later decisions have cut it short. Absent if it never applied.",
        ),
    ),
    page=(Link, ...),
)
Levy = create_model(
    "Levy",
    __base__=LevyFile,
    __doc__="levies/<charge>.json: a levy's tariff file, in standard spelling.",
    page=(Link, ...),
)
