companies.title: {sk: Spoločnosti, en: Companies}
companies.lead:
  sk: Dodávatelia a distribútori elektriny, ktorých cenové rozhodnutia máme.
  en: The electricity suppliers and distributors whose price decisions we hold.
companies.filter:
  sk: Filtrovať podľa názvu, IČO alebo sídla
  en: Filter by name, company ID (IČO) or address
companies.held: {sk: "rozhodnutí:\_{count} · {years}", en: "decisions:\_{count} · {years}"}

company.ico: {sk: IČO, en: Company ID (IČO)}
company.about:
  sk: "{name} (IČO {ico}): regulované ceny elektriny, sadzby a história rozhodnutí ÚRSO."
  en: "{name} (IČO {ico}): regulated electricity prices, tariffs and the history of ÚRSO’s decisions."
company.nothing:
  sk: Zatiaľ nemáme žiadne rozhodnutie tejto spoločnosti.
  en: We hold no decision for this company yet.
company.timeline: {sk: Časová os rozhodnutí, en: Timeline of decisions}
company.no_later: {sk: Novšie rozhodnutie nemáme., en: We hold no later decision.}
company.reported:
  sk: Ceny podľa odôvodnenia rozhodnutia {number}
  en: Prices as the reasoning of {number} quotes them
company.gap.supply:
  sk: "Medzera: ceny za dodávku na tieto dni nemáme."
  en: "A gap: we hold no supply prices for these days."
company.gap.distribution:
  sk: "Medzera: ceny za distribúciu na tieto dni nemáme."
  en: "A gap: we hold no distribution prices for these days."
company.tariffs: {sk: Sadzby a ich posledné ceny, en: Tariffs and their latest prices}

tariff.about:
  sk: "{code} ({name}), {company}: posledná cena, podmienky a vývoj ceny."
  en: "{code} ({name}) from {company}: the latest price, its conditions and its history."
tariff.latest: {sk: "Posledná cena, ktorú máme", en: The latest price that we hold}
tariff.calculate: {sk: Vypočítať účet, en: Calculate a bill}
tariff.history: {sk: Vývoj ceny, en: Price history}
tariff.others: {sk: "{code} u všetkých spoločností", en: "{code} at every company"}
tariff.never_applied:
  sk: Rozhodnutie s touto sadzbou bolo nahradené skôr, než začalo platiť.
  en: The decision with this tariff was replaced before it came into force.
tariff.incomplete:
  sk: Niektoré ceny tejto sadzby na toto obdobie nemáme.
  en: We do not hold some of this tariff’s prices for this period.

tariffs.title: {sk: Sadzby, en: Tariffs}
tariffs.lead:
  sk: Čo znamená kód sadzby na vašej faktúre a koľko stojí u jednotlivých spoločností.
  en: What the tariff code on your invoice means, and what each company charges for it.
tariffs.filter: {sk: Filtrovať podľa kódu alebo účelu, en: Filter by code or purpose}
tariffs.companies: {sk: "spoločností:\_{count}", en: "companies:\_{count}"}

code.title: {sk: "Sadzba {code}", en: "Tariff {code}"}
code.about:
  sk: Čo znamená sadzba {code}, pre koho je a aké má ceny u jednotlivých spoločností.
  en: What tariff {code} means, whom it is for, and each company’s prices for it.
code.two_rate:
  sk: Cena za kWh je iná vo VT a iná v NT.
  en: A kWh has one price in VT and another in NT.
code.nt_hours: {sk: Čas NT určuje distribútor., en: The distributor sets the NT hours.}
code.one_rate: {sk: Cena za kWh je po celý deň rovnaká., en: A kWh costs the same all day.}
code.unmetered: {sk: Za kWh sa v tejto sadzbe neplatí., en: This tariff has no price per kWh.}
code.described_by: {sk: Opis je podľa rozhodnutia, en: The description follows decision}
code.may_differ:
  sk: U inej spoločnosti alebo v inom roku sa podmienky môžu líšiť.
  en: Conditions may differ at another company or in another year.
code.prices: {sk: Ceny podľa spoločností, en: Prices by company}
code.range_table: {sk: "{title}: údaje grafu", en: "{title}: the chart’s figures"}
code.many:
  sk: Graf zhŕňa všetky spoločnosti, každú jej poslednou cenou v danom roku. Tabuľka uvádza poslednú cenu každej z nich.
  en: The chart sums up every company, by its last price in each year. The table gives each one’s latest price.
