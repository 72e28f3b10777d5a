from sadzobnik.words.wordings import say
from tests.phrases import EN
from tests.site.altered import amended, first_five, json_at
from tests.site.pages.sites import in_order, text, words


def on(day, site=None):
    return words(json_at(site or first_five(), f"en/outlook/{day}.json"))


def test_without_scripts_it_is_the_new_year_after_the_newest_prices():
    assert on("2027-01-01") in text("en/outlook/")


def test_a_levy_that_runs_out_becomes_unknown_and_so_does_an_aid_past_the_law_that_we_read():
    said = on("2027-01-01")

    assert in_order(said, EN.text("outlook.verdict.unknown"), "10.9796", EN.text("outlook.none_held"))
    assert in_order(said, "energy aid", "31.24", "We know of no extension")
    assert f" {say('en', 'outlook.verdict.ends')} " not in said
    assert in_order(
        said, EN.text("outlook.verdict.stays"), "3.27", "3.27", "We go by the law as of 10 Apr 2026"
    )
    assert in_order(said, "ZSE", EN.text("outlook.ended", count=6))


def test_a_cap_ends_where_the_law_that_we_read_says_so():
    assert f" {say('en', 'outlook.verdict.ends')} " in on("2024-01-01")


def test_a_rate_does_not_start_merely_because_the_year_before_is_not_held():
    tps = on("2026-01-01").split("(TPS)")[-1].split()

    assert " ".join(tps).startswith(say("en", "outlook.verdict.unknown_before"))


def test_the_end_of_the_aid_is_given_in_euros_and_unknown_parts_are_named():
    # 2.4 MWh × 31.24 = 74.98, and 19 % of VAT.
    rise = say("en", "outlook.if_aid_ends", amount="+€89.23")

    assert in_order(on("2027-01-01"), EN.text("typical.home.flat"), rise, "Cannot be compared: Supply")


def test_a_change_of_vat_shows_both_rates():
    assert in_order(on("2025-01-01"), "changes", "20 %", "19 %")


def test_a_new_decision_shows_the_prices_on_both_sides_and_the_tariffs_that_it_drops():
    said = on("2026-01-01", amended())

    assert in_order(said, "OFZ", "1 tariff has new prices", "DMP4", "125.0028", "111.1100")
    assert in_order(said, "OFZ", "DMP1", "117.3382", EN.text("outlook.none_held"))


def test_a_decision_that_enters_its_second_year_may_be_amended():
    assert in_order(on("2026-01-01"), "OFZ", EN.text("outlook.doubted"), "ÚRSO may amend it")
