"""The names of the months: the one table that every reader and writer of dates uses."""

# Lower case with no accents. Each row starts with the English abbreviation and the Slovak name; the other
# Slovak, English, Czech and German spellings follow.
MONTH_NAMES = tuple(
    tuple(names.split())
    for names in (
        "jan januar januara january leden ledna janner",
        "feb februar februara february unor unora",
        "mar marec marca march brezen brezna marz mrz",
        "apr april aprila duben dubna",
        "may maj maja kveten kvetna mai",
        "jun jun juna june cerven cervna juni",
        "jul jul jula july cervenec cervence juli",
        "aug august augusta srpen srpna",
        "sep september septembra sept zari",
        "oct oktober oktobra okt october rijen rijna",
        "nov november novembra listopad listopadu",
        "dec december decembra prosinec prosince dez dezember",
    )
)
_NUMBERS = {name: number for number, names in enumerate(MONTH_NAMES, 1) for name in names}


def month_number(word: str) -> int | None:
    """1 to 12 for a month's name in lower case with no accents. A name may be cut short, as in `febr`."""
    if word in _NUMBERS or len(word) < 3:
        return _NUMBERS.get(word)
    numbers = {number for name, number in _NUMBERS.items() if name.startswith(word)}
    return numbers.pop() if len(numbers) == 1 else None
