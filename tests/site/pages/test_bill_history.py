import csv
import io
from decimal import Decimal

from sadzobnik_site.site.parts.stacked_chart import Column, Segment, StackedChart
from tests.site.altered import first_five
from tests.site.pages.sites import markup, text
from tests.site.reading import Html


def downloads():
    tools = Html(markup("en/history/")).all("p", **{"class": "chart-tools no-print"})
    return [list(csv.reader(io.StringIO(each["data-csv"].lstrip("\ufeff")))) for each in tools]


def test_a_bill_is_split_into_its_parts_and_each_estimated_part_is_named():
    head, *years = downloads()[0]

    assert head[:6] == ["Year", "Energy, €", "Network, €", "Levies, €", "VAT, €", "Total, €"]
    # 18.00 + 199.92; 54.97 + 31.21 + 27.52; 38.16 + 15.11 + 7.85; and 20 %.
    assert years[0] == ["2023", "217.92", "113.70", "61.12", "78.55", "471.29", "DD2 + D2", ""]
    assert years[-1] == ["2026", "238.94", "113.70", "67.97", "79.92", "500.53", "DD2 + D2", "Network, VAT"]


def test_an_end_price_is_not_split():
    assert any(head[1:3] == ["End price without VAT, €", "VAT, €"] for head, *_ in downloads())


def test_the_levies_share_one_chart():
    values = {row[3] for row in downloads()[-1]}

    assert {"1.32", "3.27", "10.9796", "15.9000"} <= values
    assert "levies.csv" in text("en/history/", first_five())


def test_an_estimate_is_hatched_and_a_gap_is_no_zero():
    columns = [
        Column("2030", {"a": Segment(Decimal(100), False), "b": Segment(Decimal("50.50"), True)}),
        Column("2031", {}),
    ]

    drawn = Html(StackedChart("x", {"a": "A", "b": "B"}, columns).svg("en", ""))

    assert len(drawn.all("rect", fill="url(#hatch-x)")) == len(drawn.all("rect", **{"class": "gap"})) == 1
    assert drawn.texts[-4:] == ["≈151", "2030", "?", "2031"]
