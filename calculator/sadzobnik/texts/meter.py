"""What is said about meter files and low-tariff hours."""

from sadzobnik.language import Text, Wording

SCHEDULE_UNREADABLE = Wording(
    "schedule-unreadable",
    "Časom NT „{text}“ nerozumieme. Píšte napríklad 22:00-06:00 alebo Po-Pi 22-6; So-Ne 0-24.",
    "Cannot read “{text}” as NT hours. Write, for example, 22:00-06:00 or Mon-Fri 22-6; Sat-Sun 0-24.",
)
SCHEDULE_BAD_TIME = Wording(
    "schedule-bad-time",
    "„{text}“ nie je čas medzi 00:00 a 24:00.",
    "“{text}” is not a time between 00:00 and 24:00.",
)
SCHEDULE_EMPTY_WINDOW = Wording(
    "schedule-empty-window",
    "V „{text}“ sa pásmo začína aj končí v rovnakom čase. Celý deň zapíšte ako 0-24.",
    "A window in “{text}” starts and ends at the same time. Write a whole day as 0-24.",
)
SCHEDULE_TOO_LONG = Wording(
    "schedule-too-long",
    "Časy NT môžu mať najviac {limit} znakov.",
    "NT hours may be at most {limit} characters long.",
)

FEED_IN_NOT_BILLED = Wording(
    "meter-feed-in-not-billed",
    "Súbor obsahuje dodávku do sústavy, nie odber, preto ho nemožno vyúčtovať. Stiahnite si profil odberu.",
    "The file holds feed-in, not consumption, so it cannot be billed. Export the consumption profile.",
)
SHARED_OVER_DAYS = Wording(
    "meter-shared-over-days",
    "Odpočet za viac dní je rozdelený na jeho dni rovným dielom.",
    "A reading that covers several days is shared equally over them.",
)
NT_FROM_FILE = Wording(
    "meter-nt-from-file",
    "Rozdelenie na VT a NT je prevzaté zo súboru; časy NT sa nepoužili.",
    "The split into VT and NT is the file's own; the NT hours were not used.",
)
NT_SHARED_IN_INTERVAL = Wording(
    "meter-nt-shared-in-interval",
    "Hranica NT pretína {minutes}-minútový interval; jeho odber sa delí medzi VT a NT pomerne podľa času.",
    "An NT window's edge cuts a {minutes}-minute interval; its energy is shared between VT and NT by time.",
)
NO_NT_SPLIT = Wording(
    "meter-no-nt-split",
    "Denné ani mesačné údaje nemožno rozdeliť podľa časov NT. Stiahnite si štvrťhodiny alebo hodiny.",
    "Daily and monthly readings cannot be split by NT hours. Export quarter-hours or hours.",
)
NO_PEAKS = Wording(
    "meter-no-peaks",
    "Najvyšší štvrťhodinový výkon sa dá určiť len zo štvrťhodinových údajov.",
    "The quarter-hour peak can be found only in quarter-hour readings.",
)

NO_FILES = Wording(
    "meter-no-files",
    "Nebol zadaný žiadny súbor.",
    "No file was given.",
)
EMPTY = Wording(
    "meter-empty",
    "Súbor je prázdny.",
    "The file is empty.",
)
NO_READINGS = Wording(
    "meter-no-readings",
    "Súbor neobsahuje žiadne merania: nenašiel sa riadok s dátumom a hodnotou.",
    "The file holds no readings: no row with a date and a value was found.",
)
NO_VALUE_COLUMN = Wording(
    "meter-no-value-column",
    "Súbor má dátumy, ale žiadny stĺpec s hodnotami činného odberu alebo dodávky.",
    "The file has dates, but no column with values of active consumption or feed-in.",
)
UNKNOWN_FORMAT = Wording(
    "meter-unknown-format",
    "Tento formát nevieme čítať. Použite CSV, XLSX, XLS alebo XML z OKTE; tabuľku môžete v tabuľkovom "
    "procesore uložiť ako CSV.",
    "This format cannot be read. Use CSV, XLSX, XLS or OKTE's XML; a spreadsheet program can save a table"
    " as CSV.",
)
DAMAGED = Wording(
    "meter-damaged",
    "Archív je poškodený, zaheslovaný alebo zbalený neznámym spôsobom. Rozbaľte ho alebo ho stiahnite znova.",
    "The archive is damaged, locked or packed in an unknown way. Unpack it, or download it again.",
)
BROKEN_WORKBOOK = Wording(
    "meter-broken-workbook",
    "Zošit je poškodený, zaheslovaný alebo nie je vo formáte XLSX ani XLS. Stiahnite ho znova alebo ho "
    "uložte ako CSV.",
    "The workbook is damaged, locked, or neither XLSX nor XLS. Download it again, or save it as CSV.",
)
BROKEN_XML = Wording(
    "meter-broken-xml",
    "XML je na riadku {line} poškodené alebo neúplné.",
    "The XML is damaged or cut short at line {line}.",
)
DOCTYPE = Wording(
    "meter-doctype",
    "XML s deklaráciou DOCTYPE alebo entitami neprijímame.",
    "XML with a DOCTYPE or entities is not accepted.",
)
BROKEN_ROW = Wording(
    "meter-broken-row",
    "Riadok {row} sa nedá čítať ako CSV: má neuzavreté úvodzovky alebo príliš dlhú bunku.",
    "Row {row} cannot be read as CSV: a quotation mark is not closed, or a cell is too long.",
)
SPLIT_DECIMAL = Wording(
    "meter-split-decimal",
    "Riadok {row} má viac buniek než hlavička: čiarka zrejme oddeľuje stĺpce aj desatinné miesta. Uložte "
    "súbor s bodkočiarkami.",
    "Row {row} has more cells than the header: commas seem to part both columns and decimals. Save the "
    "file with semicolons.",
)
BAD_STAMP = Wording(
    "meter-bad-stamp",
    "Riadok {row}: „{text}“ nie je platný dátum a čas z rokov {first} až {last}.",
    "Row {row}: “{text}” is not a valid date and time in the years {first} to {last}.",
)
BAD_END = Wording(
    "meter-bad-end",
    "Riadok {row}: „{text}“ nie je dátum po začiatku obdobia.",
    "Row {row}: “{text}” is not a date after the period's start.",
)
BAD_NUMBER = Wording(
    "meter-bad-number",
    "Riadok {row}: „{text}“ nie je číslo.",
    "Row {row}: “{text}” is not a number.",
)
BAD_FACTOR = Wording(
    "meter-bad-factor",
    "Riadok {row}: koeficient „{text}“ musí byť kladný.",
    "Row {row}: the multiplier “{text}” must be above zero.",
)
NEGATIVE = Wording(
    "meter-negative",
    "Riadok {row}: hodnota „{text}“ je záporná. Stiahnite si odber a dodávku v samostatných stĺpcoch.",
    "Row {row}: the value “{text}” is negative. Export consumption and feed-in as separate columns.",
)
REGISTER_FALLS = Wording(
    "meter-register-falls",
    "Riadok {row}: nasledujúci stav počítadla je nižší. Ak sa menil elektromer, rozdeľte súbor.",
    "Row {row}: the next register reading is lower. If the meter was changed, split the file.",
)
MIXED_ZONES = Wording(
    "meter-mixed-zones",
    "Riadok {row} neuvádza časové pásmo, hoci iné riadky áno.",
    "Row {row} names no time zone, though other rows do.",
)
ODD_INTERVAL = Wording(
    "meter-odd-interval",
    "Merania sú od seba {minutes} min. Čítame intervaly, ktoré delia hodinu, ďalej dni a mesiace.",
    "The readings are {minutes} minutes apart. Intervals that divide an hour, days and months can be read.",
)
OFF_THE_GRID = Wording(
    "meter-off-the-grid",
    "Interval od {time} nezapadá medzi {minutes}-minútové intervaly.",
    "The interval from {time} does not fit among intervals of {minutes} minutes.",
)
TOO_MANY_IN_DAY = Wording(
    "meter-too-many-in-day",
    "Riadok {row}: deň má viac hodnôt než intervalov (deň jarnej zmeny času má 23 hodín).",
    "Row {row}: the day has more values than intervals (the day of spring's clock change has 23 hours).",
)
MIXED_INTERVALS = Wording(
    "meter-mixed-intervals",
    "{first} a {second} majú rôzne dlhé intervaly. Stiahnite si všetko s rovnakým intervalom.",
    "{first} and {second} have intervals of different lengths. Export everything at one interval.",
)
INTERVAL_CHANGES = Wording(
    "meter-interval-changes",
    "Súbor mieša intervaly dlhé {one} a {other} min. Stiahnite si všetko s rovnakým intervalom.",
    "The file mixes intervals of {one} and {other} minutes. Export everything at one interval.",
)
PERIODS_OVERLAP = Wording(
    "meter-periods-overlap",
    "Obdobie od {day} sa čiastočne prekrýva s iným.",
    "The period from {day} partly overlaps another.",
)

TOO_BIG = Wording(
    "meter-too-big",
    "Súbor má viac než {limit} MB.",
    "The file is larger than {limit} MB.",
)
TOO_BIG_UNPACKED = Wording(
    "meter-too-big-unpacked",
    "Súbor má po rozbalení viac než {limit} MB.",
    "The file unpacks to more than {limit} MB.",
)
TOO_BIG_TOGETHER = Wording(
    "meter-too-big-together",
    "Súbory majú spolu viac než {limit} MB.",
    "The files come to more than {limit} MB.",
)
TOO_MANY_FILES = Wording(
    "meter-too-many-files",
    "Súborov je viac než {limit}.",
    "There are more than {limit} files.",
)
TOO_MANY_ROWS = Wording(
    "meter-too-many-rows",
    "Riadkov je viac než {limit}.",
    "There are more than {limit} rows.",
)
TOO_MANY_COLUMNS = Wording(
    "meter-too-many-columns",
    "Stĺpcov je viac než {limit}.",
    "There are more than {limit} columns.",
)
TOO_MANY_CELLS = Wording(
    "meter-too-many-cells",
    "Buniek je viac než {limit}.",
    "There are more than {limit} cells.",
)
TOO_MANY_SHEETS = Wording(
    "meter-too-many-sheets",
    "Hárkov je viac než {limit}.",
    "There are more than {limit} sheets.",
)
TOO_MANY_MULTIPLIERS = Wording(
    "meter-too-many-multipliers",
    "Koeficientov je viac než {limit}.",
    "There are more than {limit} multipliers.",
)
TOO_MANY_INTERVALS = Wording(
    "meter-too-many-intervals",
    "Obdobie má viac než {limit} intervalov.",
    "The period has more than {limit} intervals.",
)
TOO_LONG = Wording(
    "meter-too-long",
    "Merania pokrývajú viac než {limit} rokov. Skontrolujte dátumy.",
    "The readings span more than {limit} years. Check the dates.",
)
TOO_MANY_DIGITS = Wording(
    "meter-too-many-digits",
    "Riadok {row}: „{text}“ má viac než {whole} číslic pred desatinnou čiarkou alebo {places} za ňou.",
    "Row {row}: “{text}” has more than {whole} digits before the decimal mark or {places} after it.",
)

NO_SUCH_CHOICE = Wording(
    "meter-no-such-choice",
    "„{value}“ neurčuje práve jednu z možností.",
    "“{value}” does not name exactly one of the choices.",
)
ASK_UNIT = Wording(
    "meter-ask-unit",
    "V akej jednotke je stĺpec „{column}“? Súbor to jednoznačne neuvádza.",
    "What unit is the column “{column}” in? The file does not clearly say.",
)
ASK_ENERGY_UNIT = Wording(
    "meter-ask-energy-unit",
    "Denné ani mesačné hodnoty v {unit} neurčujú spotrebu. Ak ide v skutočnosti o energiu, v akej je "
    "jednotke?",
    "Daily or monthly values in {unit} do not tell consumption. If they are really energy, in what unit?",
)
ASK_REGISTER = Wording(
    "meter-ask-register",
    "Hodnoty v stĺpci „{column}“ stále rastú. Sú to stavy počítadla, alebo spotreba za interval?",
    "The values in the column “{column}” only rise. Are they register readings, or each interval's energy?",
)
ASK_STAMPS = Wording(
    "meter-ask-stamps",
    "Označuje čas v riadku začiatok intervalu, alebo jeho koniec?",
    "Does a row's time mark the start of its interval, or the end?",
)
ASK_COLUMN = Wording(
    "meter-ask-column",
    "Ktorý stĺpec obsahuje váš odber?",
    "Which column holds your consumption?",
)
ASK_SERIES = Wording(
    "meter-ask-series",
    "Súbor obsahuje viac radov meraní. Ktorý sa má čítať?",
    "The file holds several series. Which should be read?",
)
ASK_SHEET = Wording(
    "meter-ask-sheet",
    "Viac tabuliek pokrýva to isté obdobie. Ktorá sa má čítať?",
    "Several tables cover the same period. Which should be read?",
)
ASK_DATE_ORDER = Wording(
    "meter-ask-date-order",
    "Je v dátume „{text}“ prvý deň, alebo mesiac?",
    "Does the day or the month come first in the date “{text}”?",
)
ASK_DECIMAL = Wording(
    "meter-ask-decimal",
    "„{text}“ môže mať desatinné miesta aj oddelené tisíce. Ktorý znak je desatinný?",
    "“{text}” could have decimals or thousands. Which is the decimal mark?",
)
ASK_INTERVAL = Wording(
    "meter-ask-interval",
    "Za aký dlhý čas je jeden riadok? Z dátumov sa to nedá určiť.",
    "How long a time does one row cover? The dates do not tell.",
)
ASK_CLOCK = Wording(
    "meter-ask-clock",
    "Riadok {row} má odber v hodine, ktorú jarná zmena času preskakuje. V akom čase je súbor?",
    "Row {row} has energy in the hour that spring's clock change skips. Which clock does the file keep?",
)
ASK_DIRECTION = Wording(
    "meter-ask-direction",
    "Nadpis spomína dodávku. Ide o odber zo sústavy, alebo o dodávku do nej?",
    "The title mentions feed-in. Is this energy taken from the grid, or fed into it?",
)
CONFLICT = Wording(
    "meter-conflict",
    "Ten istý interval má rôzne hodnoty (počet: {count}); prvý od {time}: {one} a {other} kWh.",
    "The same interval has different values (count: {count}); the first, from {time}: {one} and {other} kWh.",
)

CONFLICT_SETTLED = Wording(
    "meter-conflict-settled",
    "{conflict} Platí {kept}.",
    "{conflict} Kept: {kept}.",
)
DUPLICATES = Wording(
    "meter-duplicates",
    "Opakované intervaly s rovnakou hodnotou sa počítajú raz (počet: {count}).",
    "Intervals repeated with the same value count once (count: {count}).",
)
GAPS = Wording(
    "meter-gaps",
    "Niektoré intervaly nemajú hodnotu (počet: {count}), prvý od {time}. Ich odber v súčte chýba.",
    "Some intervals have no value (count: {count}), the first from {time}. Their energy is missing from "
    "the total.",
)
EMPTY_ENDS = Wording(
    "meter-empty-ends",
    "Intervaly bez hodnoty na začiatku alebo na konci sa do obdobia nerátajú (počet: {count}).",
    "Intervals with no value at the start or the end are left out of the period (count: {count}).",
)
PLACEHOLDERS = Wording(
    "meter-placeholders",
    "Nuly, ktoré status označuje ako nenamerané, berieme ako chýbajúce hodnoty (počet: {count}).",
    "Zeros whose status says that nothing was measured are taken as missing (count: {count}).",
)
ESTIMATES = Wording(
    "meter-estimates",
    "Započítané sú aj hodnoty, ktoré status označuje ako odhadnuté alebo neplatné (počet: {count}).",
    "Values whose status says estimated or invalid are included (count: {count}).",
)
ONE_BAND_EMPTY = Wording(
    "meter-one-band-empty",
    "Kde je vyplnené len jedno z pásiem VT a NT, druhé berieme ako nulu.",
    "Where only one of VT and NT is filled in, the other is taken as zero.",
)
ONE_BAND_ONLY = Wording(
    "meter-one-band-only",
    "Stĺpec „{column}“ obsahuje len jedno z pásiem VT a NT; druhé v súčte chýba.",
    "The column “{column}” holds only one of VT and NT; the other is missing from the total.",
)
REACTIVE_GAPS = Wording(
    "meter-reactive-gaps",
    "V niektorých intervaloch chýba jalová energia, takže jej súčet je neúplný.",
    "Some intervals lack reactive energy, so its total is incomplete.",
)
COLUMNS_NOT_IN_ALL = Wording(
    "meter-columns-not-in-all",
    "Stĺpce NT alebo jalovej energie nie sú vo všetkých súboroch, preto sa nepoužili.",
    "NT or reactive columns are not in every file, so they were not used.",
)
PART_OF_A_YEAR = Wording(
    "meter-part-of-a-year",
    "Údaje pokrývajú len časť roka: {first} až {last}.",
    "The readings cover only part of a year: {first} to {last}.",
)
FEED_IN = Wording(
    "meter-feed-in",
    "Ide o dodávku do sústavy, nie o odber; nemožno ju vyúčtovať ako spotrebu.",
    "This is feed-in, not consumption; it cannot be billed.",
)
FEED_IN_LEFT_OUT = Wording(
    "meter-feed-in-left-out",
    "Súbory s dodávkou do sústavy sa nepoužili: {names}.",
    "Files of feed-in were left out: {names}.",
)
TABLES_NOT_USED = Wording(
    "meter-tables-not-used",
    "Ďalšie tabuľky v súbore sa nepoužili: {names}.",
    "The file's other tables were not used: {names}.",
)
SERIES_CHOSEN = Wording(
    "meter-series-chosen",
    "Súbor obsahuje viac radov meraní; čítal sa len „{name}“.",
    "The file holds several series; only “{name}” was read.",
)
ROWS_BELOW_SKIPPED = Wording(
    "meter-rows-below-skipped",
    "Čísla bez dátumu pod tabuľkou (od riadka {row}) sa nezapočítali.",
    "Figures with no date below the table (from row {row}) were not counted.",
)
START_INFERRED = Wording(
    "meter-start-inferred",
    "Čas berieme ako začiatok intervalu, podľa toho, kde súbor začína a končí.",
    "Times are taken as the starts of intervals, judging by where the file begins and ends.",
)
END_INFERRED = Wording(
    "meter-end-inferred",
    "Čas berieme ako koniec intervalu, podľa zápisu časov a toho, kde súbor začína a končí.",
    "Times are taken as the ends of intervals, judging by their form and by where the file begins and ends.",
)
MONTHS_INFERRED = Wording(
    "meter-months-inferred",
    "Dátumy idú po mesiacoch, preto každý riadok berieme ako celý kalendárny mesiac.",
    "The dates go by months, so each row is taken as a whole calendar month.",
)
DATE_ORDER_INFERRED = Wording(
    "meter-date-order-inferred",
    "Poradie v dátumoch, určené z ich sledu: {order}.",
    "The order within dates, judging by their sequence: {order}.",
)
DECIMAL_INFERRED = Wording(
    "meter-decimal-inferred",
    "Hodnoty ako „{text}“ čítame ako desatinné čísla, nie ako tisíce.",
    "Values such as “{text}” are read as decimals, not as thousands.",
)
HOURLY_UNIT = Wording(
    "meter-hourly-unit",
    "Súbor neuvádza jednotku. Hodnoty berieme ako kWh; pri 60 minútach sú kW a kWh to isté číslo.",
    "The file names no unit. Values are taken as kWh; at 60 minutes, kW and kWh are the same number.",
)
UNIT_OVERRIDDEN = Wording(
    "meter-unit-overridden",
    "Hodnoty čítame podľa zadania v {given}, hoci súbor uvádza {stated}.",
    "Values are read in {given} as asked, though the file says {stated}.",
)
REGISTER_READ = Wording(
    "meter-register-read",
    "Hodnoty berieme ako stavy počítadla na začiatku intervalu; odber je rozdiel dvoch po sebe idúcich.",
    "Values are taken as register readings at each interval's start; energy is the difference of two in a"
    " row.",
)
MULTIPLIED = Wording(
    "meter-multiplied",
    "Hodnoty sú vynásobené údajom „{name}“: {values}.",
    "Values are multiplied by “{name}”: {values}.",
)

CHOICES = {
    "unit": {
        "kW": Text("kW (priemerný výkon)", "kW (mean power)"),
        "kWh": Text("kWh (energia za interval)", "kWh (energy in the interval)"),
        "W": Text("W (priemerný výkon)", "W (mean power)"),
        "Wh": Text("Wh (energia za interval)", "Wh (energy in the interval)"),
        "MW": Text("MW (priemerný výkon)", "MW (mean power)"),
        "MWh": Text("MWh (energia za interval)", "MWh (energy in the interval)"),
        "register": Text("stav počítadla", "register reading"),
    },
    "stamps": {
        "start": Text("začiatok intervalu", "the interval's start"),
        "end": Text("koniec intervalu", "the interval's end"),
    },
    "date_order": {
        "dmy": Text("deň, mesiac, rok", "day, month, year"),
        "mdy": Text("mesiac, deň, rok", "month, day, year"),
    },
    "decimal": {
        "comma": Text("desatinná čiarka", "decimal comma"),
        "point": Text("desatinná bodka", "decimal point"),
    },
    "interval": {
        "15": Text("štvrťhodina", "a quarter-hour"),
        "30": Text("polhodina", "half an hour"),
        "60": Text("hodina", "an hour"),
        "day": Text("deň", "a day"),
        "month": Text("kalendárny mesiac", "a calendar month"),
    },
    "clock": {
        "local": Text("slovenský čas", "Slovak local time"),
        "winter": Text("zimný čas po celý rok", "winter time all year"),
        "utc": Text("UTC", "UTC"),
    },
    "direction": {
        "consumption": Text("odber zo sústavy", "consumption"),
        "feed-in": Text("dodávka do sústavy", "feed-in"),
    },
    "overlap": {
        "first": Text("hodnota, ktorá je v poradí prvá", "the value that comes first"),
        "last": Text("hodnota, ktorá je v poradí posledná", "the value that comes last"),
    },
}
STAMPS = CHOICES["stamps"] | {
    "both": Text("začiatok aj koniec intervalu", "the interval's start and end"),
    "date": Text("celé dni", "whole days"),
}
RESOLUTIONS = {
    "day": Text("deň", "day"),
    "month": Text("mesiac", "month"),
    "period": Text("obdobie", "period"),
}
NO_GAPS = Text("žiadne", "none")
LABELS = {
    "period": Text("Obdobie", "Period"),
    "interval": Text("Interval", "Interval"),
    "column": Text("Stĺpec", "Column"),
    "unit": Text("Jednotka", "Unit"),
    "stamps": Text("Čas označuje", "Times mark"),
    "direction": Text("Smer", "Direction"),
    "total": Text("Spolu", "Total"),
    "gaps": Text("Medzery", "Gaps"),
}
