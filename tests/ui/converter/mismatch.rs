use caliper::{Converter, uom};

const TO_KILOGRAMS: Converter = Converter::between(uom!(ft), uom!(kg));

fn main() {
    let _ = TO_KILOGRAMS.convert(1.0);
}
