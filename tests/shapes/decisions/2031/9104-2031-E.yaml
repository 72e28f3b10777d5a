schema: 1
number: 9104/2031/E
date: 2030-11-15
company: svetlo
activity: supply
valid_from: 2031-01-01
valid_to: 2032-12-31
relations:
  - {kind: amends, number: 9102/2030/E}
replaces: prices
checked: {by: Svetlo, day: 2031-02-01}
no_amendment_until: 2032-03-31
tariffs:
  DD2:
    name: {sk: Jednopásmová sadzba, en: Single rate}
    customer: household
    clause: II.1
    variants:
      - when: {territory: siet}
        prices:
          energy: {value: 120.00, unit: EUR/MWh, line: 7}
      - when: {territory: juh}
        prices:
          energy: {value: 125.00, unit: EUR/MWh, line: 8}
    prices:
      fee: {value: 1.50, unit: EUR/month, line: 9}
