"""Times `caliper csv` against pandas with pint, on one generated file.

Usage: csv_against_pandas.py BINARY [ROWS]     (needs pandas, pint and GNU time)
"""

import subprocess
import sys
import tempfile
import time
from pathlib import Path

import numpy as np
import pandas as pd
import pint

BLOCK = 100_000


def generate(path: Path, rows: int) -> None:
    random = np.random.default_rng(1)
    block = pd.DataFrame(
        {
            "id": np.arange(BLOCK),
            "site": random.choice(["north", "south", "mast"], BLOCK),
            "Temp (degF)": random.uniform(-20, 110, BLOCK).round(2),
            "Wind (mph)": random.uniform(0, 60, BLOCK).round(1),
        }
    )
    header, *lines = block.to_csv(index=False).splitlines(keepends=True)
    with path.open("w") as file:
        file.write(header)
        for start in range(0, rows, BLOCK):
            file.writelines(lines[: rows - start])


def run_caliper(binary: str, source: Path, target: Path) -> tuple[float, float]:
    """Seconds, and peak memory in MB."""
    # A child of this process would report this process's memory as its own peak.
    report = target.with_suffix(".memory")
    command = ["time", "-f", "%M", "-o", str(report), binary, "csv", str(source)]
    start = time.perf_counter()
    subprocess.run([*command, "--convert", "Temp=degC", "-o", str(target)], check=True)
    return time.perf_counter() - start, int(report.read_text()) * 1024 / 1e6


def run_pandas(source: Path, target: Path) -> tuple[float, pd.DataFrame]:
    """Seconds, without the imports and pint's start-up, and the table that was written."""
    units = pint.UnitRegistry()
    start = time.perf_counter()
    table = pd.read_csv(source)
    table["Temp (degF)"] = units.Quantity(table["Temp (degF)"].to_numpy(), "degF").to("degC").magnitude
    table = table.rename(columns={"Temp (degF)": "Temp (degC)"})
    table.to_csv(target, index=False)
    return time.perf_counter() - start, table


def main(binary: str, rows: str = "10_000_000") -> None:
    with tempfile.TemporaryDirectory() as folder:
        source, ours, theirs = (Path(folder, f"{name}.csv") for name in ("source", "ours", "theirs"))
        generate(source, int(rows))
        our_time, memory = run_caliper(binary, source, ours)
        their_time, table = run_pandas(source, theirs)
        answer = pd.read_csv(ours)
        numbers = ["id", "Temp (degC)", "Wind (mph)"]
        np.testing.assert_allclose(answer[numbers], table[numbers], rtol=1e-12, atol=1e-12)
        assert answer["site"].equals(table["site"])
        print(f"{int(rows):,} rows, {source.stat().st_size / 1e6:.0f} MB; the answers agree")
    print(f"caliper: {our_time:.2f} s, peak memory {memory:.1f} MB")
    print(f"pandas {pd.__version__} with pint {pint.__version__}: {their_time:.2f} s")
    print(f"ratio: {their_time / our_time:.1f}")


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if len(sys.argv) > 1 else __doc__)
