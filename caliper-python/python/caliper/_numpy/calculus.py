"""NumPy's functions whose result has a product of the arguments' units."""

from collections.abc import Callable
from typing import Any

import numpy

from caliper._caliper import Quantity
from caliper._numpy import rules
from caliper._numpy.calls import Call
from caliper._numpy.rules import as_steps, attach, linear, part
from caliper._values import ONE


def product(call: Call) -> Any:
    left, right = call.strip(0), call.strip(1)
    return rules.product(call.run(), left, right)


def einsum(call: Call) -> Any:
    if not isinstance(call[0], str):
        raise TypeError("with a quantity, numpy.einsum takes its subscripts as text")
    one = Quantity(1)
    for at in range(1, len(call.arguments)):
        one *= Quantity(1, call.strip(at))
    return attach(call.run() * one.value, one.unit)


def product_of_all(call: Call) -> Any:
    if rules.is_pure(part(call[0]).unit_or_one):
        call[0] = rules.value_in(call[0], ONE)
        return attach(call.run(), ONE)
    if (
        call["where"] is not None
        or call.function.__name__ != "prod"
        or numpy.ma.isMaskedArray(part(call[0]).values)
    ):
        raise TypeError(f"numpy.{call.function.__name__} would give each element another unit")
    unit = call.strip(0)
    values = call.run()
    one = Quantity(1, unit) ** (numpy.size(call[0]) // max(numpy.size(values), 1))
    return attach(values * one.value, one.unit)


def norm(call: Call) -> Any:
    unit = linear(call.strip(0))
    # The norm of order 0 is a count.
    return call.run() if call["ord"] == 0 else attach(call.run(), unit)


def solve(call: Call) -> Any:
    matrix, side = call.strip(0), call.strip(1)
    return rules.product(call.run(), side, matrix, True)


def inverse(call: Call) -> Any:
    unit = call.strip(0)
    return rules.product(call.run(), ONE, unit, True)


def spacing(call: Call, name: str | int) -> Quantity:
    """One step of the coordinates, which may be points; or one of a spacing, which may not."""
    is_spacing = numpy.ndim(call[name]) == 0
    unit = call.strip(name)
    return Quantity(1, linear(unit)) if is_spacing else rules.step(unit)


def trapezoid(call: Call) -> Any:
    unit = linear(call.strip(0))
    step = spacing(call, "dx" if call["x"] is None else "x")
    if call["x"] is not None:
        call.strip("dx")
    return attach(call.run(), unit) * step


def gradient(call: Call) -> Any:
    unit = call.strip(0)
    steps = [spacing(call, at) for at in range(1, len(call.arguments))] or [Quantity(1)]
    results = call.run()
    if not isinstance(results, list | tuple):
        return as_steps(results, unit) / steps[0]
    steps *= len(results) // len(steps)
    return type(results)(as_steps(values, unit) / step for values, step in zip(results, steps, strict=True))


def interp(call: Call) -> Any:
    has_unit = part(call["fp"]).unit is not None
    along, unit = call.strip("xp", "x"), call.strip("fp", "left", "right")
    if call["period"] is not None:
        call["period"] = rules.in_steps(call["period"], along)
    return attach(call.run(), unit) if has_unit else call.run()


RULES: dict[str, Callable[[Call], Any]] = {
    "dot vdot inner outer cross tensordot kron convolve correlate": product,
    "einsum": einsum,
    "prod nanprod cumprod nancumprod": product_of_all,
    "linalg.norm": norm,
    "linalg.solve": solve,
    "linalg.inv": inverse,
    "trapezoid trapz": trapezoid,
    "gradient": gradient,
    "interp": interp,
}
