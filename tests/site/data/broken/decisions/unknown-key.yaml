schema: 1
number: 0101/2030/E
date: 2030-01-01
company: "12345679"
activity: supply
valid_from: 2030-01-01
valid_to: 2030-12-31
tariffs:
  DD2:
    name: {sk: Jednopásmová, en: Single rate}
    customer: household
    clause: II.1
    nt_min_hour: 8  # fault: unknown key 'nt_min_hour'; did you mean 'nt_min_hours'?
    prices:
      fee: {value: 1.5000, unit: EUR/month, line: 2}
      energy: {value: 80.0000, unit: EUR/MWh, line: 3}
rules:
  part_month: {method: 12/365}
