from tests.calculator.web.visitor import NETWORK, Visitor, words

MONTHS = (
    f"v=2&customer=business&distribution.entity={NETWORK}&distribution.tariff=X2"
    "&from=2022-03-01&to=2022-03-31&usage=months"
)
MARCH = "m.2022-03.kwh"


def test_a_pasted_rk_brings_its_column_into_the_grid():
    visitor = Visitor(MONTHS).paste("Mesiac\tkWh\tRK kW\n3/2022\t42000\t350", MARCH)

    assert visitor.state["m.2022-03.rk_kw"] == "350"
    assert 'name="m.2022-03.rk_kw"' in visitor.layout["grid"]


def test_a_question_fills_nothing_and_shows_the_columns_as_text():
    visitor = Visitor(MONTHS).paste("Mesiac\t<b>Fogyasztás\n3/2022\t42000", MARCH)

    assert MARCH not in visitor.state
    assert "<b>" not in visitor.pasted
    assert "<b>Fogyasztás 42000" in words(visitor.pasted)
