"""The keys of the files under api/v1/. Docstrings become the descriptions in schema.json."""

from typing import TYPE_CHECKING, Annotated, Literal, TypeAlias

from pydantic import Field, create_model

from sadzobnik.prices import tariff
from sadzobnik_site.data.scalars import Amount, CompanyKey, Component, Day, DecisionNumber, Ico, Unit
from sadzobnik_site.data.schema import Both, DecisionFile, Entry, LevyFile, PriceListFile, schema_of

Activity = Literal["supply", "distribution"]
Customer = Literal["household", "small_business", "business"]
Link = Annotated[str, Field(json_schema_extra={"format": "uri-reference"})]
Empty = Literal[""]
ListBasis = Literal["confirmed", "unconfirmed"]

if TYPE_CHECKING:
    When: TypeAlias = Entry
    NetworkTariff: TypeAlias = Entry
else:
    When, NetworkTariff = schema_of(tariff.When), schema_of(tariff.NetworkTariff)


class ListedCompany(Entry):
    key: CompanyKey
    """Its short key, or else its IČO."""
    ico: Ico | Empty
    """Empty where it is not known."""
    name: str
    data: Link


class ListedDecision(Entry):
    number: DecisionNumber
    date: Day
    company: CompanyKey
    """Its IČO, or its key where the IČO is not known."""
    activity: Activity
    data: Link


class ListedPriceList(Entry):
    id: str
    company: CompanyKey
    activity: Activity
    basis: ListBasis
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
    price_lists: list[ListedPriceList]
    levies: list[ListedLevy]


class SourcedPrice(Entry):
    value: Amount
    """In the printed digits, and without VAT unless `includes_vat`."""
    unit: Unit
    decision: DecisionNumber | Empty
    """The decision that prints the price. Empty for a price from a price list."""
    clause: str | None = None
    price_list: str | None = None
    """The id of the price list that gives the price."""
    url: Link | None = None
    """The original, where its address is known."""
    includes_vat: bool = False


class SourcedVariant(Entry):
    """Prices for some offtake points only. They are paid beside the period's `prices`."""

    when: When
    prices: dict[Component, SourcedPrice]


class Period(Entry):
    """A run of days on which a tariff has one set of prices and rules."""

    valid_from: Day
    valid_to: Day
    """The last day, included."""
    uncertain_from: Day | None = None
    """From this day on, an amendment that is not held may exist."""
    basis: Literal["held", "reported", "confirmed", "unconfirmed"]
    """`reported` prices are known only from the reasoning of a later decision. `confirmed` ones come from
    the company's own price list, and `unconfirmed` ones from a second-hand copy."""
    activity: Activity
    customer: Customer | None = None
    """Absent for prices that belong to no one tariff."""
    with_network: NetworkTariff | None = None
    """For end prices: the network's tariff that they hold, with losses, TPS, TSS and the nuclear levy."""
    name: Both
    prices: dict[Component, SourcedPrice]
    variants: list[SourcedVariant] = []
    missing: list[str]
    """Components whose prices are not held, or `rest_of_tariff` where even their names are unknown."""


class Company(Entry):
    """companies/<key>.json: which prices apply on which days, after amendments and repeals."""

    key: CompanyKey
    ico: Ico | Empty
    """Empty where it is not known."""
    name: str
    short_name: str
    activities: list[Activity]
    address: str | None = None
    territory: Both | None = None
    eic_prefix: str | None = None
    page: Link
    decisions: list[ListedDecision]
    price_lists: list[ListedPriceList]
    tariffs: dict[str, list[Period]]
    """By code, oldest first. A code's periods never overlap, and may have gaps between them."""
    offers: dict[str, list[Period]] = {}
    """A supplier's own prices, on days for which `tariffs` has the regulator's maxima."""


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
PriceList = create_model(
    "PriceList",
    __base__=PriceListFile,
    __doc__="price-lists/<id>.json: a price list's tariff file, in standard spelling.",
    basis=(ListBasis, ...),
    page=(Link, ...),
)
Levy = create_model(
    "Levy",
    __base__=LevyFile,
    __doc__="levies/<charge>.json: a levy's tariff file, in standard spelling.",
    page=(Link, ...),
)
