schema: 1
number: 0110/2039/E
date: 2039-01-01
company: "12345679"
activity: supply
valid_from: 2039-01-01
valid_to: 2039-12-31
tariffs:
  DD2:
    name: {sk: Jednopásmová, en: Single rate}
    customer: household
    clause: II.1
    prices:
      fee: {value: 1.5000, unit: EUR/MWh, line: 2}  # fault: unit: fee is in EUR/month, not EUR/MWh
      energy: {value: 80.0000, unit: EUR/MWh, line: 3}
rules:
  part_month: {method: 12/365}
