//! Converts a number with literals alone, which must not link the catalog.

use caliper::{Converter, uom};

const TO_METRES: Converter = Converter::between(uom!(ft), uom!(m));

fn main() {
    let feet: f64 = std::env::args().nth(1).and_then(|text| text.parse().ok()).expect("a number");
    println!("{}", TO_METRES.convert(feet));
}
