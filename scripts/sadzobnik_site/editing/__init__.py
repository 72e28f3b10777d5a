"""The editor's tools: importing decisions and spreadsheets, fetching, and listing what is lacking."""
