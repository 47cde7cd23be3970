//! Quantities, their arithmetic, and constants.

use std::ffi::{c_char, c_int};

use crate::boundary::{self, array, borrow, copied, free, give, give_handle, give_text};
use crate::status::{CALIPER_INVALID_OPERATION, CALIPER_UNKNOWN_UNIT, Failure, guard};
use crate::system::{System, reading};
use crate::unit::{Unit, style_of};

/// An amount with its unit. It never changes, so each operation gives a new one.
pub struct Quantity(pub caliper::Quantity);

type Outcome = Result<caliper::Quantity, caliper::Error>;

unsafe fn from_one(
    quantity: *const Quantity,
    result: *mut *mut Quantity,
    work: impl FnOnce(&caliper::Quantity) -> Outcome,
) -> c_int {
    give_handle(result, || Ok(Quantity(work(&borrow(quantity, "quantity")?.0)?)))
}

unsafe fn from_two(
    left: *const Quantity,
    right: *const Quantity,
    result: *mut *mut Quantity,
    work: fn(caliper::Quantity, caliper::Quantity) -> Outcome,
) -> c_int {
    give_handle(result, || Ok(Quantity(work(borrow(left, "left")?.0, borrow(right, "right")?.0)?)))
}

/// Makes `value` of `unit`.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_quantity_new(
    value: f64,
    unit: *const Unit,
    result: *mut *mut Quantity,
) -> c_int {
    give_handle(result, || Ok(Quantity(value * borrow(unit, "unit")?.0)))
}

/// Reads a quantity, such as "60 mph" or "5 ft 11 in". The locale has no say: "1.234" is always a decimal, "1,5" is
/// one too, and "1,234" is refused.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_quantity_parse(
    system: *const System,
    text: *const c_char,
    result: *mut *mut Quantity,
) -> c_int {
    give_handle(result, || {
        let text = boundary::text(text, "text")?;
        reading(system, |system| system.parse_quantity(text)).map(Quantity)
    })
}

/// Finds a physical constant by its symbol or its name, such as "c" or "electron mass".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_constant(name: *const c_char, result: *mut *mut Quantity) -> c_int {
    give_handle(result, || {
        let name = boundary::text(name, "name")?;
        let unknown = || Failure(CALIPER_UNKNOWN_UNIT, format!("unknown constant `{name}`"));
        Ok(Quantity(caliper::Constant::find(name).ok_or_else(unknown)?.quantity()))
    })
}

/// Writes a quantity in one of the styles, with the digits that it takes to read back the same.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_quantity_format(
    quantity: *const Quantity,
    style: c_int,
    buffer: *mut c_char,
    size: usize,
    length: *mut usize,
) -> c_int {
    give_text(buffer, size, length, || {
        Ok(borrow(quantity, "quantity")?.0.display(style_of(style)?).to_string())
    })
}

/// Gives the amount, in the quantity's own unit.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_quantity_value(quantity: *const Quantity, result: *mut f64) -> c_int {
    give(result, || Ok(borrow(quantity, "quantity")?.0.value()))
}

/// Gives the unit, as a new handle.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_quantity_unit(quantity: *const Quantity, result: *mut *mut Unit) -> c_int {
    give_handle(result, || Ok(Unit(borrow(quantity, "quantity")?.0.unit())))
}

/// Gives the same quantity in another unit, to the nearest float. It may cross the system's bridges.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_quantity_convert(
    system: *const System,
    quantity: *const Quantity,
    unit: *const Unit,
    result: *mut *mut Quantity,
) -> c_int {
    give_handle(result, || {
        let (quantity, unit) = (borrow(quantity, "quantity")?.0, borrow(unit, "unit")?.0);
        reading(system, |system| system.convert(quantity, unit)).map(Quantity)
    })
}

/// Gives the sum, in the left unit. A temperature such as 20 °C takes only a difference, such as 5 K.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_quantity_add(
    left: *const Quantity,
    right: *const Quantity,
    result: *mut *mut Quantity,
) -> c_int {
    from_two(left, right, result, caliper::Quantity::checked_add)
}

/// Gives the difference. That of two temperatures is in a unit such as Δ°C.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_quantity_subtract(
    left: *const Quantity,
    right: *const Quantity,
    result: *mut *mut Quantity,
) -> c_int {
    from_two(left, right, result, caliper::Quantity::checked_sub)
}

/// Gives the product. It fails for a reading such as 20 °C or 3 dBm, which must be converted to K or W first.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_quantity_multiply(
    left: *const Quantity,
    right: *const Quantity,
    result: *mut *mut Quantity,
) -> c_int {
    from_two(left, right, result, caliper::Quantity::checked_mul)
}

/// Gives the quotient. It fails as a product does, and a division by zero gives an infinity or NaN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_quantity_divide(
    left: *const Quantity,
    right: *const Quantity,
    result: *mut *mut Quantity,
) -> c_int {
    from_two(left, right, result, caliper::Quantity::checked_div)
}

/// Gives a whole power. That of -1 is the reciprocal.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_quantity_power(
    quantity: *const Quantity,
    exponent: c_int,
    result: *mut *mut Quantity,
) -> c_int {
    from_one(quantity, result, |quantity| quantity.checked_powi(exponent))
}

/// Gives the root of a degree from 1 up. An even root of a negative amount is NaN.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_quantity_root(
    quantity: *const Quantity,
    degree: c_int,
    result: *mut *mut Quantity,
) -> c_int {
    match u32::try_from(degree) {
        Ok(degree) => from_one(quantity, result, |quantity| quantity.checked_root(degree)),
        Err(_) => give_handle(result, || {
            Err(Failure(CALIPER_INVALID_OPERATION, format!("there is no root of degree {degree}")))
        }),
    }
}

/// Gives the same quantity with a shorter unit: N·m as J.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_quantity_simplify(
    quantity: *const Quantity,
    result: *mut *mut Quantity,
) -> c_int {
    from_one(quantity, result, |quantity| Ok(quantity.simplify()))
}

/// Gives the same quantity with each radian counted as 1, as a torque times a speed of rotation needs to become a power.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_quantity_without_angle(
    quantity: *const Quantity,
    result: *mut *mut Quantity,
) -> c_int {
    from_one(quantity, result, |quantity| Ok(quantity.without_angle()))
}

/// Gives -1, 0 or 1 where `left` is less than, equal to or more than `right`. The order is transitive, so a
/// conversion that had to round is a little less or more than its source. It fails for NaN, and for units that do not convert.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_quantity_compare(
    left: *const Quantity,
    right: *const Quantity,
    result: *mut c_int,
) -> c_int {
    give(result, || {
        let (left, right) = (borrow(left, "left")?.0, borrow(right, "right")?.0);
        caliper::Converter::new(left.unit(), right.unit())?;
        let order = left.partial_cmp(&right).map(|order| order as c_int);
        order.ok_or_else(|| Failure(CALIPER_INVALID_OPERATION, "NaN has no order".into()))
    })
}

/// Gives 1 if either quantity converts to the other, and else 0. So a quantity equals its own conversions.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_quantity_equal(
    left: *const Quantity,
    right: *const Quantity,
    result: *mut c_int,
) -> c_int {
    give(result, || Ok((borrow(left, "left")?.0 == borrow(right, "right")?.0).into()))
}

/// Splits a quantity over 1 to 8 units, from the largest: 74 in over ft and in gives the `results` 6 and 2.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_quantity_split(
    quantity: *const Quantity,
    units: *const *const Unit,
    results: *mut f64,
    count: usize,
) -> c_int {
    guard(|| {
        let units = array(units, count, "units")?.iter().map(|&unit| Ok(borrow(unit, "units")?.0));
        let parts = borrow(quantity, "quantity")?.0.split(&units.collect::<Result<Vec<_>, Failure>>()?)?;
        let amounts: Vec<_> = parts.iter().map(|part| part.value()).collect();
        copied(amounts.as_ptr(), results, amounts.len().min(count)).map(drop)
    })
}

/// Frees a quantity.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_quantity_free(quantity: *mut Quantity) {
    free(quantity)
}
