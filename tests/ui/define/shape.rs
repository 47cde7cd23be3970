caliper::define_units! {
    const KEG = 15.5 gal;
}

fn main() {}
