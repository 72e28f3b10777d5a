schema: 1
number: 9002/2031/E
date: 2030-12-01
company: "12345679"
activity: supply
valid_from: 2031-01-01
valid_to: 2034-12-31
relations:
  - {kind: amends, number: 9001/2030/E}
replaces: listed
tariffs:
  DD1:
    name: {sk: Malá, en: Small}
    customer: household
    clause: II
    prices:
      energy: {value: 110, unit: EUR/MWh, line: 1}
  DD3:
    name: {sk: Nočná, en: Night}
    customer: household
    clause: II
    nt_min_hours: 10
    nt_windows: Fri 15:00 - Mon 06:00
rules:
  part_month: {method: days-of-month}
reason: {sk: <i>Drahšia</i> burza., en: A <i>dearer</i> exchange.}
