//! Firmware's view of Caliper: no std, and no allocator.

#![no_std]

use core::time::Duration;

use caliper::typed::{AngularVelocity, Length, Time};
use caliper::{Converter, Quantity, qty, uom, value_in};

const TO_CELSIUS: Converter = Converter::between(uom!(degF), uom!(degC));

pub fn to_celsius(readings: &mut [f64]) {
    TO_CELSIUS.convert_in_place(readings);
}

pub fn metres(text: &str) -> Result<f64, caliper::Error> {
    Ok(text.parse::<Quantity>()?.convert(uom!(m))?.value())
}

pub fn swing(arm: Length<f32>, speed: AngularVelocity<f32>, time: Duration) -> f32 {
    let height = arm * (speed * Time::from(time)).sin();
    value_in!(height.hypot(qty!(2f32 in)).powi::<2>().sqrt(), mm)
}

#[panic_handler]
fn halt(_: &core::panic::PanicInfo) -> ! {
    loop {
        core::hint::spin_loop();
    }
}
