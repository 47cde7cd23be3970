"""Checks that each unit that takes its names from CLDR has the size that CLDR gives it.

Usage: npm pack cldr-core@48 && tar xzf cldr-core-*.tgz && python3 scripts/compare_cldr.py package [BINARY]
"""

import csv
import json
import math
import re
import subprocess
import sys
from pathlib import Path
from typing import Any

ROOT = Path(__file__).resolve().parent.parent
POWERS = {"square": 2, "cubic": 3, "pow4": 4}
# CLDR's base units that the catalog does not read by the same name.
BASES = {"item": "mol/6.02214076e23", "part": "1"}
# What CLDR counts and the catalog does not, or the other way round.
EXTRA_FACTORS = {"lumen": "*sr", "lux": "*sr", "dot": "/pixel"}
# CLDR has older measurements, a rounded troy ounce and the thermochemical Btu: all within a thousandth.
NEAR = {"british-thermal-unit", "dalton", "earth-mass", "electronvolt", "ounce-troy", "solar-mass"}

Table = dict[str, Any]


def number(text: str, table: Table) -> float:
    """In CLDR's formulas, all that follows a slash is the divisor."""
    constants = table["unitConstants"]
    above, *below = (
        math.prod(number(constants[it]["_value"], table) if it in constants else float(it) for it in side)
        for side in (side.split("*") for side in text.replace(" ", "").split("/"))
    )
    return above / math.prod(below)


def expression(identifier: str, table: Table) -> str:
    """An identifier such as `mile-per-gallon`, as numbers and base units in the catalog's syntax."""
    units, prefixes = table["convertUnits"], table["unitPrefixes"]
    stems = "|".join(sorted(units, key=len, reverse=True))
    pattern = rf"(per)|(?:({'|'.join(POWERS)})-)?(?:({stems})|({'|'.join(prefixes)})({stems})|([\de]+))"
    text, sign = "1", 1
    for per, power, plain, prefix, stem, digits in re.findall(rf"(?:{pattern})(?:-|$)", identifier):
        name = plain or stem
        if per:
            sign = -1
        elif digits:
            text += f"*{digits}^{sign}"
        else:
            size, base = number(units[name].get("_factor", "1"), table), units[name]["_baseUnit"]
            size *= 10 ** int(prefixes[prefix]["_power10"]) if prefix else 1
            unit = BASES.get(base, base) if base == name else expression(base, table)
            text += f"*({size!r}*{unit}{EXTRA_FACTORS.get(name, '')})^{sign * POWERS.get(power, 1)}"
    return text


def ratio(binary: str, identifier: str, unit: str, table: Table) -> float:
    """One of our unit over one of CLDR's, or NaN if they do not convert."""
    call = [binary, "convert", "--json", f"1 ({unit})", expression(identifier, table)]
    done = subprocess.run(call, capture_output=True, check=False)
    if done.returncode != 0:
        return math.nan
    row = table["convertUnits"].get(identifier, {})
    offset = number(row["_offset"], table) / number(row.get("_factor", "1"), table) if "_offset" in row else 0
    return float(json.loads(done.stdout)["value"]) - offset


def main(package: str, binary: str = str(ROOT / "target/debug/caliper")) -> int:
    table = json.loads((Path(package) / "supplemental/units.json").read_text("utf-8"))["supplemental"]
    with (ROOT / "scripts/cldr_units.csv").open(encoding="utf-8") as file:
        pairs = [(row["cldr"].split("-", 1)[1], row["unit"]) for row in csv.DictReader(file)]
    faults = [
        f"{identifier} is not {unit}: {found}"
        for identifier, unit in pairs
        if not abs((found := ratio(binary, identifier, unit, table)) - 1)
        < (1e-3 if identifier in NEAR else 1e-9)
    ]
    print(f"{len(pairs) - len(faults)} of {len(pairs)} CLDR units agree", *faults, sep="\n")
    return int(bool(faults))


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) > 1 else __doc__)
