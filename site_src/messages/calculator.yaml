calculator.title: {sk: Kalkulačka účtu za elektrinu, en: Electricity bill calculator}
calculator.lead:
  sk: Zadajte spotrebu a uvidíte účet po položkách, so zdrojom každej ceny. Nič z toho neopustí váš prehliadač.
  en: Enter your consumption to see an itemised bill, with the source of each price. Nothing leaves your browser.
calculator.credit: {sk: "{company} v Sadzobníku", en: "{company} on Sadzobník"}
calculator.form: {sk: Údaje na výpočet, en: Details for the bill}
calculator.years: {sk: "Roky, na ktoré máme ceny:", en: "Years with prices:"}
calculator.bill: {sk: Váš účet, en: Your bill}
calculator.print: {sk: Vytlačiť, en: Print}
calculator.csv: {sk: Stiahnuť CSV, en: Download CSV}
calculator.json: {sk: Stiahnuť JSON, en: Download JSON}
calculator.file: {sk: ucet-za-elektrinu, en: electricity-bill}
calculator.share: {sk: Kopírovať odkaz, en: Copy link}
calculator.copied:
  sk: Odkaz je skopírovaný. Obsahuje údaje z formulára, nie však súbor z elektromera.
  en: Link copied. It holds what is in the form, but no meter file.
calculator.not_copied:
  sk: "Prehliadač kopírovanie nepovolil. Tu je odkaz:"
  en: "The browser did not allow copying. Here is the link:"
calculator.terms: {sk: Čo znamenajú skratky, en: What the abbreviations mean}
calculator.ranking: {sk: Dá sa platiť menej?, en: Could you pay less?}

group.tariff: {sk: Odberateľ a sadzba, en: Customer and tariff}
group.consumption: {sk: Spotreba a obdobie, en: Consumption and period}
group.connection: {sk: Odberné miesto, en: Supply point}
group.own: {sk: Doplniť chýbajúce ceny z faktúry, en: Add missing prices from an invoice}
group.own.about:
  sk: Tieto ceny na zvolené obdobie nemáme alebo ich máme len z druhej ruky. Zadajte ich bez DPH; v účte ich označíme ako vaše.
  en: For this period we hold none of these prices, or only second-hand. Enter them without VAT; the bill marks them as yours.
group.invoice: {sk: "Neúčtujú mi viac, než smú?", en: Am I overcharged?}
group.invoice.about:
  sk: Odpíšte z faktúry ceny za dodávku. Porovnáme ich s maximálnymi cenami, ktoré schválil ÚRSO.
  en: Copy the supply prices from your invoice. We test them against the maxima that ÚRSO approved.
group.special: {sk: Úľavy a osobitné prípady, en: Reliefs and special cases}

meter.choose: {sk: Vyberte alebo sem presuňte export z portálu distribútora., en: "Choose the export from your distributor’s portal, or drop it here."}
meter.formats: {sk: "CSV, XLSX, XLS alebo XML, aj viac súborov naraz.", en: "CSV, XLSX, XLS or XML; several files work too."}
meter.sample: {sk: Vyskúšať s vymyslenou ukážkou, en: Try a made-up sample}
meter.remove: {sk: Odobrať súbor, en: Remove the file}
meter.reading: {sk: Čítanie súboru, en: Reading the file}
meter.too_big: {sk: "Súbor má viac než {megabytes} MB, a to je náš limit.", en: "The file is over our limit of {megabytes} MB."}
meter.browse: {sk: Vybrať súbor, en: Choose a file}
meter.private:
  sk: Súbor sa číta len vo vašom prehliadači a nikam sa neodosiela.
  en: The file is read in your browser and never leaves it.

field.customer: {sk: Odberateľ, en: Customer}
choice.customer.household: {sk: Domácnosť, en: Household}
choice.customer.business: {sk: Firma, en: Business}
field.supply.entity: {sk: Dodávateľ, en: Supplier}
field.supply.tariff: {sk: Sadzba za dodávku, en: Supply tariff}
field.distribution.entity: {sk: Distribútor, en: Distributor}
field.distribution.tariff: {sk: Sadzba za distribúciu, en: Distribution tariff}
field.usage: {sk: Ako zadáte spotrebu, en: How to give the consumption}
choice.usage.total: {sk: Spolu, en: Total}
choice.usage.months: {sk: Mesiace, en: By month}
choice.usage.meter: {sk: Zo súboru, en: Meter file}
field.from: {sk: Od, en: From}
field.to: {sk: Do (vrátane), en: To (inclusive)}
field.consumption.kwh: {sk: "Spotreba, kWh", en: "Consumption, kWh"}
hint.consumption.kwh: {sk: Za celé obdobie., en: Over the whole period.}
field.consumption.vt_kwh: {sk: "Vo VT, kWh", en: "In VT, kWh"}
hint.consumption.vt_kwh: {sk: Vysoká tarifa., en: High-rate hours.}
field.consumption.nt_kwh: {sk: "V NT, kWh", en: "In NT, kWh"}
hint.consumption.nt_kwh: {sk: "Nízka tarifa, „nočný prúd“.", en: Low-rate hours.}
field.split: {sk: Poznám spotrebu zvlášť vo VT a v NT, en: I know my VT and NT consumption}
hint.split: {sk: Porovnáme potom aj dvojpásmové sadzby., en: Two-rate tariffs are then ranked too.}
hint.months:
  sk: Skopírujte bunky z Excelu, aj s hlavičkou a mesiacmi, a vložte ich do prvého políčka.
  en: Copy cells from a spreadsheet, headings and months too, and paste them into the first box.
field.more_columns: {sk: RK alebo výnimky sa v mesiacoch líšili, en: RK or exemptions differed between months}
field.nt_hours: {sk: Hodiny nízkej tarify (NT), en: Low-rate (NT) hours}
hint.nt_hours:
  sk: "Určuje ich váš distribútor. Napríklad 22:00-6:00, alebo po-pi 22:00-6:00; so-ne 0:00-24:00."
  en: "Your distributor sets them. For example 22:00-6:00, or Mon-Fri 22:00-6:00; Sat-Sun 0:00-24:00."
field.price_year: {sk: Prepočítať cenami roku, en: Reprice at the prices of the year}
hint.price_year: {sk: "Ak necháte prázdne, platia ceny z dní odberu.", en: "If empty, each day has its own prices."}

field.connection.phases: {sk: Počet fáz, en: Phases}
choice.connection.phases.1: {sk: 1 fáza, en: 1 phase}
choice.connection.phases.3: {sk: 3 fázy, en: 3 phases}
field.connection.breaker_a: {sk: "Hlavný istič, A", en: "Main breaker, A"}
hint.connection.breaker_a: {sk: Pri 3 × 25 A zadajte 25., en: For 3 × 25 A enter 25.}
field.connection.rk_kw: {sk: "RK, kW", en: "RK, kW"}
hint.connection.rk_kw: {sk: "Rezervovaná kapacita, ak ju máte dohodnutú v kW.", en: "Reserved capacity, if you agreed it in kW."}
field.connection.mrk_kw: {sk: "MRK, kW", en: "MRK, kW"}
hint.connection.mrk_kw: {sk: Maximálna rezervovaná kapacita zo zmluvy o pripojení., en: "Maximum reserved capacity, from the connection contract."}
field.connection.rk_term: {sk: Typ RK, en: RK term}
choice.connection.rk_term.12-month: {sk: 12-mesačná, en: 12-month}
choice.connection.rk_term.3-month: {sk: 3-mesačná, en: 3-month}
choice.connection.rk_term.monthly: {sk: mesačná, en: monthly}
field.connection.metering: {sk: Typ merania, en: Metering type}
choice.connection.metering: {sk: neviem, en: not sure}
choice.connection.metering.A: {sk: A, en: A}
choice.connection.metering.B: {sk: B, en: B}
choice.connection.metering.C: {sk: C, en: C}
hint.connection.metering: {sk: "A a B merajú aj výkon, C len spotrebu.", en: "A and B measure power too; C only energy."}
field.connection.vulnerable: {sk: Som zraniteľný odberateľ, en: I am a vulnerable customer}
hint.connection.vulnerable: {sk: Napríklad malý podnik s nárokom na regulovanú cenu., en: Such as a small business entitled to a regulated price.}

field.state_aid: {sk: Štátny strop alebo energopomoc, en: State cap or energy aid}
hint.state_aid: {sk: "Uplatníme ich, len ak poviete, že máte nárok.", en: We apply these only if you say that you qualify.}
field.excise_exempt: {sk: Odber je oslobodený od spotrebnej dane, en: This use is exempt from excise}
field.connection.trial: {sk: Skúšobná prevádzka, en: Trial operation}
field.connection.charging_station: {sk: Nabíjacia stanica pre elektromobily, en: Charging station for electric vehicles}
field.connection.charging_since: {sk: Nová stanica v prevádzke od, en: New station in operation since}
hint.connection.charging_since: {sk: Pri staršej stanici nechajte prázdne., en: Leave empty for an older station.}
field.connection.generator_kw: {sk: "Vlastná výroba: MRK výrobne, kW", en: "Own generation: the plant’s MRK, kW"}
field.connection.generator_kind: {sk: Druh výrobne, en: Kind of plant}
choice.connection.generator_kind: {sk: bežná, en: ordinary}
choice.connection.generator_kind.hydro: {sk: vodná elektráreň, en: hydro plant}
choice.connection.generator_kind.ancillary: {sk: len na podporné služby, en: for ancillary services only}
field.connection.extra_feeder_kw: {sk: "Ďalšie napájacie vedenie: RK, kW", en: "Extra feeder: RK, kW"}
field.connection.extra_feeder_term: {sk: Typ RK ďalšieho vedenia, en: Extra feeder’s RK term}
choice.connection.extra_feeder_term: {sk: ako na hlavnom vedení, en: as on the main feeder}
field.connection.extra_feeder_mrk_kw: {sk: "MRK ďalšieho vedenia, kW", en: "Extra feeder’s MRK, kW"}
field.connection.transformer_loss_percent: {sk: "Meranie za transformátorom: straty, %", en: "Metering behind the transformer: losses, %"}
field.connection.transformer_kva: {sk: "Nekompenzovaný transformátor: výkon, kVA", en: "Uncompensated transformer: rating, kVA"}
field.connection.transformer_kv: {sk: "Napätie transformátora, kV", en: "Transformer’s voltage, kV"}
field.connection.transformer_core: {sk: Plechy transformátora, en: Transformer’s core}
choice.connection.transformer_core: {sk: vyberte, en: choose}
choice.connection.transformer_core.old: {sk: staré, en: old sheets}
choice.connection.transformer_core.new: {sk: nové, en: new sheets}
field.connection.traction_points: {sk: Trakčné odberné miesta, en: Traction points}
hint.connection.traction_points:
  sk: "Riadok na každé miesto a mesiac: názov; MRK; mesiac; kWh; výkon; jalový odber; jalová dodávka. Miestu zaradenému neoprávnene pridajte na koniec „áno“."
  en: "A row for each point and month: name; MRK; month; kWh; peak; reactive use; reactive supply. End the row with “yes” if the point is wrongly included."

field.own_unit: {sk: Ceny za odber zadávam v, en: Energy prices are in}
field.invoice_unit: {sk: Cenu elektriny zadávam v, en: The energy price is in}
choice.unit.EUR/MWh: {sk: €/MWh, en: €/MWh}
choice.unit.EUR/kWh: {sk: €/kWh, en: €/kWh}
field.invoice_includes_vat: {sk: Zadané ceny sú s DPH, en: These prices include VAT}
field.own_prices.supply_fee: {sk: "Dodávka, € mesačne", en: "Supply, € a month"}
field.own_prices.energy: {sk: Elektrina, en: Energy}
field.own_prices.energy_vt: {sk: Elektrina vo VT, en: Energy in VT}
field.own_prices.energy_nt: {sk: Elektrina v NT, en: Energy in NT}
field.own_prices.distribution_fee: {sk: "Distribúcia, € mesačne", en: "Distribution, € a month"}
field.own_prices.per_ampere: {sk: "Istič, €/A mesačne", en: "Breaker, €/A a month"}
field.own_prices.rk: {sk: "RK, €/kW mesačne", en: "RK, €/kW a month"}
field.own_prices.distribution: {sk: Distribúcia bez strát, en: Distribution without losses}
field.own_prices.distribution_vt: {sk: Distribúcia vo VT, en: Distribution in VT}
field.own_prices.distribution_nt: {sk: Distribúcia v NT, en: Distribution in NT}
field.own_prices.losses: {sk: Straty pri distribúcii, en: Distribution losses}
field.own_prices.tps: {sk: Prevádzkovanie systému (TPS), en: System operation (TPS)}
field.own_prices.tss: {sk: Systémové služby (TSS), en: System services (TSS)}
field.own_prices.nuclear_levy: {sk: Odvod do jadrového fondu, en: Nuclear fund levy}
field.own_prices.excise: {sk: Spotrebná daň, en: Excise}
field.own_prices.vat: {sk: "DPH, %", en: "VAT, %"}
