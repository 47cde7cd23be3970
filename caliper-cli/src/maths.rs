//! The two functions for which SQLite and the progress bar would have every call load the C maths library.

// SAFETY: each has the signature and the meaning of the C function whose name it takes.
#![allow(unsafe_code)]

#[unsafe(no_mangle)]
extern "C" fn log(x: f64) -> f64 {
    libm::log(x)
}

#[unsafe(no_mangle)]
extern "C" fn pow(base: f64, exponent: f64) -> f64 {
    libm::pow(base, exponent)
}
