"""The rules of units, for arrays. Each is found by asking the library about one amount."""

import functools
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy

from caliper import _arrays
from caliper._caliper import (
    IncompatibleUnitsError,
    InvalidOperationError,
    MeasurementSystem,
    Quantity,
    Unit,
    convert,
)
from caliper._values import ONE, as_time, is_dask, is_from, is_pandas, refuse_foreign


class Part(NamedTuple):
    """An operand taken apart. A bare one has no unit."""

    values: Any
    unit: Unit | None

    @property
    def unit_or_one(self) -> Unit:
        return self.unit or ONE

    @property
    def one(self) -> Quantity:
        return Quantity(1, self.unit)


def part(value: Any) -> Part:
    if isinstance(value, Quantity):
        return Part(value.value, value.unit)
    if type(value) in (float, int):
        return Part(value, None)
    if isinstance(value, list | tuple):
        return part_of_items(value)
    refuse_foreign(value)
    if (time := as_time(value)) is not None:
        return part(time)
    for column in _arrays.polars_columns(value):
        _arrays.check_polars(column)
    if is_pandas(value):
        columns = [value[name] for name in value] if value.ndim == 2 else [value]
        if all(column.dtype.kind in "fiu" for column in columns):
            return Part(value.to_numpy(dtype=float, na_value=numpy.nan), None)
    values = value if is_dask(value) or is_from("numpy.ma", "MaskedArray", value) else numpy.asarray(value)
    if values.dtype.kind != "O":
        return Part(values, None)
    return part_of_items(values.tolist()) if values.ndim else single(values.item())


def single(item: Any) -> Part:
    return part(item if isinstance(item, Quantity) or as_time(item) is not None else float(item))


def part_of_items(items: Any) -> Part:
    """A list's quantities come to the unit of the first."""
    if all(type(item) in (float, int) for item in items):
        return Part(numpy.array(items, dtype=float), None)
    values, unit = aligned(items)
    is_masked = any(is_from("numpy.ma", "MaskedArray", it) for it in values)
    return Part(numpy.ma.stack(values) if is_masked else numpy.stack(values), unit)


def array_of(value: Any, unit: Unit | None) -> Quantity:
    values, own = part(value)
    if values.dtype.kind not in "fiu" or values.dtype.itemsize > 8:
        raise TypeError(f"expected integers, float32 or float64, not {values.dtype}")
    if own is not None:
        return attach(values, own).to(unit or own)
    return attach(values, unit or ONE)


def attach(values: Any, unit: Unit) -> Quantity:
    """Integers become floats, so that no conversion or assignment drops a fraction."""
    from caliper._numpy.array import ArrayQuantity

    if isinstance(values, float | int | numpy.floating | numpy.integer):
        return Quantity(float(values), unit)
    if values.dtype.kind not in "fiu":
        raise TypeError(f"a quantity holds real numbers, not {values.dtype}")
    return ArrayQuantity(values if values.dtype.kind == "f" else values.astype(float), unit, True)


def converted(values: Any, source: Unit, target: Unit, system: MeasurementSystem | None = None) -> Any:
    """The very same array if the units are equal. A Dask array stays lazy."""
    if source == target:
        return values
    function: Callable[..., Any] = convert if system is None else system.convert
    if not is_dask(values):
        return function(values, source, target)
    if system is not None:
        # The bridges are those of now, not of the time when the array is computed.
        snapshot = MeasurementSystem()
        snapshot.load_csv(system.to_csv())
        function = snapshot.convert
    block = functools.partial(function, source=source, target=target)
    return values.map_blocks(block, meta=block(values._meta))


def convert_quantity(quantity: Quantity, unit: Unit, system: MeasurementSystem | None) -> Quantity:
    values: Any = quantity.value
    result = converted(values, quantity.unit, unit, system)
    return attach(result.copy() if result is values else result, unit)


def has_true_zero(unit: Unit) -> bool:
    return not unit.is_point and not unit.is_level


def linear(unit: Unit) -> Unit:
    """The unit, if its amounts can be scaled and summed. Else the library's own error."""
    return (Quantity(1, unit) * 1).unit


def counts_down(unit: Unit) -> bool:
    return Quantity(2, unit) < Quantity(1, unit)


def step(unit: Unit) -> Quantity:
    """What a reading that is greater by 1 is greater by: 1 Δ°C for °C, and 1 dB for dBm."""
    return Quantity(2, unit) - Quantity(1, unit)


def as_steps(values: Any, unit: Unit) -> Quantity:
    """Differences of readings in `unit`."""
    one = step(unit)
    return attach(values if one.value == 1 else values * one.value, one.unit)


def in_steps(value: Any, unit: Unit) -> Any:
    """The inverse of `as_steps`."""
    one = step(unit)
    values = value_in(value, one.unit)
    return values if one.value == 1 else values / one.value


def value_in(value: Any, unit: Unit) -> Any:
    """The amounts in `unit`. A bare number is a pure one, unless it is the same in any unit."""
    values, own = value if isinstance(value, Part) else part(value)
    if own is None and is_any_unit(values, unit):
        return values
    return converted(values if own or numpy.ndim(values) else float(values), own or ONE, unit)


def is_any_unit(values: Any, unit: Unit) -> bool:
    """NaN is, and so are 0 and infinity where the unit has a true zero."""
    if values is numpy.ma.masked:
        return True
    if is_dask(values) or unit == ONE:
        return False
    fits = numpy.isnan(values)
    return bool(numpy.all(fits | (values == 0) | numpy.isinf(values) if has_true_zero(unit) else fits))


def aligned(values: Any) -> tuple[list[Any], Unit | None]:
    """The amounts of each, in the first unit among them. None stays None."""
    parts = [None if value is None else value if isinstance(value, Part) else part(value) for value in values]
    unit = next((it.unit for it in parts if it and it.unit), None)
    return [it and (it.values if unit is None else value_in(it, unit)) for it in parts], unit


def summed(function: Callable[..., Any], left: Part, right: Part, is_difference: bool) -> Quantity:
    a, b = left.unit_or_one, right.unit_or_one
    if has_true_zero(a) and has_true_zero(b):
        if left.unit is None and not is_any_unit(left.values, b):
            left = Part(left.values, ONE)
        (x, y), unit = aligned([left, right])
        return attach(function(x, y), unit or ONE)
    unit = (left.one - right.one if is_difference else left.one + right.one).unit
    if has_true_zero(b):
        return attach(function(left.values, in_steps(Part(right.values, b), a)), unit)
    if is_difference:
        return as_steps(function(left.values, converted(right.values, b, a)), a)
    return attach(function(in_steps(Part(left.values, a), b), right.values), unit)


def product(values: Any, left: Unit, right: Unit, is_quotient: bool = False) -> Quantity:
    """`values` are products or quotients of amounts in these units."""
    one = Quantity(1, left) / Quantity(1, right) if is_quotient else Quantity(1, left) * Quantity(1, right)
    if one.value != 1:
        values = converted(values, left / right if is_quotient else left * right, one.unit)
    return attach(values, one.unit)


def powered(function: Callable[..., Any], base: Part, exponent: float) -> Quantity:
    """`function` raises amounts to `exponent`."""
    one = base.one**exponent
    if is_pure(base.unit_or_one) and one.unit == ONE:
        return attach(function(value_in(base, ONE)), ONE)
    values = function(base.values)
    return attach(values if one.value == 1 else values * one.value, one.unit)


def cancelled(operand: Part) -> Part:
    """1 h / 25 min is to be rounded as 2.4, not as 0.04 h/min. A named unit such as `%` stays."""
    unit = operand.unit_or_one
    if len(unit.factors) > 1 and is_pure(unit):
        return Part(converted(operand.values, unit, ONE), ONE)
    return operand


def is_pure(unit: Unit) -> bool:
    return converts(unit, ONE)


def converts(source: Unit, target: Unit) -> bool:
    try:
        Quantity(1, source).to(target)
    except (IncompatibleUnitsError, InvalidOperationError):
        return False
    return True


def divided_with_rest(left: Part, right: Part) -> tuple[Any, Quantity]:
    """As for scalars, a rest within the rounding of nothing or of a whole step is none."""
    unit = left.unit_or_one
    _ = left.one / right.one
    x, y = left.values, converted(right.values, right.unit_or_one, unit)
    count, rest, quotient = numpy.floor_divide(x, y), numpy.remainder(x, y), numpy.true_divide(x, y)
    epsilon, nearest = float(numpy.finfo(quotient.dtype).eps), numpy.rint(quotient)
    with numpy.errstate(invalid="ignore"):
        is_whole = (abs(quotient - nearest) < 2 * epsilon * abs(nearest)) & (abs(nearest) < epsilon**-0.5)
    where = numpy.ma.where if is_from("numpy.ma", "MaskedArray", quotient) else numpy.where
    return where(is_whole, nearest, count)[()], attach(where(is_whole, 0, rest)[()], unit)
