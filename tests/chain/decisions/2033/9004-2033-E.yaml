schema: 1
number: 9004/2033/E
date: 2033-03-01
company: "12345679"
activity: supply
valid_from: 2033-04-01
valid_to: 2033-12-31
relations:
  - {kind: repeals, number: 9001/2030/E, ends_on: 2032-12-31}
tariffs:
  DD1:
    name: {sk: Malá, en: Small}
    customer: household
    clause: II
    prices:
      fee: {value: 1.00, unit: EUR/month, line: 1}
      energy_vt: {value: 121, unit: EUR/MWh, line: 1}
      energy_nt: {value: 99, unit: EUR/MWh, line: 1}
  DD3:
    name: {sk: Nočná, en: Night}
    customer: household
    clause: II
    nt_min_hours: 10
    nt_windows: Fri 15:00 - Mon 06:00
    prices:
      fee: {value: 1.00, unit: EUR/month, line: 1}
      energy_vt: {value: 120, unit: EUR/MWh, line: 1}
      energy_nt: {value: 75, unit: EUR/MWh, line: 1}
rules:
  part_month: {method: days-of-month}
