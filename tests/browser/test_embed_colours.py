"""An embed in its host's colour, and in the dark theme."""

import pytest
from playwright.sync_api import expect

from tests.phrases import EN
from tests.site.altered import OFZ

TOKENS = """() => ["paper", "surface", "ink", "muted", "accent", "accent-soft", "warn", "series-6"].map(
    name => getComputedStyle(document.documentElement).getPropertyValue("--" + name))"""


@pytest.mark.parametrize(
    "query", ["accent=ffff00", "accent=FFFFFF", "accent=000000&theme=dark", "accent=0000ff&theme=dark"]
)
def test_any_colour_stays_readable(page, site_url, axe, query):
    page.goto(f"{site_url}embed/{OFZ}/?{query}")

    assert page.evaluate("document.documentElement.style.getPropertyValue('--accent')")
    assert axe(page) == []


@pytest.mark.parametrize(("accent", "shown"), [("a00020", "rgb(160, 0, 32)"), ("red;x", "rgb(28, 82, 192)")])
def test_a_readable_colour_is_kept_and_a_faulty_one_ignored(page, site_url, accent, shown):
    page.goto(f"{site_url}embed/{OFZ}/?accent={accent}")

    expect(page.locator("main a").first).to_have_css("color", shown)


def test_a_dark_embed_has_the_colours_of_the_dark_site(new_page, site_url):
    embed, site = new_page(), new_page(color_scheme="dark")

    embed.goto(f"{site_url}embed/{OFZ}/?theme=dark")
    site.goto(f"{site_url}levies/")

    assert embed.evaluate(TOKENS) == site.evaluate(TOKENS)


def test_the_builder_writes_the_colours_into_a_frame_and_keeps_them(page, site_url):
    page.goto(f"{site_url}en/for-suppliers/?company={OFZ}&kind=table")
    page.get_by_label(EN.text("embed.accent")).fill("#a00020")
    page.get_by_label(EN.text("embed.dark")).check()

    page.reload()

    expect(page.frame_locator("#preview iframe").locator("html.dark")).to_be_visible()
    assert "accent=a00020&amp;theme=dark" in page.locator("#code").input_value()
