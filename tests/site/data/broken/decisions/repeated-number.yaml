schema: 1
number: 0030/2024/E  # fault: number 0030/2024/E is already in 0030-2024-E.yaml
date: 2050-01-01
company: "12345679"
activity: supply
valid_from: 2050-01-01
valid_to: 2050-12-31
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
