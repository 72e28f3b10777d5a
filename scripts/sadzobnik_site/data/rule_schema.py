"""OLD"""

from sadzobnik_site.data.schema import Rules

__all__ = ["Rules"]
