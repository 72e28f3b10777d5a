"""The verdict on an invoice: whether it is right, why it rose, and what to do."""
