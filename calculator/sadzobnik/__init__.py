"""Exact bills from Slovak regulated electricity prices."""

from sadzobnik.catalogue import Catalogue
from sadzobnik.language import InputError

__all__ = ["Catalogue", "InputError"]
