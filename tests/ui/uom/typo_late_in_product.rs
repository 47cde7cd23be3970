use caliper::uom;

fn main() {
    let _ = uom!(W / (m ^ 2 * kelvn) * s);
}
