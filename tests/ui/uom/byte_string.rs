use caliper::uom;

fn main() {
    let _ = uom!(b"kg");
}
