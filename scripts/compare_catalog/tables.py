"""The independent tables. Each gives the size of one of its own names at the given readings."""

import csv
import os
import re
import subprocess
from collections.abc import Sequence
from pathlib import Path
from typing import Any, Protocol
from xml.etree import ElementTree

import pint

from size import ALONE, Size, UnreadableError, read_powers, with_carets


class Table(Protocol):
    tolerance: float

    def size(self, entry: str, readings: Sequence[int]) -> Size: ...


class Gnu:
    """GNU units. A point or a level is a function there, written `tempC({})`."""

    # Room for measured constants, which move by about 1e-9 between CODATA editions.
    tolerance = 5e-9

    def size(self, entry: str, readings: Sequence[int]) -> Size:
        answers = [self._reduce(entry.format(reading)) for reading in readings]
        return Size.of([value for value, _ in answers], answers[0][1])

    @staticmethod
    def _reduce(expression: str) -> tuple[float, dict[str, float]]:
        # Neither a personal units file nor a British locale may change the answer.
        command = ["units", "--file", "", "--terse", "--digits", "15", "--", f"1 * ({expression})"]
        environment = {"PATH": os.environ["PATH"], "LC_ALL": "C", "UNITS_ENGLISH": "US"}
        answer = subprocess.run(command, capture_output=True, text=True, env=environment)
        number, _, unit = answer.stdout.strip().partition(" ")
        try:
            return float(number), read_powers(unit)
        except ValueError:
            raise UnreadableError((answer.stdout + answer.stderr).strip()) from None


class Pint:
    tolerance = 5e-9
    BASES = {
        "meter": "m",
        "kilogram": "kg",
        "second": "s",
        "ampere": "A",
        "kelvin": "K",
        "mole": "mol",
        "candela": "cd",
        "radian": "rad",
        "bit": "bit",
    }

    def __init__(self) -> None:
        self.registry: Any = pint.UnitRegistry()

    def size(self, entry: str, readings: Sequence[int]) -> Size:
        try:
            answers = [self.registry.Quantity(reading, entry).to_base_units() for reading in readings]
        except pint.PintError as error:
            raise UnreadableError(str(error)) from None
        bases = {base: power for base, power in answers[0].unit_items() if base != "count"}
        powers = {self.BASES.get(base, ALONE): power for base, power in bases.items()}
        return Size.of([float(answer.magnitude) for answer in answers], powers)


class Ucum:
    """ucum-essence.xml, but for its special units, whose functions the file does not define."""

    tolerance = 5e-9
    # UCUM makes the mole and the bit pure numbers, and the coulomb and the gram bases.
    BASES: dict[str, tuple[float, dict[str, float]]] = {
        **{code: (1, {code: 1}) for code in ("m", "s", "rad", "K", "cd", "mol", "bit")},
        "g": (1e-3, {"kg": 1}),
        "C": (1, {"A": 1, "s": 1}),
    }

    def __init__(self, path: Path) -> None:
        root = ElementTree.parse(path).getroot()
        self.prefixes = {row.attrib["Code"]: self._value(row) for row in root.findall("{*}prefix")}
        self.units = {row.attrib["Code"]: row for row in root.findall("{*}unit")}

    def size(self, entry: str, readings: Sequence[int]) -> Size:
        if entry in self.units and self.units[entry].get("isArbitrary") == "yes":
            return Size.of([1], {ALONE: 1})
        value, powers = self._product(entry)
        return Size.of([value * reading for reading in readings], powers)

    @staticmethod
    def _value(row: ElementTree.Element) -> dict[str, str]:
        return row.findall("{*}value")[0].attrib

    def _product(self, term: str) -> tuple[float, dict[str, float]]:
        product = 1.0
        powers: dict[str, float] = {}
        for operator, factor in re.findall(r"([./]?)((?:\[[^]]*]|[^./[])+)", term):
            code, exponent = re.findall(r"^(\d+$|.+?)([-+]?\d+)?$", factor)[0]
            power = int(exponent or 1) * (-1 if operator == "/" else 1)
            value, bases = self._atom(code)
            product *= value**power
            for base, own in bases.items():
                powers[base] = powers.get(base, 0) + own * power
        return product, powers

    def _atom(self, code: str) -> tuple[float, dict[str, float]]:
        if code in self.BASES:
            return self.BASES[code]
        if code.isdigit():
            return int(code), {}
        if code in self.units and self.units[code].get("isSpecial") != "yes":
            definition = self._value(self.units[code])
            value, powers = self._product(definition["Unit"])
            return float(definition["value"]) * value, powers
        for prefix, definition in self.prefixes.items():
            rest = code.removeprefix(prefix)
            if rest != code and (rest in self.units or rest in self.BASES):
                value, powers = self._atom(rest)
                return float(definition["value"]) * value, powers
        raise UnreadableError(f"no linear unit has the code {code}")


class Unece:
    """UNECE Recommendation 20. Its factors are typeset text, which GNU units reads once respelled."""

    # The table prints seven digits.
    tolerance = 1e-6

    def __init__(self, path: Path) -> None:
        self.factors = {row["CommonCode"]: row["ConversionFactor"] for row in read_csv(path)}

    def size(self, entry: str, readings: Sequence[int]) -> Size:
        if not self.factors.get(entry):
            raise UnreadableError(f"no factor for the code {entry}")
        text = re.sub(r"(?<=[\d,])\s+(?=\d)", "", self.factors[entry]).replace(",", ".")
        text = " ".join(re.sub(r"×|(?<![a-z])x", " ", text).split())
        text = re.sub("[\u03a9\u2126]", "ohm", re.sub(r"\brad\b", "radian", text))
        return Gnu().size("{} * " + with_carets(text), readings)


class Iso4217:
    """The currency codes in use."""

    tolerance = 0.0
    # The codes for testing and for no currency.
    NOT_MONEY = {"", "XTS", "XXX"}

    def __init__(self, path: Path) -> None:
        self.codes = {row["AlphabeticCode"] for row in read_csv(path) if not row["WithdrawalDate"]}
        self.codes -= self.NOT_MONEY

    def size(self, entry: str, readings: Sequence[int]) -> Size:
        if entry not in self.codes:
            raise UnreadableError(f"{entry} is not in use")
        return Size.of([1], {ALONE: 1})


def read_csv(path: Path) -> list[dict[str, str]]:
    with path.open(encoding="utf-8", newline="") as file:
        return list(csv.DictReader(file))
