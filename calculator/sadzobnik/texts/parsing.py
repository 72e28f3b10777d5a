"""What is wrong with a typed number, date or code."""

from sadzobnik.language import Wording

NOT_A_NUMBER = Wording(
    "not_a_number",
    "„{text}“ nie je číslo. Napíšte napríklad 1 234,5.",
    "'{text}' is not a number; write it like 1234.5",
)
AMBIGUOUS_NUMBER = Wording(
    "ambiguous_number",
    "„{text}“ sa dá čítať dvojako. Napíšte {whole}, alebo {decimal}.",
    "'{text}' can be read in two ways; write {whole} or {decimal}",
)
TOO_MANY_DIGITS = Wording(
    "too_many_digits",
    "Číslo môže mať najviac {whole} číslic a {decimals} desatinných miest.",
    "a number may have at most {whole} digits and {decimals} decimal places",
)
NOT_A_DAY = Wording(
    "not_a_date",
    "„{text}“ nie je dátum. Napíšte napríklad 31. 1. 2025.",
    "'{text}' is not a date; write it like 2025-01-31",
)
NO_SUCH_DAY = Wording("no_such_date", "Dátum {text} v kalendári nie je.", "there is no such date as {text}")
AMBIGUOUS_DAY = Wording(
    "ambiguous_date",
    "V dátume {text} nie je jasné, čo je deň a čo mesiac. Napíšte ho ako 31. 1. 2025.",
    "in the date {text} either number could be the month; write it like 2025-01-31",
)
YEAR_OUT_OF_RANGE = Wording(
    "year_out_of_range",
    "Rok musí byť od {first} do {last}.",
    "the year of a date must be from {first} to {last}",
)
NOT_A_MONTH = Wording(
    "not_a_month",
    "„{text}“ nie je mesiac. Napíšte napríklad 3/2022.",
    "'{text}' is not a month; write it like 2022-03",
)
NOT_A_FLAG = Wording("not_a_flag", "„{text}“ nie je áno ani nie.", "'{text}' is neither true nor false")
NOT_AN_ICO = Wording(
    "not_an_ico", "„{text}“ nie je IČO; to má osem číslic.", "'{text}' is not an IČO, which has eight digits"
)
NOT_A_DECISION_NUMBER = Wording(
    "not_a_decision_number",
    "„{text}“ nie je číslo rozhodnutia. Má tvar číslo/rok/E.",
    "'{text}' is not a decision number; write it as number/year/E",
)
NOT_A_UNIT = Wording(
    "not_a_unit",
    "Jednotku „{text}“ nepoznáme. Použite jednu z týchto: {units}.",
    "unknown unit '{text}'; use one of {units}",
)
NOT_TEXT = Wording(
    "not_text",
    "Súbor nie je text v kódovaní UTF-8, UTF-16 ani Windows-1250.",
    "the file is not text in UTF-8, UTF-16 or Windows-1250",
)
