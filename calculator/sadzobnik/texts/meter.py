"""What is said about meter files and low-tariff hours."""

from sadzobnik.language import Wording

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
