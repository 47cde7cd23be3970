"""`convert` on containers. 32, 50, 68 ... °F are 0, 10, 20 ... °C."""

import subprocess
import sys
import threading
from fractions import Fraction

import numpy as np
import pandas as pd
import polars as pl
import pytest

from caliper import Quantity, convert

CELSIUS = np.arange(240.0).reshape(4, 6, 10) * 10
FAHRENHEIT = np.arange(240.0).reshape(4, 6, 10) * 18 + 32


def to_celsius(values, **keywords):
    return convert(values, "degF", "degC", **keywords)


@pytest.mark.parametrize("dtype", ["f8", "f4", ">f8", "i2", "u8"])
@pytest.mark.parametrize(
    "view",
    [
        np.asarray,
        np.transpose,
        np.asfortranarray,
        lambda a: a[::-1, 1::2],
        lambda a: a[:0],
        lambda a: a[1, 2, 3, ...],
        lambda a: np.broadcast_to(a[0, 0], (3, 10)),
    ],
)
def test_any_shape_stride_and_type(dtype, view):
    values = view(FAHRENHEIT.astype(dtype))
    result = to_celsius(values)
    assert result.dtype == ("f4" if dtype == "f4" else "f8") and np.array_equal(result, view(CELSIUS))
    assert np.array_equal(values, view(FAHRENHEIT))


def test_results_are_the_nearest_floats():
    values = np.random.default_rng(1).uniform(0, 1000, 500)
    assert convert(values, "ft", "m").tolist() == [float(Fraction(it) * Fraction("0.3048")) for it in values]


def test_out_may_be_anywhere():
    values = FAHRENHEIT.copy()
    assert to_celsius(values, out=values) is values and np.array_equal(values, CELSIUS)
    shifted = np.append(FAHRENHEIT.ravel(), 0)
    assert np.array_equal(to_celsius(shifted[:-1], out=shifted[1:]), CELSIUS.ravel())
    strided = np.zeros((4, 6, 20), "f4")[..., ::2]
    assert np.array_equal(to_celsius(FAHRENHEIT, out=strided), CELSIUS)
    with pytest.raises(ValueError, match="shape"):
        to_celsius(FAHRENHEIT, out=np.zeros(3))
    with pytest.raises(ValueError, match="read-only"):
        to_celsius(FAHRENHEIT, out=np.broadcast_to(0.0, FAHRENHEIT.shape))
    with pytest.raises(TypeError, match="floats"):
        to_celsius(FAHRENHEIT, out=np.zeros(FAHRENHEIT.shape, int))


def test_containers_come_back_as_they_were():
    assert [to_celsius(it) for it in (50, Fraction(50), np.float32(50), (32, 50.0), [])] == [
        10,
        10,
        10,
        [0, 10],
        [],
    ]
    assert to_celsius(np.ma.array([32, 50], mask=[True, False])).tolist() == [None, 10]
    for dtype, result in [("int64", "float64"), ("float32", "float32"), ("Int64", "Float64")]:
        wanted = pd.Series([0, 10], ["a", "b"], result, "t")
        pd.testing.assert_series_equal(to_celsius(pd.Series([32, 50], ["a", "b"], dtype, "t")), wanted)
    assert to_celsius(pd.Series([None, 50], dtype="Int64")).isna().tolist() == [True, False]
    assert to_celsius(pd.DataFrame({"a": [32], "b": [50.0]})).to_dict("list") == {"a": [0], "b": [10]}
    column = to_celsius(pl.Series("t", [None, 50], pl.Int8))
    assert (column.name, column.dtype, column.to_list()) == ("t", pl.Float64, [None, 10])


@pytest.mark.parametrize(
    "values",
    ["32", {32}, [Quantity("5 %")], ["32"], np.array([1j]), np.array([True]), pd.Series(["32"]), None],
)
def test_what_is_no_number_is_refused(values):
    with pytest.raises(TypeError):
        to_celsius(values)


def test_other_threads_run_meanwhile():
    """With no time slices, this thread gets a turn only when the other lets go of the GIL."""
    values, seen = np.zeros(2_000_000), set()
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    try:
        worker = threading.Thread(target=lambda: convert(values, "dBm", "W", out=values))
        worker.start()
        while worker.is_alive():
            seen.add((float(values[0]), float(values[-1])))
            worker.join(0.0002)
    finally:
        sys.setswitchinterval(interval)
    assert (0.001, 0.0) in seen


def test_numpy_is_optional():
    program = (
        "import sys; sys.modules['numpy'] = None; import caliper; print(caliper.convert([1, 2], 'ft', 'in'))"
    )
    assert (
        subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True).stdout
        == "[12.0, 24.0]\n"
    )
