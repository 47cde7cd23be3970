"""Units of measure, converted to the nearest float.

>>> Quantity("100 degC").to("degF").value
212.0
>>> convert([32, 50], "degF", "degC")
[0.0, 10.0]
"""

from caliper._caliper import (
    AmbiguousUnitError,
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
    unit_types,
    units,
)

__all__ = [
    "AmbiguousUnitError",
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
    "constants",
    "convert",
    "unit_types",
    "units",
]
