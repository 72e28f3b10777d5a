"""What answers each call of a page. `web/calls.py` lists them."""
