"""What a decision changed, and how any two decisions differ."""
