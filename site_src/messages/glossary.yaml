method.title: {sk: Metodika, en: Method}
method.lead:
  sk: Odkiaľ máme čísla, ako čítame nejasné miesta a čo nevieme.
  en: Where our figures come from, how we read unclear passages, and what we do not know.
method.contents: {sk: Obsah, en: Contents}

term.VT: {sk: vysoká tarifa, en: high-rate hours}
term.NT: {sk: "nízka tarifa, „nočný prúd“", en: low-rate hours}
term.RK: {sk: "rezervovaná kapacita, dohodnutý výkon", en: "reserved capacity, the agreed power"}
term.MRK:
  sk: maximálna rezervovaná kapacita, strop prípojky
  en: maximum reserved capacity, the connection’s limit
term.NN: {sk: nízke napätie, en: low voltage}
term.VN: {sk: vysoké napätie, en: high voltage}
term.VVN: {sk: veľmi vysoké napätie, en: very high voltage}
term.TPS: {sk: tarifa za prevádzkovanie systému, en: system operation tariff}
term.TSS: {sk: tarifa za systémové služby, en: system services tariff}
term.kVArh: {sk: jednotka jalovej elektriny, en: the unit of reactive energy}
term.tg φ: {sk: pomer jalovej a činnej elektriny, en: reactive energy divided by active}
term.cos φ: {sk: účinník, en: the power factor}

glossary.VT:
  sk: "Vysoká tarifa: hodiny, v ktorých je elektrina v dvojpásmovej sadzbe spravidla drahšia."
  en: "The high rate: the hours in which power on a two-rate tariff is, as a rule, dearer."
glossary.NT:
  sk: "Nízka tarifa, ľudovo nočný prúd: lacnejšie hodiny. Kedy sú, určuje distribútor; sadzba zaručuje len ich počet."
  en: "The low rate: the cheaper hours. The distributor sets when they are; a tariff promises only how many."
glossary.RK:
  sk: "Rezervovaná kapacita: výkon v kW, ktorý si odberateľ dohodne a každý mesiac zaň platí. Porovnáva sa s najsilnejšou štvrťhodinou mesiaca."
  en: "Reserved capacity: the power in kW that a customer agrees and pays for each month. It is compared with the month’s highest quarter-hour."
glossary.MRK:
  sk: "Maximálna rezervovaná kapacita: najvyšší výkon, ktorý dovoľuje zmluva o pripojení."
  en: "Maximum reserved capacity: the most power that the connection contract allows."
glossary.NN:
  sk: Nízke napätie, do 1 kV. Sú naň pripojené domácnosti a menšie firmy.
  en: Low voltage, up to 1 kV. Homes and smaller firms are connected to it.
glossary.VN:
  sk: Vysoké napätie, zvyčajne 22 kV. Sú naň pripojené väčšie prevádzky s vlastným transformátorom.
  en: High voltage, usually 22 kV. Larger sites with their own transformer are connected to it.
glossary.VVN:
  sk: Veľmi vysoké napätie, zvyčajne 110 kV, pre najväčších odberateľov.
  en: Very high voltage, usually 110 kV, for the largest users.
glossary.TPS:
  sk: Tarifa za prevádzkovanie systému. Ide z nej najmä podpora obnoviteľných zdrojov a kombinovanej výroby.
  en: The system operation tariff. Most of it supports renewables and cogeneration.
glossary.TSS:
  sk: Tarifa za systémové služby, ktoré držia výrobu a spotrebu v rovnováhe.
  en: The tariff for the system services that keep generation and use in balance.
glossary.kVArh:
  sk: Jednotka jalovej elektriny. Tá nekoná prácu, no zaťažuje sieť; potrebujú ju motory a transformátory.
  en: The unit of reactive energy, which does no work but loads the network. Motors and transformers need it.
glossary.tg φ:
  sk: Jalová elektrina (kVArh) delená činnou (kWh) za mesiac. Čím je vyšší, tým vyššia je prirážka.
  en: A month’s reactive energy (kVArh) divided by its active energy (kWh). The higher it is, the higher the surcharge.
glossary.cos φ:
  sk: "Účinník: iné vyjadrenie toho istého pomeru. Najlepší je 1."
  en: "The power factor: another way to state the same ratio. The best is 1."
word.urso: {sk: ÚRSO, en: ÚRSO}
glossary.urso:
  sk: Úrad pre reguláciu sieťových odvetví. Každej regulovanej spoločnosti schvaľuje ceny osobitným rozhodnutím.
  en: The Regulatory Office for Network Industries. It approves each regulated company’s prices in a decision of its own.
word.ico: {sk: IČO, en: IČO}
glossary.ico:
  sk: Osemmiestne identifikačné číslo spoločnosti. Ostáva, aj keď sa zmení názov.
  en: A company’s eight-digit ID. It stays when the name changes.
word.supply: {sk: Dodávka, en: Supply}
glossary.supply:
  sk: Predaj elektriny. Regulovaná cena je maximum; dodávateľ môže účtovať menej.
  en: The sale of the energy. A regulated price is a maximum; a supplier may charge less.
word.distribution: {sk: Distribúcia, en: Distribution}
glossary.distribution:
  sk: Doprava elektriny na odberné miesto. Miestna sústava je menšia sieť, napríklad v areáli, napojená na regionálnu.
  en: Carrying power to the supply point. A local network is a smaller one, such as an estate’s, fed by a regional network.
word.breaker: {sk: Hlavný istič, en: Main breaker}
glossary.breaker:
  sk: Istič pred elektromerom. Označenie 3 × 25 A znamená tri fázy po 25 ampérov.
  en: The breaker before the meter. 3 × 25 A means three phases of 25 amperes each.
word.vulnerable: {sk: Zraniteľný odberateľ, en: Vulnerable customer}
glossary.vulnerable:
  sk: Ten, komu zákon dáva nárok na regulovanú cenu, najmä domácnosť a malý podnik.
  en: One whom the law entitles to a regulated price, chiefly a household or a small business.
word.reported: {sk: Cena z druhej ruky, en: Reported price}
glossary.reported:
  sk: Staršia cena, ktorú poznáme len z odôvodnenia neskoršieho rozhodnutia.
  en: An earlier price that we know only from the reasoning of a later decision.
word.mwh: {sk: kWh a MWh, en: kWh and MWh}
glossary.mwh:
  sk: Jedna MWh je 1 000 kWh, takže 100 €/MWh je 10 centov za kWh.
  en: One MWh is 1,000 kWh, so €100/MWh is 10 cents a kWh.
