"""What a page says under the national figure, which stands in for a household's total."""

from __future__ import annotations

from sadzobnik.advice.household.national_lead import NationalLead
from sadzobnik.web.markup import Child, Html, tag
from sadzobnik.words.language import Lang


def national_basis(lead: NationalLead, way_to_bill: Child, lang: Lang) -> Html:
    """Whose prices the figure has, and how to get a bill in its place."""
    publisher = lead.figure.publisher
    before, name, after = lead.figure.basis.text(lang).partition(publisher.name)
    credit = tag("a", name, href=publisher.url, target="_blank", rel="noopener")
    return tag("p", before, credit, after, " ", way_to_bill, class_="small how-sure")
