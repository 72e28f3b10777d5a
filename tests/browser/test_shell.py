from tests.phrases import SK


def test_the_language_switch_keeps_the_query_and_the_fragment(page, site_url):
    page.goto(site_url + "?a=1")
    page.evaluate("history.replaceState(null, '', '?a=2#b=3')")

    page.get_by_role("link", name=SK.text("site.other_language")).click()

    page.wait_for_url(site_url + "en/?a=2#b=3")
    assert page.locator("html").get_attribute("lang") == "en"
