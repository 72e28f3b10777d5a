"""Which open tariff is cheapest, and at what consumption that changes."""
