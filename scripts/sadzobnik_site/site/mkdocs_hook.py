"""Lets `mkdocs build` and `mkdocs serve` make the site in a checkout."""

from pathlib import Path
from tempfile import TemporaryDirectory

from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.structure.files import Files

from sadzobnik_site.data.load import load
from sadzobnik_site.errors import CommandError
from sadzobnik_site.site import output
from sadzobnik_site.site.registry import Site

_waiting: list[TemporaryDirectory[str]] = []


def on_pre_build(config: MkDocsConfig) -> None:
    """Write the site aside now: MkDocs empties the folder next, and a fault must stop it before that."""
    config.theme.static_templates.clear()
    out = Path(config.site_dir).resolve()
    try:
        output.check_replaceable(out)
        site = Site(load().without_drafts(), output.site_address(config.site_url or ""))
        _waiting.append(output.workspace(out))
        output.write(site, Path(_waiting[-1].name, "new"))
    except CommandError as error:
        raise PluginError(str(error)) from error


def on_files(files: Files, config: MkDocsConfig) -> Files:
    return Files([])


def on_post_build(config: MkDocsConfig) -> None:
    with _waiting.pop() as aside:
        output.swap(Path(aside, "new"), Path(config.site_dir).resolve())


def on_build_error(error: Exception) -> None:
    while _waiting:
        _waiting.pop().cleanup()
