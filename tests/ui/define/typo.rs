caliper::define_units! {
    const KEG = "keg", 15.5 gall;
}

fn main() {}
