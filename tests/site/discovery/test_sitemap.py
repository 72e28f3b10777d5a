from urllib.robotparser import RobotFileParser
from xml.etree import ElementTree

from sadzobnik_site.site.build import output
from sadzobnik_site.site.build.registry import Site
from sadzobnik_site.site.discovery import sitemap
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
        and f'"canonical" href="{URL}{path.relative_to(built_site).as_posix()[:-10]}"'
        in path.read_text("utf-8")
    ]

    assert sorted(addresses((built_site / "sitemap.xml").read_bytes())) == sorted(indexed)
    assert f"{URL}en/companies/{OFZ}/DMP4/" in indexed


def build_pages(folder, url):
    """Only the pages, since the other files take long and the sitemap lists none of them."""
    site = Site(first_five().archive, url, first_five().theme)
    site.files_of = lambda entry: ()
    output.build(site, folder)
    return site


def test_a_long_sitemap_is_split_into_parts_at_the_root(monkeypatch, tmp_path):
    count = 2 * sum(page.is_indexed for page in first_five().pages.values())
    monkeypatch.setattr(sitemap, "MOST_ADDRESSES", count - 1)

    build_pages(tmp_path, URL)

    index = addresses((tmp_path / "sitemap.xml").read_bytes(), "sitemapindex")
    first, second = (addresses((tmp_path / f"sitemap-{n}.xml").read_bytes()) for n in (1, 2))
    assert index == [f"{URL}sitemap-1.xml", f"{URL}sitemap-2.xml"]
    assert (len(first), len(second), len({*first, *second})) == (count - 1, 1, count)


def test_robots_may_read_everything_and_learn_of_the_sitemap():
    robots = RobotFileParser()
    robots.parse(first_five().read("robots.txt").decode().splitlines())

    assert robots.can_fetch("any", f"{URL}api/v1/index.json")
    assert robots.site_maps() == [f"{URL}sitemap.xml"]


def test_without_the_site_address_there_is_no_sitemap(tmp_path):
    site = build_pages(tmp_path, "")

    assert list(tmp_path.glob("sitemap*")) == []
    assert b"Sitemap" not in site.read("robots.txt")
