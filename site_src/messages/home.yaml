home.lead:
  sk: Ceny z rozhodnutí regulačného úradu ÚRSO, so zdrojom pri každom čísle. Kalkulačka z nich vypočíta účet na cent, priamo vo vašom prehliadači.
  en: Prices from the decisions of the regulator, ÚRSO, with a source for every figure. The calculator turns them into a bill, to the cent, in your own browser.
home.calculate: {sk: Vypočítať účet, en: Calculate a bill}
home.search: {sk: "Spoločnosť, sadzba alebo číslo rozhodnutia", en: "Company, tariff or decision number"}
home.today: {sk: Čo platí dnes, en: In force today}
home.latest: {sk: Najnovšie ceny, en: The latest prices}
home.none_today:
  sk: Z najnovších rozhodnutí, ktoré máme, dnes neplatí žiadne.
  en: None of the latest decisions that we hold is in force today.
home.all_tariffs: {sk: "Všetky sadzby ({count})", en: "All {count} tariffs"}
home.all_prices:
  sk: Všetky ceny, dane a odvody na dnes alebo iný deň
  en: Every price, tax and levy for today or another day
home.decisions: {sk: "Najnovšie rozhodnutia, ktoré máme", en: The latest decisions that we hold}
home.all_decisions: {sk: Všetky rozhodnutia, en: All decisions}
home.bill: {sk: Z čoho sa skladá faktúra, en: What a bill is made of}
home.bill.supply: {sk: Dodávka, en: Supply}
home.bill.supply.about:
  sk: Samotná elektrina. Dodávateľa si vyberáte; domácnostiam a malým podnikom určuje ÚRSO najvyššiu cenu.
  en: The energy itself. You choose your supplier; for households and small businesses ÚRSO sets the highest price.
home.bill.supply.link: {sk: Čo znamenajú kódy sadzieb, en: What the tariff codes mean}
home.bill.distribution: {sk: Distribúcia, en: Distribution}
home.bill.distribution.about:
  sk: Doprava elektriny sieťou až k vám a straty pri nej. Distribútor je daný miestom odberu.
  en: Carrying the power to you, and the losses on the way. Your address decides your distributor.
home.bill.distribution.link: {sk: Slovník pojmov, en: The glossary}
home.bill.levies: {sk: Dane a odvody, en: Taxes and levies}
home.bill.levies.about:
  sk: Systémové tarify, odvod do jadrového fondu, spotrebná daň a napokon DPH z celej sumy.
  en: The system tariffs, the nuclear fund levy, excise and, last, VAT on the whole sum.
home.bill.levies.link: {sk: Ich výška a história, en: Their rates and history}

coverage.title: {sk: Neoficiálny a neúplný prehľad., en: "Unofficial, and not complete."}
coverage.held:
  sk: "Obsahuje len niektoré ceny na roky {years} (rozhodnutí: {decisions}, spoločností: {companies})."
  en: "It holds only some of the prices for {years} (decisions: {decisions}, companies: {companies})."
coverage.no_large:
  sk: Veľkí dodávatelia a regionálne distribučné sústavy, ktoré slúžia väčšine domácností, v ňom nie sú. Ich ceny môžete do kalkulačky zadať zo svojej faktúry.
  en: The large suppliers and regional networks, which serve most households, are not in it. You can type their prices into the calculator from your invoice.
coverage.only_cited: {sk: "Len zo zmienok poznáme: {names}", en: "Known only from citations: {names}"}

list.count: {sk: "Spolu: {count}", en: "In all: {count}"}
list.found: {sk: "Nájdené: {count}", en: "Found: {count}"}
list.none: {sk: Nič sa nenašlo. Skúste menej slov., en: Nothing matches. Try fewer words.}
list.failed:
  sk: Údaje sa nepodarilo načítať. Skontrolujte pripojenie a obnovte stránku.
  en: The data could not be loaded. Check your connection and reload the page.
list.more: {sk: Zobraziť ďalšie, en: Show more}
list.pages: {sk: Strany zoznamu, en: Pages of the list}
list.page: {sk: "Strana {number}", en: "Page {number}"}
list.paged: {sk: "{title}, strana {number}", en: "{title}, page {number}"}

lost.title: {sk: Takúto stránku nemáme, en: There is no such page}
lost.lead:
  sk: V adrese môže byť preklep, alebo ide o rozhodnutie či spoločnosť, ktoré zatiaľ nemáme.
  en: The address may have a slip in it, or it may name a decision or a company that we do not hold yet.
lost.home: {sk: Úvod, en: Home}
