"""Our own words for what a decision says, in both languages. No sentence is copied from a decision."""

from collections.abc import Sequence
from functools import cache
from importlib.resources import files
from typing import Any

import yaml

Both = dict[str, str]


@cache
def _wordings() -> Any:
    return yaml.safe_load(files(__package__).joinpath("wording.yaml").read_text(encoding="utf-8"))


def say(group: str, name: str, /, **figures: object) -> Both:
    slovak, english = _wordings()[group][name]
    with_commas = {key: str(value).replace(".", ",") for key, value in figures.items()}
    return {"sk": slovak.format_map(with_commas), "en": english.format_map(figures)}


def joined(parts: Sequence[Both]) -> Both:
    return {language: " ".join(part[language] for part in parts) for language in ("sk", "en")}
