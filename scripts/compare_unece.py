"""Compares every code of data/unece.csv with its conversion factor in UNECE Recommendation 20.

Usage: python3 scripts/compare_unece.py REC20.CSV [BINARY]

It asks the binary to convert each code's unit to the unit of the factor, which checks the dimension, and
wants the factor back to the digits shown. The tables of docs/unece.md are the record of where that fails.
"""

import csv
import json
import re
import subprocess
import sys
from collections import Counter
from collections.abc import Callable
from decimal import Decimal
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
TO_RAISED = str.maketrans("0123456789", "⁰¹²³⁴⁵⁶⁷⁸⁹")
FROM_RAISED = str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789")
# From the Recommendation's typography to ours.
RESPELLINGS: list[tuple[str, str | Callable[[re.Match[str]], str]]] = [
    (r"\s+", " "),
    (r"^[=≈~] ?| \(approx\)$|·(?=x)", " "),
    (r" 1/K$", "/K"),
    (r"\(2 x π x rad\)", "rev"),
    # Exponents that lost their superscript.
    (r"\b10[-⁻](\d+)", lambda it: "10⁻" + it[1].translate(TO_RAISED)),
    (r"(?<=× )104|^103(?=pascal)", lambda it: "10" + it[0][2].translate(TO_RAISED)),
    (r"⁻⁰‧⁵", "^-0.5"),
    (r"(?<!\w)B\b", "bel"),
    (r"^1 E$", "Erl"),
    (r"(?<=\d) ?, ?(?=\d)", "."),
    (r"(?<=\d) (?=\d)(?!10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹])", ""),
    (r"(?<=[\d ])[x×](?=[\d ])| [x×]", " * "),
    (r"(?<=[\w)])[-⁻] ?(?=[⁰¹²³⁴⁵⁶⁷⁸⁹])", "⁻"),
    (r"\s+", " "),
]
FACTOR = re.compile(r"(?:(?!10[⁻⁰¹²³⁴⁵⁶⁷⁸⁹])(\d+(?:\.\d+)?))?[ *]*(?:10 ?([⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+))?[ *]*(.*)")
# The levels have formulas for factors: these are the watts that each gives for a reading of 40.
FORMULAS = {"10^[(Power in dBm-30)/10] W": 10, "10^[Power in dBW/10] W": 10_000}
RECORD = re.compile(r"^\| `(\w{2,3})` \| `(.*?)` \| (.*?) \| (.*?) \| .+ \|$", re.MULTILINE)


def convert(binary: str, quantity: str, unit: str) -> Decimal | None:
    call = [binary, "convert", "--json", "--", quantity, unit]
    done = subprocess.run(call, capture_output=True, check=False)
    return Decimal(str(json.loads(done.stdout)["value"])) if done.returncode == 0 else None


def in_base_units(binary: str, unit: str) -> str:
    facts = json.loads(subprocess.check_output([binary, "info", "--json", "--", f"m*({unit})/m"]))
    return f"{facts['base_factor']:.10g} {facts['base_symbol']}".removesuffix(" 1")


def read_factor(text: str) -> tuple[Decimal, Decimal, str]:
    """The number, how far rounding may have moved it, and the unit."""
    for pattern, replacement in RESPELLINGS:
        text = re.sub(pattern, replacement, text)
    parts = FACTOR.fullmatch(text.strip())
    assert parts, "every part is optional"
    digits, power, unit = Decimal(parts[1] or 1), int((parts[2] or "0").translate(FROM_RAISED)), parts[3]
    # A single digit is exact: 10³ does not stand for 1,400.
    is_exact = len(digits.as_tuple().digits) == 1
    slack = digits * Decimal("1e-15") + (
        0 if is_exact else Decimal("0.5").scaleb(int(digits.as_tuple().exponent))
    )
    return digits.scaleb(power), slack.scaleb(power), f"1{unit}" if unit[:1] in ("", "/") else unit


def difference(binary: str, unit: str, factor: str) -> str | None:
    """Our value, if it is not the Recommendation's."""
    if factor in FORMULAS:
        watts = convert(binary, f"40 {unit}", "W")
        return None if watts and abs(watts / FORMULAS[factor] - 1) < 1e-14 else f"{watts} W at 40"
    wanted, slack, target = read_factor(factor)
    # In a product, a temperature is its step.
    found = convert(binary, f"1 m*({unit})/m", target)
    if found is None:
        return in_base_units(binary, unit)
    return None if abs(found - wanted) <= slack else f"{float(found):.10g} {target}".removesuffix(" 1")


def main(table: str, binary: str = str(ROOT / "target/debug/caliper")) -> int:
    with Path(table).open(encoding="utf-8") as file:
        factors = {
            row["CommonCode"]: " ".join(row["ConversionFactor"].split()) for row in csv.DictReader(file)
        }
    with (ROOT / "data/unece.csv").open(encoding="utf-8") as file:
        units = {row["code"]: row["unit"] for row in csv.DictReader(file)}
    recorded = set(RECORD.findall((ROOT / "docs/unece.md").read_text(encoding="utf-8")))

    counts: Counter[str] = Counter()
    found = set()
    for code, unit in units.items():
        if not factors.get(code):
            counts["have no factor"] += 1
        elif ours := difference(binary, unit, factors[code]):
            counts["disagree"] += 1
            found.add((code, unit, factors[code], ours))
        else:
            counts["agree"] += 1

    faults = [f"not in the Recommendation: {code}" for code in sorted(units.keys() - factors.keys())]
    faults += [f"not recorded: {' | '.join(row)}" for row in sorted(found - recorded)]
    faults += [f"stale record: {' | '.join(row)}" for row in sorted(recorded - found)]
    print(f"{len(units)} UNECE codes:", ", ".join(f"{count} {what}" for what, count in counts.most_common()))
    for fault in faults:
        print(fault)
    return int(bool(faults))


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) > 1 else __doc__)
