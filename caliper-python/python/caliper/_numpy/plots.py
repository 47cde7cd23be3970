"""Teaches Matplotlib to plot quantities. It is imported when Matplotlib first meets one."""

from typing import Any

import numpy
from matplotlib import units

from caliper._caliper import Quantity, Unit
from caliper._numpy import rules
from caliper._numpy.array import ArrayQuantity


def is_polar_angle(axis: Any) -> bool:
    """Such an axis takes radians, whatever its ticks say."""
    return axis is not None and axis.axes.name == "polar" and axis is axis.axes.xaxis


class Converter(units.ConversionInterface):
    """An axis takes the unit of the first quantity on it, or the one given to `set_units`."""

    @staticmethod
    def convert(obj: Any, unit: Any, axis: Any) -> Any:
        values, own = rules.part(obj)
        # Matplotlib also hands over what it has converted before, and its own limits.
        return numpy.asanyarray(values if own is None else rules.converted(values, own, Unit(unit)))[()]

    @staticmethod
    def axisinfo(unit: Any, axis: Any) -> Any:
        return units.AxisInfo(label="" if unit is None or is_polar_angle(axis) else str(Unit(unit)))  # type: ignore[no-untyped-call]

    @staticmethod
    def default_units(x: Any, axis: Any) -> Any:
        return Unit("rad") if is_polar_angle(axis) else rules.part(x).unit


units.registry[Quantity] = units.registry[ArrayQuantity] = Converter()
