"""Decorators that check or convert a function's arguments."""

import functools
import inspect
from collections.abc import Callable
from typing import Any, TypeVar, cast

from caliper._caliper import CaliperError, Quantity, Unit
from caliper._values import ONE, as_time, is_xarray, quantity_of

Function = TypeVar("Function", bound=Callable[..., Any])
Returns = str | Unit | tuple[str | Unit | None, ...] | None


def check_units(returns: Returns = None, /, **units: str | Unit) -> Callable[[Function], Function]:
    """Refuses a call unless the result and each named argument convert to their units. It changes nothing.

    >>> @check_units("m/s", distance="m", time="s")
    ... def speed(distance, time):
    ...     return distance / time
    >>> print(speed(Quantity("10 km"), Quantity("2 h")))
    5 km/h
    """

    def decorate(function: Function) -> Function:
        return cast(Function, wrapped(function, units, checked, returns, checked))

    return decorate


def convert_units(
    returns: Returns = None, /, **units: str | Unit
) -> Callable[[Callable[..., Any]], Callable[..., Any]]:
    """Hands a function each named argument as bare numbers in its unit. The result gets `returns`.

    >>> @convert_units("m/s", distance="m", time="s")
    ... def speed(distance, time):
    ...     return distance / time
    >>> print(speed(Quantity("3 km"), Quantity("1 min")))
    50 m/s
    """
    return lambda function: wrapped(function, units, amount, returns, with_unit)


def as_quantity(value: Any, unit: Unit) -> Quantity:
    if isinstance(value, Quantity):
        return value
    if (time := as_time(value)) is not None:
        return time
    # Beside `%`, a bare 50 may be meant either way.
    if unit != ONE:
        raise TypeError(f"expected a Quantity that converts to {unit}, not {type(value).__name__}")
    return quantity_of(value, None)


def checked(value: Any, unit: Unit) -> Any:
    # One amount tells, and leaves a large array unread.
    Quantity(1, as_quantity(value.data if is_xarray(value) else value, unit).unit).to(unit)
    return value


def amount(value: Any, unit: Unit) -> Any:
    if is_xarray(value):
        return value.copy(data=amount(value.data, unit))
    return as_quantity(value, unit).to(unit).value


def with_unit(value: Any, unit: Unit) -> Any:
    if isinstance(value, Quantity):
        return value.to(unit)
    return value * unit if is_xarray(value) else Quantity(value, unit)


def wrapped(
    function: Callable[..., Any],
    texts: dict[str, str | Unit],
    on_argument: Callable[[Any, Unit], Any],
    returns: Returns,
    on_result: Callable[[Any, Unit], Any],
) -> Callable[..., Any]:
    signature, units = inspect.signature(function), {name: Unit(text) for name, text in texts.items()}
    result_units = [
        None if it is None else Unit(it) for it in (returns if isinstance(returns, tuple) else [returns])
    ]
    title = getattr(function, "__name__", "the function")
    for name in units:
        if (
            name not in signature.parameters
            or signature.parameters[name].kind == inspect.Parameter.VAR_KEYWORD
        ):
            raise TypeError(f"{title} has no argument {name!r}")

    def treated(treat: Callable[[Any, Unit], Any], value: Any, unit: Unit | None, place: str) -> Any:
        try:
            return value if value is None or unit is None else treat(value, unit)
        except (CaliperError, TypeError) as error:
            raise type(error)(f"{place} of {title}: {error}") from None

    def bound(arguments: tuple[Any, ...], keywords: dict[str, Any]) -> inspect.BoundArguments:
        call = signature.bind(*arguments, **keywords)
        for name, unit in units.items():
            parameter, place = signature.parameters[name], f"argument {name!r}"
            # A default that is a bare number is in the function's own unit.
            value = call.arguments.get(
                name, parameter.default if isinstance(parameter.default, Quantity) else None
            )
            if value is not None and parameter.kind == parameter.VAR_POSITIONAL:
                call.arguments[name] = tuple(treated(on_argument, it, unit, place) for it in value)
            elif value is not None:
                call.arguments[name] = treated(on_argument, value, unit, place)
        call.apply_defaults()
        return call

    def finished(result: Any) -> Any:
        if not isinstance(returns, tuple):
            return treated(on_result, result, result_units[0], "the result")
        return tuple(treated(on_result, *pair, "a result") for pair in zip(result, result_units, strict=True))

    def plain(*arguments: Any, **keywords: Any) -> Any:
        call = bound(arguments, keywords)
        return finished(function(*call.args, **call.kwargs))

    async def awaited(*arguments: Any, **keywords: Any) -> Any:
        call = bound(arguments, keywords)
        return finished(await function(*call.args, **call.kwargs))

    return functools.wraps(function)(awaited if inspect.iscoroutinefunction(function) else plain)
