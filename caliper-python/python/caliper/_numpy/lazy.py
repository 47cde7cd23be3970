"""Dask's protocol for collections, by which `dask.compute` and xarray see the array in a quantity."""

from collections.abc import Callable
from typing import Any

from caliper._caliper import Unit
from caliper._numpy.rules import attach
from caliper._values import is_dask


def finish(
    results: Any, function: Callable[..., Any], arguments: tuple[Any, ...], unit: Unit, **keywords: Any
) -> Any:
    return attach(function(results, *arguments, **keywords), unit)


class Collection:
    __slots__ = ()

    @property
    def chunks(self: Any) -> Any:
        """Those of a Dask array. Around any other, the attribute is missing."""
        return self.value.chunks

    def compute(self: Any, **keywords: Any) -> Any:
        """The quantity with its Dask array worked out."""
        return attach(self.value.compute(**keywords), self.unit) if is_dask(self.value) else self

    def persist(self: Any, **keywords: Any) -> Any:
        return attach(self.value.persist(**keywords), self.unit) if is_dask(self.value) else self

    def rechunk(self: Any, *arguments: Any, **keywords: Any) -> Any:
        return attach(self.value.rechunk(*arguments, **keywords), self.unit)

    def __dask_graph__(self: Any) -> Any:
        return self.value.__dask_graph__() if is_dask(self.value) else None

    def __dask_keys__(self: Any) -> Any:
        return self.value.__dask_keys__()

    def __dask_layers__(self: Any) -> Any:
        return self.value.__dask_layers__()

    def __dask_tokenize__(self: Any) -> Any:
        from dask.base import tokenize

        return tokenize(self.value), self.unit.__reduce__()[1]

    @property
    def __dask_optimize__(self: Any) -> Any:
        return self.value.__dask_optimize__

    @property
    def __dask_scheduler__(self: Any) -> Any:
        return self.value.__dask_scheduler__

    def __dask_postcompute__(self: Any) -> Any:
        return finish, (*self.value.__dask_postcompute__(), self.unit)

    def __dask_postpersist__(self: Any) -> Any:
        return finish, (*self.value.__dask_postpersist__(), self.unit)
