use caliper::qty;

fn main() {
    let raw = 2345u16;
    let _ = qty!(raw / 100 degC);
}
