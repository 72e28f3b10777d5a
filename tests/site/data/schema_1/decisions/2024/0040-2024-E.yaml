schema: 1
number: 0040/2024/E
date: 2024-01-01
company: 00151700
activity: distribution
valid_from: 2024-01-01
valid_to: 2024-12-31
starts_on_delivery: true
tariffs:
  D1:
    name: {sk: Domácnosť, en: Household}
    customer: household
    clause: B.II.a
    voltage: NN
    above_kwh: 0
    up_to_kwh: 1510
    prices:
      per_ampere: {value: 0.1000, unit: EUR/A/month, line: 1}
      distribution: {value: 0.040000, unit: EUR/kWh, line: 2}
      losses: {value: 10.0000, unit: EUR/MWh, line: 3}
  X2:
    name: {sk: Vysoké napätie, en: High voltage}
    customer: business
    clause: A.II.a
    voltage: VN
    prices:
      rk_12-month: {value: 4.0000, unit: EUR/kW/month, line: 4}
      rk_3-month: {value: 5.0000, unit: EUR/kW/month, line: 4}
      rk_monthly: {value: 6000.00, unit: EUR/MW/month, line: 4}
      distribution_vt: {value: 0.010000, unit: EUR/kWh, line: 4}
      distribution_nt: {value: 0.008000, unit: EUR/kWh, line: 4}
      losses: {value: 0.005000, unit: EUR/kWh, line: 5}
  X2-S:
    name: {sk: Sezónna, en: Seasonal}
    customer: business
    clause: A.II.a
    voltage: VN
    max_days: 240
    prices:
      rk: {value: 0.2000, unit: EUR/kW/month, line: 6}
      distribution: {value: 0.030000, unit: EUR/kWh, line: 6}
addons:
  extra-feeder:
    name: {sk: Ďalšie vedenie, en: Extra feeder}
    clause: A.II.b
    prices:
      rk_12-month: {value: 0.6000, unit: EUR/kW/month, line: 7}
      rk_12-month_above: {value: 0.3000, unit: EUR/kW/month, line: 8}
  producer:
    name: {sk: Výrobca, en: Producers}
    clause: A.I.q
    prices:
      rk_vn: {value: 4.0000, unit: EUR/kW/month, line: 9}
      rk_nn: {value: 1.0000, unit: EUR/kW/month, line: 9}
  other:
    name: {sk: Ostatné, en: Other}
    clause: A.IV
    prices:
      overrun_rk: {value: 30.0000, unit: EUR/kW, line: 10}
      overrun_mrk: {value: 90.0000, unit: EUR/kW, line: 11}
      reactive_supply: {value: 0.0200, unit: EUR/kVArh, line: 12}
rules:
  part_month: {method: days-of-month}
  breaker: {volts: 400, cos_phi: 0.95, summary: {sk: Podľa ističa., en: By the breaker.}}
  rk_limits: {min_percent: {X2: 20, X2-S: 5}}
  rk_change: {leave_12_month_after: 3, to_12_month_per_year: 1}
  overrun: {rk_tariffs: [X2], mrk_tariffs: [X2, X2-S], decimals: 4}
  emergency: {clause: A.I.j}
  seasonal: {tariff: X2-S, top_months: 7, min_percent: 90, rebill_as: X2, floor_percent: 20}
  trial: {floor_percent: 20}
  traction: {floor_percent: 20}
  producer: {percent: 15, exempt_hydro_kw: 5000}
  charging_station:
    half_year_hours: 4380
    bands:
      - {up_to: 0.1, capacity_percent: 25, distribution_percent: 175}
  extra_feeder: {step_kw: 5000}
  reactive_supply: {tariffs: [X2]}
  vulnerable: {voltage: NN}
  small_producer: {percent: 5, hours: 720}
  power_factor:
    share_percent: {X2: 60.125}
    decimals: 3
    bands:
      - {tg_from: 0.300, tg_to: 0.999, cos: 0.95, percent: 0, line: 13}
      - {tg_from: 1.000, percent: 50.00, line: 14}
  transformer:
    max_loss_percent: 4
    loss_columns:
      - {core: old, kv: [6, 10]}
      - {core: new, kv: [22]}
    loss_rows:
      - {kva: 250, kvarh: [9000, none], line: 15}
    capacitors:
      - {core: new, kva: [250, 400], kvar: 4, older_kvar: 5, amperes: [6, 11], line: 16}
