"""Why a request cannot be billed."""

from sadzobnik.language import Text, Wording

FILE_TOO_LARGE = Wording(
    "file_too_large",
    "Súbor so zadaním môže mať najviac {most} bajtov.",
    "a request file may have at most {most} bytes",
)
EMPTY_FILE = Wording("empty_file", "Súbor so zadaním je prázdny.", "the request is empty")
NOT_JSON = Wording(
    "not_json",
    "Riadok {line}, stĺpec {column}: zadanie nie je platný JSON ({cause}).",
    "line {line}, column {column}: not valid JSON ({cause})",
)
UNREADABLE_JSON = Wording(
    "unreadable_json",
    "Zadanie je príliš vnorené alebo obsahuje priveľké číslo.",
    "the request is nested too deep or has too large a number",
)
NOT_A_GROUP = Wording(
    "not_a_group", "Tu má byť objekt s kľúčmi ako {keys}.", "expected an object, with keys such as {keys}"
)
NOT_A_LIST = Wording("not_a_list", "Tu má byť zoznam.", "expected a list")
NOT_A_VALUE = Wording("not_a_value", "Tu má byť jedna hodnota.", "expected a single value")
UNKNOWN_KEY = Wording(
    "unknown_key", "Neznámy kľúč. Známe sú: {keys}.", "unknown key; the keys here are {keys}"
)
REPEATED_KEY = Wording("repeated_key", "Kľúč „{key}“ je uvedený dvakrát.", "the key '{key}' is given twice")
TOO_MANY_ITEMS = Wording(
    "too_many_items", "Zoznam môže mať najviac {most} položiek.", "the list may have at most {most} items"
)
TOO_LONG = Wording(
    "too_long", "Hodnota môže mať najviac {most} znakov.", "a value may have at most {most} characters"
)
TOO_LARGE = Wording("too_large", "Číslo musí byť od 0 do {most}.", "the number must be from 0 to {most}")
NEGATIVE = Wording("negative", "Číslo nesmie byť záporné.", "the number must not be negative")
ZERO = Wording("zero", "Číslo musí byť väčšie ako nula.", "the number must be above zero")
NOT_ONE_OF = Wording(
    "not_one_of", "„{text}“ nepoznáme. Možnosti sú: {choices}.", "'{text}' is not one of {choices}"
)
NEEDS_DAY = Wording(
    "needs_day", "Zadajte prvý aj posledný deň obdobia.", "give both the first and the last day of the period"
)
ENDS_BEFORE_START = Wording(
    "ends_before_start",
    "Obdobie sa nemôže skončiť skôr, ako sa začne ({first}).",
    "the period cannot end before it starts, on {first}",
)
NEEDS_ENTITY = Wording("needs_entity", "Zadajte IČO spoločnosti.", "give the company's IČO")
NEEDS_TARIFF = Wording("needs_tariff", "Vyberte sadzbu: {codes}.", "choose a tariff: {codes}")
NEEDS_PART = Wording(
    "needs_part",
    "Vyberte dodávateľa alebo distribútora, alebo zadajte ceny zo svojej faktúry.",
    "choose a supplier or a distributor, or give the prices on your invoice",
)
NEEDS_CUSTOMER = Wording(
    "needs_customer",
    "Uveďte, či ste domácnosť, alebo firma.",
    "say whether the customer is a household or a business",
)
NEEDS_KWH = Wording("needs_kwh", "Zadajte spotrebu v kWh.", "give the consumption in kWh")
NEEDS_BOTH_BANDS = Wording(
    "needs_both_bands",
    "Zadajte spotrebu vo VT aj v NT; ak v niektorom nebola, napíšte 0.",
    "give the kWh in both VT and NT; write 0 for a band with none",
)
NEEDS_BANDS = Wording(
    "needs_bands",
    "Sadzba {code} má dve ceny, preto treba spotrebu vo VT a v NT zvlášť.",
    "{code} has two rates, so it needs the kWh in VT and in NT apart (vt_kwh and nt_kwh)",
)
NEEDS_NT_HOURS = Wording(
    "needs_nt_hours",
    "Sadzba {code} má dve ceny. Zadajte svoje časy NT, napríklad 22:00-06:00.",
    "{code} has two rates, so it needs your NT hours, such as 22:00-06:00",
)
NO_BANDS_IN_FILE = Wording(
    "no_bands_in_file",
    "Sadzba {code} má dve ceny, no súbor s dennými či mesačnými súčtami nerozlišuje VT a NT.",
    "{code} has two rates, but a file of daily or monthly totals does not tell VT from NT",
)
BANDS_DO_NOT_ADD_UP = Wording(
    "bands_do_not_add_up", "VT a NT musia spolu dať {kwh} kWh.", "VT and NT must add up to {kwh} kWh"
)
CONSUMPTION_AND_MONTHS = Wording(
    "consumption_and_months",
    "Zadajte spotrebu buď za celé obdobie, alebo po mesiacoch, nie oboje.",
    "give the kWh either for the whole period or by months, not both",
)
NEEDS_MONTH = Wording("needs_month", "Uveďte mesiac.", "say which month this is")
REPEATED_MONTH = Wording(
    "repeated_month", "Mesiac {month} je uvedený dvakrát.", "the month {month} is given twice"
)
MONTH_OUTSIDE = Wording(
    "month_outside", "Mesiac {month} je mimo zvoleného obdobia.", "the month {month} is outside the period"
)
MONTH_WITHOUT_KWH = Wording(
    "month_without_kwh",
    "Chýba spotreba za {month}; ak nebola, napíšte 0.",
    "the kWh for {month} are missing; write 0 if there were none",
)
FEEDER_ABOVE_TOTAL = Wording(
    "feeder_above_total",
    "Odber ďalším vedením je časťou spotreby za mesiac, nemôže byť vyšší.",
    "the extra feeder's kWh are a part of the month's, so they cannot be more",
)
PRICE_AND_BANDS = Wording(
    "price_and_bands",
    "Zadajte buď jednu cenu, alebo ceny pre VT a NT.",
    "give either one price or the prices for VT and NT",
)
NEEDS_BOTH_PRICES = Wording(
    "needs_both_prices", "Zadajte cenu pre VT aj pre NT.", "give the price for both VT and NT"
)
UNKNOWN_COMPANY = Wording(
    "unknown_company",
    "Nemáme žiadne rozhodnutie pre spoločnosť s IČO {ico}.",
    "we hold no decision for a company with IČO {ico}",
)
NOT_A_SUPPLIER = Wording(
    "not_a_supplier",
    "Pre spoločnosť {company} nemáme ceny za dodávku.",
    "we hold no supply prices of {company}",
)
NOT_A_DISTRIBUTOR = Wording(
    "not_a_distributor",
    "Pre spoločnosť {company} nemáme ceny za distribúciu.",
    "we hold no distribution prices of {company}",
)
UNKNOWN_TARIFF = Wording(
    "unknown_tariff",
    "{company} nemá sadzbu {code}. Má tieto: {codes}.",
    "{company} has no tariff {code}; it has {codes}",
)
NO_PRICE = Wording(
    "no_price",
    "Pre sadzbu {code} nemáme cenu od {first} do {last}. Ceny máme od {held_first} do {held_last}.",
    "we hold no price for {code} from {first} to {last}; its prices span {held_first} to {held_last}",
)
NO_PART_MONTH_RULE = Wording(
    "no_part_month_rule",
    "Rozhodnutie {decision} nehovorí, koľko sa platí za časť mesiaca. Zvoľte celé mesiace.",
    "decision {decision} does not say what a part of a month pays; choose whole months",
)
METER_OUTSIDE = Wording(
    "meter_outside",
    "Súbor má údaje len od {first} do {last}.",
    "the meter file has readings only from {first} to {last}",
)
TOO_MANY_DAYS = Wording(
    "too_many_days",
    "Sadzba {code} je najviac na {most} dní; zvolené obdobie má {days}.",
    "{code} lasts at most {most} days, and this period has {days}",
)
NEEDS_BREAKER = Wording(
    "needs_breaker",
    "Sadzba {code} sa platí podľa ističa. Zadajte jeho hodnotu v ampéroch.",
    "{code} is billed by the main breaker; give its amperes",
)
NEEDS_PHASES = Wording(
    "needs_phases",
    "Uveďte, či je istič jednofázový, alebo trojfázový.",
    "say whether the breaker has 1 phase or 3",
)
NEEDS_RK = Wording(
    "needs_rk",
    "Sadzba {code} sa platí podľa rezervovanej kapacity. Zadajte RK v kW.",
    "{code} is billed by reserved capacity; give RK in kW",
)
NEEDS_RK_TERM = Wording(
    "needs_rk_term",
    "Uveďte typ RK: 12-mesačná, 3-mesačná alebo mesačná.",
    "say which term the RK has: 12-month, 3-month or monthly",
)
NEEDS_MRK = Wording(
    "needs_mrk",
    "Zadajte maximálnu rezervovanú kapacitu (MRK) v kW.",
    "give the maximum reserved capacity (MRK) in kW",
)
NEEDS_PEAK = Wording(
    "needs_peak",
    "Zadajte najvyšší výkon za {month}; platí sa podľa neho kapacita.",
    "give the peak kW for {month}, as the capacity is billed on it",
)
RK_ABOVE_MRK = Wording(
    "rk_above_mrk",
    "RK nesmie byť vyššia ako MRK, teda {mrk} kW ({clause}).",
    "RK may not be above MRK, which is {mrk} kW ({clause})",
)
RK_TOO_LOW = Wording(
    "rk_too_low",
    "RK musí byť aspoň {percent} % z MRK, teda {least} kW ({clause}).",
    "RK must be at least {percent} % of MRK, which is {least} kW ({clause})",
)
RULE_DOES_NOT_APPLY = Wording(
    "rule_does_not_apply",
    "Pre sadzbu {code} nemáme pravidlo, podľa ktorého by sa to dalo započítať.",
    "we hold no rule that would apply this to {code}",
)
RULES_CLASH = Wording(
    "rules_clash",
    "Skúšobná prevádzka, trakcia a nabíjacia stanica určujú kapacitu každá inak; zvoľte len jednu.",
    "trial operation, traction and a charging station each set the capacity differently; choose one",
)
LOSS_TOO_HIGH = Wording(
    "loss_too_high",
    "Straty transformátora môžu byť najviac {most} % ({clause}).",
    "transformer losses may be at most {most} % ({clause})",
)
NEEDS_TRANSFORMER = Wording(
    "needs_transformer",
    "Pri nevykompenzovanom transformátore zadajte jeho výkon, napätie aj druh plechov.",
    "for an uncompensated transformer give its kVA, its kV and its core (old or new)",
)
TRANSFORMER_NOT_IN_TABLE = Wording(
    "transformer_not_in_table",
    "Taký transformátor v tabuľke ({clause}) nie je. Pozná {known}.",
    "the table ({clause}) has no such transformer; it has {known}",
)
STARTS_BEFORE_STATION = Wording(
    "starts_before_station",
    "Obdobie sa začína pred spustením stanice.",
    "the period starts before the station does",
)
WRONG_STATE_AID = Wording(
    "wrong_state_aid", "Táto pomoc je určená len pre {who}.", "this aid is only for {who}"
)
OWN_TARIFF = Text("z vašej faktúry", "the tariff on your invoice")
HOUSEHOLDS = Text("domácnosti", "households")
NON_HOUSEHOLDS = Text("odberateľov mimo domácnosti", "customers outside households")
NEEDS_INVOICE = Wording(
    "needs_invoice",
    "Zadajte aspoň jednu cenu za dodávku zo svojej faktúry.",
    "give at least one supply price from your invoice",
)
NEEDS_SUPPLY = Wording("needs_supply", "Vyberte dodávateľa a sadzbu.", "choose a supplier and a tariff")
NO_SUCH_PRICE = Wording(
    "no_such_price",
    "Sadzba {code} takúto cenu nemá; má tieto: {names}.",
    "{code} has no such price; it has {names}",
)
NO_VAT_RATE = Wording(
    "no_vat_rate",
    "Na tieto dni nemáme sadzbu DPH; zadajte ceny bez DPH.",
    "we hold no VAT rate for these days; give the prices without VAT",
)
