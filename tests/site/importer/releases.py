"""A made-up release of Eurostat's prices, in SDMX-CSV."""

HEADINGS = "DATAFLOW,LAST UPDATE,freq,siec,nrg_cons,unit,tax,currency,geo,TIME_PERIOD,OBS_VALUE,OBS_FLAG\n"
BANDS = ("KWH_LT1000", "KWH1000-2499", "KWH2500-4999", "KWH5000-14999", "KWH_GE15000")


def row(band, price, *, geo="SK", tax="I_TAX", currency="EUR", period="2040-S2"):
    return f"NRG_PC_204,05/04/41 23:00:00,S,E7000,{band},KWH,{tax},{currency},{geo},{period},{price},\n"


RELEASE = HEADINGS + "".join(
    row(band, "0.25")
    + row(band, "0.11", tax="X_VAT")
    + row(band, "7.5", currency="NAC")
    + row(band, "0.4", geo="DE")
    + row(band, "", geo="CZ")
    for band in BANDS
)
