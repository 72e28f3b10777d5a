schema: 1
number: 0020/2023/E
date: 2022-11-30
file_number: 123-2022-BA
company: "12345679"
activity: supply
valid_from: 2023-01-01
valid_to: 2025-12-31
legal_basis:
  - § 14 zákona č. 250/2012 Z. z.
source:
  file: 0020-2023-E.txt
  sha256: 0000000000000000000000000000000000000000000000000000000000000000
  ocr: true
  url: https://example.org/0020-2023-E.pdf
relations:
  - kind: repeals
    number: 0100/2021/E
    date: 2020-12-01
    valid_from: 2021-01-01
    valid_to: 2023-12-31
    ends_on: 2022-12-31
    note: {sk: Skončilo skôr., en: It ended early.}
  - {kind: cites, number: 0001/2022/E, date: 2021-12-01, company_name: Iná sústava}
customers:
  household: {clause: I.1, sk: Domácnosti., en: Households.}
  small_business:
    clause: I.2
    max_kwh: 30000
    sk: Malé podniky.
    en: Small businesses.
tariffs:
  DD1:
    name: {sk: Jednopásmová, en: Single rate}
    customer: household
    clause: II.1
    needs_distribution: [D1]
    or_nearest: true
    prices:
      fee: {value: 1.5000, unit: EUR/month, clause: II.1.a, line: 2}
      energy: {value: 80.1000, unit: EUR/MWh, line: 3, printed: "8O,1000"}
  DD7:
    name: {sk: Nočná, en: Night}
    customer: household
    clause: II.2
    conditions: {sk: Pre chaty., en: For cottages.}
    nt_min_hours: 8
    nt_windows: 22:00-06:00
    prices:
      fee: {value: 1.5000, unit: EUR/month, line: 5}
      energy_vt: {value: 90.0000, unit: EUR/MWh, line: 6}
      energy_nt: {value: 60.0000, unit: EUR/MWh, line: 7}
  DMP9:
    name: {sk: Nemeraná, en: Unmetered}
    customer: small_business
    clause: III.1
    special_use: true
    prices:
      fee: {value: 2.0000, unit: EUR/month, line: 9}
rules:
  part_month: {clause: I.3, line: 1, method: 12/365}
conditions:
  choice: {clause: I.4, sk: Sadzbu si vyberáte., en: You pick the tariff.}
reason: {sk: Burza zdražela., en: The exchange price rose.}
reported:
  valid_from: 2022-01-01
  valid_to: 2022-12-31
  prices:
    DD1:
      fee: {unchanged: true, line: 11}
      energy: {value: 60.0000, difference: 20.1000, percent: 33.50, line: 12}
    DD7:
      energy_nt: {value: 0.0750, unit: EUR/kWh, difference: -0.0150, percent: -20.00, line: 13}
remarks:
  - {sk: Vymyslená ukážka., en: A made-up sample.}
