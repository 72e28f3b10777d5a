schema: 1
charge: state-caps
name: {sk: Stropy, en: Caps}
about: {sk: Vymyslené stropy., en: Made-up caps.}
checked_on: 2026-01-01
values:
  - kind: network_freeze
    valid_from: 2030-01-01
    valid_to: 2030-12-31
    components: [losses]
    base_day: 2029-12-31
    unless_lower: true
    grade: statute+third_party
    url: https://example.org/act
    note: {sk: Zmrazené., en: Frozen.}
  - kind: energy_ceiling
    valid_from: 2030-01-01
    value: 199
    unit: EUR/MWh
    applies_to: small_business
    max_kwh: 30000
    grade: third_party
