"""The names of the months: the one table that every reader and writer of dates uses."""

from collections.abc import Collection, Mapping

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
        "jun jun juna june cerven cervna cvn juni junius czerwiec",
        "jul jul jula july cervenec cervence cvc juli julius lipiec",
        "aug august augusta srpen srpna augusztus sierpien",
        "sep september septembra sept zari szeptember wrzesien",
        "oct oktober oktobra okt october rijen rijna pazdziernik",
        "nov november novembra listopad listopadu",
        "dec december decembra prosinec prosince dez dezember grudzien",
    )
)
_NUMBERS = {name: number for number, names in enumerate(MONTH_NAMES, 1) for name in names}


def month_number(word: str, names: Mapping[str, int] = _NUMBERS) -> int | None:
    """1 to 12 for a month's name in lower case with no accents. A name may be cut short, as in `febr`."""
    if word in names or len(word) < 3:
        return names.get(word)
    numbers = {number for name, number in names.items() if name.startswith(word)}
    return numbers.pop() if len(numbers) == 1 else None


# Languages that only meter files and pastes are read in, with names from Unicode's CLDR. They are kept apart
# since they disagree: Croatian's listopad is October. Slashes part a month's forms.
_OTHER_LANGUAGES = (
    "janvier fevrier mars avril mai juin juillet aout septembre octobre novembre decembre",
    "enero febrero marzo abril mayo junio julio agosto septiembre octubre noviembre diciembre",
    "gennaio febbraio marzo aprile maggio giugno luglio agosto settembre ottobre novembre dicembre",
    "janeiro fevereiro marco abril maio junho julho agosto setembro outubro novembro dezembro",
    "januari februari maart/mrt april mei juni juli augustus september oktober november december",
    "januari februari mars/marts april maj/mai juni juli augusti september oktober november "
    "december/desember",
    "ianuarie februarie martie aprilie mai iunie iulie august septembrie octombrie noiembrie/nov decembrie",
    "januar februar marec/mart april maj junij julij avgust september/septembar oktober/oktobar "
    "november/novembar december/decembar",
    "stycznia/styczen lutego/luty marca/marzec kwietnia/kwiecien maja czerwca/czerwiec lipca/lipiec "
    "sierpnia/sierpien wrzesnia/wrzesien pazdziernika listopada grudnia/grudzien",
    "sijecanj/sijecnja veljaca/veljace ozujak/ozujka travanj/travnja svibanj/svibnja lipanj/lipnja "
    "srpanj/srpnja kolovoza rujan/rujna listopada studeni/studenoga prosinac/prosinca",
    "січень/січня лютии/лютого березень/березня квітень/квітня травень/травня червень/червня липень/липня "
    "серпень/серпня вересень/вересня жовтень/жовтня листопада грудень/грудня",
    "январь/января февраль/февраля марта апрель/апреля маи/мая июнь/июня июль/июля августа "
    "сентябрь/сентября октябрь/октября ноябрь/ноября декабрь/декабря",
)


def in_one_language(words: Collection[str]) -> dict[str, int]:
    """The months among these words, in the language that knows most of them."""
    others = (
        {form: number for number, forms in enumerate(names.split(), 1) for form in forms.split("/")}
        for names in _OTHER_LANGUAGES
    )
    known = (
        {word: number for word in words if (number := month_number(word, names))}
        for names in (_NUMBERS, *others)
    )
    return max(known, key=len)
