//! What docs/vectors.md says that nalgebra, ndarray and approx can do with quantities.

use approx::{
    assert_abs_diff_eq, assert_abs_diff_ne, assert_relative_eq, assert_relative_ne, assert_ulps_eq,
};
use caliper::typed::{Length, Ratio};
use caliper::{qty, uom};
use nalgebra::{Matrix2, Vector3};
use ndarray::{Array1, Axis, array};

#[test]
fn nalgebra_holds_zeroes_and_sums_them() {
    let side = Vector3::new(qty!(1 m), qty!(2 m), qty!(3 m));
    assert_eq!(Vector3::<Length>::zeros() - side, -side);
    assert_eq!([side, side].iter().sum::<Vector3<Length>>().sum(), qty!(12 m));
    assert_eq!(side.zip_map(&side, |a, b| a * b).sum(), qty!(14 m^2));
    assert_eq!(Matrix2::<Ratio>::identity().trace(), qty!(200 %));
    approx_05::assert_relative_eq!(side.map(|x| x * 0.1 * 10.0), side, max_relative = 1e-12);
}

#[test]
fn ndarray_holds_zeroes_scales_and_sums_them() {
    let sides = array![[qty!(1 m), qty!(2 m)], [qty!(3 m), qty!(4 m)]];
    assert_eq!(Array1::<Length>::zeros(2) + sides.sum_axis(Axis(0)), array![qty!(4 m), qty!(6 m)]);
    assert_eq!((&sides * 2.0).sum(), qty!(20 m));
    assert_eq!(sides.mapv(|side| side / qty!(2 s)).sum(), qty!(5 m/s));
    approx_05::assert_abs_diff_eq!(&sides * 1.001, sides, epsilon = 0.01);
}

#[test]
fn tolerances_are_bare_floats() {
    assert_relative_eq!(qty!(0.1 m) + qty!(0.2 m), qty!(0.3 m));
    assert_ulps_eq!(qty!(0.1f32 m) * 3.0, qty!(0.3f32 m));
    assert_relative_eq!(qty!(1 mi), qty!(1609 m), max_relative = 1e-3);
    assert_relative_ne!(qty!(1 mi), qty!(1609 m), max_relative = 1e-4);
    assert_abs_diff_eq!(qty!(1 ft), qty!(305 mm), epsilon = qty!(1 mm).base_value());
    assert_abs_diff_eq!(1.0 * uom!(ft), 305.0 * uom!(mm), epsilon = 0.001);
    assert_abs_diff_ne!(1.0 * uom!(m), 1.0 * uom!(s), epsilon = f64::MAX);
}

#[test]
fn small_amounts_are_not_all_alike() {
    assert_relative_ne!(qty!(1 eV), qty!(2 eV));
    assert_abs_diff_ne!(qty!(1f32 nF), qty!(100f32 nF));
}

#[test]
fn points_are_relative_to_absolute_zero() {
    assert_relative_eq!(qty!(0 degC), qty!(0.2 degC), max_relative = 1e-3);
    assert_relative_ne!(qty!(0 degC), qty!(0.3 degC), max_relative = 1e-3);
    assert_relative_eq!(0.0 * uom!(degC), 32.36 * uom!(degF), max_relative = 1e-3);
    assert_relative_ne!(0.0 * uom!(degC), 32.54 * uom!(degF), max_relative = 1e-3);
}
