"""What a firm can save on its reserved capacity, its breaker and its power factor."""
