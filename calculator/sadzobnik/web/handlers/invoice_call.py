"""Answers each change on the invoice's page with the form's new look, and the verdict step by step."""

from __future__ import annotations

from datetime import date
from typing import NamedTuple, cast

from sadzobnik.advice.invoice.verdict import Verdict, judge
from sadzobnik.prices.shapes import Data
from sadzobnik.request.slip import ACCEPT_ALL, Slip
from sadzobnik.web.entry import Call
from sadzobnik.web.form import options
from sadzobnik.web.form.faults import of_faults
from sadzobnik.web.form.field_messages import FieldMessage
from sadzobnik.web.form.held_levies import VAT, held_levies
from sadzobnik.web.form.invoice_form import BASICS, STEPS, InvoiceForm, Step
from sadzobnik.web.form.revealing import revealed
from sadzobnik.web.handlers.form_call import look_of
from sadzobnik.web.links.fragment import open_link, write_link
from sadzobnik.web.views.verdict_view import VerdictView
from sadzobnik.words.language import InputError
from sadzobnik.words.wordings import Wordings

say = Wordings("checking")


class Judged(NamedTuple):
    verdict: Verdict | None
    form: InvoiceForm  # with only the steps that the verdict rests on
    faults: dict[str, list[FieldMessage]]  # by the step that they keep out of it


def answer(call: Call) -> Data:
    """Takes and gives what the call `form` does."""
    given, lang = call.arguments, call.arguments["lang"]
    today = date.fromisoformat(given["today"])
    link = open_link(given.get("link", ""), call.store, lang, today)
    opened = InvoiceForm(link.state | given["state"], call.store, lang, today)
    turned, focus = revealed(opened, given.get("reveal", ()))
    form = cast(InvoiceForm, turned)  # `with_changes` keeps the kind of form
    verdict, counted, faults = _judged(form)
    if form.given.get("implausible", "").strip().lower() == ACCEPT_ALL:  # but none that is typed later
        slips = [doubt.name for doubt in (verdict.doubts if verdict else ()) if isinstance(doubt, Slip)]
        form = form.with_changes({"implausible": " ".join(slips) or False})
    messages = [fault for of_step in faults.values() for fault in of_step]
    if verdict:
        messages += of_faults(counted, verdict.doubts, doubts=True)
    look, levies = look_of(form, messages, given.get("most_companies")), held_levies(form)
    look["layout"]["years"] = options.years(form, form.offered_years)
    look["layout"]["examples"] = list(levies)
    look["layout"]["marks"] |= {
        name: (say.filled_in if name == VAT else say.filled_in_net).text(lang) for name in levies
    }
    look["layout"]["withheld"] += ["usage=months", "usage=meter"]
    calculator = f"{given['root']}calculator/#{write_link(counted.for_calculator, lang)}"
    shown = VerdictView(verdict, counted, faults, given["root"], calculator)
    return {
        "state": form.given,
        "values": form.values | levies,
        "pinned": form.pinned,
        "link": write_link(form.given | form.pinned, lang) if form.given else "",
        "notice": link.trouble.text(lang) if link.trouble else "",
        "focus": focus,
        "billed": verdict is not None,
        "headline": shown.headline,
        "regions": shown.regions,
        **look,
    }


def _judged(form: InvoiceForm) -> Judged:
    """Judge on the steps that are begun. A fault in a later one leaves the others their answers."""
    if not form.has_begun(BASICS):
        return Judged(None, form, {})
    begun = [step for step in STEPS if form.has_begun(step)]
    judged = _attempt(form, begun)
    if judged.verdict:
        return judged
    judged, sound = _attempt(form, [BASICS]), [BASICS]
    for step in begun[1:] if judged.verdict else ():
        further = _attempt(form, [*sound, step])
        if further.verdict:
            sound.append(step)
        judged = (further if further.verdict else judged)._replace(faults=judged.faults | further.faults)
    return judged


def _attempt(form: InvoiceForm, steps: list[Step]) -> Judged:
    """Any faults are put down to the last of the steps."""
    part = form.only(steps)
    try:
        return Judged(judge(part.case(invoice=True)), part, {})
    except InputError as error:
        return Judged(None, part, {steps[-1].name: list(of_faults(part, [error]))})
