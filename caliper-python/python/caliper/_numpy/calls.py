"""One call of a NumPy function, whose arguments lose their units one by one."""

import functools
import inspect
from collections.abc import Callable
from typing import Any

from caliper._caliper import Quantity, Unit
from caliper._numpy import rules
from caliper._values import ONE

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


def read_parameters(function: Callable[..., Any]) -> list[str]:
    if function.__name__ in PARAMETERS:
        return PARAMETERS[function.__name__].split()
    all_of_them = inspect.signature(function).parameters.values()
    return [it.name for it in all_of_them if it.kind in (it.POSITIONAL_ONLY, it.POSITIONAL_OR_KEYWORD)]


parameters: Callable[..., list[str]] = functools.cache(read_parameters)


def has_quantity(value: Any) -> bool:
    return isinstance(value, Quantity) or isinstance(value, list | tuple) and any(map(has_quantity, value))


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
        return self.function(*self.arguments, **self.keywords)
