schema: 1
number: 0102/2031/E
date: 2031-01-01
company: "12345679"
activity: supply
valid_from: 2031-01-01
valid_to: 2031-12-31
tariffs:
  DD2:
    name: {sk: Jednopásmová, en: Single rate}
    customer: household
    clause: II.1
    prices:
      fee: {value: 1.5000, unit: EUR/month, line: 2}
      energy: {value: 80.0000, unit: EUR/MWh, line: 3}
      fee: {value: 1.6000, unit: EUR/month, line: 4}  # fault: repeated key 'fee', first given on line 14
rules:
  part_month: {method: 12/365}
