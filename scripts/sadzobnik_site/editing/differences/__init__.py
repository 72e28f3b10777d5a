"""What an import or a pull request does to the prices: the differences between two catalogues."""

from sadzobnik_site.editing.differences.compare import Difference, differences
from sadzobnik_site.editing.differences.report import as_markdown, describe

__all__ = ["Difference", "as_markdown", "describe", "differences"]
