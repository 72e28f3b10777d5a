schema: 1
number: 0108/2037/E
date: 2037-01-01
company: "12345679"
activity: supply
valid_from: 2037-01-01
valid_to: 2037-12-31
tariffs:
  DD2:
    name: {sk: Jednopásmová, en: Single rate}
    customer: household
    clause: II.1
    up_to_kwh: 30,000  # fault: 30,000 could have thousands or decimals; write 30000
    prices:
      fee: {value: 1.5000, unit: EUR/month, line: 2}
      energy: {value: 80.0000, unit: EUR/MWh, line: 3}
rules:
  part_month: {method: 12/365}
