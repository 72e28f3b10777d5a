schema: 1
charge: vat
name: {sk: DPH, en: VAT}
about: {sk: Vymyslená sadzba., en: A made-up rate.}
checked_on: 2026-01-01
values:
  - {valid_from: 2020-01-01, value: 10, unit: percent, act: zákon 1/2020, provision: § 1, grade: statute}
  - {kind: reference, valid_from: 2020-01-01, value: 25, unit: percent, grade: regulator}
