"""The templates, with Material's own templates beneath ours."""

import pkgutil
import re
from functools import cache, lru_cache, partial
from importlib import import_module
from importlib.util import find_spec
from pathlib import Path
from types import ModuleType
from typing import Any

import yaml
from jinja2 import ChainableUndefined, Environment, FileSystemLoader, StrictUndefined, Undefined, pass_context
from jinja2.runtime import Context

from sadzobnik import addresses
from sadzobnik.days import Span
from sadzobnik.prices.components import unit_label
from sadzobnik.words import language, wordings
from sadzobnik.words.language import LANGUAGES, NBSP, Lang
from sadzobnik_site import paths
from sadzobnik_site.site.quick_jinja import QuickEnvironment


def material_folder() -> Path:
    spec = find_spec("material")
    assert spec and spec.origin
    return Path(spec.origin).parent / "templates"


@cache
def providers() -> list[ModuleType]:
    """Every module of this package that has `provide`, in the order of their names."""
    found = pkgutil.walk_packages([str(Path(__file__).parent)], f"{__package__}.")
    modules = (import_module(module.name) for module in found)
    return [module for module in modules if hasattr(module, "provide")]


class Theme:
    """All that does not depend on the tariffs, so the preview keeps it when only they change."""

    def __init__(self, source: Path = paths.SITE_SRC) -> None:
        self.source = source
        self.config: dict[str, Any] = yaml.safe_load(paths.MKDOCS_YML.read_text(encoding="utf-8"))
        self.templates = {
            lang: self._environment(lang, [source / "templates", source / "pages"], StrictUndefined)
            for lang in LANGUAGES
        }
        # Material's templates ask for many settings that we leave out.
        shell = [source / "theme", material_folder()]
        self.shells = {lang: self._environment(lang, shell, ChainableUndefined) for lang in LANGUAGES}

    def _environment(self, lang: Lang, folders: list[Path], undefined: type[Undefined]) -> Environment:
        environment = QuickEnvironment(
            loader=FileSystemLoader(folders),
            autoescape=True,
            undefined=undefined,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
        )
        environment.globals.update(
            t=partial(wordings.say, lang), has_wording=wordings.has_wording, lang=lang, addresses=addresses
        )
        for provider in providers():
            environment.globals.update(getattr(provider, "GLOBALS", {}))
        environment.filters.update(
            number=partial(language.number, lang=lang),
            euros=partial(language.euros, lang=lang),
            day=partial(language.day, lang=lang),
            span=partial(span_text, lang=lang),
            text=lambda said: _unbroken(language.show(said, lang)),
            unit=lambda unit: unit_label(unit).text(lang),
            url=_material_url,
            script_tag=str,  # named in a block of Material's that we replace
        )
        return environment


def span_text(span: Span, lang: Lang) -> str:
    return f"{language.day(span.first, lang)}{NBSP}– {language.day(span.last, lang)}"


@lru_cache(maxsize=4096)
def _unbroken(text: str) -> str:
    """Keeps 30 000 kWh on one line."""
    return re.sub(r"(?<=\d) (?=\d{3}\b|[%€]|(?:[kM]Wh?|kV|A)\b)", NBSP, text)


@pass_context
def _material_url(context: Context, path: str) -> str:
    return str(context["view"].asset(path))
