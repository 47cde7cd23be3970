//! The units that people most often want, for a quantity with no target, for completion and for the page's lists.

use caliper::exact::ExactQuantity;
use caliper::{MeasurementSystem, Prefix, Unit, UnitOfMeasure, UnitType, uom};

const MOST: usize = 10;

fn symbols(unit_type: UnitType) -> &'static str {
    match unit_type {
        UnitType::Unity => "1 % ‰ ppm ppb",
        UnitType::Length => "mm cm m km in ft yd mi nmi",
        UnitType::Area => "cm^2 m^2 ha km^2 in^2 ft^2 ac mi^2",
        UnitType::Volume => "mL L m^3 tsp tbsp floz cup gal imp_gal ft^3",
        UnitType::Mass => "mg g kg t oz lb st ton",
        UnitType::Time => "ms s min h d wk yr",
        UnitType::Temperature => "°C °F K °R Δ°C Δ°F",
        UnitType::Angle => "° ′ rad gon rev",
        UnitType::Velocity => "m/s km/h ft/s mph kn",
        UnitType::Acceleration => "m/s^2 ft/s^2 g_n Gal",
        UnitType::Frequency | UnitType::AngularVelocity => "Hz kHz MHz rpm rad/s 1/min",
        UnitType::Force => "N kN kgf lbf dyn",
        UnitType::Pressure => "Pa hPa kPa MPa bar atm psi mmHg inHg",
        UnitType::Energy => "J kJ kWh cal kcal Btu ft*lbf eV",
        UnitType::Torque => "N*m kgf*m lbf*ft lbf*in",
        UnitType::Power => "W kW hp PS Btu/h dBm",
        UnitType::Density => "kg/m^3 g/cm^3 g/L lb/ft^3 lb/gal",
        UnitType::VolumetricFlow => "m^3/s m^3/h L/s L/min gpm cfm",
        UnitType::ElectricCharge => "C mAh Ah",
        UnitType::Information => "bit B kB MB GB KiB MiB GiB",
        UnitType::DataRate => "bit/s kbit/s Mbit/s Gbit/s kB/s MB/s",
        _ => "",
    }
}

/// The symbols of a usual source and of another unit as its target. A type with no two units has fewer.
pub fn pair(unit_type: UnitType) -> Vec<String> {
    let chosen = match unit_type {
        UnitType::Unity => "% ppm",
        UnitType::Length => "m ft",
        UnitType::Area => "m^2 ft^2",
        UnitType::Volume => "L gal",
        UnitType::Mass => "kg lb",
        UnitType::Time => "h min",
        UnitType::Temperature => "°C °F",
        UnitType::Angle => "° rad",
        UnitType::Velocity => "km/h mph",
        UnitType::Frequency => "kHz Hz",
        UnitType::Force => "N lbf",
        UnitType::Pressure => "bar psi",
        UnitType::Energy => "kcal kJ",
        UnitType::Torque => "N*m lbf*ft",
        UnitType::Power => "kW hp",
        UnitType::ApparentPower => "kVA VA",
        UnitType::ReactivePower => "kvar var",
        UnitType::Density => "kg/m^3 lb/ft^3",
        UnitType::VolumetricFlow => "L/min gpm",
        UnitType::MassFlow => "kg/s kg/h",
        UnitType::ElectricCharge => "Ah C",
        UnitType::Resistance => "kΩ Ω",
        UnitType::Capacitance => "µF nF",
        UnitType::Radioactivity => "Ci Bq",
        UnitType::DynamicViscosity => "cP Pa*s",
        UnitType::FuelEconomy => "mpg km/L",
        UnitType::Information => "GB GiB",
        UnitType::DataRate => "Mbit/s MB/s",
        UnitType::Momentum => "kg*m/s lb*ft/s",
        UnitType::Action => "J*s eV*s",
        UnitType::SpecificEnergy => "kJ/kg Btu/lb",
        UnitType::SpecificVolume => "m^3/kg ft^3/lb",
        UnitType::Permittivity => "F/m pF/m",
        UnitType::ElectricFieldStrength => "kV/m V/m",
        UnitType::Illuminance => "lx fc",
        UnitType::RadarReflectivity => "dBZ mm^6/m^3",
        UnitType::Level => "dB Np",
        UnitType::Currency => "USD EUR",
        _ => "",
    };
    let first = unit_type.units().next();
    let milli = first.filter(|unit| unit.takes(Prefix::Milli)).map(|unit| (Prefix::Milli * unit).to_string());
    let units = chosen.split_whitespace().flat_map(str::parse::<UnitOfMeasure>);
    let mut found: Vec<String> = units
        .chain(unit_type.coherent_unit())
        .chain(first.map(Unit::uom))
        .map(|unit| unit.to_string())
        .chain(milli)
        .chain(unit_type.units().map(|unit| unit.symbol().to_owned()))
        .collect();
    found.dedup();
    found.truncate(2);
    found
}

/// The quantity in the other usual units of its type, and in the user's own.
pub fn equivalents(system: &MeasurementSystem, exact: &ExactQuantity) -> Vec<ExactQuantity> {
    let quantity = exact.to_quantity();
    let unit_type = quantity.unit_type();
    // A volume per distance has the dimension of an area, but nobody wants it in acres.
    let is_consumption =
        unit_type == Some(UnitType::Area) && quantity.unit().factors().any(|factor| factor.exponent() < 0.0);
    let usual = match unit_type {
        _ if is_consumption => "L/100km mL/km gal/100mi",
        // So does a pace have that of a permeance.
        _ if quantity.unit().factors().count() == 2 && system.__converts(quantity.unit(), uom!(min / km)) => {
            "min/km min/mi s/m"
        }
        _ => unit_type.map_or("", symbols),
    };
    let mut units: Vec<UnitOfMeasure> = usual.split(' ').flat_map(str::parse).collect();
    if units.is_empty() {
        units.extend(unit_type.and_then(UnitType::coherent_unit).or(Some(quantity.dimension().base_unit())));
        let is_money = unit_type == Some(UnitType::Currency);
        units.extend(
            unit_type
                .into_iter()
                .flat_map(UnitType::units)
                .take(if is_money { usize::MAX } else { MOST })
                .map(Unit::uom),
        );
    }
    // A temperature in kelvins is shown as a point, not as a difference too.
    let is_difference = |unit: &UnitOfMeasure| unit.to_string().starts_with('Δ');
    units.retain(|unit| !is_difference(unit) || is_difference(&quantity.unit()));
    let own = system.resolved_units().flat_map(|(_, unit)| unit);

    let mut found: Vec<ExactQuantity> = Vec::new();
    let fitting = units
        .into_iter()
        .chain(own)
        .filter(|unit| system.__converts(quantity.unit(), unit) && system.convert(quantity, unit).is_ok());
    for converted in fitting.flat_map(|unit| system.convert_exact(exact, unit)) {
        if found.iter().chain([exact]).all(|known| known.unit() != converted.unit()) {
            found.push(converted);
        }
        if found.len() == 2 * MOST {
            break;
        }
    }
    found
}

/// Symbols and names that start with `start`, the user's own and the shortest first.
pub fn completions(system: &MeasurementSystem, start: &str) -> Vec<String> {
    let lower_start = start.to_lowercase();
    let starts = |text: &&str| text.to_lowercase().starts_with(&lower_start);
    let mut built_in: Vec<&str> =
        Unit::ALL.iter().flat_map(|unit| [unit.symbol(), unit.name()]).filter(starts).collect();
    built_in.sort_by_key(|text| (!text.starts_with(start), text.len(), *text));
    built_in.dedup();
    system.units().map(|unit| unit.symbol.as_str()).filter(starts).chain(built_in).map(String::from).collect()
}
