schema: 1
number: 0103/2032/E
date: 2032-01-01
company: "12345679"
activity: supply
valid_from: 2032-01-01
valid_to: 2032-12-31
tariffs:
  DD2:  # fault: the key 'customer' is missing
    name: {sk: Jednopásmová, en: Single rate}
    clause: II.1
    prices:
      fee: {value: 1.5000, unit: EUR/month, line: 2}
      energy: {value: 80.0000, unit: EUR/MWh, line: 3}
rules:
  part_month: {method: 12/365}
