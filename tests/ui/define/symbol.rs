caliper::define_units! {
    const KEG = "keg/2", 15.5 gal;
}

fn main() {}
