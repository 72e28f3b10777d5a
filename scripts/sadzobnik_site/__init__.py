"""Loads and checks the tariff files, builds the site and runs the command line."""
