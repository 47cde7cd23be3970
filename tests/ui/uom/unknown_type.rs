use caliper::uom;

fn main() {
    let _ = uom!(N as Forse);
}
