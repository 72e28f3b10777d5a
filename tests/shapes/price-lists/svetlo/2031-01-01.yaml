schema: 1
company: svetlo
activity: supply
valid_from: 2031-01-01
valid_to: 2031-12-31
grade: company
url: https://example.org/cennik
checked: {by: Svetlo, day: 2030-12-01}
tariffs:
  DD2:
    customer: household
    variants:
      - when: {territory: siet}
        prices:
          energy: {value: 115.00, unit: EUR/MWh}
      - when: {territory: juh}
        prices:
          energy: {value: 125.00, unit: EUR/MWh}
    prices:
      fee: {value: 1.00, unit: EUR/month}
