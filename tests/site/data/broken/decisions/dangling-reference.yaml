schema: 1
number: 0115/2044/E
date: 2044-01-01
company: "12345679"
activity: supply
valid_from: 2044-01-01
valid_to: 2044-12-31
tariffs:
  DD2:
    name: {sk: Jednopásmová, en: Single rate}
    customer: household
    clause: II.1
    prices:
      fee: {value: 1.5000, unit: EUR/month, line: 2}
      energy: {value: 80.0000, unit: EUR/MWh, line: 3}
rules:
  part_month: {method: 12/365}
relations:
  - {kind: amends, number: 0999/2001/E}  # fault: amends 0999/2001/E, which is not held
