"""What a supplier puts on its own site, and the page that builds the code for it."""
