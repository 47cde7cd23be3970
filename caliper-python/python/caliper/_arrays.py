"""Takes containers apart into flat buffers, and puts the results back in the same kind of container.

A library is used only if the value comes from it, so none is imported here, and all stay optional.
"""

import sys
from array import array
from collections.abc import Iterable, Mapping, Set
from typing import Any, Protocol

from caliper._caliper import Unit
from caliper._values import as_time, is_from, refuse_foreign


class Converter(Protocol):
    def fill(self, source: object, target: object) -> None: ...


def convert(converter: Converter, source: Unit, values: Any, out: Any) -> Any:
    if not is_from("pandas", "DataFrame", values):
        values = bare(values, source)
    for column in polars_columns(values):
        check_polars(column)
    if out is not None:
        if not is_from("numpy", "ndarray", out) or out.dtype.kind != "f":
            raise TypeError("out must be a NumPy array of floats")
        refuse_foreign(out)
        return convert_array(converter, values, out)
    if is_from("pandas", "DataFrame", values):
        return values.apply(lambda column: convert_pandas(converter, bare(column, source)))
    if is_from("pandas", "Series", values) or is_from("pandas", "Index", values):
        return convert_pandas(converter, values)
    if is_from("polars", "Series", values):
        return convert_polars(converter, values)
    if is_from("numpy", "generic", values) and not isinstance(values, float):
        return convert_array(converter, values, None)[()]
    if hasattr(values, "__array__") and "numpy" in sys.modules and not isinstance(values, float):
        return convert_array(converter, values, None)
    if isinstance(values, str | bytes | bytearray | Mapping | Set):
        raise TypeError(f"expected numbers in an order, not {type(values).__name__}")
    if not isinstance(values, Iterable):
        return convert_items(converter, source, [values])[0]
    return convert_items(converter, source, values)


def bare(values: Any, source: Unit) -> Any:
    """A time becomes so many of `source`. Anything else with a unit of its own is refused."""
    refuse_foreign(values)
    if (time := as_time(values)) is None:
        return values
    counts = time.to(source).value
    if is_from("pandas", "Series", values):
        return sys.modules["pandas"].Series(counts, index=values.index, name=values.name)
    return counts


def convert_items(converter: Converter, source: Unit, values: Iterable[float]) -> list[float]:
    buffer = array("d", [item if type(item) in (float, int) else bare(item, source) for item in values])
    # An empty buffer may have any address, and the binding refuses one that is not aligned.
    if buffer:
        converter.fill(buffer, buffer)
    return buffer.tolist()


def convert_array(converter: Converter, values: Any, out: Any) -> Any:
    numpy = sys.modules["numpy"]
    if isinstance(values, list | tuple):
        for item in values:
            refuse_foreign(item)
    if is_from("numpy.ma", "MaskedArray", values):
        return convert_masked(converter, values, out)
    if is_from("numpy.ma", "MaskedArray", out):
        out.mask = False
    source = numpy.asarray(values)
    if source.dtype.kind not in "fiu" or source.dtype.itemsize > 8:
        raise TypeError(f"expected integers, float32 or float64, not {source.dtype}")
    if out is not None and out.shape != source.shape:
        raise ValueError(f"out has the shape {out.shape}, not {source.shape}")
    is_narrow = all(
        it.dtype.kind == "f" and it.dtype.itemsize <= 4 for it in (source, source if out is None else out)
    )
    dtype = numpy.dtype(numpy.float32 if is_narrow else numpy.float64)

    # The transpose of a Fortran array is contiguous as it stands.
    def upright(it: Any) -> Any:
        return it.T if source.flags.f_contiguous and not source.flags.c_contiguous else it

    def is_plain(it: Any) -> bool:
        return bool(it.dtype == dtype and it.size and it.flags.c_contiguous and it.flags.aligned)

    given = upright(source)
    flat = given if is_plain(given) else numpy.array(given, dtype, order="C")
    target = None if out is None else upright(numpy.asarray(out))
    if target is not None and is_plain(target) and target.flags.writeable and not overlaps(flat, target):
        converter.fill(flat.reshape(-1), target.reshape(-1))
        result = out
    else:
        fresh = numpy.empty_like(flat) if flat is given else flat
        converter.fill(flat.reshape(-1), fresh.reshape(-1))
        result = upright(fresh)
        if out is not None:
            numpy.copyto(out, result)
            result = out
    return result


def convert_masked(converter: Converter, values: Any, out: Any) -> Any:
    """What lies under the mask is often a file's mark for a gap, so it stays as it is."""
    numpy = sys.modules["numpy"]
    mask, fill_value = numpy.ma.getmaskarray(values).copy(), values.fill_value
    hidden, is_out_masked = values.data[mask], is_from("numpy.ma", "MaskedArray", out)
    data = convert_array(converter, values.data, out.data if is_out_masked else out)
    # An `out` with no mask has no other way to show a gap.
    data[mask] = hidden if out is None or is_out_masked else numpy.nan
    result = out if is_out_masked else numpy.ma.MaskedArray(data, hard_mask=values.hardmask)
    result.mask, result.fill_value = mask, fill_value
    return result


def overlaps(source: Any, target: Any) -> bool:
    """Whether two contiguous arrays share memory without being the same."""
    return bool(
        source.ctypes.data != target.ctypes.data and sys.modules["numpy"].may_share_memory(source, target)
    )


def convert_pandas(converter: Converter, column: Any) -> Any:
    pandas = sys.modules["pandas"]
    if column.dtype.kind not in "fiu":
        raise TypeError(f"expected integers or floats, not {column.dtype}")
    if is_from("numpy", "dtype", column.dtype):
        result = convert_array(converter, column.to_numpy(), None)
    elif isinstance(column.dtype, pandas.SparseDtype):
        fill = column.array.fill_value
        fill = float("nan") if pandas.isna(fill) else convert_array(converter, float(fill), None).item()
        result = column.array.astype(pandas.SparseDtype(float, column.array.fill_value)).copy()
        result.fill_value = fill
        convert_array(converter, result.sp_values, result.sp_values)
    else:
        # A nullable column keeps its missing values apart from NaN.
        dtype = "float32" if (column.dtype.kind, column.dtype.itemsize) == ("f", 4) else "float64"
        floats = convert_array(converter, column.to_numpy(dtype=dtype, na_value=float("nan")), None)
        result = pandas.arrays.FloatingArray(floats, sys.modules["numpy"].array(column.isna()))
    if isinstance(column, pandas.Index):
        return pandas.Index(result, name=column.name)
    return pandas.Series(result, index=column.index, name=column.name, copy=False)


def polars_columns(values: Any) -> list[Any]:
    if is_from("polars", "DataFrame", values):
        return list(values.get_columns())
    return [values] if is_from("polars", "Series", values) else []


def check_polars(column: Any) -> None:
    if not (column.dtype.is_float() or column.dtype.is_integer()):
        raise TypeError(f"expected integers or floats, not {column.dtype} in the column {column.name!r}")


def convert_polars(converter: Converter, column: Any) -> Any:
    polars = sys.modules["polars"]
    # With nulls, Polars would turn small integers into float32.
    floats = column if column.dtype.is_float() else column.cast(polars.Float64)
    result = polars.Series(column.name, convert_array(converter, floats.to_numpy(), None))
    return result.set(column.is_null(), None) if column.has_nulls() else result
