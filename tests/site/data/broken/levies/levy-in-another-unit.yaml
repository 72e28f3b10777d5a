schema: 1
charge: tss
name: {sk: Odvod, en: Levy}
about: {sk: Ukážka., en: A sample.}
checked_on: 2026-01-01
values:
  - {valid_from: 2020-01-01, value: 1, unit: percent, grade: statute}  # fault: unit: this value must be in EUR/MWh
