schema: 1
number: 9103/2031/E
date: 2030-11-15
company: siet
activity: distribution
valid_from: 2031-01-01
valid_to: 2032-12-31
relations:
  - {kind: amends, number: 9101/2030/E}
replaces: listed
tariffs:
  C2:
    name: {sk: Sadzba podľa ističa, en: Tariff by breaker}
    customer: business
    clause: II.1
    variants:
      - when: {phases: 3, up_to_a: 25}
        prices:
          fee: {value: 7.00, unit: EUR/month, line: 8}
