"""JSON Schemas: one for the API's files, and one for each kind of tariff file, for editors' completion."""

import json
from collections.abc import Iterator
from functools import partial
from typing import Any

from pydantic import TypeAdapter
from pydantic.json_schema import GenerateJsonSchema, JsonSchemaMode, JsonSchemaValue
from pydantic_core import core_schema

from sadzobnik_site.data.schema import (
    CompanyFile,
    DecisionFile,
    DecreeFile,
    LevyFile,
    PriceListFile,
    StatisticsFile,
)
from sadzobnik_site.site.build.entries import Asset, Entry
from sadzobnik_site.site.build.registry import Site
from sadzobnik_site.site.open_data import api_schema
from sadzobnik_site.site.parts import public_addresses

_API_FILE = (
    api_schema.Index | api_schema.Company | api_schema.Decision | api_schema.PriceList | api_schema.Levy
)
_TARIFF_FILES = {
    "company": CompanyFile,
    "decision": DecisionFile,
    "price-list": PriceListFile,
    "levy": LevyFile,
    "decree": DecreeFile,
    "statistics": StatisticsFile,
}
_DRAFT = "http://json-schema.org/draft-07/schema#"  # the one that every editor and validator knows


def provide(site: Site) -> Iterator[Entry]:
    yield Asset(
        public_addresses.API_SCHEMA, partial(_schema, _API_FILE, "serialization", "Sadzobník API, version 1")
    )
    for kind, model in _TARIFF_FILES.items():
        yield Asset(
            public_addresses.file_schema(kind),
            partial(_schema, model, "validation", f"Sadzobník {kind} file"),
        )


def _schema(model: Any, mode: JsonSchemaMode, title: str) -> bytes:
    adapter: TypeAdapter[Any] = TypeAdapter(model)
    schema = adapter.json_schema(mode=mode, schema_generator=_Generator, ref_template="#/definitions/{model}")
    schema["definitions"] = schema.pop("$defs", {})
    return json.dumps({"$schema": _DRAFT, **schema, "title": title}, ensure_ascii=False, indent=1).encode()


class _Generator(GenerateJsonSchema):
    """In our files an optional key is left out, never null, and no key outside a pattern is allowed."""

    def nullable_schema(self, schema: core_schema.NullableSchema) -> JsonSchemaValue:
        return self.generate_inner(schema["schema"])

    def default_schema(self, schema: core_schema.WithDefaultSchema) -> JsonSchemaValue:
        if schema.get("default") is None:
            return self.generate_inner(schema["schema"])
        return super().default_schema(schema)

    def dict_schema(self, schema: core_schema.DictSchema) -> JsonSchemaValue:
        found = super().dict_schema(schema)
        if names := found.get("propertyNames", {}).get("enum"):  # spelt out, so that editors offer them
            keys = dict.fromkeys(names, found["additionalProperties"])
            return {"type": "object", "properties": keys, "additionalProperties": False}
        return {**found, "additionalProperties": False} if "patternProperties" in found else found

    def field_title_should_be_set(self, schema: Any) -> bool:
        return False
