"""The names of a decision's rules and conditions, and the sentences that state their figures."""

from sadzobnik.language import Text, Wording

RULES = {
    "part_month": Text("Neúplný mesiac", "Part of a month"),
    "breaker": Text("Platba za istič", "Breaker charge"),
    "rk_limits": Text("Hranice rezervovanej kapacity", "Limits of reserved capacity"),
    "rk_change": Text("Zmena rezervovanej kapacity", "Changing reserved capacity"),
    "overrun": Text("Prekročenie kapacity", "Capacity overruns"),
    "emergency": Text("Mimoriadna situácia", "Emergencies"),
    "seasonal": Text("Sezónny odber", "Seasonal use"),
    "trial": Text("Skúšobná prevádzka", "Trial operation"),
    "traction": Text("Elektrická trakcia", "Electric traction"),
    "producer": Text("Výrobcovia", "Producers"),
    "charging_station": Text("Nabíjacie stanice", "Charging stations"),
    "extra_feeder": Text("Ďalšie napájacie vedenie", "Extra feeder"),
    "reactive_supply": Text("Jalová dodávka do sústavy", "Reactive supply"),
    "vulnerable": Text("Zraniteľní odberatelia", "Vulnerable customers"),
    "small_producer": Text("Výrobca s malým odberom", "Producers that draw little"),
    "power_factor": Text("Prirážka za účinník", "Power-factor surcharge"),
    "transformer": Text("Meranie za transformátorom", "Metering behind the transformer"),
}
TOPICS = {
    "price_covers": Text("Čo cena zahŕňa", "What the price covers"),
    "choice": Text("Výber sadzby", "Choosing a tariff"),
    "tariff_change": Text("Zmena sadzby", "Changing tariff"),
    "wrong_tariff": Text("Nesprávna sadzba", "The wrong tariff"),
    "disconnection": Text("Odpojenie", "Disconnection"),
    "services": Text("Služby v cene", "Services included"),
    "new_customers": Text("Noví odberatelia", "New customers"),
    "invoicing": Text("Fakturácia", "Invoicing"),
    "unknown_breaker": Text("Neznámy istič", "An unknown breaker"),
    "common_parts": Text("Spoločné priestory domu", "Common parts of a building"),
    "home_business": Text("Podnikanie v domácnosti", "A business at home"),
    "shared_meter": Text("Spoločný elektromer", "A shared meter"),
    "bands": Text("Čas VT a NT", "VT and NT hours"),
    "other": Text("Ďalšia podmienka", "A further condition"),
}
CUSTOMERS = {
    "household": Text("Domácnosti", "Households"),
    "small_business": Text("Malé podniky", "Small businesses"),
    "business": Text("Firmy a ostatní odberatelia", "Businesses and other users"),
}
PART_MONTH = {
    "12/365": Text(
        "Za každý deň neúplného mesiaca sa platí 1/365 z dvanástich mesačných platieb.",
        "Each day of a part month pays 1/365 of twelve monthly fees.",
    ),
    "12/365-or-366": Text(
        "Za každý deň neúplného mesiaca sa platí 1/365 z dvanástich mesačných platieb, v priestupnom "
        "roku 1/366.",
        "Each day of a part month pays 1/365 of twelve monthly fees, or 1/366 in a leap year.",
    ),
    "days-of-month": Text(
        "Za neúplný mesiac sa platí pomerná časť mesačnej platby podľa počtu jeho dní.",
        "A part month pays its share of the monthly fee, by the days of that month.",
    ),
}
WEEKDAYS = {
    "Mon": Text("pondelok", "Monday"),
    "Tue": Text("utorok", "Tuesday"),
    "Wed": Text("streda", "Wednesday"),
    "Thu": Text("štvrtok", "Thursday"),
    "Fri": Text("piatok", "Friday"),
    "Sat": Text("sobota", "Saturday"),
    "Sun": Text("nedeľa", "Sunday"),
}
CORES = {
    "old": Text("Staré plechy", "Old core"),
    "new": Text("Nové plechy", "New core"),
}

# By the kind of rule and the name of its figure.
_FIGURES = (
    Wording("breaker.volts", "Napätie medzi fázami: {value} V", "Voltage between phases: {value} V"),
    Wording("breaker.cos_phi", "Účinník: {value}", "Power factor: {value}"),
    Wording(
        "rk_limits.min_percent",
        "Najnižšia RK ako podiel z MRK: {value}",
        "The least RK, as a share of MRK: {value}",
    ),
    Wording(
        "rk_change.leave_12_month_after",
        "Počet mesiacov, po ktorých možno odísť z 12-mesačnej RK: {value}",
        "Months after which a 12-month RK can be left: {value}",
    ),
    Wording(
        "rk_change.to_12_month_per_year",
        "Počet prechodov na 12-mesačnú RK za rok: najviac {value}",
        "Changes to a 12-month RK in a year: at most {value}",
    ),
    Wording("overrun.rk_tariffs", "Za prekročenie RK platia: {value}", "RK overrun is paid on: {value}"),
    Wording("overrun.mrk_tariffs", "Za prekročenie MRK platia: {value}", "MRK overrun is paid on: {value}"),
    Wording(
        "overrun.decimals", "Počet desatinných miest pri kW: {value}", "Decimal places of the kW: {value}"
    ),
    Wording("seasonal.tariff", "Sezónna sadzba: {value}", "Seasonal tariff: {value}"),
    Wording(
        "seasonal.top_months", "Počet najsilnejších mesiacov: {value}", "Heaviest months counted: {value}"
    ),
    Wording(
        "seasonal.min_percent",
        "Ich podiel na ročnom odbere: aspoň {value} %",
        "Their share of the year’s use: at least {value} %",
    ),
    Wording("seasonal.rebill_as", "Inak sa preúčtuje sadzbou {value}", "Otherwise rebilled as {value}"),
    Wording(
        "seasonal.floor_percent",
        "Najnižšia účtovaná kapacita: {value} % z MRK",
        "Least capacity billed: {value} % of MRK",
    ),
    Wording(
        "trial.floor_percent",
        "Najnižšia účtovaná kapacita: {value} % z MRK",
        "Least capacity billed: {value} % of MRK",
    ),
    Wording(
        "traction.floor_percent",
        "Najnižšia účtovaná kapacita: {value} % zo súčtu MRK",
        "Least capacity billed: {value} % of the summed MRK",
    ),
    Wording("producer.percent", "Účtovaná kapacita: {value} % z MRK", "Capacity billed: {value} % of MRK"),
    Wording(
        "producer.exempt_hydro_kw",
        "Oslobodené vodné elektrárne: do {value} kW",
        "Exempt hydro plants: up to {value} kW",
    ),
    Wording(
        "charging_station.half_year_hours",
        "Využitie = odber za polrok v kWh / (RK × {value} h)",
        "Use = the half-year’s kWh / (RK × {value} h)",
    ),
    Wording("extra_feeder.step_kw", "Prvý stupeň: do {value} kW", "First step: up to {value} kW"),
    Wording("reactive_supply.tariffs", "Platí v sadzbách: {value}", "Paid on: {value}"),
    Wording("vulnerable.voltage", "Napäťová úroveň: {value}", "Voltage level: {value}"),
    Wording("small_producer.percent", "Hranica odberu: {value} % z RK", "Threshold: {value} % of RK"),
    Wording("small_producer.hours", "Počet hodín v mesiaci: {value}", "Hours in a month: {value}"),
    Wording(
        "power_factor.share_percent",
        "Podiel platby za distribúciu v základe prirážky: {value}",
        "Share of the distribution charge in the surcharge’s base: {value}",
    ),
    Wording(
        "power_factor.decimals",
        "Počet desatinných miest pri tg φ: {value}",
        "Decimal places of tg φ: {value}",
    ),
    Wording(
        "transformer.max_loss_percent",
        "Pripočítané straty: najviac {value} %",
        "Losses added: at most {value} %",
    ),
)
FIGURES = {wording.code: wording for wording in _FIGURES}

VOLTAGE = Wording("voltage", "Napäťová úroveň: {level}", "Voltage level: {level}")
ABOVE = Wording("above", "Pre odber nad {kwh} kWh ročne", "For more than {kwh} kWh a year")
UP_TO = Wording("up_to", "Pre odber do {kwh} kWh ročne", "For up to {kwh} kWh a year")
NT_HOURS = Wording("nt_hours", "NT aspoň {hours} h denne", "NT for at least {hours} h a day")
NT_WINDOWS = Wording("nt_windows", "Čas NT: {windows}", "NT hours: {windows}")
MAX_DAYS = Wording("max_days", "Najdlhší odber v dňoch: {days}", "Longest use, in days: {days}")
NEEDS = Wording("needs", "Vyžaduje distribučnú sadzbu {codes}", "Needs distribution tariff {codes}")
NEEDS_OR_NEAREST = Wording(
    "needs_or_nearest",
    "Vyžaduje distribučnú sadzbu {codes} alebo najbližšiu ponúkanú",
    "Needs distribution tariff {codes}, or the nearest on offer",
)
EITHER = Wording("either", "{some} alebo {last}", "{some} or {last}")
MAX_KWH = Wording("max_kwh", "Najviac {kwh} kWh ročne", "At most {kwh} kWh a year")
SHARE = Wording("share", "{code} – {percent}\u00a0%", "{code} – {percent}\u00a0%")

# One row of a rule's table.
USE_BAND = Wording(
    "use_band",
    "Využitie do {up_to}: {capacity_percent} % ceny kapacity a {distribution_percent} % ceny distribúcie",
    "Use up to {up_to}: {capacity_percent} % of the capacity price and {distribution_percent} % of "
    "distribution",
)
SURCHARGE_BAND = Wording(
    "surcharge_band",
    "tg φ od {tg_from} do {tg_to}: prirážka {percent} %",
    "tg φ from {tg_from} to {tg_to}: a surcharge of {percent} %",
)
LAST_SURCHARGE_BAND = Wording(
    "last_surcharge_band",
    "tg φ od {tg_from}: prirážka {percent} %",
    "tg φ from {tg_from}: a surcharge of {percent} %",
)
LOSS_COLUMN = Wording(
    "loss_column", "Stĺpec tabuľky strát: {core}, {kv} kV", "Column of the loss table: {core}, {kv} kV"
)
LOSS_ROW = Wording(
    "loss_row", "Jalové straty pri {kva} kVA: {kvarh} kVArh", "Reactive losses at {kva} kVA: {kvarh} kVArh"
)
CAPACITOR = Wording(
    "capacitor",
    "{core}, {kva} kVA: kondenzátor {kvar} kVAr, {amperes} A",
    "{core}, {kva} kVA: a capacitor of {kvar} kVAr, {amperes} A",
)
