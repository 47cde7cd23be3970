use caliper::qty;

fn main() {
    let _ = qty!(100 m) + qty!(9.58 s);
}
