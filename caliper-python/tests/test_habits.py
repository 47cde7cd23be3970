"""What users of pint and PyCaliper look for."""

import asyncio
import json
import math
import subprocess
import sys
from pathlib import Path

import pytest

import caliper
from caliper import Constant, IncompatibleUnitsError, InvalidOperationError, Unit, check_units, convert_units
from caliper import Quantity as Q


@pytest.mark.parametrize(
    ("dividend", "divisor", "count", "rest"),
    [
        ("1 kg", "200 g", 5, 0),
        ("2.3 m", "10 cm", 23, 0),
        ("0.6 kg", "0.2 kg", 3, 0),
        ("-1 h", "45 min", -2, 0.5),
        ("1e17 s", "7 s", 1e17 // 7, 5),
    ],
)
def test_a_whole_count_is_not_lost_to_rounding(dividend, divisor, count, rest):
    assert divmod(Q(dividend), Q(divisor)) == (count, Q(rest, Q(dividend).unit))


def test_comparison_with_zero_and_of_pure_numbers():
    assert Q("-1 m") < 0 < Q("1 m") and Q("0 m") == 0 and Q("1 m") != 1 and Q("0 degC") != 0
    assert Q("50 %") == 0.5 and Q("50 %") < 1
    assert {0: "zero", 0.5: "half"}.keys() == {Q("0 ft"), Q("50 %")}
    with pytest.raises(InvalidOperationError):
        assert Q("20 degC") > 0
    with pytest.raises(TypeError):
        assert Q("2 m") > 1


def test_a_pure_number_takes_any_power():
    assert [float(Q("1 km") / Q("10 m")) ** 0.3, 8, 1] == [
        float((Q("1 km") / Q("10 m")) ** 0.3),
        float(2 ** Q("300 %")),
        float(Q("100 %") ** 1000),
    ]
    with pytest.raises(InvalidOperationError):
        Q("2 m") ** 0.3


def test_decorators():
    @convert_units(("m", None), side="m", sides="m", margin="cm")
    def perimeter(side, *sides, margin=Q("1 m"), scale=1):  # noqa: B008
        return (side + sum(sides)) * scale, margin

    @check_units("m/s", distance="m", time="s")
    async def speed(distance, time=None):
        return distance / time if time else distance

    assert perimeter(Q("1 km"), Q("50 cm"), scale=2) == (Q("2001 m"), 100)
    assert str(asyncio.run(speed(Q("3 km"), time=Q("1 h")))) == "3 km/h"
    with pytest.raises(TypeError, match="argument 'side' of perimeter"):
        perimeter(3)
    with pytest.raises(IncompatibleUnitsError, match="argument 'time' of speed"):
        asyncio.run(speed(Q("3 km"), Q("1 kg")))
    with pytest.raises(IncompatibleUnitsError, match="the result of speed"):
        asyncio.run(speed(Q("3 km")))
    with pytest.raises(TypeError, match="no argument 'lenght'"):
        check_units(lenght="m")(lambda length: length)


def test_json():
    assert json.loads(Q("1.5 km/h").to_json()) == {"value": 1.5, "unit": "km/h"}
    for quantity in (Q("20 degC"), Q("5 delta_degF"), Q(-math.inf, "m")):
        assert Q.from_json(quantity.to_json()) == quantity
    speed, kegs = map(Q.from_json, json.loads(Path(__file__).with_name("format-1.json").read_text()))
    assert speed == Q("1.5 km/h") and str(kegs.to("L")) == "[[50.0 --]\n [inf nan]] L"
    for wrong in ('{"value": 1}', '{"value": "1", "unit": "m"}', '{"value": [[1], 2], "unit": "m"}', "[]"):
        with pytest.raises(ValueError):
            Q.from_json(wrong)


def test_the_catalog_describes_itself():
    assert {("k", "kilo", 1000), ("Mi", "mebi", 2**20)} <= set(caliper.prefixes())
    assert [Unit(it).offset for it in ("degC", "degF", "m")] == [273.15, 459.67, 0]
    assert (Unit("km").system, Unit("m/s").system, Unit("m/s").description) == ("SI", None, None)
    assert "water freezes" in Unit("degC").description
    assert "299792458 m/s, exact" in Constant("c").description
    assert Unit("kg/s") in caliper.units("mass flow") and all(map(caliper.units, caliper.unit_types()))
    assert (Q("2 m^2").magnitude, Q("2 m^2")._repr_html_()) == (2, "<span>2 m²</span>")


def test_scalars_import_nothing_heavy():
    program = """
import sys
before = set(sys.modules)
from caliper import Quantity
assert (Quantity("1 m") * 2 + Quantity("1 ft")).to("in") > 0
print(*sorted(set(sys.modules) - before))
sys.modules["numpy"] = None
from caliper import *
try: Quantity([1], "m")
except TypeError as error: print(error)
"""
    lines = subprocess.check_output([sys.executable, "-c", program], text=True).splitlines()
    assert lines[0] == "caliper caliper._caliper" and "needs NumPy" in lines[1]
