//! Firmware's view of Caliper: no std, and no allocator.

#![no_std]

use caliper::{Converter, Quantity, uom};

const TO_CELSIUS: Converter = Converter::between(uom!(degF), uom!(degC));

pub fn to_celsius(readings: &mut [f64]) {
    TO_CELSIUS.convert_in_place(readings);
}

pub fn metres(text: &str) -> Result<f64, caliper::Error> {
    Ok(text.parse::<Quantity>()?.convert(uom!(m))?.value())
}

#[panic_handler]
fn halt(_: &core::panic::PanicInfo) -> ! {
    loop {
        core::hint::spin_loop();
    }
}
