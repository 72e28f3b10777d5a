"""The stock sentences of a draft, from `stock.toml`, in both languages as a tariff file holds them."""

import re
from collections.abc import Sequence
from decimal import Decimal

from sadzobnik.words.language import LANGUAGES
from sadzobnik.words.wordings import wording

Both = dict[str, str]


def stock(group: str, name: str, /, **figures: object) -> Both:
    values = {
        key: Decimal(value) if isinstance(value, str) and re.fullmatch(r"\d+(\.\d+)?", value) else value
        for key, value in figures.items()
    }
    return {lang: wording(f"stock.{group}.{name}")(**values).text(lang) for lang in LANGUAGES}


def joined(parts: Sequence[Both]) -> Both:
    return {lang: " ".join(part[lang] for part in parts) for lang in LANGUAGES}
