"""Units of measure, converted to the nearest float.

>>> Quantity("100 degC").to("degF").value
212.0
>>> convert([32, 50], "degF", "degC")
[0.0, 10.0]
"""

from caliper._caliper import (
    AmbiguousUnitError,
    Answer,
    CaliperError,
    Constant,
    DefinitionError,
    IncompatibleUnitsError,
    InvalidOperationError,
    Locale,
    MeasurementSystem,
    OutOfRangeError,
    Quantity,
    Unit,
    UnitDefinition,
    UnitSyntaxError,
    UnknownUnitError,
    constants,
    convert,
    evaluate,
    prefixes,
    unit_types,
    units,
)

__all__ = [
    "AmbiguousUnitError",
    "Answer",
    "CaliperError",
    "Constant",
    "DefinitionError",
    "IncompatibleUnitsError",
    "InvalidOperationError",
    "Locale",
    "MeasurementSystem",
    "OutOfRangeError",
    "Quantity",
    "Unit",
    "UnitDefinition",
    "UnitSyntaxError",
    "UnknownUnitError",
    "check_units",
    "constants",
    "convert",
    "convert_units",
    "evaluate",
    "prefixes",
    "unit_types",
    "units",
]

# These are imported when first used, which keeps `import caliper` quick. `ArrayQuantity` needs NumPy, so it
# is not in `__all__`. Type checkers take this constant for the one in `typing`, which is slow to import.
TYPE_CHECKING = False
if TYPE_CHECKING:
    from caliper._decorators import check_units, convert_units
    from caliper._numpy.array import ArrayQuantity as ArrayQuantity
else:

    def __getattr__(name: str) -> object:
        if name == "ArrayQuantity":
            from caliper._numpy import array as module
        elif name in ("check_units", "convert_units"):
            from caliper import _decorators as module
        else:
            raise AttributeError(f"module 'caliper' has no attribute {name!r}")
        return getattr(module, name)
