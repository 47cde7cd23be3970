use caliper::uom;

fn main() {
    let _ = uom!(W / [m * K]);
}
