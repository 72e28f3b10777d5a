schema: 1  # fault: rules.part_month is missing
number: 0118/2047/E
date: 2047-01-01
company: "12345679"
activity: supply
valid_from: 2047-01-01
valid_to: 2047-12-31
tariffs:
  DD2:
    name: {sk: Jednopásmová, en: Single rate}
    customer: household
    clause: II.1
    prices:
      fee: {value: 1.5000, unit: EUR/month, line: 2}
      energy: {value: 80.0000, unit: EUR/MWh, line: 3}
