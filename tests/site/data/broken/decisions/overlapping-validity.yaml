schema: 1
number: 0114/2043/E
date: 2043-01-01
company: "12345679"
activity: supply
valid_from: 2025-07-01  # fault: its validity overlaps 0030/2024/E from 2025-07-01 to 2025-12-31 for DD1
valid_to: 2026-12-31
tariffs:
  DD1:
    name: {sk: Jednopásmová, en: Single rate}
    customer: household
    clause: II.1
    prices:
      fee: {value: 1.5000, unit: EUR/month, line: 2}
      energy: {value: 80.0000, unit: EUR/MWh, line: 3}
rules:
  part_month: {method: 12/365}
