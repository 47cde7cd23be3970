"""Values that carry a unit of their own, and containers with gaps."""

import datetime
import threading

import astropy.units
import dask.array
import numpy as np
import pandas as pd
import pint
import polars as pl
import pytest
import unyt
import xarray as xr

from caliper import IncompatibleUnitsError, MeasurementSystem, Quantity, Unit, convert

KILOMETRES = [unyt.km, astropy.units.km, pint.UnitRegistry().km]


@pytest.mark.parametrize("km", KILOMETRES, ids=["unyt", "astropy", "pint"])
@pytest.mark.parametrize(
    "use",
    [
        lambda it: Quantity(it, "m"),
        lambda it: Quantity([it], "m"),
        lambda it: convert(it, "m", "ft"),
        lambda it: convert([it], "m", "ft"),
        lambda it: convert([it], "m", "ft", out=np.zeros((1, *np.shape(it)))),
        lambda it: np.percentile(Quantity([1, 2], "m"), it),
        lambda it: Quantity("1 m") * it,
        lambda it: Unit("m") * it,
        lambda it: Quantity([1, 2], "m") / it,
        lambda it: np.append(Quantity([1, 2], "1"), it),
    ],
)
def test_another_library_s_unit_is_never_dropped(km, use):
    for value in (2 * km, [1, 2] * km):
        with pytest.raises(TypeError):
            use(value)


def test_nor_is_one_inside_a_container():
    inner = [1, 2] * KILOMETRES[2]
    for container in (
        np.ma.array([1, 2] * astropy.units.km),
        xr.DataArray(inner),
        dask.array.from_array([1, 2] * unyt.km, asarray=False),
    ):
        with pytest.raises(TypeError, match="carries the unit"):
            convert(container, "m", "ft")
    assert convert(xr.DataArray([1.0], attrs={"units": "ft"}), "ft", "in").tolist() == [12]
    assert convert(pd.DataFrame({"unit": [1]}), "ft", "in").to_dict("list") == {"unit": [12]}


def test_a_timedelta_is_a_time():
    nanoseconds, hour = np.timedelta64(90, "ns"), datetime.timedelta(hours=1)
    assert [Quantity(nanoseconds, "s").value, convert(nanoseconds, "s", "µs")] == [9e-8, 0.09]
    assert Quantity(pd.Timedelta(1500, "ns"), "µs").value == 1.5
    assert (str(Quantity(hour)), str(Quantity(hour, "min"))) == ("3600 s", "60 min")
    assert Quantity("36 km") / hour == Quantity("10 m/s") and hour > Quantity("59 min")
    assert convert([hour, 30], "min", "h") == [1, 0.5]
    times = np.array([1, "NaT"], "m8[D]")
    np.testing.assert_array_equal(Quantity(times, "h").value, [24, np.nan])
    assert convert(pd.Series(times, name="t"), "s", "h").dropna().to_dict() == {0: 24}
    with pytest.raises(IncompatibleUnitsError):
        Quantity(hour, "m")
    for doubtful in (np.timedelta64(1, "M"), np.timedelta64(1), np.datetime64(1, "ns")):
        with pytest.raises(TypeError):
            Quantity(doubtful, "s")


def test_a_mask_and_its_fill_value_are_kept():
    def masked():
        return np.ma.array([1.0, -999.0], mask=[False, True], fill_value=-999.0)

    same, other, plain = masked(), np.ma.array([0.0, 0.0], mask=[True, False]), np.zeros(2)
    results = [
        convert(masked(), "ft", "in"),
        convert(same, "ft", "in", out=same),
        convert(masked(), "ft", "in", out=other),
    ]
    assert results[1] is same and results[2] is other
    for result in results:
        assert (result.tolist(), result.data[1], result.fill_value) == ([12, None], -999, -999)
    convert(masked(), "ft", "in", out=plain)
    np.testing.assert_array_equal(plain, [12, np.nan])
    assert convert(np.ones(2), "ft", "in", out=other).tolist() == [12, 12]


@pytest.mark.parametrize("column", [[datetime.date(2020, 1, 1)], [True]])
def test_a_polars_frame_must_hold_numbers(column):
    with pytest.raises(TypeError, match="'when'"):
        convert(pl.DataFrame({"x": [1.0], "when": column}), "ft", "in")


def test_a_sparse_column_stays_sparse():
    result = convert(pd.Series(pd.arrays.SparseArray([0, 100, 0])), "degC", "degF")
    assert (result.tolist(), result.sparse.fill_value, result.sparse.npoints) == ([32, 212, 32], 32, 1)


def test_a_column_of_pandas_holds_single_quantities():
    lengths = pd.Series([1.0, 2.0]) * Unit("ft")
    assert (lengths + Quantity("1 ft") > Quantity("30 in")).tolist() == [False, True]


def test_a_bridge_may_change_while_an_array_converts():
    system, started, changed = MeasurementSystem(), threading.Event(), threading.Event()
    system.set_bridge("USD", "2 EUR")

    def prices():
        started.set()
        changed.wait(10)
        yield 1

    results = []
    worker = threading.Thread(target=lambda: results.extend(system.convert(prices(), "USD", "EUR")))
    worker.start()
    started.wait(10)
    try:
        system.set_bridge("USD", "3 EUR")
    finally:
        changed.set()
        worker.join()
    assert results == [2] and system.convert(1, "USD", "EUR") == 3
