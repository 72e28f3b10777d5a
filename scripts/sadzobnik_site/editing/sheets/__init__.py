"""Price lists and levies from a spreadsheet."""
