"""Compares every atom of data/ucum.csv with UCUM's own table.

Usage: python3 scripts/compare_ucum.py UCUM-ESSENCE.XML [BINARY]

It asks the binary to convert each atom to the unit by which UCUM defines it, and wants UCUM's number back.
"""

import csv
import json
import subprocess
import sys
import xml.etree.ElementTree as xml
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
SPACE = {"u": "http://unitsofmeasure.org/ucum-essence"}
# UCUM counts these as numbers, and Caliper as base dimensions.
OTHER_DIMENSION = {"mol", "bit"}
# What a special unit reads at its reference.
READING_AT_REFERENCE = {"Cel": -272.15, "degF": -458.67, "degRe": -217.52, "sqrt": 1.0}


def convert(binary: str, quantity: str, unit: str) -> float | None:
    call = [binary, "convert", "--ucum", "--json", "--", quantity, unit]
    done = subprocess.run(call, capture_output=True, check=False)
    return float(json.loads(done.stdout)["value"]) if done.returncode == 0 else None


def holds(binary: str, atom: xml.Element) -> bool:
    code, value = atom.attrib["Code"], atom.find("u:value", SPACE)
    if value is None or code in OTHER_DIMENSION:
        return convert(binary, f"1 {code}", code) == 1
    if atom.get("isArbitrary") == "yes" and value.attrib["Unit"] == "1":
        return convert(binary, f"1 {code}", code) == 1 and convert(binary, f"1 {code}", "1") is None
    if code == "REM":
        # UCUM equates it with RAD, which is another kind here.
        return convert(binary, "1 REM", "J/kg") == convert(binary, "1 RAD", "J/kg") is not None
    function = value.find("u:function", SPACE)
    if function is None:
        wanted, found = float(value.attrib["value"]), convert(binary, f"1 {code}", value.attrib["Unit"])
        return found is not None and abs(found - wanted) <= 1e-15 * wanted
    if "tan" in function.attrib["name"].lower():
        wanted, found = 100, convert(binary, "45 deg", code)
    else:
        wanted = READING_AT_REFERENCE.get(function.attrib["name"], 0.0)
        found = convert(binary, f"{function.attrib['value']} {function.attrib['Unit']}", code)
    return found is not None and abs(found - wanted) <= 1e-12


def main(essence: str, binary: str = str(ROOT / "target/debug/caliper")) -> int:
    table = xml.parse(essence).getroot()
    atoms = table.findall("u:base-unit", SPACE) + table.findall("u:unit", SPACE)
    with (ROOT / "data/ucum.csv").open(encoding="utf-8") as file:
        ours = {(row["code"], row["metric"] == "yes") for row in csv.DictReader(file)}
    theirs = {(atom.attrib["Code"], atom.get("isMetric", "yes") == "yes") for atom in atoms}
    faults = sorted(
        {code for code, _ in ours ^ theirs} | {it.attrib["Code"] for it in atoms if not holds(binary, it)}
    )
    print(f"{len(atoms) - len(faults)} of {len(atoms)} UCUM atoms agree", *faults)
    return int(bool(faults))


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) > 1 else __doc__)
