"""The list of everything that the site publishes. Each function lists its pages and files for a `Site`."""

from sadzobnik_site.site.discovery import sitemap
from sadzobnik_site.site.embeds import badges, builder, estimates, get_listed, price_tables
from sadzobnik_site.site.files import offline, runtime, static
from sadzobnik_site.site.open_data import api, calendars, feeds, json_schemas, tables
from sadzobnik_site.site.pages import (
    bill_history,
    calculator,
    codes,
    companies,
    coverage_page,
    decision_texts,
    decisions,
    diffs,
    home,
    invoice,
    levies,
    licences,
    markdown_pages,
    not_found,
    nt_hours,
    outlook,
    price_lists,
    prices,
    privacy,
    search,
)

PROVIDERS = (
    # Pages
    home.provide,
    calculator.provide,
    invoice.provide,
    prices.provide,
    outlook.provide,
    bill_history.provide,
    companies.provide,
    codes.provide,
    levies.provide,
    nt_hours.provide,
    decisions.provide,
    decision_texts.provide,
    diffs.provide,
    price_lists.provide,
    coverage_page.provide,
    search.provide,
    licences.provide,
    privacy.provide,
    markdown_pages.provide,
    not_found.provide,
    # For suppliers
    get_listed.provide,
    builder.provide,
    price_tables.provide,
    estimates.provide,
    badges.provide,
    # Open data
    api.provide,
    json_schemas.provide,
    tables.provide,
    feeds.provide,
    calendars.provide,
    # Files that browsers and search engines need
    static.provide,
    runtime.provide,
    offline.provide,
    sitemap.provide,
)
