"""Names the clause that a position lies in, such as A.II.b, from the numbering at the starts of lines."""

import re
from bisect import bisect_right

from sadzobnik_site.editing.decisions.text import Match, Passage

_ROMAN = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII", "IX", "X", "XI", "XII")
_LEVELS = {
    "supply": ("roman", "part", "point", "letter"),
    "distribution": ("part", "roman", "letter", "point"),
}
_MARKER = re.compile(
    r"\n(?:-\s)?(?:[„\"»,]{1,2}\s?)?(?:"
    r"(?P<roman>[IVX][IVXl1T]{0,3}|[L1](?=\.\sV.eobec))\.\s(?=[A-Z][a-zS])"
    r"|(?P<part>[A-F])\.\s(?=[A-Z][a-zS])"
    r"|(?P<point>\d{1,2})\.[ \t](?=[A-Za-z])"
    r"|(?P<letter>[a-z¢])\)[ \t])"
)
# An amendment of one clause says where its text belongs: "v časti II. bod 2 nahrádza".
_REPLACED = (
    r"v casti (?:(?P<part>(?-i:[A-F]))\.? ,? )?"
    r"(?:(?:v )?cl\w{0,4}\.? )?(?:(?P<roman>(?-i:[IVX]{1,4}))\b\.? ,? )?"
    r"(?:sa )?(?:bod\w? (?P<point>\d{1,2})\.? |pism\w{0,3}\.? (?P<letter>[a-z])\) ){1,2}(?:sa )?nahradza"
)


def _ordinal(level: str, label: str) -> tuple[int, str]:
    if level == "roman":
        label = re.sub("[l1TL]", "I", label)
        return (_ROMAN.index(label) + 1 if label in _ROMAN else 0), label
    if level == "point":
        return int(label), label
    label = label.replace("¢", "c")
    return ord(label.lower()) - ord("a") + 1, label


class Outline:
    def __init__(self, operative: Passage, activity: str, scanned: bool) -> None:
        self._text, self._scanned = operative.text, scanned
        self._levels = _LEVELS[activity]
        self._starts: list[int] = [0]
        self._paths: list[dict[str, str]] = [{}]
        counts = dict.fromkeys(self._levels, 0)
        replaced = list(operative.every(_REPLACED))
        self.replaces_a_point = bool(replaced)
        markers = _MARKER.finditer(operative.text.flat, operative.start, operative.end)
        for marker in sorted([*markers, *replaced], key=lambda match: match.start()):
            if marker.re is _MARKER:
                self._add(marker, counts)
            else:
                self._jump(marker, counts)

    def _jump(self, reference: Match, counts: dict[str, int]) -> None:
        """Go on numbering from the clause that an amendment names, whose number may be printed again."""
        path = {level: reference[level] for level in self._levels if reference[level]}
        counts.update({level: _ordinal(level, path[level])[0] if level in path else 0 for level in counts})
        counts[list(path)[-1]] -= 1
        self._starts.append(reference.end())
        self._paths.append(path)

    def _add(self, marker: Match, counts: dict[str, int]) -> None:
        level = marker.lastgroup or ""
        ordinal, label = _ordinal(level, marker[level])
        # A wrapped line can start like a clause, so a number must follow the last one closely.
        # The gap may be wider in a scan, which loses some numbers.
        reach = 8 if self._scanned and level == "point" else 2
        refers = re.search(
            r"(pism|ods|bodu?|casti|clanku)\.?\Z", marker.string[marker.start() - 7 : marker.start()]
        )
        if refers or not counts[level] < ordinal <= counts[level] + reach:
            return
        depth = self._levels.index(level)
        counts.update({level: ordinal, **dict.fromkeys(self._levels[depth + 1 :], 0)})
        above = {key: value for key, value in self._paths[-1].items() if key in self._levels[:depth]}
        self._starts.append(marker.start() + 1)
        self._paths.append({**above, level: label})

    def clause(self, position: int, depth: int = 4) -> str:
        """The clause at this position, down to the given level of numbering."""
        index = bisect_right(self._starts, position) - 1
        if self._scanned and position - self._starts[index] > 300:  # a later number may have been lost
            depth = min(depth, 2)
        labels = [label for level, label in self._paths[index].items() if level in self._levels[:depth]]
        return ".".join(labels) or "výrok"
