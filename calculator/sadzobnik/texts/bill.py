"""The labels, workings and notes of a bill."""

from sadzobnik.language import Text, Wording

VAT = Text("DPH", "VAT")
REASONING = Text("odôvodnenie", "reasoning")
YOUR_INVOICE = Text("vaša faktúra", "your invoice")
REGULATOR_NOTICE = Text("oznámenie ÚRSO", "ÚRSO notice")
SECOND_HAND = Text("neúradný zdroj", "unofficial source")
EXTRA_FEEDER = Text("Ďalšie napájacie vedenie", "Extra feeder")
TRIAL_CAPACITY = Text("Kapacita v skúšobnej prevádzke", "Capacity in trial operation")
TRACTION_CAPACITY = Text("Kapacita trakčných miest", "Capacity of the traction points")
PRODUCER_CAPACITY = Text("Kapacita výrobcu", "Producer's capacity")
POWER_FACTOR = Text("Prirážka za účinník", "Power-factor surcharge")
REDUCTION = Text("Zníženie", "Reduction")
PART_AND_CHARGE = Wording("part_and_charge", "{part} – {charge}", "{part} – {charge}")
LISTED = Wording("listed", "{items}", "{items}")
PART_MONTHS = Wording(
    "part_months",
    "celé mesiace: {whole}, zvyšné dni: {shares}",
    "whole months: {whole}, days left over: {shares}",
)
SIZE_BY_MONTHS = Wording("size_by_months", "{size} {unit} × {months} mes.", "{size} {unit} × {months} mo.")
WITH_TRANSFORMER = Wording(
    "with_transformer",
    "{kwh} kWh + {percent} % strát transformátora",
    "{kwh} kWh + {percent} % transformer losses",
)
SHARE_OF_PRICE = Wording("share_of_price", "{percent} % z ceny {price}", "{percent} % of the price {price}")
AS_REBILLED = Wording("as_rebilled", "preúčtované podľa {clause}", "rebilled under {clause}")
IN_EMERGENCY = Wording(
    "in_emergency",
    "nameraný výkon pri mimoriadnej udalosti ({clause})",
    "the measured peak, in an emergency ({clause})",
)
WRONGLY_INCLUDED = Wording(
    "wrongly_included",
    "z toho {kw} kW za neprávom zahrnuté miesta",
    "{kw} kW of it for points wrongly included",
)
OF_GENERATOR = Wording("of_generator", "{percent} % z {kw} kW", "{percent} % of {kw} kW")
TWO_STEPS = Wording(
    "two_steps",
    "{first_kw} kW × {first} + {second_kw} kW × {second}",
    "{first_kw} kW × {first} + {second_kw} kW × {second}",
)
PEAK_OVER = Wording("peak_over", "{peak} kW − {limit} kW", "{peak} kW − {limit} kW")
POWER_FACTOR_BASE = Wording(
    "power_factor_base",
    "tg φ {tangent}; základ {capacity} + {share} % z {distribution}",
    "tg φ {tangent}; on {capacity} + {share} % of {distribution}",
)
MISSING_REST_OF_TARIFF = Wording(
    "missing_rest_of_tariff",
    "Ceny sadzby {code}, ktoré zmena rozhodnutia neuvádza",
    "The prices of {code} that the amendment does not restate",
)
MISSING_BELOW_CAP = Wording(
    "missing_below_cap",
    "Cena ÚRSO pre {code}, ktorá platí, ak je nižšia ako štátny strop",
    "ÚRSO's price for {code}, which applies if it is below the state cap",
)
MISSING_CAP = Wording(
    "missing_cap",
    "Zníženie podľa predpisu {act}: nemáme cenu z {day}, z ktorej vychádza",
    "The reduction under {act}: we do not hold the price of {day} that it starts from",
)
MISSING_CHARGE = Wording("missing_charge", "Poplatok {name}", "The charge {name}")
MISSING_READINGS = Wording(
    "missing_readings",
    "Spotreba, ktorá v súbore chýba (hodín: {hours}, dotknutých dní: {days})",
    "Consumption missing from the file (hours: {hours}, days touched: {days})",
)
MISSING_MRK_OVERRUN = Text("Prekročenie MRK: nezadali ste MRK", "MRK overrun: no MRK was given")
REPORTED = Wording(
    "reported",
    "Ceny od {first} do {last} sú z druhej ruky: spomína ich len odôvodnenie rozhodnutia {decision}. "
    "Počítame ich podľa jeho pravidiel.",
    "The prices from {first} to {last} are second-hand: only the reasoning of decision {decision} reports"
    " them. We bill them by its rules.",
)
MAY_BE_AMENDED = Wording(
    "may_be_amended",
    "ÚRSO ceny zvyčajne mení každý rok. Od roku {year} môže existovať zmena rozhodnutia {decision}, ktorú"
    " nemáme.",
    "ÚRSO amends most prices yearly. From {year} on, a later amendment of decision {decision} may exist "
    "that we do not hold.",
)
STARTS_ON_DELIVERY = Wording(
    "starts_on_delivery",
    "Rozhodnutie {decision} platí od doručenia, ktorého deň neuvádza. Berieme najskorší možný, {day}.",
    "Decision {decision} applies from its delivery, whose day it does not print. We take the earliest "
    "possible, {day}.",
)
PART_MONTH = Wording(
    "part_month",
    "Celý kalendárny mesiac platí celú mesačnú cenu; len zvyšné dni počítame pomerne. Rozhodnutie sa dá "
    "čítať aj inak.",
    "A whole calendar month pays the whole monthly price, and only the days left over pay a share. The "
    "decision allows another reading.",
)
PART_MONTH_OWN = Wording(
    "part_month_own",
    "Pri vašich cenách počítame časť mesiaca podľa počtu jeho dní. Vaša faktúra môže postupovať inak.",
    "For your own prices, a part of a month pays by that month's days. Your invoice may do otherwise.",
)
SPLIT_BY_DAYS = Wording(
    "split_by_days",
    "Cena sa {day} mení. Spotrebu delíme podľa počtu dní; faktúra môže vychádzať z odpočtu.",
    "The price changes on {day}. We split the consumption by days; an invoice may use a meter reading.",
)
ABOVE_LIMIT = Wording(
    "above_limit",
    "Sadzba {code} je pre spotrebu do {limit} kWh ročne; vaša vychádza na {kwh} kWh ročne.",
    "{code} is for up to {limit} kWh a year; yours comes to {kwh} kWh a year.",
)
BELOW_LIMIT = Wording(
    "below_limit",
    "Sadzba {code} je pre spotrebu nad {limit} kWh ročne; vaša vychádza na {kwh} kWh ročne.",
    "{code} is for over {limit} kWh a year; yours comes to {kwh} kWh a year.",
)
MIXED_CUSTOMERS = Wording(
    "mixed_customers",
    "Sadzby {supply} a {distribution} k sebe nepatria: jedna je pre domácnosti, druhá nie.",
    "{supply} and {distribution} do not go together: one is for households and the other is not.",
)
PAIR_NOT_LISTED = Wording(
    "pair_not_listed",
    "K sadzbe {supply} žiada rozhodnutie distribučnú sadzbu {needs}, nie {distribution}. Overte si to u "
    "dodávateľa.",
    "The decision pairs {supply} with distribution tariff {needs}, not {distribution}. Check with the "
    "supplier.",
)
PAIR_OR_NEAREST = Wording(
    "pair_or_nearest",
    "K sadzbe {supply} patrí distribučná sadzba {needs}; iná, ako {distribution}, len ak ju distribútor "
    "neponúka.",
    "{supply} goes with distribution tariff {needs}; with another, such as {distribution}, only where "
    "that one is not offered.",
)
UNMETERED = Wording(
    "unmetered",
    "Pri nemeranom odbere sa kWh neplatia, preto zadanú spotrebu nepoužívame.",
    "An unmetered point pays for no kWh, so the consumption given is not used.",
)
REPRICED = Wording(
    "repriced",
    "Spotreba je prepočítaná cenami od roku {year}; nie je to skutočná faktúra.",
    "The consumption is repriced at the prices from {year}; this is not a real invoice.",
)
SHIFTED_TO_NT = Wording(
    "shifted_to_nt",
    "Počítame s tým, že {percent} % spotreby vo VT presuniete do NT.",
    "This assumes that {percent} % of the VT consumption moves into NT.",
)
METER_REPLACES_TYPED = Wording(
    "meter_replaces_typed",
    "Spotrebu berieme zo súboru z elektromera, nie zo zadania.",
    "The consumption comes from the meter file, not from the request.",
)
NOT_A_YEAR = Wording(
    "not_a_year",
    "Toto nie je účet za rok; počet dní: {days}.",
    "This is not a year's bill; days billed: {days}.",
)
CHECK_UNIT = Wording(
    "check_unit",
    "{name}: cena {price} {unit} je nezvyčajná. Skontrolujte, či je za MWh, alebo za kWh.",
    "{name}: {price} {unit} is an unusual price. Check whether it is per MWh or per kWh.",
)
OWN_UNUSED = Wording(
    "own_unused",
    "Tieto vaše ceny sme nepoužili, lebo máme úradnú hodnotu alebo nie je čo účtovať: {keys}.",
    "These prices of yours are not used, as we hold the official value or there is nothing to charge: "
    "{keys}.",
)
UNCONFIRMED = Wording(
    "unconfirmed", "{name}: hodnota nie je úradne potvrdená. {why}", "{name}: the value is unconfirmed. {why}"
)
LAW_READ_UNTIL = Wording(
    "law_read_until",
    "Zákony máme prečítané do {day}; neskoršiu zmenu daní či odvodu nepoznáme.",
    "We have read the law up to {day}, and would not know of a later change to a tax or levy.",
)
LEVY_LIMIT = Wording(
    "levy_limit",
    "{name}: máme len sadzbu pre odber do {most} kWh ročne.",
    "{name}: we hold only the rate for up to {most} kWh a year.",
)
VAT_SPLIT = Wording(
    "vat_split",
    "Sadzba DPH sa mení ({days}). Rozdelenie podľa dní je len odhad; faktúra sa riadi dňom vzniku daňovej"
    " povinnosti.",
    "The VAT rate changes ({days}). The split by days is an estimate; an invoice follows the day on which"
    " the tax falls due.",
)
FROZEN = Wording(
    "frozen",
    "Od {first} do {last} nemáme rozhodnutie o distribúcii. Štát však časť cien zmrazil na úrovni z "
    "{base} ({act}), a tie účtujeme.",
    "We hold no distribution decision from {first} to {last}. But the state froze some prices at their "
    "level of {base} ({act}), and we bill those.",
)
NO_STATE_AID = Wording(
    "no_state_aid",
    "Štátny strop ani pomoc, ktorú ste uviedli, tieto ceny v tomto období neznižuje.",
    "The state cap or aid that you named does not lower these prices in this period.",
)
AID_LIMIT = Wording(
    "aid_limit",
    "Strop ({act}) je len pre spotrebu do {most} kWh ročne; vaša vychádza vyššia. Overte si nárok.",
    "The cap ({act}) is only for up to {most} kWh a year, and yours comes to more. Check that you qualify.",
)
BREAKER_AS_KW = Wording(
    "breaker_as_kw",
    "Istič prepočítavame na kW pri {volts} V a účinníku {cos}; rozhodnutie tieto hodnoty neuvádza.",
    "We turn the breaker into kW at {volts} V and a power factor of {cos}; the decision prints neither.",
)
TRANSFORMER = Wording(
    "transformer",
    "Straty transformátora pripočítavame len k distribúcii, nie k dodávke, odvodom ani do tg φ.",
    "We add the transformer's losses to distribution only: not to supply, to the levies or to tg φ.",
)
TRIAL = Wording(
    "trial",
    "Celé obdobie berieme ako jednu skúšobnú prevádzku; na RK dohodnutú pred ňou neprihliadame.",
    "We take the whole period as one trial; an RK agreed before it does not count.",
)
PRODUCER = Wording(
    "producer",
    "Platí sa len vyššia z kapacít výroby a odberu; kapacita odberu si necháva dohodnutý typ ({clause}).",
    "Only the higher of the generation and consumption capacities is billed, and the latter keeps its "
    "agreed term ({clause}).",
)
TRACTION_SHARE = Wording(
    "traction_share",
    "Pri prirážke za účinník delíme spoločnú platbu za kapacitu medzi trakčné miesta v pomere ich MRK.",
    "For the power-factor surcharge, we share the joint capacity charge among the traction points by "
    "their MRK.",
)
VULNERABLE = Wording(
    "vulnerable",
    "Zraniteľný odberateľ na NN neplatí za prekročenia, jalovú dodávku ani účinník ({clause}).",
    "A vulnerable customer at NN pays nothing for overruns, reactive supply or the power factor ({clause}).",
)
NO_PEAKS = Wording(
    "no_peaks",
    "Za mesiace bez zadaného najvyššieho výkonu nepočítame prekročenie RK ani MRK.",
    "RK and MRK overruns are not counted for months without a peak.",
)
NO_REACTIVE = Wording(
    "no_reactive",
    "Za mesiace bez zadanej jalovej spotreby nepočítame prirážku za účinník.",
    "The power-factor surcharge is not counted for months without reactive energy.",
)
BOTH_OVERRUNS = Wording(
    "both_overruns",
    "Za {month} platí každý kW nad MRK obe prekročenia. Ak sa prekročenie RK končí pri MRK, stojí "
    "{lower}, teda o {less} bez DPH menej.",
    "For {month}, each kW above MRK pays both overruns. If the RK overrun stops at MRK, it is {lower}, "
    "which is {less} less before VAT.",
)
TANGENT_ROUNDED = Wording(
    "tangent_rounded",
    "Pred hľadaním v tabuľke zaokrúhľujeme tg φ matematicky; počet desatinných miest: {places}.",
    "We round tg φ half up before looking it up in the table; decimal places: {places}.",
)
SEASONAL_UNTESTED = Wording(
    "seasonal_untested",
    "Sezónny odber za rok {year} sa dá overiť len z celého roka po mesiacoch. Ak {months} najsilnejších "
    "mesiacov nedá {least} % odberu, rok sa preúčtuje ({clause}).",
    "Seasonal use in {year} can be tested only on the whole year, by months. If the {months} heaviest "
    "months hold under {least} %, the year is rebilled ({clause}).",
)
SEASONAL_PASSED = Wording(
    "seasonal_passed",
    "Rok {year} spĺňa podmienku sezónneho odberu: {months} najsilnejších mesiacov dáva {percent} %, treba"
    " {least} % ({clause}).",
    "{year} passes the seasonal test: the {months} heaviest months hold {percent} %, and {least} % is "
    "needed ({clause}).",
)
SEASONAL_FAILED = Wording(
    "seasonal_failed",
    "Rok {year} nespĺňa podmienku sezónneho odberu: {months} najsilnejších mesiacov dáva {percent} %, "
    "treba {least} %. Účtujeme ho preto sadzbou {code} ({clause}).",
    "{year} fails the seasonal test: the {months} heaviest months hold {percent} %, and {least} % is "
    "needed. So it is rebilled as {code} ({clause}).",
)
CHARGING_USE = Wording(
    "charging_use",
    "Miera využitia RK od {first} do {last} je {use}. Účet ukazuje stav po polročnom vyúčtovaní ({clause}).",
    "RK use from {first} to {last} is {use}. The bill shows the position after the half-year's settlement"
    " ({clause}).",
)
CHARGING_USE_SO_FAR = Wording(
    "charging_use_so_far",
    "Miera využitia RK od {first} do {last} je {use}. Je to len odhad; pásmo určí až celý polrok ({clause}).",
    "RK use from {first} to {last} is {use}. This is an estimate; only the whole half-year settles the "
    "band ({clause}).",
)
CHARGING_NEW = Wording(
    "charging_new",
    "Nová stanica platí v prvom pásme. Prvý celý polrok, ktorý sa končí {last}, sa dá vyhodnotiť len zo "
    "spotreby od jej spustenia ({clause}).",
    "A new station pays in the first band. Its first whole half-year, which ends on {last}, can be judged"
    " only on the consumption since it opened ({clause}).",
)

PART_NAMES = {
    "supply": Text("Dodávka elektriny", "Supply"),
    "distribution": Text("Distribúcia", "Distribution"),
    "levies": Text("Systémové tarify a odvody", "System tariffs and levies"),
    "state": Text("Štátny strop a pomoc", "State caps and aid"),
}
BASIS_NAMES = {
    "reported": Text("z druhej ruky", "second-hand"),
    "unconfirmed": Text("nepotvrdené", "unconfirmed"),
    "capped": Text("štátny strop", "state cap"),
    "own": Text("vaša cena", "your own price"),
}
MONTHS_SHORT = Text("mes.", "mo.")
ITEM = Text("Položka", "Item")
PERIOD = Text("Obdobie", "Period")
QUANTITY = Text("Množstvo", "Quantity")
PRICE = Text("Cena", "Price")
AMOUNT = Text("Suma", "Amount")
SOURCE = Text("Zdroj", "Source")
NET = Text("Spolu bez DPH", "Total before VAT")
TOTAL = Text("Spolu s DPH", "Total with VAT")
PARTIAL_TOTAL = Text("Čiastočný súčet s DPH", "Partial total with VAT")
MISSING = Text("V účte chýba", "Missing from this bill")
NOTES = Text("Poznámky", "Notes")
SUBTOTAL = Wording("subtotal", "{part} spolu bez DPH", "{part}, total before VAT")
PART = Text("Časť", "Part")
FROM = Text("Od", "From")
TO = Text("Do", "To")
UNIT = Text("Jednotka", "Unit")
UNIT_PRICE = Text("Cena za jednotku v €", "Price of a unit in €")
