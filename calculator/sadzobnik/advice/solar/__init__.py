"""What a home with solar panels would have paid by selling its surplus, or by storing it."""
