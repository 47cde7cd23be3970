//! Trigonometry, and counting a radian as 1.

use super::dim::WithoutAngle;
use super::{Angle, Dim, Float, Qty};

/// Holds where two dimensions are the same. It is a trait for the sake of its message.
#[diagnostic::on_unimplemented(
    message = "`cast_angle` changes only the angle's exponent, and these dimensions differ in more",
    label = "without angles, this is `{Self}`, and `{Wanted}` is wanted"
)]
pub trait Same<Wanted> {}

#[diagnostic::do_not_recommend]
impl<D> Same<D> for D {}

/// With one impl alone, Rust would infer from it and report a mismatch deep in the types instead.
#[diagnostic::do_not_recommend]
impl<D: Dim> Same<()> for D {}

impl<D: Dim, T: Float> Qty<D, T> {
    /// The angle of the point with `self` as its y and `x` as its x.
    #[inline]
    pub fn atan2(self, x: Self) -> Angle<T> {
        Angle::from_base(self.0.atan2(x.0))
    }

    /// The same quantity with each radian counted as 1.
    ///
    /// ```
    /// use caliper::qty;
    /// assert_eq!((qty!(3 rad/s) * qty!(2 m)).without_angle(), qty!(6 m/s));
    /// ```
    #[inline]
    pub const fn without_angle(self) -> Qty<WithoutAngle<D>, T> {
        Qty::from_base(self.0)
    }

    /// The same amount with the angle's exponent that the context wants. Each radian that comes or goes counts as 1,
    /// as it does in the formulas of mechanics. Any other difference in dimension does not compile.
    ///
    /// ```
    /// use caliper::qty;
    /// use caliper::typed::{AngularVelocity, Power};
    ///
    /// let spin: AngularVelocity = (qty!(6 m/s) / qty!(2 m)).cast_angle();
    /// let power: Power = (qty!(10 N*m) * spin).cast_angle();
    /// assert_eq!((spin, power), (qty!(3 rad/s), qty!(30 W)));
    /// ```
    ///
    /// It is not the way between revolutions and hertz, since it makes 1 Hz of 1 rad/s. For that, multiply or divide by
    /// `qty!(1 rev)`, or read an angular velocity with [`value_in!`](crate::value_in).
    #[inline]
    pub const fn cast_angle<Wanted: Dim>(self) -> Qty<Wanted, T>
    where
        WithoutAngle<D>: Same<WithoutAngle<Wanted>>,
    {
        Qty::from_base(self.0)
    }
}

impl<T: Float> Angle<T> {
    /// The sine and the cosine.
    #[inline]
    pub fn sin_cos(self) -> (T, T) {
        (self.sin(), self.cos())
    }
}

macro_rules! trigonometry {
    ($($function:ident $inverse:ident $name:literal,)*) => {
        impl<T: Float> Angle<T> {$(
            #[doc = concat!("The ", $name, ".")]
            #[inline]
            pub fn $function(self) -> T {
                self.0.$function()
            }

            #[doc = concat!("The angle that has this ", $name, ".")]
            #[inline]
            pub fn $inverse(ratio: T) -> Self {
                Self::from_base(ratio.$inverse())
            }
        )*}
    };
}

trigonometry! {
    sin asin "sine",
    cos acos "cosine",
    tan atan "tangent",
}
