schema: 1
number: 0111/2040/E
date: 2040-01-01
company: "12345679"
activity: supply
valid_from: 2040-01-01
valid_to: 2040-12-31
tariffs:
  DD2:
    name: {sk: Jednopásmová, en: Single rate}
    customer: household
    clause: II.1
    prices:
      fee: {value: 1.5000, unit: EUR/month, line: 2}
      energy: {value: 80.0000, unit: EUR/MWh, line: 3}
      losses: {value: 1.0000, unit: EUR/MWh, line: 4}  # fault: losses is not a price of a supply decision
rules:
  part_month: {method: 12/365}
