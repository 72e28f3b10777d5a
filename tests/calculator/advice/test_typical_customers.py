from decimal import Decimal

import pytest

from sadzobnik.advice.household.typical_customers import Customer, options
from tests.calculator.requests import catalogue


def found(kwh, *equipment, supplier="zse", network="zsd", year=2026, nt_percent=60):
    customer = Customer("", Decimal(kwh), nt_percent, equipment, 3, 25)
    return options(catalogue(), customer, supplier, network, year)


def test_an_ordinary_home_gets_the_one_rate_tariff_that_its_consumption_allows():
    [option] = [each for each in found(2400) if each.is_meant_for_customer]

    # Supply 18.00 + 295.92; 2023's network 54.97 + 31.21 + 27.52; levies 67.97; and 19 % of VAT.
    assert (option.codes, option.bill.estimate.total) == ("DD2 + D2", Decimal("500.53"))
    assert (option.headline.total, option.headline.beside.total) == (501, 590)


def test_a_small_home_is_offered_the_cheaper_tariff_first():
    assert [option.codes for option in found(1200)] == ["DD1 + D1", "DD2 + D2", "DD3 + D3"]


def test_a_boiler_leads_to_two_rates():
    lead = found(4000, "boiler", year=2023, nt_percent=Decimal("62.5"))[0]

    assert (lead.codes, lead.bill.total) == ("DD3 + D3", Decimal("694.69"))  # 1 500 in VT, 2 500 in NT


def test_a_heat_pump_is_not_given_an_ordinary_tariffs_total_for_want_of_its_own():
    lead, *others = found(8000, "heat_pump")

    assert (lead.codes, lead.headline) == ("DD6 + D5", None)
    assert [(option.codes, option.is_meant_for_customer) for option in others] == [
        ("DD2 + D2", False),
        ("DD3 + D3", False),
    ]


def test_solar_panels_close_the_tariffs_that_the_network_closes_to_them():
    assert found(2400, "solar", year=2023)
    assert [option.codes for option in found(2400, "solar")] == ["DD3 + D3"]


def test_end_prices_serve_only_their_own_network():
    [option] = found(10000, "direct_heating", supplier="sse", network="ssd", nt_percent=92)

    assert option.bill.total == Decimal("1621.61")  # 800 in VT and 9 200 in NT: 1993.37, less 371.76 of aid
    assert found(10000, "direct_heating", supplier="sse") == []


@pytest.mark.parametrize("companies", [{"supplier": "vse"}, {"supplier": ""}, {"network": "vsd"}])
def test_a_company_without_prices_has_no_option(companies):
    assert found(2400, **companies) == []
