"""Turns a decision's text or PDF into a draft tariff file. `reader.read_decision` is the pure core."""
