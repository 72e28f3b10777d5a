"""Ways in which a decision's text may differ from the shared ones. Each takes a text and a random source."""

import re
import textwrap
import unicodedata
from decimal import ROUND_HALF_UP, Decimal

NUMBER = re.compile(r"(?<![\d,])-?\d+,\d{2,6}(?!\d)")


def without_markup(text, rng=None):
    text = re.sub(r"(?m)^[- |]+\|\s*$\n", "", text)
    return re.sub(r"(?m)</?b>|\*\*|^#+ |^ *- (?=[a-z]\)|\d)|\$(?![A-Za-z])", "", text).replace("|", " ")


def without_accents(text, rng=None):
    return "".join(c for c in unicodedata.normalize("NFD", text) if not unicodedata.combining(c))


def narrow(text, rng):
    width = rng.randrange(35, 110)
    lines = (textwrap.fill(line, width, break_long_words=False) for line in without_markup(text).split("\n"))
    return "\n".join(lines)


def paragraphs_joined(text, rng=None):
    return "\n\n".join(" ".join(part.split()) for part in text.split("\n\n"))


def hyphenated(text, rng):
    return re.sub(
        r"\b([^\W\dA-Z]{4})([^\W\dA-Z]{4,})",
        lambda m: "-\n".join(m.groups()) if rng.random() < 0.1 else m[0],
        text,
    )


LAYOUTS = {
    "no markup": without_markup,
    "no accents": without_accents,
    "decomposed accents": lambda text, rng: unicodedata.normalize("NFD", text),
    "wrapped": narrow,
    "paragraphs joined": paragraphs_joined,
    "joined, then wrapped": lambda text, rng: narrow(paragraphs_joined(text), rng),
    "one line": lambda text, rng: " ".join(text.split()),
    "hyphenated": hyphenated,
    "pipes": lambda text, rng: re.sub(
        r"(?m)^.*\t.*$", lambda m: "| " + m[0].replace("\t", " | ") + " |", text
    ),
    "spaces": lambda text, rng: text.replace("\t", " ").replace("|", " "),
    "double spacing": lambda text, rng: text.replace("\n", "\r\n\r\n").replace(" ", "  "),
    "hard spaces": lambda text, rng: text.replace(" €", "\u00a0€").replace(" 000", "\u00a0000"),
    "EUR and points": lambda text, rng: NUMBER.sub(lambda m: m[0].replace(",", "."), text).replace(
        "€/", "EUR/"
    ),
}


def repriced(sample, rng):
    """The text with other prices and its changes worked out anew, and the prices to expect from it."""
    level, new = rng.uniform(0.7, 1.5), {}
    for value in sorted(
        {value for value, _ in sample.prices.values()} - {"unchanged"}, key=lambda v: (len(v), v)
    ):
        places = Decimal("0.01") if value.endswith("00") and Decimal(value) > 0.5 else Decimal(value)
        factor = Decimal(level * rng.uniform(0.98, 1.02))
        new.setdefault(Decimal(value), (Decimal(value) * factor).quantize(places))
    derived = {}
    for code, prices in sample.data.get("reported", {}).get("prices", {}).items():
        for name, old in prices.items():
            after = new[Decimal(sample.data["tariffs"][code]["prices"][name]["value"])]
            before = new[Decimal(old["value"])] if "value" in old else after
            for key, figure in (("difference", after - before), ("percent", (after / before - 1) * 100)):
                if key in old:
                    derived[old["line"], abs(Decimal(old[key]))] = figure
    priced_lines = {int(line) for line in re.findall(r"'line': (\d+)", str({**sample.data, "rules": ""}))}

    def reprint(number, line):
        def one(match):
            was = Decimal(match[0].replace(",", "."))
            now = derived.get((number, abs(was)), new.get(was, was))
            return str(now.quantize(was, ROUND_HALF_UP)).replace(".", ",")

        return NUMBER.sub(one, line) if number in priced_lines or "€" in line else line

    text = "\n".join(reprint(number, line) for number, line in enumerate(sample.text.split("\n"), 1))
    return text, {
        place: (value if value == "unchanged" else str(new[Decimal(value)].quantize(Decimal(value))), unit)
        for place, (value, unit) in sample.prices.items()
    }


_LETTER_SLIPS = {
    "á": "d",
    "a": "é",
    "č": "¢",
    "š": "S",
    "í": "i",
    "ú": "t",
    "m": "rn",
    "l": "1",
    "e": "c",
    "ľ": "l'",
}
_DIGIT_SLIPS = {
    "0": "O8",
    "1": "lI7",
    "2": "Z7",
    "3": "8",
    "4": "1",
    "5": "S6",
    "6": "58",
    "7": "1",
    "8": "B3",
    "9": "0",
}


def with_slips(text, rng, letters=0.03, numbers=0.1):
    """Misread letters, and amounts with a look-alike, a wrong digit, a stray space or no comma."""

    def slip(match):
        at = rng.randrange(len(match[0]))
        sign = match[0][at]
        wrong = rng.choice([*_DIGIT_SLIPS.get(sign, [""]), sign + " "])
        return match[0][:at] + wrong + match[0][at + 1 :] if rng.random() < numbers else match[0]

    text = re.sub(r"\d+,\d{4,6}", slip, text)
    return "".join(_LETTER_SLIPS[c] if c in _LETTER_SLIPS and rng.random() < letters else c for c in text)
