"""What the schemas of all tariff files share."""

from pydantic import BaseModel, ConfigDict, Field

from sadzobnik_site.data.scalars import Version, Words


class Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", use_attribute_docstrings=True)


class Both(Entry):
    """The same words in Slovak and English."""

    sk: Words
    en: Words


class File(Entry):
    version: Version = Field(alias="schema")
    """The version of the file format."""
