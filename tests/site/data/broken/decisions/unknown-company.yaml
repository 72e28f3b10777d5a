schema: 1
number: 0113/2042/E
date: 2042-01-01
company: "87654326"  # fault: unknown company 87654326; add companies/87654326.yaml
activity: supply
valid_from: 2042-01-01
valid_to: 2042-12-31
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
