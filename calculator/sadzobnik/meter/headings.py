"""What headings and statuses mean, in Slovak, Czech, German and English."""

import re
from typing import Literal

from sadzobnik.words.language import unaccented

Role = Literal["consumption", "feed-in", "inductive", "capacitive", "reactive", "factor", "other", "unnamed"]

_WORD_BREAK = re.compile(r"(?<=[a-z]{2})(?=[A-Z][a-z]|[kM]W)|_")


def plain(text: str) -> str:
    """Lower case with no accents, and with `date_from` and `DateFrom` both as two words."""
    text = re.sub("[\ufeff\u200b]", "", unaccented(_WORD_BREAK.sub(" ", text[:300])))
    return " ".join(re.sub("[‐-―−]", "-", text).split())


def _words(pattern: str) -> re.Pattern[str]:
    """Any of these words; a star stands for the rest of one."""
    choices = "|".join(pattern.split()).replace("*", "[a-z]*").replace("~", " ?")
    return re.compile(f"(?<![a-z0-9])(?:{choices})(?![a-z0-9])")


def _obis(*channels: int) -> str:
    return rf" (?<!\.)[{''.join(map(str, channels))}]\.(?:[4589]|29)(?:\.\d|(?![.\d]))"


TIME = _words(
    "dat* cas* time* *zeit* den day mesiac mesic mon[at]* obdobi* period* interval* od do from to ts"
)
START = _words("od from von ab start* begin* zaciat* zacat* pocat*")
END = _words("do to bis until end ende ending koniec konec konc*")
ORDINAL = _words("hodina hod hour stunde period* interval* stvrthodin* ctvrthodin* quarter* slot")
YEAR = _words("rok year jahr")
MONTH = _words("mesiac mesic month monat")
UTC = _words("(?:utc|gmt)(?!~[+-]~0?[1-9])")
WINTER = _words(r"(?:utc|gmt)~\+~0?1")
EXPORT = _words("export*")
TOTAL = _words(
    "spolu celk* suma sum summe sucet soucet *total* gesamt* medzisucet priemer* prumer* average "
    "max maxim* minim*"
)
TOTAL_LABEL = _words("spolu celkom celkem sucet soucet (?:sub)?total summe gesamt")
VT = _words(r"vt ht t1 vysok* high hochtarif 1\.8\.1")
NT = _words(r"nt t2 nizk* low niedertarif 1\.8\.2")
REGISTER = _words("stav *stand register cumul* kumul*")
READING = _words(r"reading odpocet odecet index 1\.8\.\d")
STATUS = _words("status kvalit* qualit* priznak* flag platnost stav~(?:hodnoty|merania|dat)")
UNIT_LABEL = _words("jednotk* units? *einheit mj")
KIND_LABEL = _words("typ* profil* smer *richtung direction velicina")
NOT_MEASURED = _words(
    "neznam* chyba* chybej* neplatn* nenameran* nedostupn* missing invalid unknown ungultig fehl*"
)
ESTIMATED = _words("odhad* nahrad* dopocit* estimat* substitut* ersatz* geschatzt interpol*")
SSD_STAMP = _words("datum~a~cas~merania")

_CONSUMPTION = _words(
    r"odber odberu odobr* odebr* spotreb[ay] spotrebovan* consum* usage import* offtake *verbrauch *bezug "
    r"\+~[ap] [ap]\+ z[oe]?~s[ii][et]* from~(?:the~)?grid icc1 icq2" + _obis(1)
)
_FEED_IN = _words(
    r"dodavk[ay] dodan[ae] vyrob* pretok* prebyt* feed-?~in exported export(?=~[\[(]|~k?wh?\b|$) production "
    r"generation injection *einspeis* erzeug* uberschuss* (?<!\S)-[ap] [ap]-(?!\S) do~s[iu][ets]* "
    r"to~(?:the~)?grid isc1 isq2" + _obis(2)
)
_REACTIVE = _words(
    r"jalov* reactive blind* (?:[km]~)?v~arh? [+-][rq][ic]? [rq][ic]?[+-]" + _obis(3, 4, 5, 6, 7, 8)
)
_INDUCTIVE = _words(r"ind indu[kc]* \+[rq]i? [rq]i?\+" + _obis(3, 5))
_CAPACITIVE = _words(r"kap cap kapacitn* capacitive kapazitiv* -[rq]c? [rq]c?-" + _obis(4, 8))
_FACTOR = _words("koef* nasobitel* multiplier konstanta")
_OTHER = _words(
    "cena ceny price cost* naklad* preis* kosten betrag amount~due eur czk € teplot* temp* "
    "napati* napeti voltage prud proud current ucinnik cos max maxim* minim* peak rezervovan* m?rk "
    "ersatzwert poznamk* notes? comment*"
)
_NOT_A_QUANTITY = _words(
    "id eic ean cislo c\\. no nr *nummer number poradi* riadok row index period* interval* rok year "
    "tyzden week den day mesiac month hodina hour elektromer serial kod code pocet count tarif* sadzba"
)
_UNIT = re.compile(r"(?<![a-z/])((?:[km] ?)?(?:w|v ?ar)(?:[ /.·]?h)?)(?![a-z])")
_UNITS = {"kw": "kW", "kwh": "kWh", "w": "W", "wh": "Wh", "mw": "MW", "mwh": "MWh"}


def units(text: str) -> set[str]:
    """The units that plain text names. Reactive ones are given as their active twins."""
    return {_UNITS[re.sub(r"\W", "", found).replace("var", "w")] for found in _UNIT.findall(text)}


def without_units(text: str) -> str:
    return re.sub(r"\W+", " ", _UNIT.sub("", text)).strip()


def role(text: str) -> Role:
    """What a column with this plain heading holds."""
    if _FACTOR.search(text):
        return "factor"
    if _OTHER.search(text) or STATUS.search(text):
        return "other"
    consumed, fed = bool(_CONSUMPTION.search(text)), bool(_FEED_IN.search(text))
    if _REACTIVE.search(text):
        if _CAPACITIVE.search(text):
            return "capacitive"
        if _INDUCTIVE.search(text) or consumed:
            return "inductive"
        return "capacitive" if fed else "reactive"
    if consumed != fed:
        return "consumption" if consumed else "feed-in"
    is_band = VT.search(text) or NT.search(text)
    return "other" if _NOT_A_QUANTITY.search(text) and not units(text) and not is_band else "unnamed"
