"""Arrays that carry their unit. Expected values follow from 1 ft = 12 in and °F = 1.8 °C + 32."""

import copy
import pickle
from pathlib import Path

import numpy as np
import pytest

import caliper
from caliper import CaliperError, IncompatibleUnitsError, InvalidOperationError, MeasurementSystem, Unit
from caliper import Quantity as Q

FEET, WARMTH, LEVELS = Q([3, 6], "ft"), Q([10, 30], "degC"), Q([0, 20], "dBm")


def shown(quantity):
    return np.asanyarray(quantity.value).tolist(), str(quantity.unit)


def test_making_one():
    values = np.array([3.0, 6.0])
    made = [
        Q(values, "ft"),
        values * Unit("ft"),
        Unit("ft") * values,
        [3, 6] * Unit("ft"),
        Q([Q("3 ft"), Q("2 yd")]),
    ]
    assert [shown(it) for it in made] == [([3, 6], "ft")] * 5
    assert all(isinstance(it, Q) and isinstance(it, caliper.ArrayQuantity) for it in made)
    assert made[0].value is values and made[1].magnitude is not values
    assert (shown(values * Unit("degC")), shown(values / Unit("s"))) == (([3, 6], "°C"), ([3, 6], "1/s"))
    assert (Q(np.arange(2), "m").dtype, Q(np.ones(2, "f4"), "m").to("ft").dtype) == ("f8", "f4")
    for wrong in (["a"], np.array([1j]), np.array([True])):
        with pytest.raises(TypeError):
            Q(wrong, "m")


def test_indexing_and_assignment():
    grid = Q(np.zeros((2, 3)), "in")
    grid[0] = Q("1 ft")
    grid[1, 1:] = FEET
    row = grid[1]
    row += Q("1 in")
    grid[grid > Q("5 ft")] = 0
    assert shown(grid) == ([[12, 12, 12], [1, 37, 0]], "in")
    assert type(grid[0, 0]) is Q and list(FEET) == [Q("1 yd"), Q("2 yd")]
    for wrong in (5, Q("1 s"), np.ones(3)):
        with pytest.raises(IncompatibleUnitsError):
            grid[0] = wrong
    # A change of unit must not reach the memory that `grid` shares.
    row *= Q("2 s")
    assert (shown(row), grid[1, 0]) == (([2, 74, 0], "in·s"), Q("1 in"))


@pytest.mark.parametrize(
    ("result", "values", "unit"),
    [
        (FEET + Q([[12], [24]], "in"), [[4, 7], [5, 8]], "ft"),
        (Q("12 in") - FEET, [-24, -60], "in"),
        (sum([FEET, FEET]), [6, 12], "ft"),
        (np.array([2, 3]) * FEET / Q("2 s"), [3, 9], "ft/s"),
        (Q([5, 10], "L/100km") * Q("200 km"), [10, 20], "L"),
        (np.sqrt(Q([1, 4], "ha")), [100, 200], "m"),
        (Q([1, 1.1], "kg") % Q("200 g"), [0, 1.1 % 0.2], "kg"),
        (Q([25, 100], "%") ** Q([50, 30], "%"), [0.5, 1], "1"),
        (FEET @ FEET, 45, "ft²"),
        (WARMTH - Q("32 degF"), [10, 30], "Δ°C"),
        (WARMTH + Q("9 delta_degF"), [15, 35], "°C"),
        (Q([5, 10], "K") + Q("32 degF"), [41, 50], "°F"),
        (WARMTH.mean(), 20, "°C"),
        (WARMTH.std(), 10, "Δ°C"),
        (np.diff(WARMTH), [20], "Δ°C"),
        (np.gradient(WARMTH, Q("2 h")), [10, 10], "°C/h"),
        (np.interp(Q("54 in"), FEET, WARMTH), 20, "°C"),
        (np.concatenate([WARMTH, Q([212], "degF")]), [10, 30, 100], "°C"),
        (LEVELS + Q("3 dB"), [3, 23], "dBm"),
        (LEVELS - Q("-30 dBW"), [0, 20], "dB"),
        (np.cos(Q([0, 0.5], "rev")), [1, -1], "1"),
        (np.where(FEET > Q("1 yd"), FEET, 0), [0, 6], "ft"),
        (Q([1500, 20], "m").with_best_prefix(), [1.5, 0.02], "km"),
        (Q([2, 3], "N*m*rad/s").without_angle().simplify(), [2, 3], "W"),
    ],
)
def test_results_have_the_right_unit(result, values, unit):
    assert shown(result) == (values, unit)


def test_comparison():
    assert (Q([36, 71], "in") == FEET).tolist() == [True, False]
    assert ((FEET > 0).tolist(), (FEET == Q("3 s")).tolist()) == ([True, True], [False, False])
    drifted = Q(np.random.default_rng(1).uniform(1, 9, 100), "ft")
    assert np.all(drifted == drifted.to("m")) and not np.any(drifted < drifted.to("m"))
    assert (Q([1, 1.1], "kg") // Q("200 g")).tolist() == [5, 5]
    assert np.isclose(Q([0, 0], "degC"), Q([32.0001, 32.1], "degF")).tolist() == [True, False]
    assert not np.allclose(Q([1], "nm"), Q([2e-9], "m"))
    assert np.allclose(FEET, FEET + Q("1 mm"), atol=Q("0.1 in"))


@pytest.mark.parametrize(
    "mistake",
    [
        lambda: FEET + 1,
        lambda: FEET < Q("1 s"),
        lambda: FEET ** np.array([1, 2]),
        lambda: np.exp(FEET),
        lambda: np.sin(FEET),
        lambda: np.sin(2 * np.pi * Q("50 Hz") * Q([0, 1], "s")),
        lambda: np.sum(FEET, initial=1),
        lambda: np.isclose(FEET, FEET, atol=0.1),
        lambda: (Q([1], "N*m") * Q("1 rpm")).to("W"),
        lambda: WARMTH + WARMTH,
        lambda: WARMTH * 2,
        lambda: -WARMTH,
        lambda: WARMTH > 0,
        lambda: WARMTH.sum(),
        lambda: np.trapezoid(WARMTH),
        lambda: np.pad(WARMTH, 1),
        lambda: np.dot(WARMTH, WARMTH),
        lambda: LEVELS + LEVELS,
        lambda: LEVELS.sum(),
    ],
)
def test_the_rules_of_scalars_hold(mistake):
    with pytest.raises(CaliperError):
        mistake()


@pytest.mark.parametrize(
    "strip",
    [
        np.asarray,
        np.fft.fft,
        np.isnat,
        np.multiply.reduce,
        lambda it: np.polyfit(it, it, 1),
        lambda it: np.sum(it, out=np.zeros(())),
        lambda it: np.add(it, it, out=np.zeros(2)),
        lambda it: np.roll(it, Q("1 m")),
        lambda it: np.zeros(2).__setitem__(slice(None), it),
        lambda it: it.astype(int),
        lambda it: MeasurementSystem().convert(it, "m", "ft"),
        hash,
    ],
)
def test_nothing_strips_the_unit(strip):
    with pytest.raises((TypeError, IncompatibleUnitsError)):
        strip(FEET)


def test_a_scale_that_counts_down_has_no_wrong_order():
    system = MeasurementSystem()
    system.define("De", "-2/3 K", offset=373.15)
    readings = Q([0, 150], system.unit("De"))
    assert (readings > Q("50 degC")).tolist() == [True, False]
    with pytest.raises(InvalidOperationError):
        readings.max()


def test_masks_follow():
    gappy = Q(np.ma.array([1, -999, 3], mask=[0, 1, 0]), "ft")
    assert shown(gappy.to("in") + Q([1, 1, 1], "ft")) == ([24, None, 48], "in")
    assert (gappy.mean(), shown(np.concatenate([gappy, FEET]))) == (Q("2 ft"), ([1, None, 3, 3, 6], "ft"))


def test_text():
    assert [str(FEET), f"{FEET:.1f}", f"{FEET:.0fW}"] == ["[3. 6.] ft", "[3.0 6.0] ft", "[3 6] feet"]
    assert repr(FEET) == "Quantity(array([3., 6.]), 'ft')"
    assert (FEET**2)._repr_html_() == "<span>[ 9. 36.] ft²</span>"


def test_custom_units_bridges_and_copies():
    system = MeasurementSystem()
    kegs = Q([1, 2], system.define("keg", "50 L"))
    system.set_bridge("keg", "80 EUR")
    assert shown(system.to(kegs, "EUR")) == ([80, 160], "EUR")
    for twin in (
        pickle.loads(pickle.dumps(kegs)),
        copy.copy(kegs),
        copy.deepcopy(kegs),
        Q.from_json(kegs.to_json()),
    ):
        assert shown(twin.to("L")) == ([50, 100], "L") and not np.shares_memory(twin, kegs)


def test_stored_arrays_still_load():
    assert shown(pickle.loads(Path(__file__).with_name("array-format-1.pickle").read_bytes())) == (
        [3, 6],
        "ft",
    )


def test_arrays_of_single_quantities_work_one_by_one():
    singles = np.array([Q("1 m"), Q("300 cm")])
    assert (singles * Q("2 s")).tolist() == [Q("2 m*s"), Q("6 m*s")]
    assert (np.mean(singles), np.sum([Q("1 m"), Q("1 m")])) == (Q("2 m"), Q("2 m"))
    assert Q("1 m") == pytest.approx(Q("100 cm"))
    assert shown(Q(singles)) == ([1, 3], "m")


@pytest.mark.parametrize(
    "call",
    [
        np.ptp,
        np.median,
        np.copy,
        np.nanmean,
        np.nansum,
        np.nanmax,
        np.nanstd,
        np.diff,
        np.gradient,
        np.sort,
        np.flip,
        np.cumsum,
    ]
    + [np.linalg.norm, np.trapezoid, np.unique, np.cov, np.histogram, np.ma.mean, np.asarray, np.atleast_2d]
    + [
        lambda it: np.append(it, it),
        lambda it: np.pad(it, 1),
        lambda it: np.dot(it, it),
        lambda it: np.roll(it, 1),
    ]
    + [
        lambda it: np.tile(it, 2),
        lambda it: np.percentile(it, 50),
        lambda it: np.ma.ones(4) * it,
        lambda it: np.average(it),
    ],
)
def test_what_is_masked_never_counts(call):
    def outcome(hidden):
        try:
            return str(call(Q(np.ma.array([1, hidden, 3, 4], mask=[0, 1, 0, 0]), "%")))
        except TypeError as error:
            assert "masked values" in str(error)

    assert outcome(-999) == outcome(777)


def test_edges():
    ratio = Q([1], "h") / Q("25 min")
    assert [shown(np.ceil(ratio)), shown(ratio.round(1)), shown(np.floor(Q([2.5], "%")))] == [
        ([3], "1"),
        ([2.4], "1"),
        ([2], "%"),
    ]
    assert shown(np.fmod(Q([1, -0.5], "kg"), Q("200 g"))) == ([0, -(0.5 % 0.2)], "kg")
    assert np.isclose(Q([0.3, 0.301], "dBm"), Q("-29.7 dBW")).tolist() == [True, False]
    assert (shown(np.diff(WARMTH, 0)), shown(np.nan_to_num(Q([np.nan], "degC"), nan=Q("32 degF")))) == (
        ([10, 30], "°C"),
        ([0], "°C"),
    )
    assert FEET.max() + 0 < np.inf
