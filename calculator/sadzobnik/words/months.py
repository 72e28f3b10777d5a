"""The names of the months: the one table that every reader and writer of dates uses."""

# Lower case with no accents. Each row starts with the English abbreviation and the Slovak name; the other
# Slovak, English, Czech, German, Hungarian and Polish spellings follow.
MONTH_NAMES = tuple(
    tuple(names.split())
    for names in (
        "jan januar januara january leden ledna janner styczen",
        "feb februar februara february unor unora luty",
        "mar marec marca march brezen brezna marz mrz marcius marzec",
        "apr april aprila duben dubna aprilis kwiecien",
        "may maj maja kveten kvetna mai majus",
        "jun jun juna june cerven cervna juni junius czerwiec",
        "jul jul jula july cervenec cervence juli julius lipiec",
        "aug august augusta srpen srpna augusztus sierpien",
        "sep september septembra sept zari szeptember wrzesien",
        "oct oktober oktobra okt october rijen rijna pazdziernik",
        "nov november novembra listopad listopadu",
        "dec december decembra prosinec prosince dez dezember grudzien",
    )
)
_NUMBERS = {name: number for number, names in enumerate(MONTH_NAMES, 1) for name in names}


def month_number(word: str) -> int | None:
    """1 to 12 for a month's name in lower case with no accents. A name may be cut short, as in `febr`."""
    if word in _NUMBERS or len(word) < 3:
        return _NUMBERS.get(word)
    numbers = {number for name, number in _NUMBERS.items() if name.startswith(word)}
    return numbers.pop() if len(numbers) == 1 else None
