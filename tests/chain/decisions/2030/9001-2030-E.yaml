schema: 1
number: 9001/2030/E
date: 2029-12-01
company: "12345679"
activity: supply
valid_from: 2030-01-01
valid_to: 2034-12-31
tariffs:
  DD1:
    name: {sk: Malá, en: Small}
    customer: household
    clause: II
    prices:
      fee: {value: 1.00, unit: EUR/month, line: 1}
      energy: {value: 100, unit: EUR/MWh, line: 1}
  DD2:
    name: {sk: Veľká, en: Large}
    customer: household
    clause: II
    prices:
      fee: {value: 2.00, unit: EUR/month, line: 1}
      energy: {value: 90, unit: EUR/MWh, line: 1}
  DD3:
    name: {sk: Nočná, en: Night}
    customer: household
    clause: II
    nt_min_hours: 8
    prices:
      fee: {value: 1.00, unit: EUR/month, line: 1}
      energy_vt: {value: 120, unit: EUR/MWh, line: 1}
      energy_nt: {value: 80, unit: EUR/MWh, line: 1}
rules:
  part_month: {method: 12/365}
conditions:
  choice: {sk: Sadzbu si vyberáte., en: You pick the tariff.}
