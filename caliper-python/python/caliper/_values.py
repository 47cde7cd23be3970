"""What a value from outside is: a number, an array, a time, or something with another library's unit.

A library is used only if the value comes from it, so none is imported here, and all stay optional.
"""

import sys
from collections.abc import Iterable
from typing import Any

from caliper._caliper import Quantity, Unit

ONE = Unit("1")
SECOND = Unit("s")
# NumPy's years and months have no fixed length.
TIME_STEPS = {"W": "wk", "D": "d", "h": "h", "m": "min", "us": "µs", "as": "attosecond"}


def is_from(module: str, name: str, value: object) -> bool:
    return isinstance(value, getattr(sys.modules.get(module), name, ()))


def is_pandas(value: object) -> bool:
    return any(is_from("pandas", name, value) for name in ("Series", "DataFrame", "Index"))


def is_xarray(value: object) -> bool:
    return any(is_from("xarray", name, value) for name in ("DataArray", "Dataset", "Variable"))


def is_dask(value: object) -> bool:
    return is_from("dask.array", "Array", value)


def refuse_foreign(value: Any) -> None:
    """Raises for a value whose unit `float` or NumPy would drop in silence."""
    if is_pandas(value) or is_from("polars", "DataFrame", value) or is_from("xarray", "Dataset", value):
        return
    inner = value.data if is_xarray(value) else value
    inner = inner._meta if is_dask(inner) else inner
    inner = inner.data if is_from("numpy.ma", "MaskedArray", inner) else inner
    if isinstance(inner, Quantity):
        raise TypeError("expected bare numbers; a Quantity converts with `to`")
    # A text, as netCDF has, is only a remark on bare numbers.
    units = [getattr(inner, name, None) for name in ("units", "unit")]
    if carried := [unit for unit in units if unit is not None and not isinstance(unit, str)]:
        library = type(inner).__module__.partition(".")[0]
        raise TypeError(
            f"the value carries the unit {carried[0]} of {library}; take out its bare numbers there first"
        )
    if getattr(getattr(inner, "dtype", None), "kind", None) == "M":
        raise TypeError("a date is no amount; subtract another from it")


def as_time(value: Any) -> Quantity | None:
    """A `timedelta`, or NumPy's or pandas' like, in the unit that it counts."""
    if is_from("pandas", "Timedelta", value):
        value = value.to_timedelta64()
    elif is_from("datetime", "timedelta", value):
        return Quantity(float(value.total_seconds()), SECOND)
    if getattr(getattr(value, "dtype", None), "kind", None) != "m" or is_xarray(value):
        return None
    numpy = sys.modules["numpy"]
    value = value.to_numpy() if is_pandas(value) else value
    step, count = numpy.datetime_data(value.dtype)
    if step in ("Y", "M", "generic"):
        raise TypeError(f"{value.dtype} has no fixed length")
    time: Quantity = Quantity(value / numpy.timedelta64(1, (step, count)) * count, TIME_STEPS.get(step, step))
    return time


def is_array(value: object) -> bool:
    """A NumPy scalar has no length, and a 0-d array's class has one."""
    return (
        isinstance(value, list | tuple | range) or hasattr(value, "__array__") and hasattr(value, "__len__")
    )


def quantity_of(value: Any, unit: Unit | None) -> Quantity:
    """`Quantity(value, unit)` for what is neither text nor one of Python's own numbers."""
    if is_xarray(value):
        raise TypeError("to give a unit to the data of xarray, multiply it by a Unit")
    refuse_foreign(value)
    if (time := as_time(value)) is not None:
        return time.to(unit or SECOND)
    if is_array(value):
        return _array_of(value, unit)
    if not hasattr(value, "__float__") or is_from("numpy", "complexfloating", value):
        raise TypeError(f"expected a real number or an array, not {type(value).__name__}")
    return Quantity(float(value), unit)


def _array_of(values: Iterable[Any], unit: Unit | None) -> Quantity:
    try:
        from caliper._numpy.rules import array_of
    except ImportError as error:
        raise TypeError("a quantity of many values needs NumPy; `convert` takes a list without it") from error
    return array_of(values, unit)
