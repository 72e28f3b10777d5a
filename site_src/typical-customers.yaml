# The customers whose bills the site shows before a visitor gives their own figures.
# These are round assumptions of ours, not statistics, and every page that uses one states it.
phases: 3
breaker_a: 25

# kWh a year without heating, hot water or a car; and what heating the home by resistance would add.
homes:
  small_flat: {kwh: 1200, heating_kwh: 4000}
  flat: {kwh: 2400, heating_kwh: 6000}
  house: {kwh: 4000, heating_kwh: 12000}

# What each adds, in kWh or as a share of `heating_kwh`. `nt_percent` is of the home's whole consumption.
equipment:
  storage_heating: {heating_percent: 100, nt_percent: 85}
  direct_heating: {heating_percent: 100, nt_percent: 90}
  heat_pump: {heating_percent: 35, nt_percent: 90}
  boiler: {kwh: 2000, nt_percent: 60}
  car: {kwh: 2500, nt_percent: 60}
  solar: {}

# For a customer on a two-rate tariff who has none of those.
nt_percent: 40
firm_kwh: 12000

# The order in which the home page offers the regional networks, from west to east.
networks: [zsd, ssd, vsd]

# The homes in tables and charts. A chart takes the first whose bill it can give.
shown:
  - [flat]
  - [small_flat]
  - [house]
  - [flat, boiler]
  - [house, storage_heating]
  - [house, direct_heating]
  - [house, heat_pump]
