//! Custom units and bridges.

use std::ffi::{c_char, c_int};
use std::sync::{PoisonError, RwLock};

use caliper::MeasurementSystem;

use crate::boundary::{array, borrow, free, give_handle, give_text, text};
use crate::status::{Failure, guard};

/// The built-in units, with your own units and bridges. No other system sees them.
pub struct System(RwLock<MeasurementSystem>);

/// NULL stands for a system with nothing of its own, which costs nothing to make.
pub unsafe fn reading<T>(
    system: *const System,
    work: impl FnOnce(&MeasurementSystem) -> Result<T, caliper::Error>,
) -> Result<T, Failure> {
    if system.is_null() {
        return Ok(work(&MeasurementSystem::new())?);
    }
    Ok(work(&borrow(system, "system")?.0.read().unwrap_or_else(PoisonError::into_inner))?)
}

unsafe fn changing(
    system: *mut System,
    work: impl FnOnce(&mut MeasurementSystem) -> Result<(), Failure>,
) -> c_int {
    guard(|| work(&mut borrow(system, "system")?.0.write().unwrap_or_else(PoisonError::into_inner)))
}

/// Makes a system with no units of its own yet.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_system_new(result: *mut *mut System) -> c_int {
    give_handle(result, || Ok(System(RwLock::default())))
}

/// Defines or redefines a unit as a quantity, such as "15.5 gal". With "" it converts to nothing else, as a currency does.
/// Each different definition keeps about a kilobyte until the process ends, so that no unit depends on its system.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_system_define(
    system: *mut System,
    symbol: *const c_char,
    definition: *const c_char,
) -> c_int {
    changing(system, |system| {
        Ok(system.define(text(symbol, "symbol")?, text(definition, "definition")?).map(drop)?)
    })
}

/// Declares two quantities equal, such as "USD" and "0.94 EUR". It replaces any bridge between the same two
/// dimensions: a price for a keg is one for every volume. For a price of its own, define a product's unit with "".
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_system_set_bridge(
    system: *mut System,
    from: *const c_char,
    to: *const c_char,
) -> c_int {
    changing(system, |system| Ok(system.set_bridge(text(from, "from")?, text(to, "to")?)?))
}

/// Removes the bridge between what these two measure.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_system_remove_bridge(
    system: *mut System,
    from: *const c_char,
    to: *const c_char,
) -> c_int {
    changing(system, |system| Ok(system.remove_bridge(text(from, "from")?, text(to, "to")?).map(drop)?))
}

/// Removes a custom unit that no other unit and no bridge uses.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_system_remove(system: *mut System, symbol: *const c_char) -> c_int {
    changing(system, |system| Ok(system.remove(text(symbol, "symbol")?).map(drop)?))
}

/// Writes the custom units and the bridges as a CSV file.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_system_to_csv(
    system: *const System,
    buffer: *mut c_char,
    size: usize,
    length: *mut usize,
) -> c_int {
    give_text(buffer, size, length, || reading(system, |system| Ok(system.to_csv())))
}

/// Adds the units and bridges in the `size` bytes of a CSV file, all or nothing. The file may have any usual encoding.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_system_load_csv(
    system: *mut System,
    contents: *const c_char,
    size: usize,
) -> c_int {
    changing(system, |system| Ok(system.load_csv(array(contents.cast::<u8>(), size, "contents")?)?))
}

/// Frees a system.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn caliper_system_free(system: *mut System) {
    free(system)
}
