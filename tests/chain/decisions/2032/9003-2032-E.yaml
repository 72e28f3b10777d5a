schema: 1
number: 9003/2032/E
date: 2032-06-01
company: "12345679"
activity: supply
valid_from: 2032-07-01
valid_to: 2034-12-31
relations:
  - {kind: amends, number: 9002/2031/E}
replaces: listed
drops: [DD2]
tariffs:
  DD3:
    name: {sk: Nočná, en: Night}
    customer: household
    clause: II
    prices:
      energy_nt: {value: 0.075, unit: EUR/kWh, line: 1}
  DD4:
    name: {sk: Nová, en: New}
    customer: household
    clause: II
    prices:
      fee: {value: 3.00, unit: EUR/month, line: 1}
      energy: {value: 70, unit: EUR/MWh, line: 1}
