"""What feeds and calendars say of a decision or a price list."""

from datetime import date
from uuid import NAMESPACE_URL, UUID, uuid5

from sadzobnik.days import DAY, Span
from sadzobnik.prices.catalogue import Catalogue
from sadzobnik.prices.documents import Decision, Document
from sadzobnik.words.language import Lang
from sadzobnik_site.site.build.view import View, localised


def lasting_id(path: str, lang: Lang) -> UUID:
    """Independent of the site's address, so that a move does not show subscribers everything anew."""
    return uuid5(NAMESPACE_URL, f"sadzobnik:{localised(path, lang)}")


def dated(document: Document) -> date:
    """A build knows no clock, so a notice bears its decision's date, or its price list's first day."""
    return document.issued if isinstance(document, Decision) else document.valid_from


def updated(document: Document) -> date:
    """A reader shows an entry anew only if this moves on, even for a list corrected before it starts."""
    return max(document.corrected, dated(document) + DAY) if document.corrected else dated(document)


def days_of(catalogue: Catalogue, document: Document) -> Span | None:
    """The days that are left to a document once later decisions have cut it short."""
    return catalogue.chain(document.company).spans.get(document.id, document.span)


def about(view: View, document: Document) -> str:
    """What it prices, when it applies, and how far it can be trusted."""
    catalogue = view.site.catalogue
    span, source = days_of(catalogue, document), document.source_at()
    sentences = [
        f"{view.t(f'activity.{document.activity}')}.",
        view.t("feed.applies", first=span.first, last=span.last) if span else view.t("feed.never_applied"),
    ]
    if document.corrected:
        sentences.insert(0, view.t("feed.corrected", day=document.corrected))
    if isinstance(document, Decision) and document.starts_on_delivery:
        sentences.append(view.t("feed.on_delivery"))
    periods = (period for known in catalogue.periods(document.company).values() for period in known)
    if doubts := [p.uncertain_from for p in periods if p.document is document and p.uncertain_from]:
        sentences.append(view.t("feed.uncertain", day=min(doubts)))
    if not source.confirmed:
        sentences.append(
            view.t("feed.unconfirmed_at", url=source.url) if source.url else view.t("feed.unconfirmed")
        )
    return " ".join(sentences)
