"""The operators, for operands that the binding does not know."""

import operator
from collections.abc import Callable
from typing import Any

from caliper._caliper import Quantity, Unit
from caliper._values import as_time, is_array, is_from, is_pandas, is_xarray, quantity_of

# By the names of their ufuncs.
OPERATORS: dict[str, Callable[[Any, Any], Any]] = {
    "add": operator.add,
    "subtract": operator.sub,
    "multiply": operator.mul,
    "divide": operator.truediv,
    "floor_divide": operator.floordiv,
    "remainder": operator.mod,
    "divmod": divmod,
    "power": operator.pow,
    "equal": operator.eq,
    "not_equal": operator.ne,
    "less": operator.lt,
    "less_equal": operator.le,
    "greater": operator.gt,
    "greater_equal": operator.ge,
}


def operate(name: str, left: Any, right: Any) -> Any:
    function, operands = OPERATORS[name], (left, right)
    if any(is_xarray(it) for it in operands):
        return NotImplemented
    if not any(isinstance(it, Quantity) and is_array(it) for it in operands):
        # A column of pandas cannot hold one unit for all, so each element gets its own.
        if is_pandas(left):
            return left.map(lambda item: function(item, right))
        if is_pandas(right):
            return right.map(lambda item: function(left, item))
    # A unit is no amount to compare with.
    is_comparison = name.startswith(("equal", "not_equal", "less", "greater"))
    if not all(is_operand(it) for it in operands) or is_comparison and isinstance(right, Unit):
        return NotImplemented
    if not any(is_array(it) for it in operands):
        try:
            return function(*map(scalar, operands))
        except TypeError:
            if name in ("equal", "not_equal"):
                return NotImplemented
            raise
    if name in ("equal", "not_equal") and not any(hasattr(it, "__array__") for it in operands):
        return NotImplemented
    import numpy

    from caliper._numpy.ufuncs import dispatch

    return dispatch(getattr(numpy, name), "__call__", left, right)


def is_operand(value: Any) -> bool:
    is_time = is_from("datetime", "timedelta", value)
    return isinstance(value, Quantity | Unit) or is_array(value) or hasattr(value, "__float__") or is_time


def scalar(value: Any) -> Any:
    """The value as one of the types that the binding takes."""
    if isinstance(value, Quantity | Unit):
        return value
    time = as_time(value)
    return quantity_of(value, None).value if time is None else time
