rule.part_month: {sk: Neúplný mesiac, en: Part of a month}
rule.breaker: {sk: Platba za istič, en: Breaker charge}
rule.rk_limits: {sk: Hranice rezervovanej kapacity, en: Limits of reserved capacity}
rule.rk_change: {sk: Zmena rezervovanej kapacity, en: Changing reserved capacity}
rule.overrun: {sk: Prekročenie kapacity, en: Capacity overruns}
rule.emergency: {sk: Mimoriadna situácia, en: Emergencies}
rule.seasonal: {sk: Sezónny odber, en: Seasonal use}
rule.trial: {sk: Skúšobná prevádzka, en: Trial operation}
rule.traction: {sk: Elektrická trakcia, en: Electric traction}
rule.producer: {sk: Výrobcovia, en: Producers}
rule.charging_station: {sk: Nabíjacie stanice, en: Charging stations}
rule.extra_feeder: {sk: Ďalšie napájacie vedenie, en: Extra feeder}
rule.reactive_supply: {sk: Jalová dodávka do sústavy, en: Reactive supply}
rule.vulnerable: {sk: Zraniteľní odberatelia, en: Vulnerable customers}
rule.small_producer: {sk: Výrobca s malým odberom, en: Producers that draw little}
rule.power_factor: {sk: Prirážka za účinník, en: Power-factor surcharge}
rule.transformer: {sk: Meranie za transformátorom, en: Metering behind the transformer}

figure.part_month.method.12/365:
  sk: Za každý deň neúplného mesiaca sa platí 1/365 z dvanástich mesačných platieb.
  en: Each day of a part month pays 1/365 of twelve monthly fees.
figure.part_month.method.12/365-or-366:
  sk: Za každý deň neúplného mesiaca sa platí 1/365 z dvanástich mesačných platieb, v priestupnom roku 1/366.
  en: Each day of a part month pays 1/365 of twelve monthly fees, or 1/366 in a leap year.
figure.part_month.method.days-of-month:
  sk: Za neúplný mesiac sa platí pomerná časť mesačnej platby podľa počtu jeho dní.
  en: A part month pays its share of the monthly fee, by the days of that month.
figure.breaker.volts: {sk: "Napätie medzi fázami: {value} V", en: "Voltage between phases: {value} V"}
figure.breaker.cos_phi: {sk: "Účinník: {value}", en: "Power factor: {value}"}
figure.rk_limits.min_percent: {sk: "Najnižšia RK ako podiel z MRK:", en: "The least RK, as a share of MRK:"}
figure.rk_change.leave_12_month_after:
  sk: "Počet mesiacov, po ktorých možno odísť z 12-mesačnej RK: {value}"
  en: "Months after which a 12-month RK can be left: {value}"
figure.rk_change.to_12_month_per_year:
  sk: "Počet prechodov na 12-mesačnú RK za rok: najviac {value}"
  en: "Changes to a 12-month RK in a year: at most {value}"
figure.overrun.rk_tariffs: {sk: "Za prekročenie RK platia: {value}", en: "RK overrun is paid on: {value}"}
figure.overrun.mrk_tariffs: {sk: "Za prekročenie MRK platia: {value}", en: "MRK overrun is paid on: {value}"}
figure.overrun.decimals:
  sk: "Počet desatinných miest pri kW: {value}"
  en: "Decimal places of the kW: {value}"
figure.seasonal.tariff: {sk: "Sezónna sadzba: {value}", en: "Seasonal tariff: {value}"}
figure.seasonal.top_months:
  sk: "Počet najsilnejších mesiacov: {value}"
  en: "Heaviest months counted: {value}"
figure.seasonal.min_percent:
  sk: "Ich podiel na ročnom odbere: aspoň {value} %"
  en: "Their share of the year’s use: at least {value} %"
figure.seasonal.rebill_as: {sk: "Inak sa preúčtuje sadzbou {value}", en: "Otherwise rebilled as {value}"}
figure.seasonal.floor_percent:
  sk: "Najnižšia účtovaná kapacita: {value} % z MRK"
  en: "Least capacity billed: {value} % of MRK"
figure.trial.floor_percent:
  sk: "Najnižšia účtovaná kapacita: {value} % z MRK"
  en: "Least capacity billed: {value} % of MRK"
figure.traction.floor_percent:
  sk: "Najnižšia účtovaná kapacita: {value} % zo súčtu MRK"
  en: "Least capacity billed: {value} % of the summed MRK"
figure.producer.percent: {sk: "Účtovaná kapacita: {value} % z MRK", en: "Capacity billed: {value} % of MRK"}
figure.producer.exempt_hydro_kw:
  sk: "Oslobodené vodné elektrárne: do {value} kW"
  en: "Exempt hydro plants: up to {value} kW"
figure.charging_station.half_year_hours:
  sk: Využitie = odber za polrok v kWh / (RK × {value} h)
  en: Use = the half-year’s kWh / (RK × {value} h)
figure.extra_feeder.step_kw: {sk: "Prvý stupeň: do {value} kW", en: "First step: up to {value} kW"}
figure.reactive_supply.tariffs: {sk: "Platí v sadzbách: {value}", en: "Paid on: {value}"}
figure.vulnerable.voltage: {sk: "Napäťová úroveň: {value}", en: "Voltage level: {value}"}
figure.small_producer.percent: {sk: "Hranica odberu: {value} % z RK", en: "Threshold: {value} % of RK"}
figure.small_producer.hours: {sk: "Počet hodín v mesiaci: {value}", en: "Hours in a month: {value}"}
figure.power_factor.share_percent:
  sk: "Podiel platby za distribúciu v základe prirážky:"
  en: "Share of the distribution charge in the surcharge’s base:"
figure.power_factor.decimals:
  sk: "Počet desatinných miest pri tg φ: {value}"
  en: "Decimal places of tg φ: {value}"
figure.transformer.max_loss_percent:
  sk: "Pripočítané straty: najviac {value} %"
  en: "Losses added: at most {value} %"

table.use: {sk: Pásma využitia nabíjacej stanice, en: Bands of a charging station’s use}
table.surcharge: {sk: Tabuľka prirážok za účinník, en: Table of power-factor surcharges}
table.losses:
  sk: Jalové straty transformátora v kVArh za mesiac
  en: A transformer’s reactive losses, in kVArh a month
table.capacitors:
  sk: Kondenzátory, ktoré transformátor vykompenzujú
  en: Capacitors that compensate a transformer
column.use: {sk: Využitie do, en: Use up to}
column.capacity_share: {sk: Z ceny kapacity, en: Of the capacity price}
column.distribution_share: {sk: Z ceny distribúcie, en: Of the distribution price}
column.surcharge: {sk: Prirážka, en: Surcharge}
column.kva: {sk: Výkon (kVA), en: Rating (kVA)}
column.core: {sk: Jadro, en: Core}
column.kvar: {sk: Kondenzátor (kVAr), en: Capacitor (kVAr)}
column.older_kvar: {sk: Starší rad (kVAr), en: Older range (kVAr)}
column.amperes: {sk: Prúd (A), en: Current (A)}
core.old: {sk: Staré plechy, en: Old core}
core.new: {sk: Nové plechy, en: New core}
