levies.title: {sk: Dane a odvody, en: Taxes and levies}
levies.lead:
  sk: Čo sa na faktúre pripočíta k cenám za dodávku a distribúciu, a kedy ceny obmedzil štát.
  en: What an invoice adds to the prices of supply and distribution, and when the state capped them.
levies.method: {sk: Ako ich počítame, en: How we count them}

levy.history: {sk: História, en: History}
levy.chart: {sk: Vývoj sadzby, en: Rate over time}
levy.value: {sk: Hodnota, en: Value}
levy.link: {sk: Použitý zdroj, en: The source used}
levy.gap: {sk: Hodnotu nemáme. Neznamená to nulu., en: We hold no value. That does not mean zero.}
levy.unconfirmed: {sk: Nepotvrdené, en: Unconfirmed}
levy.unconfirmed_about:
  sk: Nepotvrdenú hodnotu poznáme celkom alebo sčasti len z druhej ruky, nie z úradného textu.
  en: An unconfirmed value is known to us, wholly or in part, only at second hand and not from an official text.
levy.checked:
  sk: Predpisy sme čítali v znení k {day}; neskoršie zmeny nepoznáme.
  en: We read the law as it stood on {day}, and know of no change after that.
levy.max_kwh: {sk: "do {kwh} kWh ročne", en: "up to {kwh} kWh a year"}
levy.base_day: {sk: "ceny z {day}", en: "the prices of {day}"}
levy.kind.reference: {sk: Len pre informáciu, en: For information only}
levy.kind.network_freeze: {sk: Zmrazenie sieťových cien, en: Network prices frozen}
levy.kind.energy_ceiling: {sk: Strop ceny elektriny, en: Ceiling on the energy price}
levy.kind.energy_factor: {sk: Násobok staršej ceny, en: Multiple of an earlier price}
levy.kind.energy_reduction: {sk: Zľava z ceny elektriny, en: Taken off the energy price}
levy.kind.fee_ceiling: {sk: Strop mesačnej platby, en: Ceiling on the monthly fee}

payer.all: {sk: Všetci odberatelia, en: All customers}
payer.household: {sk: Domácnosti, en: Households}
payer.non_household: {sk: Odberatelia mimo domácnosti, en: Non-households}
payer.small_business: {sk: Malé podniky, en: Small businesses}
payer.selected_vulnerable: {sk: Vybraní zraniteľní odberatelia, en: Selected vulnerable customers}
payer.energy_aid: {sk: Domácnosti s energopomocou, en: Households with energy aid}

grade.statute: {sk: Podľa textu predpisu., en: From the text of the act.}
grade.regulator: {sk: Podľa textu ÚRSO., en: From ÚRSO’s own text.}
grade.statute+third_party:
  sk: Sčasti z predpisu, sčasti z druhej ruky.
  en: Partly from the act, partly at second hand.
grade.third_party: {sk: Z druhej ruky., en: At second hand.}
