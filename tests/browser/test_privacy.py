from playwright.sync_api import expect

from tests.phrases import SK

KEPT = "async () => [Object.keys(localStorage), Object.keys(sessionStorage), await caches.keys()]"


def test_the_button_clears_what_the_site_keeps_and_nothing_of_another_site(page, site_url):
    page.goto(site_url + "privacy/")
    page.evaluate(
        """async (root) => {
            localStorage.setItem("sadzobnik-calculation", "v=3");
            localStorage.setItem("another site", "1");
            sessionStorage.setItem("vat", "with");
            await caches.open(`sadzobnik ${root}`);
        }""",
        site_url,
    )

    page.get_by_role("button", name=SK.text("privacy.clear")).click()

    expect(page.locator("#cleared")).to_have_text(SK.text("privacy.cleared"))
    assert page.evaluate(KEPT) == [["another site"], [], []]
