from playwright.sync_api import expect

from tests.browser.live_site import live
from tests.calculator.changes.chains import NAME
from tests.phrases import EN, SK
from tests.site.altered import first_five
from tests.site.pages.sites import chain

PATIENCE_MS = 60_000


def test_two_companies_compare_from_their_own_files_alone(serve, page, monkeypatch):
    # As in a large archive. A small one is fetched whole for offline use, just after the first answer.
    monkeypatch.setattr("sadzobnik_site.site.files.runtime._MOST_PRICE_FILES_STORED", 0)
    asked = []
    url = live(serve, first_five(), asked)
    page.goto(url + "diff/?a=0020-2025-E&b=20/2020")
    diff = page.locator("#diff")

    # 66,1865 to 117,3382 €/MWh
    expect(diff.locator("tr", has_text="117,3382")).to_contain_text("+51,1517+77,28 %", timeout=PATIENCE_MS)
    expect(diff).to_contain_text(
        SK.text("changes.all_only_in", number="0020/2020/E", codes="DD1").removesuffix(".")
    )
    fetched = {path.split("/", 3)[3] for path, _ in asked if path.startswith("runtime/prices/")}
    assert fetched == {"index.json.gz", "company/36389030.json.gz", "company/51966255.json.gz"}

    page.locator("#company-b").select_option("47238721")

    expect(diff).to_contain_text("+69,0292")  # from 48,3090
    assert page.url == url + "diff/?a=0020-2025-E&b=0209-2018-E"
    diff.get_by_role("link", name="0209/2018/E").first.click()
    page.wait_for_url(url + "decisions/0209-2018-E/")


def test_a_bad_address_leaves_a_usable_form_and_one_decision_shows_its_changes(serve, page):
    page.goto(live(serve, chain()) + "en/diff/?a=<i>x</i>&b=9002-2031-E")
    expect(page.locator("#said")).to_contain_text(EN.pattern("diff.unknown", number="<i>x</i>"))

    page.locator("#decision-b").select_option("9003/2032/E")

    expect(page.locator("#diff")).to_contain_text(
        EN.pattern("changes.all_added", codes="DD4"), timeout=PATIENCE_MS
    )
    expect(page.locator("#diff")).to_contain_text(NAME)
