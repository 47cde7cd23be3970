//! Measures Caliper beside its peers, and prints a Markdown table.
//!
//! `cargo run --release --manifest-path benches/Cargo.toml -- [GROUP]...`

mod groups;
mod libraries;
mod lines;
mod machine;
mod table;
mod timing;
mod units;

use anyhow::{Context, Result, ensure};

use groups::GROUPS;

fn main() -> Result<()> {
    ensure!(!cfg!(debug_assertions), "timings mean nothing without --release");
    let names: Vec<String> = std::env::args().skip(1).collect();
    let known = GROUPS.map(|(name, _)| name);
    for name in &names {
        ensure!(known.contains(&name.as_str()), "no group is named `{name}`; there are {}", known.join(", "));
    }

    println!("{}\n\n{}", machine::describe(), table::HEADER);
    for (name, measure) in GROUPS {
        if names.is_empty() || names.iter().any(|wanted| wanted == name) {
            for row in measure().with_context(|| format!("in the group `{name}`"))? {
                println!("{row}");
            }
        }
    }
    Ok(())
}
