"""The price model's names, in one place to import them from."""

from sadzobnik.addresses import slug
from sadzobnik.prices.company import Company
from sadzobnik.prices.documents import Decision, Document, PriceList, Relation
from sadzobnik.prices.reported import Reported
from sadzobnik.prices.rules import Rule, Rules
from sadzobnik.prices.shapes import Activity, Customer, Data
from sadzobnik.prices.sources import Basis, Source
from sadzobnik.prices.tariff import Appliance, Condition, Price, Tariff, When

__all__ = [
    "Activity",
    "Appliance",
    "Basis",
    "Company",
    "Condition",
    "Customer",
    "Data",
    "Decision",
    "Document",
    "Price",
    "PriceList",
    "Relation",
    "Reported",
    "Rule",
    "Rules",
    "Source",
    "Tariff",
    "When",
    "slug",
]
