use caliper::{qty, typed::Length};

fn main() {
    let _: Length<f32> = qty!(0.5 mm);
}
