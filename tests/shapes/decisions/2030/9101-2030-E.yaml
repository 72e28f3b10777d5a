schema: 1
number: 9101/2030/E
date: 2029-11-15
company: siet
activity: distribution
valid_from: 2030-01-01
valid_to: 2032-12-31
tariffs:
  C2:
    name: {sk: Sadzba podľa ističa, en: Tariff by breaker}
    customer: business
    clause: II.1
    voltage: NN
    variants:
      - when: {phases: 1, up_to_a: 25}
        prices:
          fee: {value: 2.50, unit: EUR/month, line: 10}
      - when: {phases: 3, up_to_a: 25}
        prices:
          fee: {value: 6.00, unit: EUR/month, line: 11}
      - when: {phases: 3, above_a: 25, up_to_a: 63}
        prices:
          fee: {value: 15.00, unit: EUR/month, line: 12}
      - when: {phases: 3, above_a: 63}
        prices:
          per_ampere: {value: 0.10, unit: EUR/A/month, line: 13}
    prices:
      distribution: {value: 50.00, unit: EUR/MWh, line: 14}
      losses: {value: 10.00, unit: EUR/MWh, line: 15}
  D2:
    name: {sk: Sadzba pre domácnosti, en: Household tariff}
    customer: household
    clause: II.2
    prices:
      fee: {value: 4.00, unit: EUR/month, line: 20}
      distribution: {value: 15.00, unit: EUR/MWh, line: 21}
      losses: {value: 10.00, unit: EUR/MWh, line: 22}
rules:
  part_month: {method: 12/365, clause: I.5}
