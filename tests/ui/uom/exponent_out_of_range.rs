use caliper::uom;

fn main() {
    let _ = uom!(kg * m ^ 64);
}
