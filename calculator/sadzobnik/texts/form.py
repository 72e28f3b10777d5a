"""The words that Python puts on the calculator page."""

from sadzobnik.language import Text, Wording

LINK_DAMAGED = Wording(
    "link_damaged",
    "Odkaz je poškodený alebo neúplný. Použili sme z neho, čo sa dalo; skontrolujte hodnoty vo formulári.",
    "This link is damaged or cut short. We used what we could of it; check the values in the form.",
)
LINK_VERSION = Wording(
    "link_version",
    "Odkaz je z inej verzie kalkulačky a nevieme ho prečítať. Formulár má úvodné hodnoty.",
    "This link is from another version of the calculator, and we cannot read it. The form has its opening"
    " values.",
)
LINK_UNKNOWN = Wording(
    "link_unknown",
    "Spoločnosť alebo sadzbu z odkazu nemáme, preto sme vybrali inú. Skontrolujte formulár.",
    "We do not hold the company or tariff in this link, so we picked another. Check the form.",
)
OTHER_SUPPLIER = Text("Iný dodávateľ", "Another supplier")
OTHER_DISTRIBUTOR = Text("Iný distribútor alebo neviem", "Another distributor, or not sure")
PRICES_HELD = Wording(
    "prices_held", "Ceny máme od {first} do {last}.", "We hold prices from {first} to {last}."
)
NEEDS_FILE = Wording(
    "needs_file",
    "Vyberte súbor z elektromera. Odkaz ani obnovená stránka si ho nepamätá.",
    "choose a meter file; neither a link nor a reloaded page keeps it",
)
GRID_TOO_LONG = Wording(
    "grid_too_long",
    "Po mesiacoch sa dá zadať najviac {most} mesiacov.",
    "the grid takes at most {most} months",
)
PASTE_TOO_LONG = Wording("paste_too_long", "Vložený text je pridlhý.", "the pasted text is too long")
PASTE_NO_FIGURES = Wording(
    "paste_no_figures", "Vo vloženom texte sme nenašli čísla.", "the pasted text has no figures"
)
PASTE_WRONG_UNIT = Wording(
    "paste_wrong_unit",
    "Stĺpec „{heading}“ je v inej jednotke. Tabuľka berie kWh, kW a kVArh.",
    "the column '{heading}' is in another unit; the grid takes kWh, kW and kVArh",
)
PASTE_TWO_COLUMNS = Wording(
    "paste_two_columns",
    "Stĺpec „{heading}“ vyzerá ako niektorý pred ním. Vložte len jeden z nich.",
    "the column '{heading}' looks like one before it; paste only one of them",
)
PASTE_NO_SUCH_COLUMN = Wording(
    "paste_no_such_column",
    "Tabuľka nemá stĺpec pre „{heading}“. Skontrolujte sadzbu a voľbu VT a NT; nič sme nezmenili.",
    "the grid has no column for '{heading}'; check the tariff and the VT and NT box. Nothing was changed",
)
NEEDS_PRICES = Wording(
    "needs_prices",
    "Ceny vášho dodávateľa nemáme. Odpíšte ich z faktúry, alebo vyberte spoločnosť zo zoznamu.",
    "We do not hold your supplier’s prices. Copy them from your invoice, or pick a company from the list.",
)
PASTE_TOO_WIDE = Wording(
    "paste_too_wide",
    "Vložené stĺpce ({given}) sa nezmestia; voľných je {room}. Nič sme nezmenili.",
    "the paste has {given} columns and there is room for {room}; nothing was changed",
)
PASTE_TOO_TALL = Wording(
    "paste_too_tall",
    "Vložené riadky ({given}) sa nezmestia; voľných mesiacov je {room}. Nič sme nezmenili.",
    "the paste has {given} rows and there is room for {room} months; nothing was changed",
)
PASTE_OTHER_MONTH = Wording(
    "paste_other_month",
    "Mesiac „{month}“ nie je v zvolenom období alebo sa opakuje. Nič sme nezmenili.",
    "the month '{month}' is repeated or is not in the period; nothing was changed",
)
TRACTION_ROW = Wording(
    "traction_row",
    "Riadok {row}: čakáme názov; MRK; mesiac; kWh; výkon; jalový odber; jalovú dodávku, a pre to isté "
    "miesto vždy tú istú MRK.",
    "row {row}: expected name; MRK; month; kWh; peak; reactive use; reactive supply, with one MRK for "
    "each point",
)
CANNOT_BILL = Text(
    "Účet spočítame, keď doplníte alebo opravíte toto:",
    "We can work out the bill once this is filled in or put right:",
)
FILL_IN = Text("Doplniť z mojej faktúry", "Fill in from my invoice")
WHERE_IT_GOES = Wording("where_it_goes", "Kam ide {total}", "Where the {total} goes")
BREAK_EVEN_KWH = Text("Od akej spotreby sa oplatí iná sadzba", "Where another tariff starts to pay")
BREAK_EVEN_NT = Text("Kedy sa oplatia dve pásma", "When two rates pay")
EUROS_A_YEAR = Text("€ ročne za distribúciu, bez DPH", "€ a year for distribution, before VAT")
EUROS_NET = Text("€ bez DPH", "€ before VAT")
KWH_A_YEAR = Text("kWh ročne", "kWh a year")
PERCENT_IN_NT = Text("% spotreby v NT", "% of consumption in NT")
YOU = Text("vy", "you")
AND_MORE = Wording("and_more", "a ďalšie ({count})", "and {count} more")
NO_PRICES_THEN = Wording(
    "no_prices_then",
    "{companies}: na toto obdobie nemáme ceny.",
    "{companies}: we hold no prices for this period.",
)
WHY_LEFT_OUT = Text("Ktoré sadzby sme vynechali a prečo", "Which tariffs were left out, and why")
CAN_SAVE = Wording(
    "can_save",
    "Najlacnejšia možnosť by vám za toto obdobie ušetrila {amount} s DPH, ak spĺňate jej podmienky.",
    "The cheapest option would save you {amount} with VAT over this period, if you meet its conditions.",
)
ALREADY_CHEAPEST = Wording(
    "already_cheapest",
    "Z toho, čo vieme porovnať, máte najlacnejšiu možnosť.",
    "Of what we can compare, yours is the cheapest option.",
)
NOTHING_TO_COMPARE = Wording(
    "nothing_to_compare",
    "S týmito údajmi nemáme vašu sadzbu s čím porovnať.",
    "With these details, we have no other tariff to compare yours with.",
)
RANKING_NEEDS_COMPANY = Text(
    "Sadzby porovnáme, keď vyberiete dodávateľa alebo distribútora, ktorého ceny máme.",
    "We rank tariffs once you pick a supplier or a distributor whose prices we hold.",
)
ALL_LACK = Wording("all_lack", "V týchto súčtoch chýba: {parts}.", "These totals all lack: {parts}.")
SHOWN_OF = Wording(
    "shown_of", "Ukazujeme {shown} najlacnejších z {count}.", "Showing the {shown} cheapest of {count}."
)
BILL_THIS = Wording("bill_this", "{name}, {company}: ukázať účet", "{name}, {company}: show the bill")
SAVES = Wording("saves", "ušetríte {amount}", "saves {amount}")
COSTS_MORE = Wording("costs_more", "o {amount} viac", "{amount} more")
BY_BAND = Text("Spotreba podľa pásiem", "Consumption by band")
BY_MONTH = Text("Náklady po mesiacoch, s DPH", "Cost by month, with VAT")
MONTHS_APART = Text(
    "Každý mesiac je zaokrúhlený zvlášť, preto sa súčet môže od účtu o centy líšiť.",
    "Each month is rounded on its own, so their sum may differ from the bill by cents.",
)
MONTH_HAS_GAPS = Text("* V tomto mesiaci chýbajú odpočty.", "* Some of this month's readings are missing.")
MONTHS_PARTIAL = Text("Chýba v nich to isté, čo v účte.", "They lack what the bill lacks.")
SHIFTING = Text("Čo ušetrí presun spotreby do NT", "What moving load into NT saves")
SHIFTING_ON = Wording(
    "shifting_on", "Pri sadzbe {name}, za toto obdobie a s DPH:", "On {name}, over this period and with VAT:"
)
SHIFT_SAVES = Wording(
    "shift_saves",
    "presun {percent} % spotreby z VT ušetrí {amount}",
    "moving {percent} % of the VT load saves {amount}",
)
HEAT_MAP = Text("Kedy odoberáte", "When you use it")
HEAT_MAP_SUMMARY = Wording(
    "heat_map_summary",
    "Spotreba po dňoch a hodinách od {first} do {last}. Najviac odoberáte medzi {hour}.00 a {next}.00.",
    "Consumption by day and hour from {first} to {last}. You use most between {hour}:00 and {next}:00.",
)
NO_READING = Text("bez odpočtu", "no reading")
SAMPLE_NAME = Text("vymyslená-ukážka.csv", "made-up-sample.csv")
SAMPLE_IS_MADE_UP = Text(
    "Toto je vymyslená ukážka, nie spotreba skutočnej domácnosti.",
    "This is a made-up sample, not a real household's consumption.",
)
UNDERSTOOD = Text("Takto sme súboru porozumeli:", "This is how we understood the file:")
FILE = Text("Súbor", "File")

COLUMNS = {
    "month": Text("Mesiac", "Month"),
    "kwh": Text("Spotreba kWh", "Use, kWh"),
    "vt_kwh": Text("VT kWh", "VT, kWh"),
    "nt_kwh": Text("NT kWh", "NT, kWh"),
    "peak_kw": Text("Najvyšší výkon kW", "Peak, kW"),
    "kvarh_inductive": Text("Jalový odber kVArh", "Reactive use, kVArh"),
    "kvarh_capacitive": Text("Jalová dodávka kVArh", "Reactive supply, kVArh"),
    "rk_kw": Text("RK v mesiaci kW", "Month's RK, kW"),
    "rk_term": Text("Typ RK", "RK term"),
    "extra_feeder_kwh": Text("Z toho ďalším vedením kWh", "Of it by extra feeder, kWh"),
    "extra_feeder_peak_kw": Text("Výkon ďalšieho vedenia kW", "Extra feeder's peak, kW"),
    "generation_peak_kw": Text("Výkon výroby kW", "Generation peak, kW"),
    "emergency": Text("Uznaná mimoriadna udalosť", "Approved emergency"),
    "waive_power_factor": Text("Odpustený účinník", "Power factor waived"),
    "waive_reactive_supply": Text("Odpustená jalová dodávka", "Reactive supply waived"),
}
STATE_AID = {
    "": Text("Nemám nárok alebo neviem", "I do not qualify, or do not know"),
    "energy_aid": Text("Mám nárok na energopomoc", "I qualify for energy aid"),
    "small_business": Text("Mám nárok na strop pre malých odberateľov", "I qualify for the small users' cap"),
    "selected_vulnerable": Text("Som vybraný zraniteľný odberateľ", "I am a selected vulnerable customer"),
}
