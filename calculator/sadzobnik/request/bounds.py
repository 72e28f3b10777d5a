"""The one table of what real customers use and pay. A figure outside it is asked about before any total.

The bounds are wide on purpose: they catch a slip of the hand or of the unit, and never mere thrift or waste.
"""

from decimal import Decimal

# A household's kWh. No use at all is ordinary, and so is a cottage's few dozen a year.
IDLE_KWH = 1  # the dial of an empty home may still tick over
HOME_LEAST_A_YEAR = 10  # less is likelier MWh
HOME_MOST_A_YEAR = 60_000  # more is likelier a dial's reading, or Wh
HOME_MOST_A_DAY = 400  # on average; bounds a period much shorter than a year

# Between two readings, a pace is a jump if it is above both of these.
JUMP_KWH_A_DAY = 200
JUMP_TIMES_THE_REST = 20
JUMP_DAYS_TO_COMPARE = 7  # fewer days between the other readings show no usual pace

# An advance is too high if it is above these euros and so many times what the bill needs.
ADVANCE_EUROS = 200
ADVANCE_TIMES_NEEDED = 5
ADVANCE_TIMES_SEASON = 20  # where only a season's bill is known, such as a heated home's summer

# A meter file's power.
ANY_SITE_KW = 500_000
TIMES_THE_CONNECTION = 3  # less may be a real overrun
HOME_BREAKER_A = 63  # on three phases, for a household that does not give its own

# Euros for one kWh, kW, kVArh, ampere or month. Each pair spans a factor of a thousand at most, so a real
# price in the wrong unit always falls outside. A price of zero is ordinary.
ENERGY_PRICE = (Decimal("0.003"), Decimal(3))
PRICES = {
    "EUR/kWh": (Decimal("0.0005"), Decimal("0.5")),
    "EUR/kW/month": (Decimal("0.05"), Decimal(50)),
    "EUR/kW": (Decimal(1), Decimal(1000)),
    "EUR/kVArh": (Decimal("0.001"), Decimal(1)),
    "EUR/A/month": (Decimal("0.01"), Decimal(10)),
    "EUR/month": (Decimal(0), Decimal(1000)),
}
MOST_CENTS = 50  # a smaller price of energy is likelier in cents a kWh than in euros a MWh

# Percentages. Zero is ordinary here too.
VAT_PERCENT = (Decimal(5), Decimal(30))
DISCOUNT_LEAST_PERCENT = 1  # less is likelier a fraction
