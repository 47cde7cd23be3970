//! Converting many values. Each chunk is checked as a whole and then converted with no branch, which
//! the compiler turns into vector instructions. A chunk that fails the check goes value by value.

use super::Converter;
use super::lanes::Lane;

const CHUNK: usize = 16;

impl Converter {
    /// Converts each value where it stands, with the same results as [`convert`](Self::convert).
    pub fn convert_in_place(&self, values: &mut [f64]) {
        self.run(Job { source: None, target: values });
    }

    /// Converts `source` into `target`.
    ///
    /// # Panics
    ///
    /// If their lengths differ.
    #[track_caller]
    pub fn convert_into(&self, source: &[f64], target: &mut [f64]) {
        self.run(Job::copying(source, target));
    }

    /// [`convert_in_place`](Self::convert_in_place) for `f32`.
    pub fn convert_f32_in_place(&self, values: &mut [f32]) {
        self.run(Job { source: None, target: values });
    }

    /// [`convert_into`](Self::convert_into) for `f32`.
    ///
    /// # Panics
    ///
    /// If the lengths differ.
    #[track_caller]
    pub fn convert_f32_into(&self, source: &[f32], target: &mut [f32]) {
        self.run(Job::copying(source, target));
    }

    /// The path of CPUs without AVX2, so that tests reach it on any.
    #[doc(hidden)]
    pub fn __convert_portably(&self, wide: &mut [f64], narrow: &mut [f32]) {
        self.run_with::<f64, false>(Job { source: None, target: wide });
        self.run_with::<f32, false>(Job { source: None, target: narrow });
    }

    fn run<T: Lane>(&self, job: Job<T>) {
        #[cfg(all(feature = "std", any(target_arch = "x86", target_arch = "x86_64")))]
        if std::is_x86_feature_detected!("avx2") && std::is_x86_feature_detected!("fma") {
            #[target_feature(enable = "avx2,fma")]
            fn run_fused<T: Lane>(converter: &Converter, job: Job<T>) {
                converter.run_with::<T, true>(job);
            }
            // SAFETY: the CPU has just been found to have both features.
            #[allow(unsafe_code)]
            return unsafe { run_fused(self, job) };
        }
        self.run_with::<T, { cfg!(all(feature = "std", target_arch = "aarch64")) }>(job);
    }

    #[inline(always)]
    fn run_with<T: Lane, const FUSED: bool>(&self, job: Job<T>) {
        if self.curves.is_some() {
            job.run(self, |x| (x, false));
        } else {
            T::run::<FUSED>(self, job);
        }
    }
}

/// Values to convert. With no source, the target is converted in place.
pub struct Job<'a, T> {
    source: Option<&'a [T]>,
    target: &'a mut [T],
}

impl<'a, T: Lane> Job<'a, T> {
    #[track_caller]
    fn copying(source: &'a [T], target: &'a mut [T]) -> Self {
        assert_eq!(source.len(), target.len(), "the source and the target must be equally long");
        Self { source: Some(source), target }
    }

    /// `quick` gives a result, and whether it can be trusted.
    #[inline(always)]
    pub fn run(self, converter: &Converter, quick: impl Fn(T) -> (T, bool)) {
        let (chunks, rest) = self.target.as_chunks_mut::<CHUNK>();
        match self.source.map(<[T]>::as_chunks::<CHUNK>) {
            Some((sources, source_rest)) => {
                for (source, target) in sources.iter().zip(chunks) {
                    convert_chunk(converter, *source, target, &quick);
                }
                rest.copy_from_slice(source_rest);
            }
            None => {
                for chunk in chunks {
                    convert_chunk(converter, *chunk, chunk, &quick);
                }
            }
        }
        one_by_one(converter, rest);
    }
}

#[inline(always)]
fn convert_chunk<T: Lane>(
    converter: &Converter,
    source: [T; CHUNK],
    target: &mut [T; CHUNK],
    quick: &impl Fn(T) -> (T, bool),
) {
    let (mut results, mut is_trusted) = (source, true);
    for result in &mut results {
        let (value, is_sure) = quick(*result);
        (*result, is_trusted) = (value, is_trusted & is_sure);
    }
    if is_trusted {
        *target = results;
    } else {
        *target = source;
        one_by_one(converter, target);
    }
}

#[inline(never)]
fn one_by_one<T: Lane>(converter: &Converter, values: &mut [T]) {
    values.iter_mut().for_each(|value| *value = value.converted(converter));
}
