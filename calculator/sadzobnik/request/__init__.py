"""What a customer asks to have billed, and how it is read from JSON or from the form."""
