use caliper::qty;

fn main() {
    let _ = qty!(1,500 m);
}
