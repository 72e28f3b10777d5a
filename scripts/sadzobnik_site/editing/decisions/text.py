"""A decision's text, flattened for matching, with a way back to each character's line."""

import re
import unicodedata
from array import array
from bisect import bisect_right
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache

from sadzobnik.words.language import unaccented

Match = re.Match[str]

_PAGE_END = r"(?<=[\r\n])[ \t]{0,200}(?:Strana |- )?\d{1,2}(?: -|(?: z |/)\d{1,2})?\s{0,8}\f"
_GAP = rf"(?:{_PAGE_END}|[\s|*#_]|</?[a-z]{{1,6}} ?/?>|&nbsp;)++"
_INVISIBLE = (
    r"[\u0300-\u036f\u200b\ufeff]"
    r"|[\u00ad\ufffe\x02]\s{0,3}"
    r"|(?<=[^\W\d])['’‘`´]"  # the hook of ľ, ť and ď, as scans print it
    r"|(?<=[^\W\dA-Z]{2})-\r?\n(?=[^\W\dA-Z]{2})"  # a word divided at the end of a line
)
_LAYOUT = re.compile(rf"(?P<gap>{_GAP})|{_INVISIBLE}")
_PLAIN_SIGNS = {"–": "-", "—": "-", "−": "-", "‑": "-", "‐": "-", "‚": ",", "•": "-"}

# What OCR makes of each letter, once the accents are gone.
_LOOKALIKES = {
    "a": "[ade]",
    "c": "[c¢€&et]",
    "e": "[eca¢]",
    "i": "[il1!t]",
    "l": "[li1!]",
    "m": "(?:m|rn)",
    "n": "[nh]",
    "o": "[o06]",
    "s": "[s$§5]",
    "u": "[uit]",
    "y": "[yv]",
    "z": "[z2]",
}
_SYNTAX = re.compile(r"\\.|\[[^\]]*\]|\(\?P<\w+>|\(\?-i:|(?P<word>[a-z]{4,})|(?P<space> )")


@cache
def pattern(source: str) -> re.Pattern[str]:
    """Compile a regular expression whose spaces are optional and whose longer words may be misread."""

    def loosen(part: Match) -> str:
        if part["word"]:
            return r"\s?".join(_LOOKALIKES.get(letter, letter) for letter in part["word"])
        return r"\s?" if part["space"] else part[0]

    return re.compile(_SYNTAX.sub(loosen, source), re.IGNORECASE | re.DOTALL | re.ASCII)


def _fold(character: str) -> str:
    """One character for one, in its own letter case, so that positions in the text hold."""
    if not character.isalpha():
        return _PLAIN_SIGNS.get(character, character)
    letter = unaccented(character)[:1] or character
    return letter.upper()[0] if character.isupper() else letter


def _separator(gap: str) -> str:
    if "\n" in gap or "\r" in gap:
        return "\n"
    return "\t" if "\t" in gap or "|" in gap or "   " in gap else " "


class DecisionText:
    """`flat` has no accents or markup, and one space, tab or line feed between words."""

    def __init__(self, original: str) -> None:
        self.original = original
        self._offsets = array("l")
        pieces, position = [], 0
        for layout in _LAYOUT.finditer(original):
            pieces.append(original[position : layout.start()])
            self._offsets.extend(range(position, layout.start()))
            if layout["gap"]:
                pieces.append(_separator(layout[0]))
                self._offsets.append(layout.start())
            position = layout.end()
        pieces.append(original[position:])
        self._offsets.extend(range(position, len(original) + 1))
        self._accented = "".join(pieces)
        self.flat = self._accented.translate({ord(c): _fold(c) for c in set(self._accented)})
        self._line_starts = [0, *(end.end() for end in re.finditer(r"\r\n|\r|\n", original))]

    @property
    def whole(self) -> "Passage":
        return Passage(self, 0, len(self.flat))

    def line(self, position: int) -> int:
        return bisect_right(self._line_starts, self._offsets[position])

    def column(self, position: int) -> int:
        return self._offsets[position] - self._line_starts[self.line(position) - 1]

    def printed(self, start: int, end: int) -> str:
        """The original characters of `flat[start:end]`."""
        return self.original[self._offsets[start] : self._offsets[end - 1] + 1] if end > start else ""

    def words(self, start: int, end: int) -> str:
        """`flat[start:end]` on one line and with its accents, fit to be written into a file."""
        words = unicodedata.normalize("NFC", re.sub(_GAP, " ", self.printed(start, end)))
        return "".join(filter(str.isprintable, words)).strip(" ,")


@dataclass(frozen=True)
class Passage:
    """A stretch of a text. Positions, in it and in its matches, count from the start of the text."""

    text: DecisionText
    start: int
    end: int

    def __str__(self) -> str:
        return self.text.flat[self.start : self.end]

    def find(self, source: str) -> Match | None:
        return pattern(source).search(self.text.flat, self.start, self.end)

    def opens_with(self, source: str) -> Match | None:
        return pattern(source).match(self.text.flat, self.start, self.end)

    def every(self, source: str) -> Iterator[Match]:
        return pattern(source).finditer(self.text.flat, self.start, self.end)

    def last(self, source: str) -> Match | None:
        return max(self.every(source), key=lambda match: match.start(), default=None)

    def cut(self, start: int | None = None, end: int | None = None) -> "Passage":
        """The part of this passage between two positions."""
        first = self.start if start is None else min(max(start, self.start), self.end)
        return Passage(self.text, first, self.end if end is None else max(min(end, self.end), first))

    def after(self, position: int, length: int) -> "Passage":
        return self.cut(position, position + length)

    def before(self, position: int, length: int) -> "Passage":
        return self.cut(position - length, position)

    def until(self, source: str) -> "Passage":
        stop = self.find(source)
        return self.cut(end=stop.start()) if stop else self
