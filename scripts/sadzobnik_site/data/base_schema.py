"""What the schemas of all tariff files share."""

from typing import Annotated, Literal

from pydantic import BaseModel, ConfigDict, Field, WithJsonSchema

from sadzobnik_site.data.scalars import Words


class Entry(BaseModel):
    model_config = ConfigDict(extra="forbid", use_attribute_docstrings=True)


class Both(Entry):
    """The same words in Slovak and English."""

    sk: Words
    en: Words


class File(Entry):
    version: Annotated[Literal["1"], WithJsonSchema({"enum": [1, "1"]})] = Field(alias="schema")
    """The version of the file format."""
