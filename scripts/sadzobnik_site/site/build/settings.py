"""mkdocs.yml: MkDocs' configuration, and the settings that say who stands behind the site."""

import re
from dataclasses import dataclass
from pathlib import Path
from typing import Any
from urllib.parse import quote, urlsplit

from mkdocs.config import load_config
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import MkDocsException

from sadzobnik_site import paths
from sadzobnik_site.errors import CommandError

_WEB_ADDRESS = re.compile(r"https?://[^\s/]+\S*", re.IGNORECASE)
_EMAIL = re.compile(r"[\w.+'-]+@[\w-]+(\.[\w-]+)+")


def read_config(**overrides: Any) -> MkDocsConfig:
    """Reads mkdocs.yml, leaving out `hooks` and `watch`, whose paths exist only in a checkout."""
    try:
        return load_config(str(paths.MKDOCS_YML), hooks=[], watch=[], **overrides)
    except MkDocsException as error:
        raise CommandError(f"{paths.MKDOCS_YML}: {error.message}") from error


def site_address(written: str) -> str:
    """The site's public address with a closing slash; empty stays empty."""
    written = written.strip()
    if not written:
        return ""
    if not re.fullmatch(r"https?://[\w.\-]+(:\d{1,5})?(/[^?#]*)?", written, re.IGNORECASE):
        raise CommandError(f"{written}: not a site's address; write it as https://example.org/sadzobnik/")
    parts = urlsplit(written)
    return f"{parts.scheme}://{parts.netloc}{quote(parts.path.rstrip('/'), safe='/%')}/"


@dataclass(frozen=True)
class Settings:
    """Each is empty where it is not set."""

    publisher: str
    contact: str  # an e-mail address or a web address
    data_licence: str
    data_licence_url: str
    repository: str
    edit_uri: str  # from the repository's address to a file's editor

    @classmethod
    def of(cls, config: MkDocsConfig) -> "Settings":
        def text(name: str) -> str:
            value = config.extra.get(name)
            if isinstance(value, bool | list | dict):
                raise CommandError(f"{config.config_file_path}: extra.{name} must be one line of text")
            return "" if value is None else str(value).strip()

        contact, licence_url = text("contact").removeprefix("mailto:"), text("data_licence_url")
        if contact and not (_EMAIL.fullmatch(contact) or _WEB_ADDRESS.fullmatch(contact)):
            raise CommandError(
                f"{config.config_file_path}: extra.contact is '{contact}';"
                " write an e-mail address, or a web address that starts with https://"
            )
        for name, address in (("extra.data_licence_url", licence_url), ("repo_url", config.repo_url)):
            if address and not _WEB_ADDRESS.fullmatch(address):
                raise CommandError(f"{config.config_file_path}: {name} must start with https://")
        repository = (config.repo_url or "").rstrip("/").removesuffix(".git")
        licence = text("data_licence") or licence_url
        return cls(text("publisher"), contact, licence, licence_url, repository, config.edit_uri or "")

    @property
    def can_be_reached(self) -> bool:
        """Whether a page may invite its reader to write."""
        return bool(self.contact or self.repository)

    @property
    def unset(self) -> list[str]:
        """A line for the build's report on each setting that a public site needs and that is unset."""
        without_contact = "readers need an account at the repository" if self.repository else "nobody is able"
        lacks = {
            "extra.publisher is unset: no page says who publishes the site.": self.publisher,
            f"extra.contact is unset: {without_contact} to report an error or send prices.": self.contact,
            "extra.data_licence is unset: nobody is told whether they may reuse the data.": self.data_licence,
        }
        return [line for line, value in lacks.items() if not value]

    @property
    def contact_url(self) -> str:
        return f"mailto:{self.contact}" if _EMAIL.fullmatch(self.contact) else self.contact

    def report_url(self, subject: str, body: str) -> str:
        """Where a reader reports an error: the contact, or else the repository's issues."""
        if _EMAIL.fullmatch(self.contact):
            return f"{self.contact_url}?subject={quote(subject)}&body={quote(body)}"
        if self.contact or not self.repository:
            return self.contact
        return f"{self.repository}/issues/new?title={quote(subject)}&body={quote(body)}"

    def edit_url(self, file: Path | None) -> str:
        """Empty for a file outside the checkout, since the repository does not have it."""
        if not (self.repository and self.edit_uri and file and file.resolve().is_relative_to(paths.ROOT)):
            return ""
        inside = file.resolve().relative_to(paths.ROOT).as_posix()
        return f"{self.repository}/{self.edit_uri.lstrip('/')}{quote(inside)}"
