"""The site's own words, from site_src/messages/."""

from collections.abc import Callable
from pathlib import Path
from string import Formatter

import yaml

from sadzobnik.language import LANGUAGES, Lang, Text, show
from sadzobnik_site.errors import CommandError

_LOADER = getattr(yaml, "CBaseLoader", yaml.BaseLoader)  # every scalar stays text


class Messages:
    def __init__(self, folder: Path) -> None:
        self.folder = folder
        self._texts: dict[str, Text] = {}
        for path in sorted(folder.glob("*.yaml")):
            try:
                self._add(path, yaml.compose(path.read_text(encoding="utf-8"), _LOADER))
            except yaml.YAMLError as error:
                raise CommandError(f"{path}: {error}") from error

    def _add(self, path: Path, root: yaml.Node | None) -> None:
        for key, entry in root.value if root else ():
            place = f"{path}:{key.start_mark.line + 1}: {key.value}"
            pairs = entry.value if isinstance(entry, yaml.MappingNode) else ()
            words = {lang.value: text.value for lang, text in pairs if isinstance(text, yaml.ScalarNode)}
            if key.value in self._texts:
                raise CommandError(f"{place} is given twice")
            if set(words) != set(LANGUAGES) or not all(words.values()):
                raise CommandError(
                    f"{place} needs sk and en, and nothing else; quote a text that has a comma"
                )
            if _blanks(words["sk"]) != _blanks(words["en"]):
                raise CommandError(f"{place} has other blanks in sk than in en")
            self._texts[key.value] = Text(words["sk"], words["en"])

    def __contains__(self, key: str) -> bool:
        return key in self._texts

    def speaker(self, lang: Lang) -> Callable[..., str]:
        """`say` in one language. Templates call it millions of times, mostly with no values."""
        texts = {key: text.text(lang) for key, text in self._texts.items()}

        def say(key: str, /, **values: object) -> str:
            return texts[key] if not values and key in texts else self.say(lang, key, **values)

        return say

    def say(self, lang: Lang, key: str, /, **values: object) -> str:
        """The message with its blanks filled. Given no values, it keeps them for a script to fill."""
        if key not in self._texts:
            raise CommandError(f"{self.folder}: no file has the message '{key}'")
        text = self._texts[key].text(lang)
        return (
            text.format_map({name: show(value, lang) for name, value in values.items()}) if values else text
        )


def _blanks(text: str) -> set[str]:
    return {name for _, name, _, _ in Formatter().parse(text) if name}
