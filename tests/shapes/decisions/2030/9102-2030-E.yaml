schema: 1
number: 9102/2030/E
date: 2029-11-15
company: svetlo
activity: supply
valid_from: 2030-01-01
valid_to: 2032-12-31
customers:
  household: {sk: Všetky domácnosti., en: Every household., clause: I.2}
tariffs:
  DD2:
    name: {sk: Jednopásmová sadzba, en: Single rate}
    customer: household
    clause: II.1
    appliances: [ordinary]
    variants:
      - when: {territory: siet}
        prices:
          energy: {value: 100.00, unit: EUR/MWh, line: 10}
      - when: {territory: juh}
        prices:
          energy: {value: 110.00, unit: EUR/MWh, line: 11}
    prices:
      fee: {value: 1.50, unit: EUR/month, line: 12}
rules:
  part_month: {method: 12/365, clause: I.8}
