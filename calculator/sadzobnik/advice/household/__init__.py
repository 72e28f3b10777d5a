"""What a home asks beyond its bill: the aid, next year, shifting into NT, and what typical homes pay."""
