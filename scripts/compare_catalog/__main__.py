"""Compares every row of data/units.csv with independent tables. docs/sources.md has the results.

mapping.csv gives each row's name in each table; a cell that starts with `=` is an expression written
for the purpose, which confirms the arithmetic but not that the name means it. explanations.csv
says why a row differs from a table or, where the table is `none`, why no table has it.
"""

import argparse
import sys
from collections import Counter
from dataclasses import dataclass
from pathlib import Path

from catalog import DATA, Row, census, measure_rows
from size import Size, UnreadableError
from tables import Gnu, Iso4217, Pint, Table, Ucum, Unece, read_csv

HERE = Path(__file__).parent
# Each table as the `source` column of units.csv cites it.
SOURCES = {
    "gnu": "GNU units 2.22",
    "pint": "pint",
    "ucum": "UCUM 2.2",
    "unece": "UNECE Rec 20",
    "iso4217": "ISO 4217",
}
NO_TABLE = "none"

NAMED = "confirmed by a named unit in another table"
ARITHMETIC = "confirmed only as arithmetic"
DIFFERENT = "different from every table that has them, with an explanation"
NOT_GIVEN = "only in an optional table that was not given"
UNLISTED = "in no table, with a reason"


@dataclass(frozen=True)
class Disagreement:
    row: Row
    table: str
    entry: str
    theirs: Size
    reason: str


class Comparison:
    def __init__(self, tables: dict[str, Table]) -> None:
        self.tables = tables
        self.mapping = {row.pop("id"): row for row in read_csv(HERE / "mapping.csv")}
        # Each is removed when it is used, so those that remain are stale.
        self.explanations = {
            (unit, row["table"]): row["reason"]
            for row in read_csv(HERE / "explanations.csv")
            for unit in row["ids"].split("|")
            if row["reason"]
        }
        self.disagreements: list[Disagreement] = []
        self.faults: list[str] = []

    def judge(self, row: Row) -> str:
        entries = {table: entry for table, entry in self.mapping.pop(row.id, {}).items() if entry}
        if row.is_currency and row.cells["definition"] == "alone":
            entries["iso4217"] = row.cells["symbol"]
        if not entries:
            if not self.explanations.pop((row.id, NO_TABLE), None):
                self.faults.append(f"{row.id} is neither in mapping.csv nor in explanations.csv")
            return UNLISTED
        for table, source in SOURCES.items():
            if row.cells["source"] == source and entries.get(table, "=").startswith("="):
                self.faults.append(f"{row.id} cites {source}, but is mapped to no name there")
        given = {table: entry for table, entry in entries.items() if table in self.tables}
        for table in entries.keys() - given.keys():
            self.explanations.pop((row.id, table), None)
        agreeing = [entry for table, entry in given.items() if self._agrees(row, table, entry)]
        if agreeing:
            return ARITHMETIC if all(entry.startswith("=") for entry in agreeing) else NAMED
        return DIFFERENT if given else NOT_GIVEN

    def _agrees(self, row: Row, table: str, entry: str) -> bool:
        try:
            theirs = self.tables[table].size(entry.removeprefix("="), row.readings)
        except UnreadableError as error:
            self.faults.append(f"{row.id}: {table} cannot read `{entry}`: {error}")
            return False
        if row.size.agrees(theirs, self.tables[table].tolerance):
            return True
        if reason := self.explanations.pop((row.id, table), None):
            self.disagreements.append(Disagreement(row, table, entry, theirs, reason))
        else:
            self.faults.append(f"{row.id} is {row.size}, but `{entry}` in {table} is {theirs}")
        return False

    def finish(self, rows: list[Row]) -> None:
        self.faults += [f"mapping.csv has {unit}, which is no row" for unit in self.mapping]
        self.faults += [
            f"the explanation of {unit} for {table} is stale" for unit, table in self.explanations
        ]
        if isinstance(currencies := self.tables.get("iso4217"), Iso4217):
            missing = currencies.codes - {row.cells["symbol"] for row in rows if row.is_currency}
            self.faults += [f"the currency {code} has no row" for code in sorted(missing)]


def print_disagreements(disagreements: list[Disagreement]) -> None:
    """Prints the table of docs/sources.md, with each reason once."""
    reasons = list(dict.fromkeys(it.reason for it in disagreements))
    print("| Unit | Ours | Table | Theirs | Why ours stands |\n|---|---|---|---|---|")
    for reason in reasons:
        for index, it in enumerate(it for it in disagreements if it.reason == reason):
            name, table = it.row.cells["name"], f"{SOURCES[it.table]} `{it.entry}`"
            print(f"| {name} | {it.row.size} | {table} | {it.theirs} | {'As above.' if index else reason} |")
    print()


def main() -> int:
    parser = argparse.ArgumentParser(prog="compare_catalog", description=__doc__)
    parser.add_argument(
        "--caliper", type=Path, default=DATA.parent / "target/debug/caliper", help="the binary"
    )
    parser.add_argument("--ucum", type=Path, help="ucum-essence.xml")
    parser.add_argument("--unece", type=Path, help="the CSV file of datasets/unece-units-of-measure")
    parser.add_argument("--iso4217", type=Path, help="codes-all.csv of datasets/currency-codes")
    parser.add_argument("--details", action="store_true", help="list disagreements and unconfirmed rows")
    arguments = parser.parse_args()

    tables: dict[str, Table] = {"gnu": Gnu(), "pint": Pint()}
    for name, reader in (("ucum", Ucum), ("unece", Unece), ("iso4217", Iso4217)):
        if path := getattr(arguments, name):
            tables[name] = reader(path)

    rows = measure_rows(arguments.caliper.resolve())
    comparison = Comparison(tables)
    verdicts = [comparison.judge(row) for row in rows]
    comparison.finish(rows)

    if arguments.details:
        print_disagreements(comparison.disagreements)
        for wanted in (ARITHMETIC, DIFFERENT, UNLISTED):
            symbols = (row.cells["symbol"] for row, it in zip(rows, verdicts, strict=True) if it == wanted)
            print(f"{wanted}: {', '.join(f'`{symbol}`' for symbol in symbols)}\n")
    counts = Counter(verdicts)
    by_verdict = {verdict: counts[verdict] for verdict in (NAMED, ARITHMETIC, DIFFERENT, NOT_GIVEN, UNLISTED)}
    for heading, parts in (("by evidence", by_verdict), ("by role", census(rows))):
        print(f"{len(rows)} rows, {heading}:")
        for label, count in parts.items():
            print(f"{count:6} {label}")
    for fault in comparison.faults:
        print(f"error: {fault}", file=sys.stderr)
    return 1 if comparison.faults else 0


if __name__ == "__main__":
    sys.exit(main())
