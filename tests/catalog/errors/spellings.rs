//! Spellings that cannot be read, or that could be read in two ways.

use super::{add, constants, edit, report, units};

/// The minute's `min` is also a milli-inch, once the inch takes prefixes.
fn minute_and_inch(prefixes: &str) -> super::Files {
    add("units.csv", "Minute,min,minute,,60 s,,,,Time,Other,,,,Sixty seconds.,SI").replace(
        "units.csv",
        "25.4 mm,,,,Length,Other,",
        &format!("25.4 mm,,,,Length,Other,{prefixes}"),
    )
}

#[test]
fn errors() {
    let long = "x".repeat(97);
    let two_forms =
        units("Time,Si,si -k,", "Time,Si,si -k,im").append("prefixes.csv", "Mini,mi,mini,10^-2,,,none");
    let errors = report([
        ("duplicate symbol", units("Foot,ft", "Foot,in")),
        ("duplicate name, in another case", units("gramme", "Foot")),
        ("duplicate name, by its American spelling", units("gramme", "meter")),
        ("duplicate prefix", edit("prefixes.csv", "Kibi,Ki", "Kibi,k")),
        ("duplicate symbol of a constant", constants("g_e", "c")),
        ("duplicate name of a type", edit("types.csv", "Mass,mass", "Mass,length")),
        ("duplicate doubt", add("doubtful.csv", "KHz,Hz|kHz")),
        ("symbol that is a prefixed form", minute_and_inch("si")),
        ("name that is a prefixed form", units("gramme", "millisecond")),
        ("two prefixed forms", two_forms),
        ("doubt that is a spelling", add("doubtful.csv", "km,m|ft")),
        ("prefixes on a prefixed form", units("Mass,Si,,", "Mass,Si,m,")),
        ("unit with no ASCII symbol", units(",degC,", ",,")),
        ("prefix with no ASCII symbol", edit("prefixes.csv", ",u,", ",,")),
        ("operator in a symbol", units("Foot,ft", "Foot,f/t")),
        ("digit at the start of a symbol", units("Foot,ft", "Foot,2ft")),
        ("combining accent", units("gramme", "gramme\u{301}")),
        ("long name", units("gramme", &long)),
        ("long prefix", edit("prefixes.csv", "kibi", "kilobinary")),
        ("long confusion", edit("confusions.csv", "Kg", &long)),
    ]);
    insta::assert_snapshot!(errors);
}

#[test]
fn the_cure_that_a_collision_names_settles_it() {
    assert!(minute_and_inch("si").errors()[0].contains("add `-m`"));
    assert_eq!(minute_and_inch("si -m").errors(), [""; 0]);
}
