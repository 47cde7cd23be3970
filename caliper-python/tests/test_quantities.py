"""Operators, text, and errors."""

import doctest
import itertools
import math
import operator
from pathlib import Path

import pytest

import caliper
from caliper import Locale, Unit
from caliper import Quantity as Q


def test_the_docstrings_run():
    from caliper import _decorators

    assert [doctest.testmod(module)[:] for module in (caliper, _decorators)] == [(0, 2), (0, 4)]


@pytest.mark.parametrize("name", ["python.md", "python-arrays.md"])
def test_the_manual_runs(name):
    text = (Path(__file__).parents[2] / "docs" / name).read_text("utf-8").replace("```", "")
    runner = doctest.DocTestRunner()
    runner.run(doctest.DocTestParser().get_doctest(text, {}, name, None, 0))
    assert runner.failures == 0 and runner.tries > 10


@pytest.mark.parametrize(
    ("found", "wanted"),
    [
        ((Q(2, "N") * Q(3, "m")).simplify(), "6 J"),
        (4 * Unit("J") / Unit("degC"), "4 J/°C"),
        (20 * Unit("degC") + Q("9 delta_degF"), "25 °C"),
        (sum([Q("1 h"), Q("30 min")]), "1.5 h"),
        (abs(-Q("9 ft^2")) ** 0.5, "3 ft"),
        (Q("8000 L") ** (1 / 3), "2 m"),
        (Q("100 min") % Q("1 h"), "40 min"),
        (Q("100 min") // Q("1 h"), "1.0"),
        (round(Q("2.345 m"), 1), "2.3 m"),
        (Q("2048 B").with_best_prefix(binary=True), "2 KiB"),
        (Q("1 m^2").in_terms_of("cm"), "10000 cm²"),
        (Q.mean(Q(it) for it in ["10 degC", "86 degF"]), "20 °C"),
        (Unit("V") / Unit("Hz") ** 0.5, "V/Hz^(1/2)"),
        (Unit.from_ucum("[lb_av]/h").to_unece(), "4U"),
        (Unit.parse_like("DBAR", "Pa"), "dbar"),
    ],
)
def test_operations(found, wanted):
    assert str(found) == wanted


@pytest.mark.parametrize(
    ("left", "right"),
    [
        ("1 ft", "12 in"),
        ("0.3048 m", "1 ft"),
        ("0 K", "-273.15 degC"),
        ("50 Hz", "3000 rpm"),
        ("30 dBm", "1 W"),
        ("0 m", "-0 ft"),
    ],
)
def test_equal_quantities_hash_alike(left, right):
    assert {Q(left): "found"}[Q(right)] == "found"


def test_comparison():
    assert Q("3 ft") < Q("1 m") <= Q("100 cm") != Q("1 s")
    assert Q("1 m") != "1 m" and len({Q(it, "m") for it in range(1000)}) == 1000
    assert {Unit("kg*m/s^2"), Unit("N")} == {Unit("N")}
    with pytest.raises(caliper.IncompatibleUnitsError):
        assert Q("1 m") < Q("1 s")


@pytest.mark.parametrize(
    ("spec", "wanted"),
    [
        ("", "1234.5 m/s²"),
        (",.2f", "1,234.50 m/s²"),
        ("+.1eA", "+1.2e+03 m/s^2"),
        ("*<13", "1234.5 m/s²**"),
        ("11.0f", "  1234 m/s²"),
        (".0fW", "1234 metres per second squared"),
    ],
)
def test_format_specs(spec, wanted):
    assert format(Q(1234.5, "m/s^2"), spec) == wanted


def test_repr_reads_back():
    assert eval(repr(Q("0.1 µm/°C")), {"Quantity": Q}) == Q("0.1 µm/°C")


@pytest.mark.parametrize(
    ("act", "error", "words"),
    [
        (lambda: Q("1 (m"), caliper.UnitSyntaxError, "never closed"),
        (lambda: Q("1 kgg"), caliper.UnknownUnitError, "did you mean `kg`"),
        (lambda: Q("1 KB"), caliper.AmbiguousUnitError, "KiB"),
        (lambda: Q("1 lb").to("N"), caliper.IncompatibleUnitsError, "lbf"),
        (lambda: Q("1 m") + 1, caliper.IncompatibleUnitsError, "length"),
        (lambda: Q("1 degC") + Q("1 degC"), caliper.InvalidOperationError, "two points"),
        (lambda: Q("1 m") ** 4096, caliper.OutOfRangeError, "exponent"),
        (lambda: caliper.MeasurementSystem().define("km", "1 mi"), caliper.DefinitionError, "already means"),
        (lambda: Locale("de").unit("kgg"), caliper.UnknownUnitError, "unbekannte Einheit"),
    ],
)
def test_errors_are_value_errors_with_the_library_s_words(act, error, words):
    with pytest.raises(error, match=words) as caught:
        act()
    assert isinstance(caught.value, ValueError)


def test_nothing_panics():
    """A panic is a BaseException, and would not be caught here."""
    units = [Unit(it) for it in ("m", "degC", "dBm", "USD", "1", "deg^63/rad^63*rev^63", "Qm^8", "Hz^0.5")]
    numbers = [0, -1.5, 0.5, 1e308, math.inf, math.nan, 10**400, 2**31]
    things = [
        *units,
        *(Q(x, unit) for x in (0, -1e308, math.nan) for unit in units),
        *numbers,
        "",
        "\ud800",
        ".99999f",
        None,
    ]
    japanese = Locale("ja")
    methods = ["to", "split", "in_terms_of", "root", "__round__", "__format__", "__pow__"]
    operators = [operator.add, operator.sub, operator.mul, operator.truediv, operator.lt, operator.eq, divmod]
    acts = [*operators, *(lambda a, b, name=name: getattr(a, name)(b) for name in methods)]
    acts += [
        lambda a, b: hash(a.without_angle().simplify().with_best_prefix()),
        lambda a, b: japanese.format(a, decimals=b),
    ]
    results = 0
    for act, left, right in itertools.product(acts, things[: -len(numbers) - 4], things):
        try:
            results += bool(repr(act(left, right)))
        except (ValueError, TypeError, ArithmeticError, AttributeError):
            continue
    assert results > 1000


def test_latex_escapes_what_a_format_spec_adds():
    assert f"{caliper.Quantity(0.25, 'm'):.0%L}" == r"25\%\,\mathrm{m}"
    assert f"{caliper.Quantity(1500, 'm'):.1eL}" == r"1.5\times 10^{3}\,\mathrm{m}"
