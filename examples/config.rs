//! Settings with units, checked as they are read: `cargo run --example config --features serde`.

use std::time::Duration;

use caliper::quantity_in;
use caliper::typed::{DataRate, Information, TemperaturePoint, Time};
use serde::Deserialize;

// Older files give the timeout as a bare number of seconds.
caliper::default_unit!(mod seconds = s);

#[derive(Debug, Deserialize)]
struct Backup {
    size: Information,
    bandwidth: DataRate,
    #[serde(with = "seconds")]
    timeout: Time,
    hottest_disk: TemperaturePoint,
}

const SETTINGS: &str = r#"
size = "40 GiB"
bandwidth = { value = 100, unit = "Mbps" }
timeout = 5400
hottest_disk = "122 °F"
"#;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let backup: Backup = toml::from_str(SETTINGS)?;
    let needed = backup.size / backup.bandwidth;
    println!("The copy needs {:.0}, and stops above {}.", quantity_in!(needed, min), backup.hottest_disk);
    println!("It gives up after {:?}.", Duration::try_from(backup.timeout)?);

    let mistaken = SETTINGS.replace("40 GiB", "40 GHz");
    if let Err(error) = toml::from_str::<Backup>(&mistaken) {
        println!("\n{error}");
    }
    Ok(())
}
