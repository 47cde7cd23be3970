//! Multiplies a number by a constant: the baseline for `literal`.

fn main() {
    let feet: f64 = std::env::args().nth(1).and_then(|text| text.parse().ok()).expect("a number");
    println!("{}", feet * 0.3048);
}
