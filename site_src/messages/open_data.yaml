data.notice:
  sk: Neoficiálny a neúplný prehľad. Údaje prepísal jazykový model a človek ich neskontroloval. Záväzné je len znenie rozhodnutia ÚRSO.
  en: Unofficial, and not complete. The data is model-transcribed, and no person has checked it. Only the text of ÚRSO’s decision is binding.

feed.site: {sk: "Sadzobník: nové cenové rozhodnutia", en: "Sadzobník: new price decisions"}
feed.company: {sk: "Sadzobník: {name}", en: "Sadzobník: {name}"}
feed.tariffs: {sk: "Sadzby: {codes}.", en: "Tariffs: {codes}."}

calendar.name: {sk: "Ceny elektriny: {name}", en: "Electricity prices: {name}"}
calendar.start: {sk: "Začínajú platiť ceny: {name} ({number})", en: "Prices start: {name} ({number})"}
calendar.end: {sk: "Posledný deň platnosti cien: {name} ({number})", en: "Last day of prices: {name} ({number})"}

data.title: {sk: Otvorené údaje, en: Open data}
data.lead:
  sk: Všetky ceny, ktoré máme, sú na stiahnutie bez registrácie. Sú bez DPH a presne s tými číslicami, ktoré uvádza rozhodnutie.
  en: Every price that we hold can be downloaded without signing up. Prices are without VAT, in exactly the digits that the decision prints.
data.name:
  sk: Regulované ceny elektriny z rozhodnutí ÚRSO
  en: Regulated electricity prices from the decisions of ÚRSO
data.excel: {sk: Ceny pre Excel (CSV), en: Prices for Slovak Excel (CSV)}
data.about.excel:
  sk: S bodkočiarkami a desatinnými čiarkami. V slovenskom Exceli ho otvoríte dvojklikom.
  en: With semicolons and decimal commas. Excel with Slovak settings opens it on a double click.
data.csv: {sk: Ceny pre programy (CSV), en: Prices for programs (CSV)}
data.about.csv:
  sk: Tie isté riadky s čiarkami, desatinnými bodkami a stálymi anglickými názvami stĺpcov.
  en: The same rows with commas, decimal points and fixed English column names.
data.json: {sk: API (JSON), en: API (JSON)}
data.about.json:
  sk: Zoznam s odkazmi na súbor každej spoločnosti, rozhodnutia a odvodu. Súbor spoločnosti hovorí, ktoré ceny platia v ktoré dni.
  en: An index that links to a file for each company, decision and levy. A company’s file says which prices apply on which days.
data.schema: {sk: Schéma API (JSON Schema), en: The API’s JSON Schema}
data.about.schema:
  sk: Opis všetkých kľúčov. Nové môžu pribudnúť, doterajšie ostanú.
  en: Describes every key. New ones may come; those that are there will stay.
data.feed: {sk: Nové rozhodnutia (Atom), en: New decisions (Atom)}
data.about.feed:
  sk: Pre čítačku správ. Každá spoločnosť má na svojej stránke aj vlastný kanál a kalendár začiatkov a koncov platnosti.
  en: For a feed reader. Each company’s page also has a feed of its own, and a calendar of the days on which prices start and end.
