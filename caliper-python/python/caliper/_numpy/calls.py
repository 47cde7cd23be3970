"""One call of a NumPy function, whose arguments lose their units one by one."""

import functools
import inspect
from collections.abc import Callable
from typing import Any

import numpy

from caliper._caliper import Quantity, Unit
from caliper._numpy import rules
from caliper._values import ONE, is_dask, refuse_foreign

# Older versions of NumPy give no signature for the functions that are written in C.
PARAMETERS = {
    "concatenate": "arrays axis out",
    "where": "condition x y",
    "dot": "a b out",
    "vdot": "a b",
    "inner": "a b",
    "empty_like": "prototype dtype",
    "copyto": "dst src",
    "shares_memory": "a b",
    "may_share_memory": "a b",
}

# These call the array's own methods, which keep to its mask.
MASK_AWARE = frozenset(
    """all amax amin any argmax argmin argsort around atleast_1d atleast_2d atleast_3d clip cumsum diff
    empty_like expand_dims flip full_like gradient may_share_memory max mean min moveaxis nanmax
    nanmean nanmin nanstd nansum nanvar ndim ones_like prod ravel repeat reshape roll round shape
    shares_memory size sort squeeze std sum swapaxes take tile transpose var zeros_like""".split()  # noqa: SIM905
)
MASKED_TWINS = frozenset(
    "append average column_stack concatenate copy dstack hstack median ptp stack vstack where".split()  # noqa: SIM905
)


def read_parameters(function: Callable[..., Any]) -> list[str]:
    if function.__name__ in PARAMETERS:
        return PARAMETERS[function.__name__].split()
    all_of_them = inspect.signature(function).parameters.values()
    return [it.name for it in all_of_them if it.kind in (it.POSITIONAL_ONLY, it.POSITIONAL_OR_KEYWORD)]


parameters: Callable[..., list[str]] = functools.cache(read_parameters)


def has_quantity(value: Any) -> bool:
    return isinstance(value, Quantity) or isinstance(value, list | tuple) and any(map(has_quantity, value))


def has_gaps(value: Any) -> bool:
    return any(map(has_gaps, value)) if isinstance(value, list | tuple) else bool(numpy.ma.is_masked(value))


def for_masks(function: Callable[..., Any]) -> Callable[..., Any]:
    """Most of NumPy's functions would use the numbers under a mask, which are often marks such as -999."""
    name = function.__name__
    if name in MASK_AWARE:
        return function
    if name in MASKED_TWINS:
        twin: Callable[..., Any] = getattr(numpy.ma, name)
        return twin
    raise TypeError(
        f"numpy.{name} would use masked values; wrap `masked.filled(numpy.nan)` or `masked.compressed()`"
    )


class Call:
    def __init__(
        self, function: Callable[..., Any], arguments: tuple[Any, ...], keywords: dict[str, Any]
    ) -> None:
        self.function, self.arguments, self.keywords = function, list(arguments), dict(keywords)

    def place(self, name: str | int) -> tuple[Any, Any]:
        """The container and the key of an argument, which is given by its name or its position."""
        names = parameters(self.function)
        at = name if isinstance(name, int) else names.index(name) if name in names else len(self.arguments)
        if at < len(self.arguments):
            return self.arguments, at
        return self.keywords, names[at] if isinstance(name, int) else name

    def __getitem__(self, name: str | int) -> Any:
        container, key = self.place(name)
        value = container[key] if container is self.arguments else container.get(key)
        return None if type(value).__name__ == "_NoValueType" else value

    def __setitem__(self, name: str | int, value: Any) -> None:
        container, key = self.place(name)
        container[key] = value

    def strip(self, *names: str | int) -> Unit:
        """Brings those of the arguments that are given to one unit, and leaves their amounts."""
        given = [name for name in names if self[name] is not None]
        values, unit = rules.aligned([self[name] for name in given])
        for name, value in zip(given, values, strict=True):
            self[name] = value
        return unit or ONE

    def strip_each(self, name: str | int) -> Unit:
        """The same for the items of one argument."""
        self[name], unit = rules.aligned(self[name])
        return unit or ONE

    def run(self) -> Any:
        title = f"numpy.{self.function.__name__}"
        if self["out"] is not None:
            raise TypeError(f"with a quantity, {title} takes no `out`")
        if has_quantity([*self.arguments, *self.keywords.values()]):
            raise TypeError(f"{title} takes no quantity in that place")
        given = [*self.arguments, *self.keywords.values()]
        # Such a value would hand the call back to us.
        for value in given:
            refuse_foreign(value)
        function = self.function
        if any(map(has_gaps, given)):
            function = for_masks(function)
        elif any(map(is_dask, given)):
            # Dask takes no bare float for an array.
            self.arguments = [
                numpy.array(it) if type(it) is float and at < 2 else it
                for at, it in enumerate(self.arguments)
            ]
        return function(*self.arguments, **self.keywords)
