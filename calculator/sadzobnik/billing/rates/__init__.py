"""Which price applies on each day: held, the customer's own, frozen by a cap, or estimated."""
