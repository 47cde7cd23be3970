"""Random arrays in random units, through both libraries. docs/python-arrays.md explains `DIFFERENCES`."""

import numpy as np
import pint
import pytest

from caliper import CaliperError, Quantity

REGISTRY = pint.UnitRegistry()
FAMILIES = [
    ["m", "ft", "inch", "km"],
    ["s", "minute", "hour"],
    ["kg", "lb", "g"],
    ["Pa", "psi", "bar"],
    ["J", "kWh"],
]
# `a` and `b` measure the same, and `c` anything. All have six values, and those of `c` ascend.
EXPRESSIONS = """
a + b; a - b; a * c; a / c; 2 / a; -a; abs(a); a ** 2; a ** -1; a % b; a @ c; a > b; a <= b; a == b
a[1:4] + b[0]; a.reshape(2, 3).T; a.reshape(2, 3) * c[:3]; a.sum(); a.mean(); a.std(); a.var(); a.min()
a.argmax(); a.cumsum(); a.prod(); np.sqrt(a * b); np.square(a); np.reciprocal(a); np.hypot(a, b)
np.maximum(a, b); np.minimum(a, b); np.copysign(a, -b); np.arctan2(a, b); np.sin(np.arctan(a / b))
np.log(a / b); np.tanh(a / b); np.floor(a); np.rint(a); np.isnan(a); np.sign(a); np.median(a)
np.percentile(a, [10, 90]); np.quantile(a, 0.3); np.nanmean(a); np.nanstd(a); np.nansum(a); np.ptp(a)
np.average(a, weights=np.arange(6)); np.sum(a.reshape(2, 3), axis=1); np.sort(a); np.argsort(a)
np.round(a, 2); np.concatenate([a, b]); np.stack([a, b]); np.vstack([a, b]); np.append(a, b)
np.insert(a, 1, b[0]); np.where(a > b, a, b); np.clip(a, b.min(), b.max()); np.interp(c[1:3] * 1.01, c, a)
np.diff(a); np.diff(a, 2); np.gradient(a, c); np.gradient(a, c[0]); np.trapezoid(a, c)
np.trapezoid(a, dx=c[0]); np.dot(a, c); np.cross(a[:3], c[:3]); np.linalg.norm(a); np.isclose(a, b)
np.allclose(a, a.to(b_unit)); np.linspace(a[0], b[0], 4); np.searchsorted(c, c[2] * 1.01); np.tile(a, 2)
np.flip(a); np.roll(a, 2); np.pad(a, 1); np.meshgrid(a, c)[1]; np.broadcast_to(a, (2, 6))
np.linalg.solve(a[:4].reshape(2, 2), c[:2]); np.cumsum(a)
"""


def evaluated(expression, make, operands):
    names = {name: make(values.copy(), unit) for name, (values, unit) in operands.items()}
    return eval(expression, {"np": np, "b_unit": operands["b"][1], **names})


def draw(random):
    like, other = (FAMILIES[at] for at in random.integers(len(FAMILIES), size=2))
    values = random.uniform(1, 100, (3, 6))
    values[2].sort()
    return {
        name: (row, str(random.choice(units)))
        for name, row, units in zip("abc", values, [like, like, other], strict=True)
    }


@pytest.mark.parametrize(
    "expression", [it.strip() for line in EXPRESSIONS.split("\n") for it in line.split(";") if it]
)
def test_both_agree(expression):
    random = np.random.default_rng(2022)
    for _ in range(20):
        operands = draw(random)
        ours, theirs = (evaluated(expression, make, operands) for make in (Quantity, REGISTRY.Quantity))
        assert isinstance(ours, Quantity) == isinstance(theirs, pint.Quantity)
        if isinstance(ours, Quantity):
            ours, theirs = ours.value, theirs.to(f"{ours.unit:A}".replace("min", "minute")).magnitude
        # A rest magnifies the last digit of a large quotient.
        np.testing.assert_allclose(ours, theirs, rtol=1e-6 if "%" in expression else 1e-11)


# Each has what pint gives, and what Caliper does. None is an error.
DIFFERENCES = [
    ("(Q([1.0], 'kg') // Q(200.0, 'g'))[0]", 4, 5),
    ("np.isclose(Q([1e-9], 'm'), Q([2e-9], 'm'))[0]", True, False),
    ("np.isclose(Q([0.0], 'degC'), Q([1e-6], 'degC'))[0]", False, True),
    ("Q([60.0], 'rpm').to('Hz').magnitude[0]", 2 * np.pi, 1),
    ("np.sin(Q([0.25], 'Hz*s')).magnitude[0]", np.sin(0.25), None),
    ("(Q([2.0], 'rad/s') * Q(3.0, 'm')).to('m/s').magnitude[0]", 6, None),
    ("np.asarray(Q([1.0], 'km'))[0]", 1, None),
    ("hasattr(np.zeros_like(Q([1.0], 'km')), 'to')", False, True),
    ("Q(np.array([1]), 'm').magnitude.dtype == float", False, True),
]


@pytest.mark.filterwarnings("ignore::pint.UnitStrippedWarning")
@pytest.mark.parametrize(("expression", "theirs", "ours"), DIFFERENCES)
def test_where_they_differ(expression, theirs, ours):
    def outcome(make):
        try:
            return float(eval(expression, {"np": np, "Q": make}))
        except (CaliperError, TypeError):
            return None

    assert [outcome(REGISTRY.Quantity), outcome(Quantity)] == pytest.approx(
        [None if it is None else float(it) for it in (theirs, ours)]
    )
