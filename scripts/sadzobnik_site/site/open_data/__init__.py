"""What programs read: the JSON API, the CSV files, JSON Schemas, Atom feeds and calendars."""
