"""The rows of data/units.csv, with the sizes that the binary gives them."""

import json
import re
import subprocess
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from size import ALONE, CURVE_READINGS, Size, read_powers, with_carets
from tables import read_csv

DATA = Path(__file__).resolve().parents[2] / "data"


@dataclass(frozen=True)
class Row:
    cells: dict[str, str]
    readings: tuple[int, ...]
    size: Size

    @property
    def id(self) -> str:
        return self.cells["id"]

    @property
    def is_currency(self) -> bool:
        return self.cells["type"] == "Currency"


def measure_rows(caliper: Path) -> list[Row]:
    units = DATA / "units.csv"
    if not caliper.exists() or caliper.stat().st_mtime < units.stat().st_mtime:
        raise SystemExit(f"{caliper} is missing or older than {units}: run `cargo build --workspace`")
    with ThreadPoolExecutor() as pool:
        return list(pool.map(lambda cells: _measure(caliper, cells), read_csv(units)))


def _measure(caliper: Path, cells: dict[str, str]) -> Row:
    def ask(command: str, *arguments: str) -> Any:
        call = [str(caliper), command, "--json", "--", *arguments]
        return json.loads(subprocess.run(call, check=True, stdout=subprocess.PIPE).stdout)

    symbol = cells["symbol"]
    base = ask("info", symbol)["base_symbol"]
    readings = CURVE_READINGS if cells["zero"] or cells["level"] else (1,)
    values = [ask("convert", f"{reading} {symbol}", base)["value"] for reading in readings]
    powers = read_powers(with_carets(base))
    if cells["definition"] == "alone" and base == symbol:
        powers = {ALONE: 1}
    elif base == "dB":
        # The tables have no dimension for levels: they give the ratio of powers.
        values, powers = [10 ** (value / 10) for value in values], {}
    return Row(cells, readings, Size.of(values, powers))


def is_own_unit(row: Row) -> bool:
    """Whether a name that starts like a prefixed form is none: dBm, mmHg, the decade."""
    return bool(row.cells["level"]) or row.id in {"Decade", "MillimetreOfMercury", "MillimetreOfWater"}


def renames_a_unit(row: Row) -> bool:
    """Whether the definition is one symbol, as that of the gamma is `nT`."""
    definition = row.cells["definition"]
    return definition.isalpha() and definition not in {"base", "alone"} and row.readings != CURVE_READINGS


def census(rows: list[Row]) -> dict[str, int]:
    """Sorts the rows, so that only the first of each size and kind counts as a distinct unit."""
    prefixes = [
        name for row in read_csv(DATA / "prefixes.csv") for name in (row["name"], row["names"]) if name
    ]
    multiples = [f"{number} " for number in ("hundred", "thousand", "million", "billion", "trillion")]
    prefixed = re.compile("|".join([*prefixes, *multiples]))
    counts = dict.fromkeys(["currencies", "named prefixed forms", "synonyms", "distinct physical units"], 0)
    seen = set()
    for row in rows:
        own_kind = row.cells["kind"] == "distinct" or row.cells["definition"] == "alone"
        identity = (str(row.size), row.id if own_kind else "")
        if row.is_currency:
            counts["currencies"] += 1
        elif prefixed.match(row.cells["name"]) and not is_own_unit(row):
            counts["named prefixed forms"] += 1
        else:
            is_synonym = identity in seen or renames_a_unit(row)
            counts["synonyms" if is_synonym else "distinct physical units"] += 1
        seen.add(identity)
    return counts
