"""Smart-meter exports: reading them into a `Series`, and reducing that to the sums that a bill needs."""
