"""/coverage/ of an archive too large for one page."""

import re

from sadzobnik_site.data.load import load
from sadzobnik_site.site.build.registry import Site
from tests.site.commands.test_todo import LIST, write_archive


def test_each_company_is_on_one_page_with_the_large_and_the_urgent_on_the_first(tmp_path):
    write_archive(tmp_path)
    keys = [f"firm{number:02}" for number in range(70)]
    for key in keys:
        (tmp_path / f"companies/{key}.yaml").write_text(f"schema: 1\nkey: {key}\nname: {key}")
        prices = LIST.replace("big", key).replace("2030-07-01", "2030-01-01")
        ended = prices.replace("2031-01-31", "2030-01-31") if key == "firm69" else prices
        (tmp_path / "price-lists" / key).mkdir()
        (tmp_path / "price-lists" / key / "2030-01-01.yaml").write_text(ended)
    site = Site(load(tmp_path))

    pages = [
        site.read(f"en/{path}index.html").decode() for path in site.pages if path.startswith("coverage/")
    ]
    listed = [set(re.findall(r'companies/(\w+)/"', page)) for page in pages]

    assert [len(companies) for companies in listed] == [11, 50, 11]
    assert set().union(*listed) == {"big", "12345679", *keys}
    assert {"big", "firm69"} <= listed[0]
    assert "page/2/" in pages[0]
