caliper::define_units! {
    const KEG = "keg", 0 gal;
}

fn main() {}
