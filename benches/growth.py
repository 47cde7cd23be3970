"""Time and memory of the binary at two sizes: `python benches/growth.py target/release/caliper`."""

import os
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from pathlib import Path

UNITS_HEADER = "symbol,definition,kind\n"
WITH_UNITS = ["--units", "input", "1", "mi", "to", "km"]

# A name, the usual size, a header, a line by its number, and the arguments.
Case = tuple[str, int, str, Callable[[int], str], list[str]]
CASES: list[Case] = [
    ("Custom units", 1000, UNITS_HEADER, lambda n: f"box_{n},{n + 1} kg,\n", WITH_UNITS),
    (
        "Custom units in one chain",
        1000,
        UNITS_HEADER + "box_0,kg,\n",
        lambda n: f"box_{n + 1},1.001 box_{n},\n",
        WITH_UNITS,
    ),
    ("Bridges", 100, UNITS_HEADER, lambda n: f"share_{n},,\nshare_{n},{n + 1} USD,bridge\n", WITH_UNITS),
    (
        "Translations",
        1000,
        "key,text\n",
        lambda n: f"{n + 2} m,name {n}\n",
        ["--translations", *WITH_UNITS[1:]],
    ),
    ("Lines from a pipe", 10_000, "", lambda n: f"{n} mi/h to m/s\n", []),
    ("Rows of a data file", 100_000, "T (degF)\n", lambda n: f"{n}.5\n", ["csv", "-", "--convert", "T=K"]),
]


def measure(binary: Path, case: Case, size: int) -> tuple[float, int]:
    """Seconds and peak kilobytes, the best of three runs."""
    _, _, header, line, arguments = case
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "input")
        with path.open("w") as file:
            file.write(header)
            file.writelines(map(line, range(size)))

        def run() -> tuple[float, int]:
            start = time.perf_counter()
            with path.open() as stdin:
                # GNU time starts the binary from a small process, so Python's own memory is not counted.
                done = subprocess.run(
                    ["time", "-f", "%M", binary, *arguments],
                    stdin=stdin,
                    stdout=subprocess.DEVNULL,
                    stderr=subprocess.PIPE,
                    cwd=folder,
                    env=os.environ | {"CALIPER_DB": "none.db"},
                    check=True,
                )
            return time.perf_counter() - start, int(done.stderr.split()[-1])

        return min(run() for _ in range(3))


def main() -> None:
    binary = Path(sys.argv[1]).resolve()
    print("| Input | Usual size | Ten times that |\n|---|--:|--:|")
    for case in CASES:
        cells = []
        for size in (case[1], 10 * case[1]):
            seconds, kilobytes = measure(binary, case, size)
            cells.append(f"{size:,}: {seconds * 1e3:.0f} ms, {kilobytes / 1e3:.1f} MB")
        print(f"| {case[0]} | {' | '.join(cells)} |", flush=True)


if __name__ == "__main__":
    main()
