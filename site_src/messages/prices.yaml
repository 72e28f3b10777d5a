activity.supply: {sk: Dodávka elektriny, en: Electricity supply}
activity.distribution: {sk: Distribúcia elektriny, en: Electricity distribution}
customer.household: {sk: Domácnosti, en: Households}
customer.small_business: {sk: Malé podniky, en: Small businesses}
customer.business: {sk: Firmy a ostatní odberatelia, en: Businesses and other users}

days.from: {sk: "od {day}", en: "from {day}"}
days.until: {sk: "do {day}", en: "until {day}"}
clause: {sk: "bod {clause}", en: "clause {clause}"}

status.upcoming: {sk: Ešte neplatí, en: Not yet in force}
status.current: {sk: Platí, en: In force}
status.ending: {sk: Čoskoro končí, en: Ends soon}
status.ended: {sk: Už neplatí, en: Ended}
status.uncertain: {sk: Môže existovať novšia zmena, en: A later amendment may exist}

vat.switch: {sk: Zobraziť ceny, en: Show prices}
vat.without: {sk: Bez DPH, en: Without VAT}
vat.with: {sk: S DPH, en: With VAT}
vat.net: {sk: bez DPH, en: without VAT}
vat.gross: {sk: s DPH, en: with VAT}
vat.net_note:
  sk: Ceny sú bez DPH, spotrebnej dane a odvodov.
  en: Prices are without VAT, excise and levies.
vat.gross_note:
  sk: Ceny sú s DPH, ale bez spotrebnej dane a odvodov.
  en: Prices are with VAT, but without excise and levies.
vat.price_net: {sk: Cena bez DPH, en: Price without VAT}
vat.price_gross: {sk: Cena s DPH, en: Price with VAT}
vat.prices_net: {sk: Ceny bez DPH, en: Prices without VAT}
vat.prices_gross: {sk: Ceny s DPH, en: Prices with VAT}
vat.rate: {sk: "DPH {percent} %", en: "{percent} % VAT"}
vat.rate_unconfirmed: {sk: "DPH {percent} %, nepotvrdená", en: "{percent} % VAT, unconfirmed"}
vat.unknown: {sk: sadzbu DPH nemáme, en: VAT rate not held}

price.cents: {sk: "{cents} centa/kWh", en: "{cents} cents/kWh"}
price.item: {sk: Položka, en: Item}
price.clause: {sk: Bod, en: Clause}
price.tariff: {sk: Sadzba, en: Tariff}
price.period: {sk: Obdobie, en: Period}
price.rest: {sk: Ostatné ceny sadzby, en: The tariff’s other prices}
price.not_held: {sk: nemáme, en: not held}
price.gap: {sk: Na tieto dni cenu nemáme., en: We hold no price for these days.}
price.reported: {sk: Z druhej ruky, en: Reported}
price.reported_by: {sk: podľa, en: by}
price.reported_about:
  sk: Cenu z druhej ruky poznáme len z odôvodnenia neskoršieho rozhodnutia. Rozhodnutie, ktoré ju určilo, nemáme.
  en: A reported price is known only from the reasoning of a later decision. We do not hold the decision that set it.

chart.history: {sk: Cena, en: Price}
chart.description:
  sk: "Schodový graf: {title}. Tie isté údaje sú v tabuľke pod ním."
  en: "Step chart: {title}. The table below it has the same figures."
chart.reported: {sk: "Prerušovaná čiara: z druhej ruky", en: "Dashed line: reported"}
chart.unconfirmed: {sk: "Prerušovaná čiara: nepotvrdené", en: "Dashed line: unconfirmed"}
chart.highest: {sk: Najvyššia cena, en: Highest price}
chart.median: {sk: Medián, en: Median price}
chart.lowest: {sk: Najnižšia cena, en: Lowest price}

prices.title: {sk: Ceny k zvolenému dňu, en: Prices on a day}
prices.lead:
  sk: Všetky ceny, dane a odvody, ktoré podľa našich údajov platili alebo platia v daný deň.
  en: Every price, tax and levy that we hold for the day that you pick.
prices.day: {sk: Deň, en: Day}
prices.company: {sk: Spoločnosť alebo IČO, en: Company or its ID (IČO)}
prices.loading: {sk: Načítavajú sa ceny…, en: Loading the prices…}
prices.found:
  sk: "Ceny k {day} (spoločností:\_{count})"
  en: "Prices on {day} (companies:\_{count})"
prices.none:
  sk: Na {day} nemáme ceny žiadnej spoločnosti. Neznamená to, že vtedy žiadne neplatili.
  en: We hold no company’s prices for {day}. That does not mean that none applied.
prices.bad_day:
  sk: „{day}“ nie je dátum. Vyberte deň v poli vyššie.
  en: “{day}” is not a date. Pick a day in the field above.
prices.no_script:
  sk: Výber dňa potrebuje JavaScript. Všetky ceny s dátumami nájdete aj pri rozhodnutiach.
  en: Picking a day needs JavaScript. Every price is also on its decision’s page, with its dates.
