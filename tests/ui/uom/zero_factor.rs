use caliper::uom;

fn main() {
    let _ = uom!(L / (0 * km));
}
