"""The worked examples of point85's Caliper, with answers from the SI of 2019 and CODATA 2022."""

import math

import pytest

from caliper import Constant, MeasurementSystem
from caliper import Quantity as Q

c, h, k, R, sigma = (Constant(name).quantity for name in ("c", "h", "k", "R", "sigma"))
ARRHENIUS = math.exp(float(Q("0.5 eV") / k * (1 / Q("85 degC").to("K") - 1 / Q("150 degC").to("K"))))


@pytest.mark.parametrize(
    ("quantity", "value", "unit"),
    [
        (Q("2 m") + Q("2 cm"), 202, "cm"),
        (Q("2 m") + Q("2 cm") - Q("2 m"), 0.02, "m"),
        (Q("50 cm") * Q("50 cm"), 2500, "cm^2"),
        (Q("50 cm") * Q("50 cm") / Q("50 cm"), 50, "cm"),
        (1 / Q("10 m/s"), 0.1, "s/m"),
        (Q("100 kg") / Q("2 m") ** 2, 25, "kg/m^2"),
        (Q("1 kg") * c**2, 8.98755178737e16, "J"),
        (Q("100 kWh") / (Constant("m_e").quantity * c**2), 4.39715827941e21, "1"),
        (Q("18.4 atm") * Q("50 L") / (R * Q("127 degC").to("K")), 28.0186646626, "mol"),
        (h * Q("400 THz"), 1.65426707877, "eV"),
        (c / Q("400 THz"), 749.481145, "nm"),
        (Q("1 kg") * Constant("g_n").quantity, 2.20462262185, "lbf"),
        (Q("1 U/mg") * Q("1 g/mL") * Q("1 L"), 0.0166666666667, "kat"),
        (sigma * Q("1000 K") ** 4, 56703.7441918, "W/m^2"),
        (Constant("H_0").quantity * Q("10 Mpc"), 719, "km/s"),
        (Q(ARRHENIUS), 12.0441312294, "1"),
        (Q("2750 h") * ARRHENIUS, 33121.3608807, "h"),
        (Q("5 mEq/L"), 5, "Eq/m^3"),
        (Q("7 thousand cells/µL"), 7e9, "1/L"),
        (Q("90 fL"), 90, "µm^3"),
        (Q("2 µIU/mL"), 2, "mIU/L"),
        (Q("0.95 g/t"), 0.554166666667, "dwt/ton"),
        (Q("0.95 g/t"), 0.0305432092402, "ozt/t"),
        (
            c**2 / (h * Constant("hyperfine transition frequency of Cs-133").quantity),
            1.47552139974e40,
            "1/kg",
        ),
    ],
)
def test_worked_example(quantity, value, unit):
    assert quantity.to(unit).value == pytest.approx(value, rel=5e-12, abs=0)


def test_type_and_split():
    assert (Q("1035 kg") / Q("1000 L")).type == "density"
    assert [str(part) for part in Q("74 in").split("ft", "in")] == ["6 ft", "2 in"]


def test_cans_and_cases():
    line = MeasurementSystem()
    for symbol, definition in [
        ("16ozCan", "16 floz"),
        ("can", "12 floz"),
        ("6PCan", "6 can"),
        ("case", "4 6PCan"),
    ]:
        line.define(symbol, definition)
    assert line.convert(400, "16ozCan", "gal") == 50
    assert line.convert(48, "can", "16ozCan") == 36
    assert line.quantity("2000 can/h").to("gal/min").value == 3.125
    assert line.convert(2000, "can/h", "case/h") == pytest.approx(83.3333333333, rel=5e-12)


def test_portfolio():
    market = MeasurementSystem()
    share = market.define("share")
    market.set_bridge("share", "838.96 USD")
    market.set_bridge("USD", "0.94 EUR")
    assert market.to(100 * share, "EUR").value == 78862.24
