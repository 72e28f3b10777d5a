"""One tariff file, read and validated on its own."""

from contextlib import suppress
from dataclasses import dataclass, field
from difflib import get_close_matches
from functools import cached_property
from pathlib import Path
from typing import Any

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from sadzobnik.parsing import decode, quoted
from sadzobnik.words.language import NBSP, InputError, Message
from sadzobnik_site.data.faults import Fault
from sadzobnik_site.data.schema import Schema, known_keys
from sadzobnik_site.data.yaml_text import Place, Tree, YamlError

MAX_FILE_BYTES = 1_000_000

# Stand-ins for a faulty key that a file cannot do without, so that the rest of it is still checked.
_STAND_INS = {
    "schema": "1",
    "number": "0000/0000/E",
    "company": "00000000",
    "activity": "supply",
    "date": "2000-01-01",
    "valid_from": "2000-01-01",
    "valid_to": "2000-01-01",
    "name": "?",
    "grade": "third_party",
}


@dataclass(eq=False)
class ParsedFile:
    """`data` is the content in standard spelling, without the `damaged` places; empty if none is usable."""

    path: Path
    content: bytes
    data: dict[str, Any] = field(default_factory=dict)
    faults: list[Fault] = field(default_factory=list)
    damaged: list[Place] = field(default_factory=list)

    @cached_property
    def _tree(self) -> Tree:
        """Parsed again to locate a fault, since keeping every file's line numbers takes too much memory."""
        return Tree(decode(self.content))

    def line_of(self, place: Place) -> int:
        return self._tree.line_of(place)

    def fault(self, place: Place, cause: str | Message) -> Fault:
        if isinstance(cause, str):
            return Fault(self.path, self.line_of(place), cause)
        return Fault(self.path, self.line_of(place), cause.text("en").replace(NBSP, " "), cause.text("sk"))

    def sound(self, *places: Place) -> bool:
        """Whether no fault was found in, or around, any of these places."""
        return not any(bad[: len(place)] == place[: len(bad)] for bad in self.damaged for place in places)


def read_tariff_file(path: Path, schema: Schema) -> ParsedFile:
    with path.open("rb") as stream:
        return parse_tariff_file(path, stream.read(MAX_FILE_BYTES + 1), schema)


def parse_tariff_file(path: Path, content: bytes, schema: Schema) -> ParsedFile:
    file = ParsedFile(path, content)
    try:
        if len(content) > MAX_FILE_BYTES:
            raise YamlError(1, f"the file is larger than {MAX_FILE_BYTES} bytes")
        tree = Tree(decode(content))
        if not isinstance(tree.content, dict):
            raise YamlError(1, "expected keys and values, starting with 'schema: 1'")
    except YamlError as error:
        file.faults.append(Fault(path, error.line, error.cause))
    except InputError as error:
        file.faults.append(Fault(path, 1, str(error)))
    else:
        file.faults += [Fault(path, line, cause) for line, cause in tree.repeats]
        _validate(file, tree, schema)
    return file


def _validate(file: ParsedFile, tree: Tree, schema: Schema) -> None:
    """Report what is malformed, then cut it out and go on, so that later checks can run on the rest."""
    for attempt in range(8):  # each round can only cut one level nearer the top
        try:
            valid = schema.model_validate(tree.content)
        except ValidationError as error:
            for detail in reversed(error.errors()):
                place = tuple(step for step in detail["loc"] if step != "[key]")
                if attempt == 0:
                    file.faults.append(Fault(file.path, tree.line_of(place), _cause(detail, place)))
                _cut(file, tree.content, place, detail["type"])
        else:
            file.data = valid.model_dump(by_alias=True, exclude_unset=True)
            return


def _cut(file: ParsedFile, content: dict[str, Any], place: Place, kind: str) -> None:
    if kind != "extra_forbidden":
        if len(place) == 1 and place[0] in _STAND_INS:
            file.damaged.append(place)
            content[str(place[0])] = _STAND_INS[str(place[0])]
            return
        place = place[:-1] if kind == "missing" else place
    file.damaged.append(place)
    holder: Any = content
    with suppress(LookupError, TypeError):  # already cut, with something around it
        for step in place[:-1]:
            holder = holder[step]
        del holder[place[-1]]


def _cause(detail: ErrorDetails, place: Place) -> str:
    key = next((step for step in reversed(place) if isinstance(step, str)), "")
    match detail["type"]:
        case "extra_forbidden":
            near = get_close_matches(key.lower(), known_keys(), 1, 0.75)
            hint = f"; did you mean '{near[0]}'?" if near and near[0] != key else ""
            return f"unknown key '{quoted(key)}'{hint}"
        case "missing":
            return f"the key '{key}' is missing"
        case "value_error":
            return f"{quoted(key)}: {detail['ctx']['error']}"
        case "literal_error":
            return f"{quoted(key)}: expected {detail['ctx']['expected']}, not '{quoted(detail['input'])}'"
        case "model_type" | "dict_type":
            return f"{quoted(key)}: expected keys and values, indented under it"
        case "list_type":
            return f"{quoted(key)}: expected a list, such as [A, B]"
    return f"{quoted(key)}: {detail['msg']}"
