from urllib.robotparser import RobotFileParser
from xml.etree import ElementTree

from sadzobnik_site.site.discovery import sitemap
from sadzobnik_site.site.registry import Site
from tests.site.altered import OFZ, URL, first_five

SCHEMA = "{http://www.sitemaps.org/schemas/sitemap/0.9}"


def addresses(content, kind="urlset"):
    root = ElementTree.fromstring(content)
    assert root.tag == SCHEMA + kind
    return [place.text for place in root.iter(f"{SCHEMA}loc")]


def test_the_sitemap_lists_each_page_that_may_be_indexed_once(built_site):
    indexed = [
        URL + path.relative_to(built_site).as_posix().removesuffix("index.html")
        for path in built_site.rglob("index.html")
        if b'content="noindex"' not in path.read_bytes()
    ]

    assert sorted(addresses((built_site / "sitemap.xml").read_bytes())) == sorted(indexed)
    assert f"{URL}en/companies/{OFZ}/DMP4/" in indexed


def test_a_long_sitemap_is_split_into_parts_at_the_root(monkeypatch, tmp_path):
    whole = addresses(first_five().read("sitemap.xml"))
    monkeypatch.setattr(sitemap, "MOST_ADDRESSES", len(whole) - 1)
    site = Site(first_five().archive, URL, first_five().theme)

    sitemap.finish(site, tmp_path)

    assert addresses(site.read("sitemap.xml"), "sitemapindex") == [
        f"{URL}sitemap-1.xml",
        f"{URL}sitemap-2.xml",
    ]
    assert addresses((tmp_path / "sitemap-1.xml").read_bytes()) == whole[:-1]
    assert addresses((tmp_path / "sitemap-2.xml").read_bytes()) == whole[-1:]


def test_robots_may_read_everything_and_learn_of_the_sitemap():
    robots = RobotFileParser()
    robots.parse(first_five().read("robots.txt").decode().splitlines())

    assert robots.can_fetch("any", f"{URL}api/v1/index.json")
    assert robots.site_maps() == [f"{URL}sitemap.xml"]


def test_without_the_site_address_there_is_no_sitemap():
    assert first_five("").read("sitemap.xml") is None
    assert b"Sitemap" not in first_five("").read("robots.txt")
