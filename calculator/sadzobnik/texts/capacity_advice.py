"""Advice on reserved capacity, the breaker and the power factor."""

from sadzobnik.language import Text, Wording

NEEDS_DISTRIBUTION = Wording(
    "advice_needs_distribution",
    "Kapacita a istič sa platia za distribúciu. Zadajte distribútora a jeho sadzbu.",
    "Capacity and the breaker are paid for under distribution. Give a distributor and its tariff.",
)
NOTHING = Text(
    "Pri tomto odbere niet na kapacite, ističi ani účinníku čo ušetriť.",
    "This point has nothing to save on capacity, the breaker or the power factor.",
)
NOT_ADDITIVE = Wording(
    "not_additive",
    "Každá úspora je počítaná samostatne; nemožno ich sčítať.",
    "Each saving is worked out alone; they do not add up.",
)
DAYS_UNPRICED = Wording(
    "days_unpriced",
    "Na dni od {first} do {last} nemáme ceny, preto v úspore nie sú.",
    "We hold no prices from {first} to {last}, so the savings leave those days out.",
)
READINGS_MISSING = Wording(
    "readings_missing",
    "V súbore chýba časť meraní, takže skutočné maximum mohlo byť vyššie.",
    "The file lacks some readings, so the real peak may have been higher.",
)
MONTH = Text("Mesiac", "Month")
SAVING = Text("Úspora bez DPH", "Saving before VAT")

RK_HEADING = Text("Rezervovaná kapacita", "Reserved capacity")
COST_CAPTION = Text("Náklady bez DPH", "Costs before VAT")
PLAN_CAPTION = Text("Najlacnejší prípustný plán", "The cheapest lawful plan")
CHARGE = Text("Položka", "Charge")
PRESENT = Text("Teraz", "Now")
PLANNED = Text("Podľa plánu", "With the plan")
COSTS = (
    Text("Kapacita", "Capacity"),
    Text("Prekročenia", "Overruns"),
    Text("Jalová elektrina", "Reactive energy"),
    Text("Celá distribúcia", "All of distribution"),
)
TERM = Text("Typ RK", "Term")
TERMS = {
    "12-month": Text("12-mesačná", "12-month"),
    "3-month": Text("3-mesačná", "3-month"),
    "monthly": Text("mesačná", "monthly"),
}
PEAK_KW = Text("Maximum, kW", "Peak, kW")
RK_KW = Text("RK, kW", "RK, kW")
RK_SAVES = Wording(
    "rk_saves",
    "S najlacnejším plánom RK by ste od {first} do {last} ušetrili {saving} bez DPH.",
    "The cheapest plan of RK would have saved {saving} before VAT from {first} to {last}.",
)
RK_SAVES_AT_LEAST = Wording(
    "rk_saves_at_least",
    "S týmto plánom RK by ste od {first} do {last} ušetrili aspoň {saving} bez DPH.",
    "This plan of RK would have saved at least {saving} before VAT from {first} to {last}.",
)
RK_NO_SAVING = Wording(
    "rk_no_saving",
    "Od {first} do {last} by žiadny prípustný plán RK nebol lacnejší než to, čo platíte teraz.",
    "From {first} to {last}, no lawful plan of RK would have cost less than you pay now.",
)
RK_SAVING_UNKNOWN = Wording(
    "rk_saving_unknown",
    "Úsporu od {first} do {last} nevieme vyčísliť: RK ste prekročili a cenu prekročenia nemáme.",
    "We cannot tell the saving from {first} to {last}: you overran your RK, at a price that we do not hold.",
)
RK_SPECIAL_RULE = Wording(
    "rk_special_rule",
    "Plán RK nezostavujeme pre skúšobnú prevádzku, trakciu, výrobcov, nabíjacie stanice ani pre preúčtovaný "
    "sezónny odber: ich kapacita sa platí podľa osobitných pravidiel.",
    "We make no plan of RK for trial operation, traction, producers, charging stations or rebilled seasonal "
    "use: their capacity is billed by rules of its own.",
)
RK_NEEDS_PEAKS = Wording(
    "rk_needs_peaks",
    "Zadajte mesačné maximá výkonu alebo štvrťhodinové údaje z elektromera a nájdeme najlacnejší plán RK.",
    "Give each month’s peak, or a meter file of quarter-hours, to get the cheapest plan of RK.",
)
RK_NEEDS_MRK = Wording(
    "rk_needs_mrk",
    "Za prekročenie RK neplatíte, takže najlacnejšia je najnižšia povolená RK. Určíme ju, keď zadáte MRK.",
    "You pay nothing for overrunning RK, so the least RK allowed is the cheapest. Give your MRK to find it.",
)
RK_NO_PRICE = Wording(
    "rk_no_price",
    "Na toto obdobie nemáme všetky ceny RK, preto plán nezostavujeme.",
    "We do not hold every price of RK for this period, so we make no plan.",
)
HINDSIGHT = Wording(
    "hindsight",
    "Je to pohľad späť: plán pozná minulé maximá a nemá žiadnu rezervu. Budúce budú iné, preto si "
    "ju nechajte.",
    "This is hindsight: the plan knows the past peaks and keeps no margin. Future peaks will differ, so "
    "leave one.",
)
FEWER_MONTHS = Wording(
    "fewer_months",
    "Poznáme maximá len za {count} z 12 mesiacov; zvyšok roka môže vyzerať inak.",
    "This rests on the peaks of only {count} of 12 months; the rest of the year may look different.",
)
PART_OF_PERIOD = Wording(
    "part_of_period",
    "Plán pokrýva len časť obdobia: najviac 12 mesiacov za sebou, na ktoré máme maximá aj ceny.",
    "The plan covers a part of the period: at most 12 months in a row that have both peaks and prices.",
)
READING_VN = Wording(
    "reading_vn",
    "Plán sa riadi rozhodnutím {decision} ({clauses}). Predpokladáme, že v prvom mesiaci vás neviaže staršia "
    "dohoda a že zvýšením RK nezačína plynúť nová doba.",
    "The plan follows decision {decision} ({clauses}). We assume that no earlier agreement binds you in the "
    "first month, and that raising RK does not start a new term.",
)
READING_NN = Wording(
    "reading_nn",
    "Na NN sa RK dohaduje na 12 mesiacov na jednu hodnotu (rozhodnutie {decision}, {clauses}). "
    "Predpokladáme, že v prvom mesiaci vás neviaže staršia dohoda.",
    "At NN, RK is agreed at one value for 12 months (decision {decision}, {clauses}). We assume that no "
    "earlier agreement binds you in the first month.",
)
BINDS_AFTER = Wording(
    "binds_after",
    "Posledná dohoda vás viaže ešte {count} mes. po konci plánu. Náklady za ten čas v porovnaní nie sú.",
    "The last term binds you for {count} more month(s) after the plan ends. That time is not priced here.",
)
RK_FOR_AMPERES = Wording(
    "rk_for_amperes",
    "Teraz platíte za ampéry ističa. RK v kW si možno dohodnúť len pri mesačne odčítanom "
    "štvrťhodinovom meraní.",
    "You now pay for the breaker’s amperes. An RK in kW needs quarter-hour metering that is read monthly.",
)
OVERRUN_IS_FREE = Wording(
    "overrun_is_free",
    "Za prekročenie RK neplatíte, preto plán volí najnižšiu povolenú. Distribútor však zaručuje len výkon do "
    "výšky RK.",
    "You pay nothing for overrunning RK, so the plan takes the least allowed. But the distributor secures "
    "power only up to RK.",
)
OVERRUN_UNPRICED = Wording(
    "overrun_unpriced",
    "Na niektoré mesiace nemáme cenu prekročenia. Plán sa mu v nich vyhýba a v nákladoch chýba.",
    "For some months we hold no price for an overrun. The plan avoids one there, and the costs leave it out.",
)
LIMITS_UNCHECKED = Wording(
    "limits_unchecked",
    "Nezadali ste MRK, preto sme neoverili najnižšiu ani najvyššiu povolenú RK.",
    "You gave no MRK, so the least and the greatest RK allowed are not checked.",
)
PEAK_ABOVE_MRK = Wording(
    "peak_above_mrk",
    "Odber prekročil MRK ({mrk} kW). Tomu žiadna RK nezabráni: treba znížiť maximum alebo zvýšiť MRK.",
    "A peak was above your MRK of {mrk} kW. No RK prevents that: lower the peak, or have the MRK raised.",
)

BREAKER_HEADING = Text("Hlavný istič", "Main breaker")
SIZES_CAPTION = Text("Menšie ističe", "Smaller breakers")
BREAKER = Text("Istič", "Breaker")
CARRIES_KW = Text("Unesie, kW", "Carries, kW")
BREAKER_SAVES = Wording(
    "breaker_saves",
    "Vaše maximum {peak} kW by uniesol aj istič {size}. Od {first} do {last} by ušetril {saving} bez DPH.",
    "A {size} breaker would carry your peak of {peak} kW, and save {saving} before VAT from {first} "
    "to {last}.",
)
BREAKER_NEXT_SIZE = Wording(
    "breaker_next_size",
    "O stupeň menší istič, {size}, by od {first} do {last} ušetril {saving} bez DPH.",
    "The next breaker down, {size}, would save {saving} before VAT from {first} to {last}.",
)
BREAKER_FITS = Wording(
    "breaker_fits",
    "Menší istič by vaše maximum {peak} kW neuniesol.",
    "No smaller breaker would carry your peak of {peak} kW.",
)
BREAKER_MEAN = Wording(
    "breaker_mean",
    "Maximum je štvrťhodinový priemer za všetky fázy. Skrýva krátke špičky aj nerovnomerné zaťaženie fáz, "
    "a práve tie istič vypnú. Veľkosť si dajte overiť elektrikárom.",
    "The peak is a quarter-hour mean over all phases. It hides short peaks and uneven phases, which are what "
    "trips a breaker. Have an electrician check the size.",
)
BREAKER_NO_PEAK = Wording(
    "breaker_no_peak",
    "Nevieme, či by menší istič váš odber uniesol. Veľkosť si dajte overiť elektrikárom.",
    "We cannot tell whether a smaller breaker would carry your load. Have an electrician check the size.",
)
BREAKER_COSTS = Wording(
    "breaker_costs",
    "Výmena a revízna správa nie sú započítané. Za neskorší návrat k väčšiemu ističu sa môže platiť.",
    "The swap and its inspection report are not counted. Going back to a larger breaker may cost a fee.",
)

REACTIVE_HEADING = Text("Účinník", "Power factor")
REACTIVE_CAPTION = Text("Platby za jalovú elektrinu bez DPH", "Charges for reactive energy before VAT")
SURCHARGE = Text("Prirážka za účinník", "Power-factor surcharge")
REACTIVE_SUPPLY = Text("Jalová dodávka", "Reactive supply")
REACTIVE_SAVES = Wording(
    "reactive_saves",
    "Kompenzáciou jalovej elektriny by ste od {first} do {last} ušetrili {saving} bez DPH.",
    "Compensating reactive energy would have saved {saving} before VAT from {first} to {last}.",
)
REACTIVE_UNPRICED = Wording(
    "reactive_unpriced",
    "V niektorých mesiacoch sa za jalovú elektrinu platí cena, ktorú nemáme. Úsporu za ne nevieme vyčísliť.",
    "Some months pay for reactive energy at a price that we do not hold. We cannot tell their saving.",
)
REACTIVE_TARGET = Wording(
    "reactive_target",
    "Prirážka odpadne v mesiaci, keď tg φ (kVArh / kWh) neprekročí {tangent} (rozhodnutie "
    "{decision}, {clause}).",
    "A month pays no surcharge if its tg φ (kVArh / kWh) is at most {tangent} (decision {decision}, "
    "{clause}).",
)
REACTIVE_COSTS = Wording(
    "reactive_costs",
    "Cena kompenzačného zariadenia nie je započítaná. Prekompenzovanie sa platí ako jalová dodávka.",
    "The compensating equipment is not counted. Overcompensating is billed as reactive supply.",
)
