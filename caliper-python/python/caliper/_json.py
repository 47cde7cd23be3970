"""Quantities as JSON: `{"value": 1.5, "unit": "min"}`, which the Rust library reads too."""

import json
import math
from typing import Any

from caliper._caliper import Quantity, _load_unit

# That of the unit's text and definitions, which pickles share.
VERSION = 1
NOT_FINITE = ("nan", "inf", "-inf")


def to_json(quantity: Quantity) -> str:
    state: Any = quantity.unit.__reduce__()[1]
    _, text, definitions, is_ucum = state
    value: Any = quantity.value
    value = value.compute() if hasattr(value, "compute") else value
    fields = {
        "value": written(value.tolist() if hasattr(value, "tolist") else value),
        "ucum" if is_ucum else "unit": text,
    }
    return json.dumps(fields | ({"definitions": definitions} if definitions else {}), allow_nan=False)


def written(value: Any) -> Any:
    """JSON has no NaN or infinity, so they are text. A masked element is null."""
    if isinstance(value, list):
        return [written(item) for item in value]
    return value if value is None or math.isfinite(value) else str(value)


def from_json(text: Any) -> Quantity:
    fields = json.loads(text) if isinstance(text, str | bytes) else text
    keys = set(fields) - {"definitions"} if isinstance(fields, dict) else None
    if keys not in ({"value", "unit"}, {"value", "ucum"}):
        raise ValueError("expected a JSON object with the keys `value` and `unit`")
    unit = _load_unit(
        VERSION, fields.get("unit", fields.get("ucum")), fields.get("definitions"), "ucum" in fields
    )
    value = fields["value"]
    if not isinstance(value, list):
        return Quantity(number(value), unit)
    import numpy

    items = numpy.array(value, dtype=object)
    numbers = numpy.array([math.nan if it is None else number(it) for it in items.flat]).reshape(items.shape)
    gaps = numpy.array([it is None for it in items.flat], bool).reshape(items.shape)
    return Quantity(numpy.ma.MaskedArray(numbers, gaps) if gaps.any() else numbers, unit)


def number(value: Any) -> float:
    if type(value) not in (int, float) and value not in NOT_FINITE:
        raise ValueError(f"expected a number as the value, not {value!r}")
    return float(value)
