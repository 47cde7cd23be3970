"""`ArrayQuantity`."""

import copy
from collections.abc import Callable, Iterator
from typing import Any, NoReturn, Self

import numpy

from caliper._caliper import Quantity, Unit, _Carrier
from caliper._numpy import lazy, rules
from caliper._numpy.rules import attach
from caliper._values import ONE, is_dask


def as_array(quantity: Quantity) -> "ArrayQuantity":
    """A single quantity as an array with no dimensions."""
    return ArrayQuantity(numpy.array(quantity.value), quantity.unit, True)


def method(function: Any) -> Callable[..., Any]:
    def call(self: Quantity, *arguments: Any, **keywords: Any) -> Any:
        return function(self, *arguments, **keywords)

    call.__doc__ = f"See `numpy.{function.__name__}`."
    return call


def reshaping(name: str) -> Callable[..., "ArrayQuantity"]:
    def call(self: "ArrayQuantity", *arguments: Any, **keywords: Any) -> "ArrayQuantity":
        return ArrayQuantity(getattr(self.value, name)(*arguments, **keywords), self.unit, True)

    call.__doc__ = f"The array's own `{name}`, with the unit."
    return call


class ArrayQuantity(_Carrier, lazy.Collection):
    """A NumPy or Dask array with one unit. `Quantity(array, unit)` makes one, and so does `array * unit`."""

    __slots__ = ()
    __module__ = "caliper"
    __hash__ = None  # type: ignore[assignment]

    @property
    def shape(self) -> tuple[int, ...]:
        return tuple(self.value.shape)

    @property
    def ndim(self) -> int:
        return int(self.value.ndim)

    @property
    def size(self) -> Any:
        return self.value.size

    @property
    def dtype(self) -> Any:
        return self.value.dtype

    @property
    def T(self) -> "ArrayQuantity":
        return self.transpose()

    @property
    def real(self) -> Self:
        return self

    @property
    def imag(self) -> Any:
        return numpy.zeros_like(self)

    reshape, transpose, ravel, flatten = map(reshaping, ("reshape", "transpose", "ravel", "flatten"))
    squeeze, swapaxes, copy = map(reshaping, ("squeeze", "swapaxes", "copy"))
    sum, cumsum, prod, dot = map(method, (numpy.sum, numpy.cumsum, numpy.prod, numpy.dot))
    mean, std, var, round = map(method, (numpy.mean, numpy.std, numpy.var, numpy.round))
    min, max, argmin, argmax = map(method, (numpy.min, numpy.max, numpy.argmin, numpy.argmax))
    argsort, searchsorted, take, repeat = map(
        method, (numpy.argsort, numpy.searchsorted, numpy.take, numpy.repeat)
    )
    any, all, nonzero = map(method, (numpy.any, numpy.all, numpy.nonzero))

    conj = conjugate = method(numpy.conjugate)

    def sort(self, axis: int = -1) -> None:
        self[...] = numpy.sort(self, axis)

    def clip(self, min: Any = None, max: Any = None, **keywords: Any) -> Any:
        return numpy.clip(self, min, max, **keywords)

    def astype(self, dtype: Any, *arguments: Any, **keywords: Any) -> "ArrayQuantity":
        if numpy.dtype(dtype).kind != "f":
            raise TypeError(f"a quantity holds floats, not {numpy.dtype(dtype)}; cast its `.value`")
        return ArrayQuantity(self.value.astype(dtype, *arguments, **keywords), self.unit, True)

    def item(self, *index: Any) -> Quantity:
        return Quantity(float(self.value.item(*index)), self.unit)

    def tolist(self) -> Any:
        """Single quantities, in nested lists."""
        return numpy.asarray(self, dtype=object).tolist()

    def __len__(self) -> int:
        return len(self.value)

    def __iter__(self) -> Iterator[Quantity]:
        return (attach(values, self.unit) for values in iter(self.value))

    def __getitem__(self, key: Any) -> Any:
        return attach(self.value[key], self.unit)

    def __setitem__(self, key: Any, value: Any) -> None:
        values = value if value is numpy.ma.masked else rules.value_in(value, self.unit)
        keeps_masks = is_dask(self.value) or isinstance(self.value, numpy.ma.MaskedArray)
        self.value[key] = values if keeps_masks else numpy.ma.filled(values, numpy.nan)

    def __contains__(self, value: Any) -> bool:
        return bool(numpy.any(self == value))

    def __array__(self, dtype: Any = None, copy: bool | None = None) -> Any:
        """Only a pure number is the same without its unit."""
        if dtype is not None and numpy.dtype(dtype).kind == "O":
            floats = numpy.ma.filled(numpy.asanyarray(self.value), numpy.nan)
            items = (Quantity(it, self.unit) for it in floats.ravel().tolist())
            return numpy.fromiter(items, object).reshape(self.shape)
        if not rules.is_pure(self.unit):
            raise TypeError(f"a bare array would lose the unit {self.unit}; take `.to(unit).value`")
        # A bare array has no mask, so what is masked must not pass for a value.
        return numpy.array(
            numpy.ma.filled(numpy.asanyarray(rules.value_in(self, ONE)), numpy.nan), dtype, copy=copy or None
        )

    def __bool__(self) -> bool:
        rules.linear(self.unit)
        return bool(self.value)

    def __float__(self) -> float:
        return float(self.to(ONE).value)

    def __neg__(self) -> Any:
        return numpy.negative(self)

    def __pos__(self) -> Any:
        return self.copy()

    def __abs__(self) -> Any:
        return numpy.absolute(self)

    def __round__(self, ndigits: int | None = None) -> Any:
        return numpy.round(self, ndigits or 0)

    def __matmul__(self, other: Any) -> Any:
        return numpy.matmul(self, other)

    def __rmatmul__(self, other: Any) -> Any:
        return numpy.matmul(other, self)

    def _updated(self, result: Any) -> Any:
        """In place only if the unit stays, since another quantity may share the memory."""
        if not isinstance(result, Quantity) or str(result.unit) != str(self.unit):
            return result
        self[...] = result
        return self

    def __iadd__(self, other: Any) -> Any:
        return self._updated(self + other)

    def __isub__(self, other: Any) -> Any:
        return self._updated(self - other)

    def __imul__(self, other: Any) -> Any:
        return self._updated(self * other)

    def __itruediv__(self, other: Any) -> Any:
        return self._updated(self / other)

    def _like(self, one: Quantity) -> Any:
        """The array in the unit to which one of its own has been restated."""
        return self.to(one.unit)

    def to_base_units(self) -> Any:
        return self._like(Quantity(1, self.unit).to_base_units())

    def simplify(self) -> Any:
        return self._like(Quantity(1, self.unit).simplify())

    def in_terms_of(self, *units: str | Unit) -> Any:
        return self._like(Quantity(1, self.unit).in_terms_of(*units))

    def with_best_prefix(self, *, binary: bool = False) -> Any:
        """The prefix that suits the largest element."""
        sizes = numpy.ma.masked_invalid(numpy.asanyarray(self.value)).compressed()
        return self._like(Quantity(abs(sizes).max(initial=0), self.unit).with_best_prefix(binary=binary))

    def without_angle(self) -> Any:
        one = Quantity(1, self.unit).without_angle()
        return attach(self.value * one.value, one.unit)

    def root(self, degree: int) -> Any:
        one = Quantity(1, self.unit).root(degree)
        roots = (
            numpy.sign(self.value) * abs(self.value) ** (1 / degree)
            if degree % 2
            else self.value ** (1 / degree)
        )
        return attach((numpy.cbrt(self.value) if degree == 3 else roots) * one.value, one.unit)

    def split(self, *units: str | Unit) -> NoReturn:
        raise TypeError("only a single quantity splits into several units")

    def __format__(self, spec: str) -> str:
        """A float's spec bears on each element, and a last letter on the unit."""
        style = spec[-1:] if spec[-1:] in tuple("UAWL") else ""
        spec, values = spec.removesuffix(style), self.value
        if spec and not is_dask(values):
            with numpy.printoptions(
                formatter={"all": lambda it: "--" if repr(it) == "--" else format(it, spec)}
            ):
                values = str(values)
        # A stand-in of one digit brings the unit in the plural, with the space before it.
        return f"{values}{format(Quantity(2, self.unit), style)[1:]}"

    def __str__(self) -> str:
        return format(self)

    def __repr__(self) -> str:
        return f"Quantity({self.value!r}, {str(self.unit)!r})"

    def _repr_inline_(self, width: int) -> str:
        """For a line of an xarray Dataset."""
        return f"[{self.unit}] {' '.join(str(self.value).split())}"[:width]

    def __reduce__(self) -> tuple[Any, ...]:
        return Quantity, (self.value, self.unit)

    def __copy__(self) -> "ArrayQuantity":
        return ArrayQuantity(copy.copy(self.value), self.unit, True)
