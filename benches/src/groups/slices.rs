//! Slices converted in place, against a plain loop over the same memory.

use std::cell::{Cell, RefCell};
use std::hint::black_box;
use std::ops::{Add, Mul};

use anyhow::Result;
use caliper::Converter;

use crate::lines::{LINES, Line};
use crate::table::{Row, Scale::Nanoseconds, Target};
use crate::timing::{Runner, nanoseconds, race, readings};

trait Float: Copy + Into<f64> + Mul<Output = Self> + Add<Output = Self> {
    const NAME: &str;
    fn near(value: f64) -> Self;
}

impl Float for f64 {
    const NAME: &str = "f64";
    fn near(value: f64) -> Self {
        value
    }
}

impl Float for f32 {
    const NAME: &str = "f32";
    fn near(value: f64) -> Self {
        value as f32
    }
}

struct Case {
    name: &'static str,
    length: usize,
    rounds: usize,
    /// Without an offset, and with one.
    targets: [Target; 2],
}

const LARGE: Case =
    Case {
        name: "10⁷", length: 10_000_000, rounds: 8, targets: [Target::Within(1.1), Target::Within(1.15)]
    };
const SMALL: Case =
    Case { name: "10⁴", length: 10_000, rounds: 1000, targets: [Target::Within(1.2), Target::Within(2.5)] };
const PORTABLE: Case = Case { name: "10⁴, portable path", targets: [Target::Within(5.0); 2], ..SMALL };

pub fn measure() -> Result<Vec<Row>> {
    let mut rows = Vec::new();
    for case in [LARGE, SMALL] {
        rows.extend(compare(&case, Converter::convert_in_place)?);
        rows.extend(compare(&case, Converter::convert_f32_in_place)?);
    }
    rows.extend(compare(&PORTABLE, |converter, values| converter.__convert_portably(values, &mut []))?);
    rows.extend(compare(&PORTABLE, |converter, values| converter.__convert_portably(&mut [], values))?);
    Ok(rows)
}

fn compare<T: Float>(case: &Case, convert: fn(&Converter, &mut [T])) -> Result<Vec<Row>> {
    let source: Vec<T> = readings(case.length).into_iter().map(T::near).collect();
    let buffer = RefCell::new(source.clone());
    let mut rows = Vec::new();
    for line in &LINES {
        let converter = line.converter()?;
        let ours = |values: &mut [T]| convert(black_box(&converter), values);
        let copies = [
            plain_loop::<T, 1>,
            plain_loop::<T, 2>,
            plain_loop::<T, 3>,
            plain_loop::<T, 4>,
            plain_loop::<T, 5>,
        ];
        let turn = Cell::new(0);
        let plain =
            |values: &mut [T]| copies[turn.replace(turn.get() + 1) % copies.len()](black_box(line), values);
        let mut runners = [passes(&source, &buffer, &ours), passes(&source, &buffer, &plain)];
        for runner in &mut runners {
            runner();
            source.iter().zip(&*buffer.borrow()).try_for_each(|(&x, &y)| line.check(x.into(), y.into()))?;
        }
        let [ours, plain] = race(case.rounds, runners);
        let measure = format!("Slice of {}, {}, {}, per value", case.name, T::NAME, line.name());
        let target = case.targets[usize::from(line.offset.is_some())];
        rows.push(Row::new(&measure, Nanoseconds, ours, (line.formula(), plain), target));
    }
    Ok(rows)
}

/// Each pass starts from fresh values, since converting them again and again would overflow.
fn passes<'a, T: Float>(
    source: &'a [T],
    buffer: &'a RefCell<Vec<T>>,
    work: &'a dyn Fn(&mut [T]),
) -> Runner<'a> {
    // A short pass is not much longer than reading the clock.
    let [clock] = race(1000, [Box::new(|| nanoseconds(|| ()))]);
    Box::new(move || {
        let mut values = buffer.borrow_mut();
        values.copy_from_slice(source);
        (nanoseconds(|| work(black_box(&mut values))) - clock) / source.len() as f64
    })
}

/// So short a loop runs at half speed if its code happens to straddle a cache line. Copies with different
/// padding take turns, so that the best round is not down to the linker.
#[inline(never)]
fn plain_loop<T: Float, const PADDING: usize>(line: &Line, values: &mut [T]) {
    for filler in 0..PADDING {
        black_box(filler);
    }
    let k = T::near(line.factor);
    match line.offset.map(T::near) {
        None => values.iter_mut().for_each(|x| *x = *x * k),
        Some(b) => values.iter_mut().for_each(|x| *x = *x * k + b),
    }
}
