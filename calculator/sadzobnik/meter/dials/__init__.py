"""Running totals, such as the readings of a dial, turned into the energy of each interval."""
