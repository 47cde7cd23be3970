"""Array quantities inside xarray, around Dask, and on Matplotlib's axes."""

import dask
import dask.array
import numpy as np
import pytest
import xarray as xr
from distributed import Client, LocalCluster
from matplotlib.figure import Figure
from matplotlib.units import ConversionError

from caliper import IncompatibleUnitsError, MeasurementSystem, Quantity, Unit


def shown(array):
    return np.asarray(array.data.value).tolist(), str(array.data.unit)


def test_inside_xarray():
    depth = xr.DataArray(Quantity([[1, 2], [3, np.nan]], "ft"), dims=["x", "t"], coords={"x": [10, 20]})
    assert shown(depth.sel(x=10) + Quantity("12 in")) == ([2, 3], "ft")
    assert shown((depth - depth.mean()).isel(t=0)) == ([-1, 1], "ft")
    assert shown(depth.sum("t") / Unit("s")) == ([3, 3], "ft/s")
    assert shown(depth.fillna(Quantity("1 yd")).max("x")) == ([3, 3], "ft")
    assert shown(depth.where(depth > Quantity("18 in"), 0).T) == ([[0, 3], [2, 0]], "ft")
    assert shown(
        xr.concat([depth[0], xr.DataArray([12.0, 24.0], dims="t", coords={"x": 5}) * Unit("in")], "x")
    ) == ([[1, 2]] * 2, "ft")
    assert shown(depth.groupby("x").mean(...)) == ([1.5, 3], "ft")
    assert "[ft]" in repr(depth.to_dataset(name="depth"))
    with pytest.raises(IncompatibleUnitsError):
        depth + 1


def test_around_dask_nothing_is_computed_until_asked():
    def refuse(*_, **__):
        raise AssertionError("computed")

    with dask.config.set(scheduler=refuse):
        warmth = Quantity(dask.array.arange(4, chunks=2) * 18 + 32, "degF")
        rise = np.diff(warmth.to("degC")) / (dask.array.ones(3) * Unit("h"))
        results = [np.where(rise > 0, rise, 0).sum(), warmth.mean(), xr.DataArray(warmth).max().data]
        assert "dask.array" in str(rise)
    assert [str(it) for it in dask.compute(*results)] == ["30 °C/h", "59 °F", "86 °F"]
    assert shown(xr.DataArray(warmth.to("degC")).compute()) == ([0, 10, 20, 30], "°C")


def test_on_worker_processes():
    system = MeasurementSystem()
    kegs = Quantity(dask.array.arange(100.0, chunks=10), system.define("keg", "50 L"))
    system.set_bridge("keg", "80 EUR")
    price = system.to(kegs, "EUR").sum()
    system.set_bridge("keg", "1 EUR")
    cluster = LocalCluster(n_workers=2, threads_per_worker=1, host="127.0.0.1", dashboard_address=None)
    with cluster, Client(cluster) as client:
        assert kegs.to("m^3").persist().mean().compute().value == pytest.approx(2.475)
        assert client.compute(price).result() == Quantity("396000 EUR")
        assert client.submit(np.sum, Quantity([1, 2], kegs.unit)).result() == Quantity("150 L")


def test_matplotlib_converts_and_labels():
    axes = Figure().subplots()
    axes.plot(Quantity([0, 1], "h"), Quantity([0, 100], "degC"))
    (line,) = axes.plot(Quantity([0, 30], "min"), Quantity([32, 50], "degF"))
    dots = axes.scatter(Quantity([15], "min"), [Quantity("212 degF")])
    limit = axes.axhline(Quantity("68 degF"))
    assert (axes.get_xlabel(), axes.get_ylabel()) == ("h", "°C")
    assert line.get_xydata().tolist() == [[0, 0], [0.5, 10]] and dots.get_offsets().tolist() == [[0.25, 100]]
    assert limit.get_xydata()[0, 1] == 20
    with pytest.raises(ConversionError):
        axes.plot(Quantity([0, 1], "m"), Quantity([0, 1], "degC"))

    axes = Figure().subplots()
    axes.yaxis.set_units("in")
    (line,) = axes.plot(Quantity([1, 2], "ft"))
    assert (axes.get_ylabel(), line.get_ydata(orig=False).tolist()) == ("in", [12, 24])


def test_a_lazy_quantity_can_be_written_to():
    lazy, other = (Quantity(dask.array.ones(2), unit) for unit in ("in", "ft"))
    alias = lazy
    np.add(lazy, other, out=lazy)
    lazy += other
    assert alias.compute().value.tolist() == [25, 25]


def test_a_polar_plot_takes_any_angle():
    (line,) = Figure().add_subplot(projection="polar").plot(Quantity([0, 180], "deg"), Quantity([1, 2], "m"))
    assert line.get_xydata()[:, 0].tolist() == [0, np.pi]
