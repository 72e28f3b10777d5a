schema: 1
number: 0116/2045/E
date: 2030-01-01
company: "12345679"
activity: supply
valid_from: 2045-01-01
valid_to: 2045-12-31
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
  - {kind: repeals, number: 0040/2024/E}  # fault: repeals 0040/2024/E, which is another company's
