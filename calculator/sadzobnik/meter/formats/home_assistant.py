"""The download of Home Assistant's energy dashboard: a row for each sensor, and the times across the top."""

from dataclasses import replace

from sadzobnik.meter.columns import headings
from sadzobnik.tables.cells import plain, quoted
from sadzobnik.tables.table import Table
from sadzobnik.words.language import InputError
from sadzobnik.words.wordings import Wordings

say = Wordings("meter")

_HEADER = ["entity_id", "type", "unit"]
_TAKEN, _RETURNED = "grid_consumption", "grid_return"


def upright(table: Table) -> Table:
    """With a column for each sensor, and the roles that their types give. Any other table stays as it is."""
    starts = (at for at in table.head if [cell.lower() for cell in table.row(at)[:3]] == _HEADER)
    if (start := next(starts, None)) is None:
        return table
    times, *sensors = (table.row(at) for at in table.head if at >= start)
    columns = [[quoted(f"{kind} [{unit}] {name}"), *values] for name, kind, unit, *values in sensors]
    kinds = {column[0]: sensor[1].lower() for column, sensor in zip(columns, sensors, strict=True)}
    taken = [label for label, kind in kinds.items() if kind == _TAKEN]
    roles = {label: "feed-in" for label, kind in kinds.items() if kind == _RETURNED} | _consumption(taken)
    if not roles:
        raise InputError(say.no_value_column().of_kind("no_readings"))
    return replace(table, columns=[["start", *times[3:]], *columns], roles=roles)


def _consumption(labels: list[str]) -> dict[str, str]:
    """Several sensors are parts of the consumption, as the dashboard adds them. Two may be VT and NT."""
    bands = {label: headings.band(plain(label)) or "phase" for label in labels}
    if sorted(bands.values()) == ["nt", "vt"]:
        return bands
    return dict.fromkeys(labels, "phase" if len(labels) > 1 else "consumption")
