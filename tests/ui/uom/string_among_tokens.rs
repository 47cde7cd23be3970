use caliper::uom;

fn main() {
    let _ = uom!(J / "°C");
}
