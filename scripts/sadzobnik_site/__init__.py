"""Loads and checks the tariff files, builds the site and runs the command line."""

from __future__ import annotations

from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from sadzobnik import Catalogue

__all__ = ["load_catalogue"]


def load_catalogue(folder: str | Path | None = None) -> Catalogue:
    """The shipped tariffs, or those in `folder`. A ValueError lists every fault in the files."""
    from sadzobnik_site import paths
    from sadzobnik_site.data.load import load

    return load(Path(folder or paths.TARIFFS)).without_drafts().catalogue
