"""Every price as CSV. No one file suits both programs and Slovak Excel, which reads 1.5000 as a date."""

import csv
import io
from collections.abc import Iterator
from decimal import Decimal
from functools import partial

from sadzobnik.prices.components import COMPONENTS, unit_label
from sadzobnik.words.spreadsheet import spreadsheet_csv
from sadzobnik_site.price_rows import COLUMNS, price_rows
from sadzobnik_site.site import public_addresses
from sadzobnik_site.site.entries import Asset, Entry
from sadzobnik_site.site.registry import Site

# Programs may rely on these too, so they are not among the messages, which an editor may reword.
_HEADINGS = "Rozhodnutie;IČO a spoločnosť;Od;Do;Sadzba;Položka;Cena bez DPH;Jednotka;Pôvod ceny"
_BASES = {"held": "z rozhodnutia", "reported": "z druhej ruky"}


def provide(site: Site) -> Iterator[Entry]:
    yield Asset(public_addresses.PRICES_CSV, partial(_for_programs, site))
    yield Asset(public_addresses.PRICES_FOR_EXCEL, lambda: spreadsheet_csv(_slovak_rows(site), "sk").encode())


def _for_programs(site: Site) -> bytes:
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(COLUMNS)
    writer.writerows(price_rows(site.catalogue))
    return text.getvalue().encode()


def _slovak_rows(site: Site) -> Iterator[tuple[str | Decimal, ...]]:
    yield tuple(_HEADINGS.split(";"))
    for number, ico, first, last, code, component, value, unit, basis in price_rows(site.catalogue):
        yield (
            number,
            # In cells of their own, an IČO would lose its leading zeros and a name could be a formula.
            f"{ico} – {site.catalogue.companies[ico].name}",
            first,
            last,
            code,
            COMPONENTS[component].label.sk,
            Decimal(value),
            unit_label(unit).sk,
            _BASES[basis],
        )
