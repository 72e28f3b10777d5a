schema: 1
charge: tps
name: {sk: Odvod, en: Levy}
about: {sk: Ukážka., en: A sample.}
checked_on: 2026-01-01
values:
  - {valid_from: 2020-01-01, value: 1, unit: EUR/MWh, grade: statute}
  - {valid_from: 2021-01-01, value: 2, unit: EUR/MWh, grade: statute}  # fault: its validity overlaps the value on line 7
