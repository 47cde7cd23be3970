use caliper::uom;

fn main() {
    let _ = uom!(m * s - 1);
}
