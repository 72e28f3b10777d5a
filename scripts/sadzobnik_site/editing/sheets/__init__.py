"""Price lists from a spreadsheet with one price a row."""
