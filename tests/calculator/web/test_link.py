import pytest

from sadzobnik.web.links.fragment import MAX_LINK_LENGTH, read_link
from tests.calculator.web.visitor import BCF, NETWORK, OFZ, Visitor
from tests.phrases import EN, SK

# Links of version 1 as visitors keep them. Never change these: they must open in every later release.
SHARED_LINK = (
    "v=1&check=c7baf020&customer=business&supply.entity=36389030&supply.tariff=DMP4&distribution.entity="
    "&from=2025-01-01&to=2025-12-31&usage=total&consumption.vt_kwh=9%20000&consumption.nt_kwh=4%20000"
    "&own_unit=EUR%2FMWh&invoice_unit=EUR%2FMWh"
)
WRITTEN_LINK = "v=1&supply.entity=36389030&supply.tariff=DMP4"
WRITTEN_FIRM = "v=2&customer=business"


def test_a_shared_link_of_version_1_opens_whole():
    visitor = Visitor(SHARED_LINK, today="2030-01-01")

    assert (visitor.answer["notice"], visitor.sum("supply")) == ("", "1 546,78 €")


@pytest.mark.parametrize(
    ("today", "year"), [("2026-05-05", 2026), ("2031-01-01", 2027), ("2001-01-01", 2024)]
)
def test_a_link_without_dates_opens_on_the_nearest_year_with_prices(today, year):
    visitor = Visitor(WRITTEN_LINK, today=today)

    assert (visitor.values["supply.tariff"], visitor.values["from"]) == ("DMP4", f"1. 1. {year}")


@pytest.mark.parametrize(
    ("link", "restored"),
    [
        (
            "v=1",
            {
                "customer": "business",
                "supply.entity": OFZ,
                "distribution.entity": "",
                "consumption.kwh": "12000",
            },
        ),
        (
            "v=1&customer=household",
            {"supply.entity": BCF, "supply.tariff": "DD2", "from": "2021-01-01", "consumption.kwh": "2400"},
        ),
        (f"v=1&distribution.entity={NETWORK}", {"supply.entity": "", "distribution.tariff": "D1"}),
        (f"{WRITTEN_LINK}&consumption.kwh=1000", {"consumption.vt_kwh": "600", "consumption.nt_kwh": "400"}),
        (
            f"v=1&distribution.entity={NETWORK}&distribution.tariff=X2&consumption.kwh=5",
            {"connection.rk_kw": "100", "connection.mrk_kw": "120", "connection.rk_term": "12-month"},
        ),
        ("v=1&own_prices.losses=10&invoice.energy=120", {"own_unit": "EUR/MWh", "invoice_unit": "EUR/MWh"}),
        (f"v=1&supply.entity={BCF}&supply.tariff=DD2&usage=months", {"usage": "total"}),
    ],
)
def test_a_link_of_version_1_restores_the_fields_that_it_leaves_out(link, restored):
    visitor = Visitor(link, lang="en", today="2026-12-27")

    assert {name: visitor.values[name] for name in restored} == restored
    assert visitor.answer["billed"]
    assert Visitor(visitor.answer["link"], lang="en").bill == visitor.bill


def test_a_link_of_version_1_still_ignores_what_its_tariff_does_not_need():
    link = f"v=1&supply.entity={OFZ}&consumption.kwh=1000&consumption.vt_kwh=7&consumption.nt_kwh=8"

    assert Visitor(link).sum("supply") == "135,34 €"  # 18 + 117.3382


def test_a_company_is_found_by_its_ico_or_its_key_in_any_case():
    values = Visitor("v=2&supply.entity=ZSE&distribution.entity=36361518").values

    assert (values["supply.entity"], values["distribution.entity"]) == ("zse", "zsd")


def test_a_link_cut_short_anywhere_after_its_checksum_says_so_and_leaves_a_usable_form():
    for end in range(len("v=1&check="), len(SHARED_LINK)):
        answer = Visitor(SHARED_LINK[:end]).answer

        assert SK.text("form.link_damaged") in answer["notice"], end
        assert "supply.entity" in answer["layout"]["shown"]


@pytest.mark.parametrize(
    ("link", "said"),
    [
        ("v=4&supply.entity=36389030", EN.text("form.link_version")),
        ("%%%", EN.text("form.link_damaged")),
        ("v=2&supply.entity=nobody", EN.text("form.link_unknown")),
        ("v=1&colour=red", EN.text("form.link_damaged")),
        ("v=1&customer=king", EN.text("form.link_damaged")),
        ("v=1&supply.entity=12345678", EN.text("form.link_unknown")),
        (f"v=1&supply.entity={OFZ}&supply.tariff=DD99", EN.text("form.link_unknown")),
        pytest.param("v=1&nt_hours=" + "1" * MAX_LINK_LENGTH, EN.text("form.link_damaged"), id="too long"),
    ],
)
def test_a_link_that_cannot_be_followed_gives_a_message_and_a_bill(link, said):
    answer = Visitor(link, lang="en").answer

    assert said in answer["notice"]
    assert answer["billed"]


def test_a_link_as_people_write_it_is_read():
    _, link = read_link("#v=1&amp;supply.entity=36+389+030&amp;supply.tariff=dmp%204&amp;from=1.2.2025", "en")

    assert link == ({"supply.entity": OFZ, "supply.tariff": "DMP4", "from": "2025-02-01"}, None)


def test_a_number_means_the_same_after_the_language_switch():
    slovak = Visitor(WRITTEN_FIRM).set({"consumption.kwh": "1,234"})

    english = Visitor(slovak.answer["link"], lang="en")

    assert english.state["consumption.kwh"] == "1.234"
    assert (slovak.sum("supply"), english.sum("supply")) == ("18,14 €", "€18.14")  # 18 + 0.1448


def test_an_ambiguous_number_stays_a_question_after_the_language_switch():
    slovak = Visitor().set({"consumption.kwh": "1.234"})

    assert list(Visitor(slovak.answer["link"], lang="en").answer["errors"]) == ["consumption.kwh"]
