//! Timing on a noisy machine: many short rounds, taken in turn, of which the best counts.

use std::hint::black_box;
use std::time::Instant;

/// Few enough that every library's inputs stay in the first-level cache.
pub const INPUTS: usize = 96;
pub const ROUNDS: usize = 100;
const ROUND_NANOSECONDS: f64 = 300e3;

/// Runs one round, and gives the nanoseconds that one operation took.
pub type Runner<'a> = Box<dyn FnMut() -> f64 + 'a>;

/// Each runner's best round. They take turns, so that a busy spell slows them all.
pub fn race<const N: usize>(rounds: usize, mut runners: [Runner; N]) -> [f64; N] {
    let mut best = [f64::INFINITY; N];
    for _ in 0..rounds {
        for (best, runner) in best.iter_mut().zip(&mut runners) {
            *best = best.min(runner());
        }
    }
    best
}

/// Calls `operation` on one input after another. The optimiser sees no input, and must produce the whole
/// of each result.
pub fn calls<'a, I: 'a, O>(inputs: Vec<I>, operation: impl Fn(&I) -> O + 'a) -> Runner<'a> {
    let mut passes = 1;
    Box::new(move || {
        let elapsed = nanoseconds(|| {
            for _ in 0..passes {
                for input in black_box(inputs.as_slice()) {
                    black_box(&operation(input));
                }
            }
        });
        let per_pass = elapsed / f64::from(passes);
        passes = (ROUND_NANOSECONDS / per_pass).ceil() as u32;
        per_pass / inputs.len() as f64
    })
}

pub fn nanoseconds(work: impl FnOnce()) -> f64 {
    let start = Instant::now();
    work();
    start.elapsed().as_nanos() as f64
}

/// `count` readings with three decimals, as an instrument gives them, and the same in every run.
pub fn readings(count: usize) -> Vec<f64> {
    let mut random = fastrand::Rng::with_seed(1);
    (0..count).map(|_| f64::from(random.u32(1..1_000_000)) / 1000.0).collect()
}
