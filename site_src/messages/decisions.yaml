decisions.title: {sk: Rozhodnutia, en: Decisions}
decisions.lead:
  sk: Cenové rozhodnutia ÚRSO, ktoré máme, od najnovšieho.
  en: The price decisions of the regulator, ÚRSO, that we hold, newest first.
decisions.filter:
  sk: Filtrovať podľa čísla, spoločnosti, roka alebo sadzby
  en: Filter by number, company, year or tariff

decision.title: {sk: "Rozhodnutie {number}", en: "Decision {number}"}
decision.about.supply:
  sk: Maximálne ceny za dodávku elektriny, {company}, {span}. Sadzby, podmienky a zdroj každej ceny.
  en: Maximum prices for electricity supply by {company}, {span}. Tariffs, conditions and the source of each price.
decision.about.distribution:
  sk: Ceny za distribúciu elektriny, {company}, {span}. Sadzby, podmienky a zdroj každej ceny.
  en: Prices for electricity distribution by {company}, {span}. Tariffs, conditions and the source of each price.
decision.applies: {sk: "Od {first} do {last}", en: "From {first} to {last}"}
decision.never_applied: {sk: "Nahradené skôr, než začalo platiť", en: Replaced before it came into force}
decision.cut_short:
  sk: Bolo vydané na obdobie {span}; neskoršie rozhodnutie ho ukončilo skôr.
  en: It was issued for {span}; a later decision ended it early.
decision.amended:
  sk: "Nižšie sú pôvodné ceny a podmienky. Neskôr ich zmenilo:"
  en: "Below are the prices and conditions as first set. They were later amended by:"
decision.on_delivery:
  sk: Platí odo dňa doručenia, ktorý neuvádza. Berieme najskorší možný deň.
  en: It applies from its delivery, whose day it does not print. We take the earliest possible one.
decision.partial:
  sk: Toto rozhodnutie mení len to, čo je uvedené nižšie. Ostatné ceny a pravidlá zostávajú podľa skorších rozhodnutí.
  en: This decision changes only what is listed below. Other prices and rules stay as earlier decisions set them.
decision.drops: {sk: "Zrušené sadzby: {codes}.", en: "Tariffs that it ends: {codes}."}
decision.uncertain:
  sk: ÚRSO väčšinu rozhodnutí každý rok mení. Na dni od {day} preto môže existovať novšia zmena, ktorú nemáme.
  en: ÚRSO amends most decisions yearly, so for the days from {day} a later amendment may exist that we do not hold.
decision.changes: {sk: Čo sa zmenilo, en: What changed}
decision.company: {sk: História spoločnosti, en: The company’s history}
decision.prices.supply: {sk: Maximálne ceny, en: Maximum prices}
decision.prices.distribution: {sk: Ceny, en: Prices}
decision.customers: {sk: Pre koho ceny platia, en: Who qualifies}
decision.conditions: {sk: Podmienky, en: Conditions}
decision.rules: {sk: Pravidlá účtovania, en: Billing rules}
decision.readings:
  sk: Ako čítame miesta, ktoré pripúšťajú viac výkladov
  en: How we read the passages that allow more than one reading
decision.reported: {sk: Predchádzajúce ceny, en: Earlier prices}
decision.reported_about:
  sk: Ceny na obdobie {span}, ako ich uvádza odôvodnenie tohto rozhodnutia.
  en: The prices for {span}, as this decision’s reasoning quotes them.
decision.reason: {sk: Dôvod zmeny, en: Reason for the change}
decision.relations: {sk: Súvisiace rozhodnutia, en: Related decisions}
decision.remarks: {sk: Poznámky k prepisu, en: Notes on the transcription}
decision.source: {sk: Zdroj, en: Source}

source.decision: {sk: Rozhodnutie, en: Decision}
source.issued:
  sk: "{number}, vydal Úrad pre reguláciu sieťových odvetví (ÚRSO) {day}"
  en: "{number}, issued by the Regulatory Office for Network Industries (ÚRSO) on {day}"
source.file_number: {sk: Číslo spisu, en: File number}
source.company: {sk: Spoločnosť, en: Company}
source.legal_basis: {sk: Právny základ, en: Legal basis}
source.text: {sk: Použitý text, en: Text used}
source.ocr: {sk: strojovo prečítaný zo skenu, en: machine-read from a scan}
source.url: {sk: Zverejnené znenie, en: The published text}
source.sha: {sk: Odtlačok textu (SHA-256), en: The text’s SHA-256}
source.transcribed:
  sk: Ceny sú prepísané strojovo a podmienky sú naše zhrnutia. Človek ich neskontroloval.
  en: The prices are machine-transcribed and the conditions are our own summaries. No person has checked them.

relation.amends: {sk: Mení, en: Amends}
relation.repeals: {sk: Zrušuje, en: Repeals}
relation.cites: {sk: Odvoláva sa na, en: Cites}
relation.by.amends: {sk: Mení ho, en: Amended by}
relation.by.repeals: {sk: Zrušuje ho, en: Repealed by}
relation.by.cites: {sk: Odvoláva sa naň, en: Cited by}
relation.company: {sk: "Spoločnosť: {name} ·", en: "Company: {name} ·"}
relation.issued: {sk: "Vydané {day}.", en: "Issued on {day}."}
relation.valid_from: {sk: "Platnosť od {day}.", en: "Valid from {day}."}
relation.valid_to: {sk: "Malo platiť do {day}.", en: "Set to run until {day}."}
relation.ends_on: {sk: "Ukončené dňom {day}.", en: "Ended on {day}."}
relation.more:
  sk: "Staršie rozhodnutia, ktoré ho tiež spomínajú: {count}."
  en: "Older decisions that also name it: {count}."

cited.badge: {sk: nemáme, en: not held}
cited.title: {sk: "Rozhodnutie {number} nemáme", en: "Decision {number} is not held"}
cited.lead:
  sk: Poznáme ho len z iných rozhodnutí, ktoré ho spomínajú. Jeho text sme nevideli, a preto neuvádzame jeho ceny.
  en: We know of it only from other decisions that name it. We have not seen its text, so we do not give its prices.
cited.said: {sk: Čo o ňom hovoria iné rozhodnutia, en: What other decisions say of it}
cited.reported:
  sk: Rozhodnutie {number} uvádza z druhej ruky ceny na obdobie {span}
  en: Decision {number} reports the prices for {span}
cited.where:
  sk: Úplné znenie hľadajte podľa čísla na webe Úradu pre reguláciu sieťových odvetví.
  en: For the full text, look its number up on the site of the Regulatory Office for Network Industries.
