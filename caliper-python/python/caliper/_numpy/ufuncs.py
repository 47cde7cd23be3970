"""NumPy's ufuncs. One that is not here raises, so none drops a unit."""

import functools
from collections.abc import Callable
from typing import Any

import numpy

from caliper._caliper import InvalidOperationError, Quantity, Unit
from caliper._numpy import rules
from caliper._numpy.rules import Part, attach, linear, part, value_in
from caliper._values import ONE, is_dask, is_xarray

RADIAN, DEGREE = Unit("rad"), Unit("deg")
Rule = Callable[..., Any]
RULES: dict[str, Rule] = {}
# Those whose `reduce` and `accumulate` are a function's.
REDUCTIONS = {
    ("add", "reduce"): numpy.sum,
    ("add", "accumulate"): numpy.cumsum,
    ("maximum", "reduce"): numpy.max,
    ("minimum", "reduce"): numpy.min,
}


def dispatch(ufunc: numpy.ufunc, method: str, *inputs: Any, out: Any = None, **keywords: Any) -> Any:
    name = ufunc.__name__
    if any(is_xarray(it) for it in inputs):
        return NotImplemented
    if (
        out is None
        and any(holds_objects(it) for it in inputs)
        and all(it.ndim == 0 for it in inputs if isinstance(it, Quantity))
    ):
        # An array of single quantities works on them one by one.
        return getattr(ufunc, method)(*(boxed(it) for it in inputs), **keywords)
    if out is None and (name, method) in REDUCTIONS:
        return REDUCTIONS[name, method](*inputs, **{"axis": 0} | keywords)  # type: ignore[operator]
    if name not in RULES or method not in ("__call__", "outer") or ufunc.nout > 1 and out is not None:
        title = name if method == "__call__" else f"{name}.{method}"
        raise TypeError(f"numpy.{title} does not take a quantity; call it on `.to(unit).value`")
    where = keywords.pop("where", True)
    if where is not True and out is None:
        raise TypeError("with a quantity, `where` needs `out`")
    if any(isinstance(it, Unit) for it in inputs):
        result = with_unit(name, *inputs)
    else:
        function = getattr(ufunc, method)
        result = RULES[name](
            functools.partial(function, **keywords) if keywords else function, *map(part, inputs)
        )
    return result if out is None else store(result, out[0], where)


def holds_objects(value: Any) -> bool:
    return isinstance(value, numpy.ndarray) and value.dtype.kind == "O"


def boxed(value: Any) -> Any:
    if not isinstance(value, Quantity | Unit):
        return value
    box = numpy.empty((), object)
    box[()] = value
    return box


def store(result: Any, out: Any, where: Any) -> Any:
    """`out` keeps its unit, since its memory may be another quantity's too."""
    target: Any
    if isinstance(out, Quantity):
        target, values = out.value, value_in(result, out.unit)
    else:
        target, values = out, value_in(result, ONE) if isinstance(result, Quantity) else result
    if is_dask(target):
        if where is not True:
            raise TypeError("around a Dask array, `out` takes no `where`")
        target[...] = values
        return out
    numpy.copyto(target, values, where=where)
    if isinstance(target, numpy.ma.MaskedArray):
        target.mask = numpy.where(where, numpy.ma.getmaskarray(values), target.mask)
    elif numpy.ma.is_masked(values):
        numpy.copyto(target, numpy.nan, where=values.mask & where)
    return out


def with_unit(name: str, *inputs: Any) -> Any:
    """Bare numbers times a unit are readings in it, even if it is °C."""
    if name not in ("multiply", "divide"):
        raise TypeError(f"numpy.{name} does not take a Unit; make a Quantity of it")
    left, right = inputs
    unit, other = (right, left) if isinstance(right, Unit) else (left, right)
    values, own = part(other)
    if own is not None:
        return getattr(numpy, name)(
            *(Quantity(1) * it if it is unit else attach(values, own) for it in inputs)
        )
    if name == "divide" and unit is left:
        return numpy.divide(Quantity(1) * unit, values)
    if not isinstance(values, float | int):
        values = values.copy() if is_dask(values) or values.ndim else values[()]
    return attach(values, unit if name == "multiply" else unit**-1)


def rule(names: str) -> Callable[[Rule], Rule]:
    def register(function: Rule) -> Rule:
        RULES.update(dict.fromkeys(names.split(), function))
        return function

    return register


@rule("add")
def add(function: Rule, left: Part, right: Part) -> Any:
    return rules.summed(function, left, right, False)


@rule("subtract")
def subtract(function: Rule, left: Part, right: Part) -> Any:
    return rules.summed(function, left, right, True)


@rule("multiply matmul vecdot matvec vecmat")
def multiply(function: Rule, left: Part, right: Part) -> Any:
    return rules.product(function(left.values, right.values), left.unit_or_one, right.unit_or_one)


@rule("divide")
def divide(function: Rule, left: Part, right: Part) -> Any:
    return rules.product(function(left.values, right.values), left.unit_or_one, right.unit_or_one, True)


def division_with_rest(pick: Any, function: Rule, left: Part, right: Part) -> Any:
    if getattr(function, "__name__", None) != "__call__":
        raise TypeError("with a quantity, a division with a rest takes no keywords and has no `outer`")
    return rules.divided_with_rest(left, right)[pick]


RULES["floor_divide"] = functools.partial(division_with_rest, 0)
RULES["remainder"] = functools.partial(division_with_rest, 1)
RULES["divmod"] = functools.partial(division_with_rest, slice(None))


@rule("power float_power")
def power(function: Rule, base: Part, exponent: Part) -> Any:
    exponents = exponent.values if exponent.unit is None else value_in(exponent, ONE)
    if numpy.ndim(exponents) == 0 and base.unit is not None:
        return rules.powered(lambda values: function(values, exponents), base, float(exponents))
    if not rules.is_pure(base.unit_or_one):
        raise InvalidOperationError(
            f"an array of exponents would give each element of {base.unit} another unit"
        )
    return attach(function(value_in(base, ONE), exponents), ONE)


for name, exponent in {"sqrt": 1 / 2, "cbrt": 1 / 3, "square": 2, "reciprocal": -1}.items():
    RULES[name] = functools.partial(rules.powered, exponent=exponent)


@rule("positive conjugate floor ceil rint trunc")
def in_own_unit(function: Rule, operand: Part) -> Any:
    operand = rules.cancelled(operand)
    return attach(function(operand.values), operand.unit_or_one)


@rule("negative absolute fabs")
def about_zero(function: Rule, operand: Part) -> Any:
    return attach(function(operand.values), linear(operand.unit_or_one))


@rule("isnan isinf isfinite")
def test(function: Rule, operand: Part) -> Any:
    return function(operand.values)


@rule("sign signbit")
def sign(function: Rule, operand: Part) -> Any:
    linear(operand.unit_or_one)
    return function(operand.values)


@rule("copysign")
def copysign(function: Rule, size: Part, sign: Part) -> Any:
    linear(sign.unit_or_one)
    return attach(function(size.values, sign.values), linear(size.unit_or_one))


@rule("maximum minimum fmax fmin")
def extreme(function: Rule, *operands: Part) -> Any:
    (x, y), unit = rules.aligned(operands)
    unit = unit or ONE
    return attach(-function(-x, -y) if rules.counts_down(unit) else function(x, y), unit)


@rule("fmod")
def fmod(function: Rule, left: Part, right: Part) -> Any:
    """The rest with the dividend's sign."""
    sizes = (Part(abs(it.values), it.unit) for it in (left, right))
    return division_with_rest(1, function, *sizes) * numpy.sign(left.values)


@rule("hypot nextafter")
def of_like(function: Rule, *operands: Part) -> Any:
    values, unit = like_amounts(operands)
    return attach(function(*values), unit)


@rule("arctan2")
def arctan2(function: Rule, *operands: Part) -> Any:
    return attach(function(*like_amounts(operands)[0]), RADIAN)


def like_amounts(operands: tuple[Part, ...]) -> tuple[list[Any], Unit]:
    for operand in operands:
        linear(operand.unit_or_one)
    values, unit = rules.aligned(operands)
    return values, unit or ONE


def radians(angle: Part) -> Any:
    """A pure number counts radians, as a bare one does."""
    unit = angle.unit_or_one
    if not rules.is_pure(unit):
        return value_in(angle, RADIAN)
    if rules.converts(unit, RADIAN):
        raise InvalidOperationError(
            f"{unit} may count cycles or radians: "
            "if you have multiplied by 2π, call `.to('1')` first, and if not, `.to('rad')`"
        )
    return value_in(angle, ONE)


@rule("sin cos tan")
def of_angle(function: Rule, angle: Part) -> Any:
    return attach(function(radians(angle)), ONE)


@rule("arcsin arccos arctan")
def to_angle(function: Rule, ratio: Part) -> Any:
    return attach(function(value_in(ratio, ONE)), RADIAN)


@rule("deg2rad radians")
def to_radians(_: Rule, angle: Part) -> Any:
    return attach(angle.values, angle.unit_or_one).to(RADIAN)


@rule("rad2deg degrees")
def to_degrees(_: Rule, angle: Part) -> Any:
    return attach(angle.values, angle.unit_or_one).to(DEGREE)


@rule("exp exp2 expm1 log log2 log10 log1p logaddexp logaddexp2 sinh cosh tanh arcsinh arccosh arctanh")
def of_pure(function: Rule, *operands: Part) -> Any:
    return attach(function(*(value_in(it, ONE) for it in operands)), ONE)


def compare(name: str, function: Rule, left: Part, right: Part) -> Any:
    """As with scalars, two amounts are equal if either converts to the other, and then neither is less."""
    is_equality = name in ("equal", "not_equal")
    for bare, other in ((left, right), (right, left)):
        if bare.unit is None and rules.is_any_unit(bare.values, other.unit_or_one):
            left, right = Part(left.values, other.unit), Part(right.values, other.unit)
    a, b, x, y = left.unit_or_one, right.unit_or_one, left.values, right.values
    if is_equality and not rules.converts(b, a):
        return function(x * numpy.nan, y * numpy.nan)
    there = rules.converted(y, b, a)
    result = function(-x, -there) if rules.counts_down(a) else function(x, there)
    if a == b:
        return result
    equal = numpy.equal.outer if getattr(function, "__name__", None) == "outer" else numpy.equal
    is_equal = equal(rules.converted(x, a, b), y) & equal(numpy.isfinite(x), numpy.isfinite(y))
    return result | is_equal if name.endswith("equal") and name != "not_equal" else result & ~is_equal


for name in ("equal", "not_equal", "less", "less_equal", "greater", "greater_equal"):
    RULES[name] = functools.partial(compare, name)
