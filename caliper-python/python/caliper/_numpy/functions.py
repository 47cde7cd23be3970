"""NumPy's functions. One that is not here or in `calculus` raises, so none drops a unit."""

from collections.abc import Callable
from typing import Any

import numpy

from caliper._caliper import InvalidOperationError, Quantity, Unit
from caliper._numpy import calculus, rules
from caliper._numpy.calls import Call
from caliper._numpy.rules import as_steps, attach, linear, part
from caliper._values import ONE

Rule = Callable[..., Any]
RULES: dict[Any, Rule] = {}


def dispatch(
    function: Callable[..., Any], types: Any, arguments: tuple[Any, ...], keywords: dict[str, Any]
) -> Any:
    if function not in RULES:
        title = f"{function.__module__}.{function.__name__}"
        raise TypeError(f"{title} does not take a quantity; call it on `.to(unit).value`")
    return RULES[function](Call(function, arguments, keywords))


def rule(names: str) -> Callable[[Rule], Rule]:
    """A function that this version of NumPy lacks is passed over."""

    def register(handler: Rule) -> Rule:
        for name in names.split():
            function: Any = numpy
            for step in name.split("."):
                function = getattr(function, step, None)
            RULES[function] = handler
        return handler

    return register


def any_unit(unit: Unit) -> Unit:
    return unit


def ordered(unit: Unit) -> Unit:
    if rules.counts_down(unit):
        raise InvalidOperationError(
            f"a higher reading in {unit} is less of what it measures; convert it first"
        )
    return unit


def kept(values: Any, unit: Unit) -> Any:
    return (
        type(values)(attach(it, unit) for it in values)
        if isinstance(values, list | tuple)
        else attach(values, unit)
    )


def kept_by_first(values: Any, unit: Unit) -> Any:
    return (attach(values[0], unit), *values[1:]) if isinstance(values, tuple) else attach(values, unit)


def bare(values: Any, unit: Unit) -> Any:
    return values


def squared_steps(values: Any, unit: Unit) -> Any:
    return attach(values, ONE) * rules.step(unit) ** 2


def alike(
    names: str,
    shared: tuple[str | int, ...],
    check: Callable[[Unit], Unit],
    finish: Callable[[Any, Unit], Any],
) -> None:
    """For functions whose `shared` arguments have one unit, which `check` must allow."""

    @rule(names)
    def handler(call: Call) -> Any:
        unit = check(call.strip(*shared))
        return finish(call.run(), unit)


alike(
    """reshape ravel transpose matrix_transpose swapaxes moveaxis rollaxis squeeze expand_dims broadcast_to
    flip fliplr flipud rot90 roll tile repeat take take_along_axis delete diagonal resize copy real
    split array_split hsplit vsplit dsplit unstack
    lib.stride_tricks.sliding_window_view mean nanmean median nanmedian""",
    (0,),
    any_unit,
    kept,
)
alike("compress extract", (1,), any_unit, kept)
alike("append insert", (0, "values"), any_unit, kept)
alike("sort partition percentile nanpercentile quantile nanquantile", (0,), ordered, kept)
alike("min max amin amax nanmin nanmax", (0, "initial"), ordered, kept)
alike("clip", (0, "a_min", "a_max", "min", "max"), ordered, kept)
alike("unique", (0,), ordered, kept_by_first)
alike("sum nansum cumsum nancumsum cumulative_sum trace diag tril triu", (0, "initial"), linear, kept)
alike("std nanstd", (0, "mean"), any_unit, lambda values, unit: abs(as_steps(values, unit)))
alike("ptp", (0,), ordered, as_steps)
alike("var nanvar", (0, "mean"), any_unit, squared_steps)
alike("cov", (0, "y"), any_unit, squared_steps)
alike("shape ndim size isreal iscomplex isrealobj iscomplexobj isposinf isneginf", (0,), any_unit, bare)
alike("argmin argmax nanargmin nanargmax argsort argpartition", (0,), ordered, bare)
alike("searchsorted digitize", (0, 1), ordered, bare)
alike("isin", (0, 1), any_unit, bare)
alike("nonzero count_nonzero flatnonzero argwhere any all", (0,), linear, bare)


@rule("concatenate stack hstack vstack dstack column_stack")
def joined(call: Call) -> Any:
    unit = call.strip_each(0)
    return attach(call.run(), unit)


@rule("round around")
def rounded(call: Call) -> Any:
    call[0] = rules.cancelled(part(call[0]))
    unit = call.strip(0)
    return attach(call.run(), unit)


@rule("diff")
def diff(call: Call) -> Any:
    unit = call.strip(0, "prepend", "append")
    return (attach if call["n"] == 0 else as_steps)(call.run(), unit)


@rule("nan_to_num")
def nan_to_num(call: Call) -> Any:
    call["nan"] = 0.0 if call["nan"] is None else call["nan"]
    unit = call.strip(0, "nan", "posinf", "neginf")
    return attach(call.run(), unit)


@rule("where")
def where(call: Call) -> Any:
    linear(call.strip(0))
    if len(call.arguments) == 1:
        return call.run()
    unit = call.strip(1, 2)
    return attach(call.run(), unit)


@rule("select")
def select(call: Call) -> Any:
    unit = call.strip_each("choicelist")
    call["default"] = rules.value_in(0 if call["default"] is None else call["default"], unit)
    return attach(call.run(), unit)


@rule("pad")
def pad(call: Call) -> Any:
    fills = {"constant": "constant_values", "linear_ramp": "end_values"}.get(call["mode"] or "constant")
    unit = call.strip(0)
    if fills is not None:
        call[fills] = rules.value_in(0 if call[fills] is None else call[fills], unit)
    return attach(call.run(), ordered(unit))


@rule("atleast_1d atleast_2d atleast_3d broadcast_arrays meshgrid")
def each_its_own(call: Call) -> Any:
    parts = [part(it) for it in call.arguments]
    call.arguments = [it.values for it in parts]
    results = call.run()
    if not isinstance(results, list | tuple):
        return attach(results, parts[0].unit_or_one)
    return type(results)(
        attach(values, it.unit) if it.unit else values for values, it in zip(results, parts, strict=True)
    )


@rule("zeros_like ones_like empty_like full_like")
def like(call: Call) -> Any:
    """An array of Booleans or integers is a mask or an index, and has no unit."""
    unit = call.strip(0)
    if call["dtype"] is not None and numpy.dtype(call["dtype"]).kind != "f":
        return call.run()
    if call["fill_value"] is not None:
        fill = part(call["fill_value"])
        unit = fill.unit or unit
        call["fill_value"] = rules.value_in(fill, unit)
    return attach(call.run(), unit)


@rule("linspace")
def linspace(call: Call) -> Any:
    unit = call.strip(0, 1)
    result = call.run()
    return (attach(result[0], unit), as_steps(result[1], unit)) if call["retstep"] else attach(result, unit)


@rule("average")
def average(call: Call) -> Any:
    unit, weight = call.strip(0), linear(call.strip("weights"))
    result = call.run()
    if not call["returned"]:
        return attach(result, unit)
    return attach(result[0], unit), result[1] if weight == ONE else attach(result[1], weight)


@rule("corrcoef")
def correlation(call: Call) -> Any:
    ordered(call.strip(0))
    ordered(call.strip("y"))
    return call.run()


@rule("histogram")
def histogram(call: Call) -> Any:
    has_edges = not isinstance(call["bins"], int | numpy.integer | str | None)
    unit, weight = ordered(call.strip(0, "range", *["bins"] * has_edges)), linear(call.strip("weights"))
    counts, edges = call.run()
    if call["density"]:
        return counts / rules.step(unit), attach(edges, unit)
    return counts if weight == ONE else attach(counts, weight), attach(edges, unit)


@rule("isclose allclose")
def close(call: Call) -> Any:
    """No amount is small in every unit, so `atol` is 0 unless given. `rtol` counts from true zero."""
    unit = call.strip(0, 1)
    tolerance = rules.in_steps(0 if call["atol"] is None else call["atol"], unit)
    if unit.is_level:
        # A share of the power is a fixed number of decibels.
        share = 1e-5 if call["rtol"] is None else call["rtol"]
        ends = [Quantity(it, unit.base_unit).to(unit).value for it in (1, 1 + share)]
        tolerance, call["rtol"] = abs(tolerance) + abs(ends[1] - ends[0]), 0
    elif unit.is_point:
        call[0], call[1] = call[0] + unit.offset, call[1] + unit.offset
    call["atol"] = abs(tolerance)
    return call.run()


@rule("array_equal")
def array_equal(call: Call) -> Any:
    left, right = (attach(it.values, it.unit_or_one) for it in (part(call[0]), part(call[1])))
    if numpy.shape(left) != numpy.shape(right):
        return False
    both_nan = (
        numpy.isnan(left)
        & numpy.isnan(right)
        & bool(call["equal_nan"])
        & rules.converts(left.unit, right.unit)
    )
    return bool(numpy.all((left == right) | both_nan))


@rule("result_type")
def result_type(call: Call) -> Any:
    return numpy.result_type(*(it.value if isinstance(it, Quantity) else it for it in call.arguments))


@rule("shares_memory may_share_memory")
def shares_memory(call: Call) -> Any:
    call.strip(0)
    call.strip(1)
    return call.run()


@rule("copyto")
def copyto(call: Call) -> Any:
    call[1] = rules.value_in(call[1], call.strip(0))
    return call.run()


for names, handler in calculus.RULES.items():
    rule(names)(handler)
