# The prose of a draft: Slovak, then English.
kinds:
  single_rate: [Jednopásmová sadzba, Single rate]
  two_rates: [Dvojpásmová sadzba, Two rates]
  NN: [Sadzba na NN, Low voltage]
  VN: [Sadzba na VN, High voltage]
  VVN: [Sadzba na VVN, Very high voltage]
uses:
  unmetered: [pre nemerané odbery, for unmetered points]
  lighting: [pre verejné osvetlenie, for public lighting]
  temporary: [pre dočasné odbery, for temporary connections]
  seasonal: [pre sezónny odber, for seasonal use]
  heat_pump: [pre tepelné čerpadlo, for a heat pump]
  direct_heating: [pre priamovýhrevné vykurovanie, for direct electric heating]
  weekend: [pre víkendový odber, for weekend use]
  lower: [pre nižšiu spotrebu, for lower use]
  higher: [pre vyššiu spotrebu, for higher use]
  storage: [pre akumulačné spotrebiče, for storage heating]
tariff_notes:
  blocked: [Určené spotrebiče sú počas VT blokované., The appliances that it is for are switched off during VT.]
  not_blocked: [Nič sa neblokuje., Nothing is switched off.]
  car: [Hodí sa aj na nabíjanie elektromobilu., It also suits charging an electric car.]
addons:
  extra-feeder: [Ďalšie napájacie vedenie, Extra feeder]
  producer: [Výrobca elektriny, Producers]
  other: [Prekročenia a jalová dodávka, Overruns and reactive supply]
customers:
  household: [Odberatelia elektriny v domácnosti., Household customers.]
  business: [Užívatelia tejto sústavy mimo domácností., Users of this network other than households.]
  small_business: [Malí odberatelia mimo domácnosti., Small customers other than households.]
  limited:
    - Odberatelia mimo domácnosti, ktorí v rozhodnom roku odobrali spolu najviac {kwh} kWh.
    - Non-household customers that used at most {kwh} kWh in all in the reference year.
conditions:
  price_covers:
    - Cena pokrýva samotnú elektrinu, odchýlku a náklady a zisk dodávateľa. Distribúcia, straty a systémové
      tarify sa platia zvlášť.
    - The price covers the energy itself, imbalance, and the supplier’s costs and profit. Distribution, losses
      and the system tariffs are paid on top.
  bands:
    - Kedy platí VT a kedy NT, určuje váš distribútor; časy zverejňuje na svojom webe.
    - Your distributor sets the VT and NT hours and publishes them on its website.
  choice:
    - Môžete si vybrať každú sadzbu, ktorej podmienky spĺňate.
    - You may pick any tariff whose conditions you meet.
  tariff_change:
    - Sadzbu možno spravidla zmeniť raz za 12 mesiacov.
    - As a rule, a tariff can be changed once in 12 months.
  wrong_tariff:
    - Kto má sadzbu, na ktorú nemá nárok, tomu možno spotrebu doúčtovať.
    - If you are on a tariff that you do not qualify for, you may be rebilled.
  disconnection:
    - Mesačná platba beží aj počas odpojenia pre neplatenie, až kým sa neskončí zmluva.
    - The monthly fee runs on while you are cut off for not paying, until the contract ends.
  home_business:
    - Kto doma podniká, musí mať elektrinu na podnikanie meranú osobitne.
    - Electricity for a business run from home must be metered separately.
  common_parts:
    - Spoločné priestory bytového domu platia ako domácnosť, ak ich užívajú len domácnosti.
    - The common parts of a block of flats pay as a household if only households use them.
  unknown_breaker:
    - Ak sa hodnota ističa nedá zistiť, použije sa najväčší prúd, ktorý znesie meracia súprava.
    - If the breaker’s rating cannot be found, the metering set’s highest current is used.
reasons:
  exchange:
    - Priemerná cena elektriny na burze sa zmenila z {old} €/MWh na {new} €/MWh.
    - The average price of power on the exchange went from {old} €/MWh to {new} €/MWh.
  parameters:
    - Výrazne sa zmenili ekonomické údaje, z ktorých vychádzali doterajšie ceny.
    - The economic figures behind the earlier prices changed markedly.
notes:
  two_dates:
    - Text mu dáva dva dátumy, {first} a {second}.
    - The text gives it two dates, {first} and {second}.
  scanned: [Text je strojovo prečítaný zo skenu., The text was machine-read from a scan.]
  delivery:
    - Rozhodnutie platí odo dňa doručenia, ktorý neuvádza. Berieme deň vydania, najskorší možný.
    - The decision applies from the day of its delivery, which it does not print. We take its date, the
      earliest possible.
rules:
  breaker:
    - Cena za ampér sa násobí hodnotou hlavného ističa, pri troch fázach ešte tromi. Na prepočet ampérov na kW
      berieme {volts} V a účinník {cos_phi}.
    - A price per ampere is multiplied by the main breaker, and by three for three phases. To turn amperes
      into kW we take {volts} V and a power factor of {cos_phi}.
  rk_limits:
    - RK nesmie byť vyššia ako MRK ani nižšia ako určený podiel z nej.
    - RK may not be above MRK, nor below a set share of it.
  rk_change:
    - "Počet mesiacov, po ktorých sa dá odísť z 12-mesačnej RK: {leave_12_month_after}. Prejsť na ňu možno raz
      za kalendárny rok."
    - A 12-month RK can be left after {leave_12_month_after} months, and taken up once a calendar year.
  overrun:
    - Každý mesiac sa platí za každý kW, o ktorý najvyšší štvrťhodinový výkon prekročil RK, a za každý kW nad MRK.
    - Each month, every kW by which the highest quarter-hour exceeds RK is charged, and so is every kW above MRK.
  emergency:
    - Pri vyhlásenej mimoriadnej situácii môže distribútor prekročenie odpustiť. Nameraný výkon sa potom platí
      cenou mesačnej RK.
    - In a declared emergency the distributor may waive an overrun. The measured peak then pays the monthly RK
      price.
  seasonal:
    - Ak najsilnejšie mesiace ({top_months}) nedajú aspoň {min_percent} % ročného odberu, rok sa preúčtuje
      sadzbou {rebill_as}.
    - If the {top_months} heaviest months hold under {min_percent} % of the year’s use, the year is rebilled as
      {rebill_as}.
  trial:
    - V skúšobnej prevádzke sa platí za nameraný výkon, najmenej za {floor_percent} % MRK.
    - Trial operation pays for the measured peak, and for at least {floor_percent} % of MRK.
  traction:
    - Prepojené miesta elektrickej trakcie platia za najvyšší súčasný súčet výkonov, najmenej za
      {floor_percent} % súčtu MRK.
    - Linked traction points pay on their highest simultaneous sum, and at least {floor_percent} % of their
      summed MRK.
  producer:
    - Výrobca platí za {percent} % svojej MRK. Vodné elektrárne do {exempt_hydro_kw} kW neplatia.
    - A producer pays on {percent} % of its MRK. Hydro plants up to {exempt_hydro_kw} kW are exempt.
  charging_station:
    - Nabíjacia stanica na VN, ktorá za polrok málo využije svoju RK, platí menej za kapacitu a viac za kWh.
    - A charging station at VN that uses little of its RK in a half-year pays less for capacity and more per kWh.
  extra_feeder:
    - Kapacita ďalšieho napájacieho vedenia má jednu cenu za prvých {step_kw} kW a inú za každý ďalší kW.
    - An extra feeder’s capacity has one price for the first {step_kw} kW and another for each kW above.
  reactive_supply:
    - Platí sa za každú kVArh jalovej elektriny dodanej do sústavy.
    - Each kVArh of reactive energy supplied to the network is charged.
  vulnerable:
    - Zraniteľný odberateľ na {voltage} neplatí za prekročenia, jalovú dodávku ani účinník.
    - A vulnerable customer at {voltage} pays nothing for overruns, reactive supply or the power factor.
  small_producer:
    - Výrobca neplatí prirážku za účinník v mesiaci, keď odoberie menej než {percent} % z RK × {hours} hodín.
    - A producer pays no power-factor surcharge in a month in which it draws under {percent} % of RK × {hours}
      hours.
  power_factor:
    - Za nízky účinník sa platí prirážka podľa tabuľky, z platby za kapacitu a z podielu platby za distribúciu.
    - A low power factor pays a surcharge from the table, on the capacity charge and a share of the
      distribution charge.
  transformer:
    - Pri meraní za transformátorom sa k odberu pripočítajú straty, najviac {max_loss_percent} %.
    - Where the meter is behind the transformer, losses of up to {max_loss_percent} % are added to the kWh.
