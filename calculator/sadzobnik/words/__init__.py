"""The catalogue of words in both languages, and numbers and dates as each language writes them."""
