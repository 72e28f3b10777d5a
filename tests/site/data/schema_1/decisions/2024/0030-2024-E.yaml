schema: 1
number: 0030/2024/E
date: 2023-12-01
company: "12345679"
activity: supply
valid_from: 2024-01-01
valid_to: 2025-12-31
relations:
  - {kind: amends, number: 0020/2023/E}
replaces: listed
drops: [DMP9]
tariffs:
  DD1:
    name: {sk: Jednopásmová, en: Single rate}
    customer: household
    clause: II.1
    prices:
      energy: {value: 0.0700, unit: EUR/kWh, line: 2}
