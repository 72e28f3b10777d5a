"""Rankings, break-evens and the test of an invoice."""

from sadzobnik.language import Text, Wording

CONDITION = Wording("condition", "{code}: {text}", "{code}: {text}")
NT_HOURS = Wording(
    "nt_hours", "{code}: NT aspoň {hours} h denne.", "{code}: NT for at least {hours} h a day."
)
NEEDS_DISTRIBUTION = Wording(
    "needs_distribution",
    "{code}: treba distribučnú sadzbu {needs}.",
    "{code}: needs distribution tariff {needs}.",
)
NOT_FOR_HOUSEHOLDS = Wording("not_for_households", "Nie je pre domácnosti.", "Not for households.")
ONLY_FOR_HOUSEHOLDS = Wording("only_for_households", "Je len pre domácnosti.", "Only for households.")
OTHER_VOLTAGE = Wording(
    "other_voltage", "Je pre inú napäťovú úroveň ({voltage}).", "For another voltage level ({voltage})."
)
SPECIAL_USE = Wording("special_use", "Je len na osobitný účel: {name}.", "Only for a special use: {name}.")
NEEDS_METER = Wording("needs_meter", "Je pre odber s elektromerom.", "For a point with a meter.")
NOT_SEASONAL = Wording("not_seasonal", "Váš odber nie je dosť sezónny.", "Your use is not seasonal enough.")
NO_PAIR = Wording(
    "no_pair",
    "Žiada distribučnú sadzbu {needs}, ktorú u svojho distribútora mať nemôžete.",
    "Needs distribution tariff {needs}, which you cannot have from your distributor.",
)
NO_SUPPLY_FOR_IT = Wording(
    "no_supply_for_it",
    "Nehodí sa k nej žiadna sadzba za dodávku, ktorú môžete mať.",
    "No supply tariff that is open to you goes with it.",
)
NO_NETWORK_PRICE = Wording(
    "no_network_price", "Na toto obdobie pre ňu nemáme cenu.", "We hold no price for it in this period."
)
ONLY_WHAT_WE_HOLD = Wording(
    "only_what_we_hold",
    "Porovnávame len rozhodnutia, ktoré máme. Ceny za dodávku sú maximálne; dodávateľ môže účtovať menej.",
    "We compare only the decisions that we hold. Supply prices are maxima; a supplier may charge less.",
)
SAME_NT_SPLIT = Wording(
    "same_nt_split",
    "Pri každej sadzbe počítame s vaším terajším rozdelením na VT a NT. Iná sadzba môže mať iné časy NT.",
    "Every tariff is priced on your present split between VT and NT. Another tariff may have other NT hours.",
)
SOME_REPORTED = Wording(
    "some_reported",
    "Niektoré ceny sú z druhej ruky: spomína ich len odôvodnenie neskoršieho rozhodnutia.",
    "Some prices are second-hand: only the reasoning of a later decision reports them.",
)
SEPARATE_GROUPS = Wording(
    "separate_groups",
    "Účty, ktorým chýbajú rôzne časti, sa porovnať nedajú, preto sú v osobitných skupinách.",
    "Bills that lack different parts cannot be compared, so they stand in separate groups.",
)
BEATS_ABOVE_KWH = Wording(
    "beats_above_kwh",
    "Nad {kwh} kWh ročne je {above} lacnejšia ako {below} (ceny k {day}).",
    "Above {kwh} kWh a year, {above} is cheaper than {below} (prices of {day}).",
)
BEATS_ABOVE_NT = Wording(
    "beats_above_nt",
    "{above} vyjde lacnejšie ako {below}, keď je v NT viac než {percent} % spotreby.",
    "{above} beats {below} once more than {percent} % of the consumption is in NT.",
)
NEVER_BEATS = Wording(
    "never_beats",
    "Pri tejto spotrebe nevyjde {above} lacnejšie ako {below}, ani keby bola celá v NT.",
    "At this consumption {above} does not beat {below}, even with all of it in NT.",
)
ALWAYS_BEATS = Wording(
    "always_beats",
    "Pri tejto spotrebe vyjde {above} lacnejšie ako {below} aj bez odberu v NT.",
    "At this consumption {above} beats {below} even with none of it in NT.",
)
SHIFT_SAVES = Wording(
    "shift_into_nt_saves",
    "Presun {percent} % spotreby z VT do NT by pri sadzbe {name} ušetril {saving} s DPH.",
    "On {name}, moving {percent} % of the VT consumption into NT would save {saving} with VAT.",
)
OVERCHARGED = Wording(
    "overcharged",
    "Ceny na faktúre prekračujú schválené maximum. Za toto obdobie je to {excess} bez DPH navyše.",
    "The invoice's prices exceed the approved maxima, by {excess} before VAT for this period.",
)
NOT_OVERCHARGED = Wording(
    "not_overcharged",
    "Zadané ceny neprekračujú schválené maximum.",
    "The prices given do not exceed the approved maxima.",
)
MAY_BE_ROUNDING = Wording(
    "may_be_rounding",
    "Taký malý rozdiel môže vzniknúť aj zaokrúhlením ceny na faktúre.",
    "So small a difference may come from the invoice rounding a price.",
)
MAXIMA_CHANGE = Wording(
    "maxima_change",
    "Maximálne ceny sa v tomto období menili. Ak sa menili aj vaše, overte každú časť obdobia zvlášť.",
    "The maxima changed in this period. If your prices did too, test each part of it on its own.",
)
ONLY_REGULATED = Wording(
    "only_regulated",
    "Maximum platí len pre zmluvu s regulovanou cenou; štátne stropy tu nezohľadňujeme.",
    "The maxima bind only a contract at the regulated price; state caps are not counted here.",
)
TARIFF = Text("Sadzba", "Tariff")
SAVING = Text("Úspora", "Saving")
YOURS = Text("vaša terajšia", "yours now")
LEFT_OUT = Text("Vynechané sadzby", "Tariffs left out")
NOTHING_OPEN = Text(
    "Na toto obdobie nemáme žiadnu sadzbu, ktorú by ste mohli mať.",
    "We hold no tariff that is open to you in this period.",
)
MAXIMUM = Text("Maximum bez DPH", "Maximum before VAT")
INVOICED = Text("Vaša cena bez DPH", "Your price before VAT")
EXCESS = Text("Navyše", "Excess")
CONDITIONS = Text("Podmienky", "Conditions")
LEFT_OUT_LINE = Wording("left_out_line", "{codes} ({company}): {reason}", "{codes} ({company}): {reason}")
NO_PRICE_THEN = Wording(
    "no_price_then", "Nemáme cenu od {first} do {last}.", "We hold no price from {first} to {last}."
)
