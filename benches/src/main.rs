//! Measures Caliper beside its peers, and prints a Markdown table.
//!
//! `cargo run --release --manifest-path benches/Cargo.toml -- [GROUP]... [--chart FILE.svg]`

mod chart;
mod groups;
mod libraries;
mod lines;
mod machine;
mod scratch;
mod table;
mod timing;
mod tools;
mod units;

use anyhow::{Context, Result, ensure};

use groups::GROUPS;

fn main() -> Result<()> {
    ensure!(!cfg!(debug_assertions), "timings mean nothing without --release");
    let (mut names, mut chart) = (Vec::new(), None);
    let mut arguments = std::env::args().skip(1);
    while let Some(argument) = arguments.next() {
        if argument == "--chart" {
            chart = Some(arguments.next().context("--chart needs the path of an SVG file")?);
        } else {
            names.push(argument);
        }
    }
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
    if let Some(path) = chart {
        chart::draw(&groups::accuracy::points()?, &path).with_context(|| format!("writing {path}"))?;
    }
    Ok(())
}
