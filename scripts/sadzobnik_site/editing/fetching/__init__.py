"""Finds new decisions on the web pages that an editor names, and downloads them."""
