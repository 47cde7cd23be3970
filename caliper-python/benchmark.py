"""Times Caliper beside pint and NumPy, in one run: `python caliper-python/benchmark.py`."""

import subprocess
import sys
import timeit
from collections.abc import Callable
from typing import Any

import numpy
import pint

import caliper

FIRST_CONVERSION = {
    "caliper": "import caliper; caliper.Quantity('1 mile').to('km')",
    "pint": "import pint; pint.UnitRegistry().Quantity('1 mile').to('km')",
}


def first_conversion(library: str) -> float:
    """Seconds in a fresh process, without the interpreter's own start."""
    work = FIRST_CONVERSION[library]
    program = f"from time import perf_counter as now; start = now(); {work}; print(now() - start)"
    return min(float(subprocess.check_output([sys.executable, "-c", program])) for _ in range(5))


def race(ours: Callable[[], object], theirs: Callable[[], object], calls: int) -> tuple[float, float]:
    """The best seconds a call of each. They take turns, so that a busy spell slows both."""
    rounds = [[timeit.timeit(it, number=calls) / calls for it in (ours, theirs)] for _ in range(15)]
    return min(it[0] for it in rounds), min(it[1] for it in rounds)


def arithmetic(registry: "pint.UnitRegistry[Any]") -> dict[str, tuple[float, float]]:
    """On 100 values beside pint, and on 10⁷ beside bare NumPy. `c` is in another unit than `a` and `b`."""
    rows = {}
    for size, peer, calls in ((100, "pint", 500), (10**7, "NumPy", 1)):
        bare = dict(zip("abc", numpy.random.default_rng(1).uniform(1, 900, (3, size)), strict=True))
        units = {"a": "m", "b": "m", "c": "ft"}
        ours = {name: caliper.Quantity(values, units[name]) for name, values in bare.items()}
        theirs = {name: registry.Quantity(values, units[name]) for name, values in bare.items()}
        for text in ("a + b", "a + c", "a * b", "a / b", "a * 2"):
            other = (text, theirs) if peer == "pint" else (text.replace("c", "c * 0.3048"), bare)
            rows[f"`{text}` on {size:,} values, against {peer}"] = race(
                statement(text, ours), statement(*other), calls
            )
    return rows


def statement(text: str, names: dict[str, Any]) -> Callable[[], object]:
    function: Callable[[], object] = eval(f"lambda: {text}", dict(names))
    return function


def main() -> None:
    registry: pint.UnitRegistry[float] = pint.UnitRegistry()
    values = numpy.random.default_rng(1).uniform(0, 900, 10**7)
    rows = {
        "Import and first conversion, against pint": (first_conversion("caliper"), first_conversion("pint")),
        "`Quantity('60 mile/hour').to('km/hour')`, against pint": race(
            lambda: caliper.Quantity("60 mile/hour").to("km/hour"),
            lambda: registry.Quantity("60 mile/hour").to("km/hour"),
            200,
        ),
        "`Quantity('60 mi/h').to('km/h')`, against pint": race(
            lambda: caliper.Quantity("60 mi/h").to("km/h"),
            lambda: registry.Quantity("60 mi/h").to("km/h"),
            200,
        ),
        "10⁷ values, ft to m, against `x * k`": race(
            lambda: caliper.convert(values, "ft", "m"), lambda: values * 0.3048, 1
        ),
        "10⁷ values, °F to °C, against `x * k`": race(
            lambda: caliper.convert(values, "degF", "degC"), lambda: values * 0.3048, 1
        ),
    }
    print("| Measure | Caliper | Other | Other ÷ Caliper |\n|---|--:|--:|--:|")
    for measure, (ours, theirs) in (rows | arithmetic(registry)).items():
        print(f"| {measure} | {ours * 1e6:,.2f} µs | {theirs * 1e6:,.1f} µs | {theirs / ours:.2f} |")


if __name__ == "__main__":
    main()
