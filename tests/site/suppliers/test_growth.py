import pytest

from sadzobnik_site.data.scalars import ico_check_digit
from sadzobnik_site.site.build.registry import Site
from tests.site.altered import ZEROS, archive_with, decision


def site_of(size):
    """One company with a decision in each of `size` years, among as many other companies."""
    icos = [ZEROS, *(f"{n}{ico_check_digit(str(n))}" for n in range(1_000_000, 1_000_000 + size))]
    decisions = [
        decision(f"9000/{year}/E", f"{year - 1}-11-01", f"{year}-01-01", f"{year}-12-31", "90.0000", ZEROS)
        for year in range(2090 - size, 2090)
    ]
    return Site(archive_with([{"ico": ico, "name": ico} for ico in icos], decisions))


@pytest.fixture(scope="module")
def sites():
    return site_of(10), site_of(40)


@pytest.mark.parametrize(
    "path", ["for-suppliers/index.html", f"for-suppliers/{ZEROS}.json", f"embed/{ZEROS}/index.html"]
)
def test_what_a_supplier_loads_does_not_grow_with_the_archive(sites, path):
    small, large = (len(site.read(path)) for site in sites)

    assert large == small
