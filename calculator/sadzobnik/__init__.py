"""Exact bills from Slovak regulated electricity prices."""
