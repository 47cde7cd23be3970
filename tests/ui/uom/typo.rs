use caliper::uom;

fn main() {
    let _ = uom!(kgg * m / s ^ 2);
}
