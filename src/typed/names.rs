//! Aliases beside those of the catalog's types.

use core::ops::{Div, Mul};

use super::{
    Conductance, DataRate, Density, ElectricFieldStrength, HeatTransferCoefficient, Irradiance, MassFlow,
    Qty, Resistance, Temperature, Unity, Voltage, VolumetricFlow, dim,
};

/// The type of a product of two typed quantities.
///
/// ```
/// use caliper::typed::{Angle, Time, Times};
///
/// let summed_error: Times<Angle, Time> = caliper::qty!(2 deg*s);
/// ```
pub type Times<A, B> = <A as Mul<B>>::Output;

/// The type of a quotient of two typed quantities, such as a controller's gain.
///
/// ```
/// use caliper::typed::{AngularVelocity, Per, Voltage};
///
/// const GAIN: Per<Voltage, AngularVelocity> = caliper::qty!(5 mV/rpm);
/// ```
pub type Per<A, B> = <A as Div<B>>::Output;

/// Angle turned in unit length of a path. The reciprocal of a radius becomes one by
/// [`cast_angle`](super::Qty::cast_angle). It is held in `rad/m`.
pub type Curvature<T = f64> = Qty<dim::Length<-1, dim::Angle<1>>, T>;

/// Change of angular acceleration in unit time. It is held in `rad/s^3`.
pub type AngularJerk<T = f64> = Qty<dim::Time<-3, dim::Angle<1>>, T>;

macro_rules! other_names {
    ($($Name:ident = $Known:ident,)*) => {$(
        #[doc = concat!("Another name for [`", stringify!($Known), "`].")]
        pub type $Name<T = f64> = $Known<T>;
    )*};
}

other_names! {
    Ratio = Unity,
    ElectricPotential = Voltage,
    ElectricalResistance = Resistance,
    ElectricalConductance = Conductance,
    MassDensity = Density,
    ElectricField = ElectricFieldStrength,
    HeatFluxDensity = Irradiance,
    HeatTransfer = HeatTransferCoefficient,
    InformationRate = DataRate,
    MassRate = MassFlow,
    VolumeRate = VolumetricFlow,
    TemperatureInterval = Temperature,
}
