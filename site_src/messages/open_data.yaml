data.notice:
  sk: Neoficiálny a neúplný prehľad. Údaje prepísal jazykový model a človek ich neskontroloval. Záväzné je len znenie rozhodnutia ÚRSO.
  en: Unofficial, and not complete. The data is model-transcribed, and no person has checked it. Only the text of ÚRSO’s decision is binding.

feed.site: {sk: "Sadzobník: nové cenové rozhodnutia", en: "Sadzobník: new price decisions"}
feed.company: {sk: "Sadzobník: {name}", en: "Sadzobník: {name}"}
feed.tariffs: {sk: "Sadzby: {codes}.", en: "Tariffs: {codes}."}

calendar.name: {sk: "Ceny elektriny: {name}", en: "Electricity prices: {name}"}
calendar.start: {sk: "Začínajú platiť ceny: {name} ({number})", en: "Prices start: {name} ({number})"}
calendar.end: {sk: "Posledný deň platnosti cien: {name} ({number})", en: "Last day of prices: {name} ({number})"}
