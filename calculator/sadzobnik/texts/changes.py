"""The words of a diff."""

from sadzobnik.language import Text, Wording

NOT_HELD = Wording("decision_not_held", "Rozhodnutie {number} nemáme.", "We do not hold decision {number}.")
ONLY_CITED = Wording(
    "decision_only_cited",
    "Rozhodnutie {number} poznáme len zo zmienok v iných, jeho ceny nemáme.",
    "Decision {number} is only cited by others; we do not hold its prices.",
)

BEFORE = Text("Predtým", "Before")
AFTER = Text("Po zmene", "After")
DIFFERENCE = Text("Rozdiel", "Difference")
PERCENT = Text("V %", "Percent")
TARIFF = Text("Sadzba", "Tariff")
ITEM = Text("Položka", "Item")
EARLIER = Text("Staršie", "Earlier")
LATER = Text("Novšie", "Later")
HELD_SIDE = Wording(
    "held_side",
    "{company}, rozhodnutie {number}, {first} – {last}",
    "{company}, decision {number}, {first} – {last}",
)
REPORTED_SIDE = Wording(
    "reported_side",
    "{company}, {first} – {last}, podľa odôvodnenia rozhodnutia {number}",
    "{company}, {first} – {last}, as the reasoning of {number} quotes them",
)
REPORTED = Text("z druhej ruky", "reported")
CLAUSE = Wording("clause", "bod {clause}", "clause {clause}")

YEARLY = Text("Čo to znamená za rok", "What it means in a year")
YEARLY_CAPTION = Text("Ročná platba v € bez DPH", "Cost of a year, in € without VAT")
YEARLY_ABOUT = Text(
    "Spotreba pri každej sadzbe je náš modelový predpoklad. Sumy zahŕňajú len ceny z rozhodnutí, bez "
    "DPH, spotrebnej dane, odvodov a štátnych stropov.",
    "The use given for each tariff is our own assumption. The sums cover only the decisions’ prices, "
    "without VAT, excise, levies or state caps.",
)
PRICES = Text("Ceny bez DPH", "Prices without VAT")
TERMS = Text("Pravidlá, podmienky a čas NT", "Rules, conditions and NT hours")
REASON = Wording(
    "reason", "Ako ÚRSO odôvodnil rozhodnutie {number}", "The regulator’s reason for decision {number}"
)
NO_REASON = Text("Dôvod zmeny nemáme zaznamenaný.", "We have no record of a reason.")
NOTES = Text("Poznámky", "Notes")

KWH_A_YEAR = Wording("kwh_a_year", "{kwh}\u00a0kWh ročne", "{kwh}\u00a0kWh a year")
KWH_ONCE = Wording(
    "kwh_once", "jeden dočasný odber {kwh}\u00a0kWh", "one temporary connection using {kwh}\u00a0kWh"
)
IN_NT = Wording("in_nt", "z toho {kwh}\u00a0kWh v NT", "{kwh}\u00a0kWh of it in NT")
BREAKER = Wording(
    "breaker",
    "istič {phases}\u00a0×\u00a0{amperes}\u00a0A",
    "a {phases}\u00a0×\u00a0{amperes}\u00a0A breaker",
)
RK = Wording("rk", "RK {kw}\u00a0kW", "an RK of {kw}\u00a0kW")
FEES_ONLY = Wording("fees_only", "len mesačná platba, {months}×", "only the monthly fee, {months}×")

TYPICAL = {
    "household": Text("Typická domácnosť", "A typical household"),
    "small_business": Text("Typický malý podnik", "A typical small business"),
    "business": Text("Typická firma", "A typical business"),
}
ALL_SAME = Wording(
    "all_same", "{who} zaplatí za rok rovnako ({codes}).", "{who} pays the same a year ({codes})."
)
ALL_MORE = Wording(
    "all_more",
    "{who} zaplatí za rok o {amount} viac ({codes}).",
    "{who} pays {amount} more a year ({codes}).",
)
ALL_LESS = Wording(
    "all_less",
    "{who} zaplatí za rok o {amount} menej ({codes}).",
    "{who} pays {amount} less a year ({codes}).",
)
MORE = Wording(
    "more",
    "{who} zaplatí za rok viac o {a} ({a_code}) až {b} ({b_code}).",
    "{who} pays {a} ({a_code}) to {b} ({b_code}) more a year.",
)
LESS = Wording(
    "less",
    "{who} zaplatí za rok menej o {a} ({a_code}) až {b} ({b_code}).",
    "{who} pays {a} ({a_code}) to {b} ({b_code}) less a year.",
)
MIXED = Wording(
    "mixed",
    "{who} za rok ušetrí až {a} ({a_code}) alebo si priplatí až {b} ({b_code}).",
    "{who} saves up to {a} a year ({a_code}) or pays up to {b} more ({b_code}).",
)
AGAINST = Wording(
    "against",
    "Podľa rozhodnutia {new} oproti {old}, bez DPH, pri spotrebe uvedenej nižšie.",
    "Under decision {new} against {old}, without VAT, at the use stated below.",
)
AGAINST_BEFORE = Text(
    "Oproti predchádzajúcim cenám, bez DPH, pri spotrebe uvedenej nižšie.",
    "Against the prices before, without VAT, at the use stated below.",
)

ADDED = Text("Nová sadzba", "New tariff")
DROPPED = Text("Zrušená sadzba", "Dropped")
UNCHANGED = Text("Rovnaké ceny", "Same prices")
NO_OLD = Text("Staršiu cenu nemáme", "No earlier price held")
NO_NEW = Text("Novšiu cenu nemáme", "No later price held")
NOT_ALL_HELD = Text("Niektoré ceny nemáme", "Some prices not held")
ONLY_IN = Wording("only_in", "Len v {number}", "Only in {number}")
ALL_ADDED = Wording("all_added", "Nové sadzby: {codes}.", "Tariffs added: {codes}.")
ALL_DROPPED = Wording("all_dropped", "Zrušené sadzby: {codes}.", "Tariffs dropped: {codes}.")
ALL_ONLY_IN = Wording(
    "all_only_in", "Len v rozhodnutí {number}: {codes}.", "Only in decision {number}: {codes}."
)

NT_HOURS_OF = Wording("nt_hours_of", "{tariff}: čas NT", "{tariff}: NT hours")
CONDITIONS_OF = Wording("conditions_of", "{tariff}: podmienky", "{tariff}: conditions")
WHO_QUALIFIES = Wording("who_qualifies", "{customers}: kto má nárok", "{customers}: who qualifies")
RULE_APPLIES = Text("Pravidlo platí.", "The rule applies.")
NOT_STATED = Text("Neuvádza sa.", "Not stated.")
TERMS_ABOUT = Text(
    "Porovnávame naše zhrnutia, nie doslovné znenie. Čo je na oboch stranách rovnaké, vynechávame.",
    "We compare our own summaries, not the exact wording, and leave out what both sides say.",
)
SAME_TERMS = Text(
    "V pravidlách, podmienkach ani v čase NT sme rozdiel nenašli.",
    "We found no difference in the rules, the conditions or the NT hours.",
)
TERMS_NOT_HELD = Text(
    "Pravidlá a podmienky nemáme pre obe strany celé, takže nevieme, či sa zmenili.",
    "We do not hold the rules and conditions of both sides in full, so we cannot tell whether they changed.",
)

NOTHING_EARLIER = Text(
    "Staršie ceny nemáme a rozhodnutie ich neuvádza, takže nie je s čím porovnávať.",
    "We hold no earlier prices, and the decision reports none, so there is nothing to compare it with.",
)
ALL_REPORTED = Text(
    "Staršie ceny sú z druhej ruky: poznáme ich len z odôvodnenia. Či nejaké sadzby pribudli alebo "
    "zanikli, sa z neho zistiť nedá.",
    "The earlier prices are reported: we know them only from the reasoning. It does not show whether "
    "tariffs were added or dropped.",
)
SOME_REPORTED = Wording(
    "some_reported",
    "Staršie ceny týchto sadzieb poznáme len z odôvodnenia: {codes}.",
    "For these tariffs we know the earlier prices only from the reasoning: {codes}.",
)
OUTDATED = Wording(
    "outdated",
    "Odôvodnenie uvádza iné staršie ceny než posledné rozhodnutie, ktoré máme ({codes}). Medzi nimi "
    "je zrejme zmena, ktorú nemáme; porovnávame s odôvodnením.",
    "The reasoning quotes other earlier prices than the last decision that we hold ({codes}). An "
    "amendment that we lack probably lies between; we compare with the reasoning.",
)
GAP = Wording(
    "gap",
    "Ceny od {first} do {last} nemáme; porovnávame s poslednými pred touto medzerou.",
    "We hold no prices from {first} to {last}, and compare with the last ones before that gap.",
)
OTHER_ACTIVITY = Text(
    "Jedno rozhodnutie určuje ceny za dodávku, druhé za distribúciu. Na faktúre sa sčítavajú; jedny "
    "nenahrádzajú druhé.",
    "One decision prices supply and the other distribution. An invoice adds the two; neither replaces "
    "the other.",
)
NO_SHARED_TARIFF = Text(
    "Rozhodnutia nemajú žiadnu spoločnú sadzbu, a tak ich ceny len uvádzame vedľa seba.",
    "The decisions have no tariff in common, so their prices are only listed side by side.",
)
BASE_NOT_HELD = Wording(
    "base_not_held",
    "Rozhodnutie {number} mení len niektoré ceny a tie ostatné nemáme.",
    "Decision {number} changes only some prices, and we do not hold the rest.",
)
