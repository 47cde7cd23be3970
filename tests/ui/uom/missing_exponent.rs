use caliper::uom;

fn main() {
    let _ = uom!(kg * m / s^);
}
