//! Fields with a declared unit, and collections of them.

#![allow(missing_docs)]

use core::fmt;
use core::marker::PhantomData;

use serde::de::{self, Deserialize, Deserializer, SeqAccess, Visitor};
use serde::ser::{Serialize, SerializeTuple, Serializer};

use crate::measure::UnitOfMeasure;

/// What `default_unit!` or `plain_unit!` declares.
pub trait Declared {
    const UNIT: UnitOfMeasure;
    const IS_PLAIN: bool;

    /// Whether the unit is one such as `%`, whose bare numbers could be taken for pure ones.
    fn is_share() -> bool {
        !Self::UNIT.is_unity() && crate::convert::Converter::new(Self::UNIT, UnitOfMeasure::ONE).is_ok()
    }
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` is neither a quantity nor a collection that takes a declared unit"
)]
#[doc(hidden)]
pub trait Readable<'de>: Sized {
    fn read_in<U: Declared, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error>;
}

#[diagnostic::on_unimplemented(
    message = "`{Self}` is neither a quantity nor a collection that takes a declared unit"
)]
#[doc(hidden)]
pub trait Writable {
    fn write<U: Declared, S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error>;
}

/// An element with its declared unit, which serde's own collections can then hold.
struct In<U, T>(T, PhantomData<U>);

impl<U, T> In<U, T> {
    fn new(element: T) -> Self {
        Self(element, PhantomData)
    }

    fn element(self) -> T {
        self.0
    }
}

impl<'de, U: Declared, T: Readable<'de>> Deserialize<'de> for In<U, T> {
    fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        T::read_in::<U, D>(deserializer).map(Self::new)
    }
}

impl<U: Declared, T: Writable> Serialize for In<U, &T> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.0.write::<U, S>(serializer)
    }
}

impl<'de, T: Readable<'de>> Readable<'de> for Option<T> {
    fn read_in<U: Declared, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        Ok(Option::<In<U, T>>::deserialize(deserializer)?.map(In::element))
    }
}

impl<T: Writable> Writable for Option<T> {
    fn write<U: Declared, S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        self.as_ref().map(In::<U, _>::new).serialize(serializer)
    }
}

/// Serde's own arrays end at 32 elements.
struct Elements<U, T, const N: usize>(PhantomData<(U, T)>);

impl<'de, U: Declared, T: Readable<'de>, const N: usize> Visitor<'de> for Elements<U, T, N> {
    type Value = [T; N];

    fn expecting(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "an array of length {N}")
    }

    fn visit_seq<A: SeqAccess<'de>>(self, mut sequence: A) -> Result<[T; N], A::Error> {
        let mut slots = [const { None }; N];
        for (count, slot) in slots.iter_mut().enumerate() {
            let element = sequence.next_element::<In<U, T>>()?;
            *slot = Some(element.ok_or_else(|| de::Error::invalid_length(count, &self))?.element());
        }
        // Some formats would drop the rest in silence. One that does not describe itself stops at `N`.
        if sequence.size_hint().is_some_and(|left| left > 0) {
            return Err(de::Error::invalid_length(N + sequence.size_hint().unwrap_or(0), &self));
        }
        Ok(slots.map(|slot| slot.expect("each slot was filled")))
    }
}

impl<'de, T: Readable<'de>, const N: usize> Readable<'de> for [T; N] {
    fn read_in<U: Declared, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        deserializer.deserialize_tuple(N, Elements::<U, T, N>(PhantomData))
    }
}

impl<T: Writable, const N: usize> Writable for [T; N] {
    fn write<U: Declared, S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut tuple = serializer.serialize_tuple(N)?;
        self.iter().try_for_each(|element| tuple.serialize_element(&In::<U, _>::new(element)))?;
        tuple.end()
    }
}

#[cfg(feature = "alloc")]
mod allocated {
    use alloc::boxed::Box;
    use alloc::collections::{BTreeMap, VecDeque};
    use alloc::vec::Vec;

    use super::{Declared, Deserialize, Deserializer, In, Readable, Serialize, Serializer, Writable};

    macro_rules! sequences {
        ($($Sequence:ty),*) => {$(
            impl<'de, T: Readable<'de>> Readable<'de> for $Sequence {
                fn read_in<U: Declared, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                    Ok(Vec::<In<U, T>>::deserialize(deserializer)?.into_iter().map(In::element).collect())
                }
            }

            impl<T: Writable> Writable for $Sequence {
                fn write<U: Declared, S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                    serializer.collect_seq(self.iter().map(In::<U, _>::new))
                }
            }
        )*};
    }

    sequences!(Vec<T>, VecDeque<T>, Box<[T]>);

    macro_rules! map {
        ($($Map:ident)::+, [$($Key:tt)*] $(, $Hasher:ident)?) => {
            impl<'de, K: Deserialize<'de> + $($Key)*, T: Readable<'de> $(, $Hasher: core::hash::BuildHasher + Default)?> Readable<'de>
                for $($Map)::+<K, T $(, $Hasher)?>
            {
                fn read_in<U: Declared, D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                    let map = $($Map)::+::<K, In<U, T> $(, $Hasher)?>::deserialize(deserializer)?;
                    Ok(map.into_iter().map(|(key, value)| (key, value.element())).collect())
                }
            }

            impl<K: Serialize, T: Writable $(, $Hasher)?> Writable for $($Map)::+<K, T $(, $Hasher)?> {
                fn write<U: Declared, S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                    serializer.collect_map(self.iter().map(|(key, value)| (key, In::<U, _>::new(value))))
                }
            }
        };
    }

    map!(BTreeMap, [Ord]);
    #[cfg(feature = "std")]
    map!(std::collections::HashMap, [Eq + core::hash::Hash], H);
}
