"""Writes a draft in the style of the files in tariffs/: printed digits, and one line for a price."""

import yaml

from sadzobnik_site.editing.decisions.draft import Entry

_WIDTH = 104
_HEADING = ("legal_basis", "source")
_ROWS_IN = ("prices", "when", "with_network", "relations", "bands", "loss_columns", "loss_rows", "capacitors")


class _Dumper(yaml.BaseDumper):
    """Every scalar is text to the loader, so none needs quotes to keep its type."""

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)


def _node(value: object, key: str = "", in_rows: bool = False) -> yaml.Node:
    in_rows = in_rows or key in _ROWS_IN
    if isinstance(value, dict):
        pairs = [(_node(name), _node(item, name, in_rows and name != "note")) for name, item in value.items()]
        leaf = not any(isinstance(item, dict) for item in value.values()) and "company_name" not in value
        return yaml.MappingNode(
            "tag:yaml.org,2002:map", pairs, flow_style=leaf and (in_rows or key.endswith("_percent"))
        )
    if isinstance(value, list):
        short = all(isinstance(item, str) and len(item) < 12 for item in value)
        return yaml.SequenceNode(
            "tag:yaml.org,2002:seq", [_node(item, "", in_rows) for item in value], flow_style=short
        )
    if isinstance(value, bool):
        value = "true" if value else "false"
    style = (
        '"'
        if key in ("ico", "company") and str(value).isdigit()
        else ">"
        if key in ("sk", "en") and len(str(value)) > 90
        else None
    )
    return yaml.ScalarNode("tag:yaml.org,2002:str", str(value), style=style)


def to_yaml(data: Entry) -> str:
    return "".join(
        ("\n" if isinstance(value, dict | list) and key not in _HEADING else "")
        + yaml.serialize(_node({key: value}), Dumper=_Dumper, allow_unicode=True, width=_WIDTH)
        for key, value in data.items()
    )
