schema: 1
number: 0117/2046/E
date: 2046-01-01
company: "12345679"
activity: supply
valid_from: 2046-01-01
valid_to: 2046-12-31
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
  reactive_supply: {tariffs: [X9]}  # fault: tariffs names X9, which is no tariff here
