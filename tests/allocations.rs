//! What touches the heap, by a counting allocator.

use std::alloc::{GlobalAlloc, Layout, System};
use std::cell::Cell;
use std::fmt::Write;
use std::hint::black_box;

use caliper::{Converter, MeasurementSystem, Quantity, Style, UnitOfMeasure, uom};

thread_local! {
    /// This thread's allocations, and the bytes that it holds.
    static HEAP: Cell<(usize, isize)> = const { Cell::new((0, 0)) };
}

struct Counting;

// SAFETY: it passes every call on to the system's allocator.
#[allow(unsafe_code)]
unsafe impl GlobalAlloc for Counting {
    unsafe fn alloc(&self, layout: Layout) -> *mut u8 {
        HEAP.set((HEAP.get().0 + 1, HEAP.get().1 + layout.size() as isize));
        unsafe { System.alloc(layout) }
    }

    unsafe fn dealloc(&self, pointer: *mut u8, layout: Layout) {
        HEAP.set((HEAP.get().0, HEAP.get().1 - layout.size() as isize));
        unsafe { System.dealloc(pointer, layout) }
    }
}

#[global_allocator]
static ALLOCATOR: Counting = Counting;

#[test]
fn reading_converting_and_writing_allocate_nothing() {
    let (mut text, mut values, mut narrow) =
        (String::with_capacity(4096), vec![1.5; 10_000], vec![1.5; 10_000]);
    let before = HEAP.get().0;
    assert!(before > 0);

    for unit in ["kg*m/s^2", "W/(m^2*K)", "miles per hour", "L/100km", "kgg"] {
        write!(text, "{:?}", black_box(unit).parse::<UnitOfMeasure>()).unwrap();
    }
    let length: Quantity = black_box("5 ft 11 in").parse().unwrap();
    let area = (length * length + 1.0 * uom!(m ^ 2)).convert(uom!(ha)).unwrap().simplify();
    write!(text, "{area:>20} {} {:?}", area.display(Style::Words), area.convert(uom!(s))).unwrap();
    for converter in
        [Converter::new(uom!(ft), uom!(m)).unwrap(), Converter::new(uom!(degF), uom!(degC)).unwrap()]
    {
        converter.convert_in_place(&mut values);
        converter.convert_f32_in_place(&mut narrow);
    }
    black_box(MeasurementSystem::new().parse_unit("km").unwrap());
    assert_eq!(HEAP.get().0, before);
}

#[test]
fn repeating_a_definition_or_changing_a_rate_keeps_no_memory() {
    let mut system = MeasurementSystem::new();
    let mut round = |rate: u32| {
        MeasurementSystem::new().define("keg", "15.5 gal").unwrap();
        for size in ["12 floz", "12 floz", "16 floz"] {
            system.define("can", size).unwrap();
        }
        system.define("case", "24 can").unwrap();
        system.set_bridge("case", &format!("{rate} USD")).unwrap();
        HEAP.get().1
    };
    let settled = [10_000, 10_001].map(&mut round)[1];
    assert_eq!((10_002..11_000).map(round).last(), Some(settled));
}
