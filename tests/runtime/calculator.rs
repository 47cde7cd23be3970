//! What the calculator works out, and how it shows it.

use caliper::calc::{Answer, Calculator};
use caliper::{Error, MeasurementSystem};

use crate::support::{assert_close, assert_says};

fn ask(question: &str) -> Result<Answer, Error> {
    Calculator::new(&MeasurementSystem::new()).evaluate(question)
}

#[track_caller]
fn assert_answers(cases: &[(&str, &str)]) {
    for (question, answer) in cases {
        let found = ask(question).map_or_else(|error| error.to_string(), |it| it.to_string());
        assert_eq!(found, *answer, "{question}");
    }
}

#[test]
fn operators_have_their_usual_ranks() {
    assert_answers(&[
        ("2 + 3 * 4", "14"),
        ("-2^2", "-4"),
        ("2^3^2", "512"),
        ("9m-3m", "6 m"),
        ("3 m x 6 m", "18 m²"),
        ("3 m × 6 m ÷ 2 m", "9 m"),
        ("(9V-2.4V)/330ohm to mA", "20 mA"),
        ("4 * 3/4 cup to cup", "3 cup"),
        ("0.1+0.2-0.3", "0"),
        ("30% of 60 kg", "18 kg"),
        ("80 * 15%", "12"),
        ("200 EUR - 15%", "170 EUR"),
        ("15% off 200 USD", "170 USD"),
    ]);
}

#[test]
fn a_unit_stays_with_its_amount_unless_the_target_says_otherwise() {
    assert_answers(&[
        ("240 km / 80 km/h to h", "3 h"),
        ("240km/80km/h to h", "3 h"),
        ("250 mg / 125mg/5mL", "10 mL"),
        ("50 L / 8 L/100km to km", "625 km"),
        ("10 km / 5 km/h + 1 h", "3 h"),
        ("10 mg / 5 kg / day to mg/(kg*d)", "2 mg/(kg·d)"),
    ]);
    assert_says(ask("240km/80km/h"), &["parentheses"]);
    assert_says(ask("6/2(1+2)"), &["parentheses"]);
    assert_says(ask("5 ft-11 in to cm"), &["may subtract"]);
}

#[test]
fn amounts_come_in_parts_and_from_clocks() {
    assert_answers(&[
        ("8h 20min + 6h 55min to h", "15.25 h"),
        ("5 ft 9 in * 2 to ft", "11.5 ft"),
        ("6 foot 2 to cm", "187.96 cm"),
        ("5ft9 to in", "69 in"),
        ("1h5m + 5m30s to min", "70.5 min"),
        ("74 in to ft in", "6 ft 2 in"),
        ("2:15:30 to min", "135.5 min"),
        ("10 km * 5:30/km to min", "55 min"),
        ("5:00 min/km to km/h", "12 km/h"),
    ]);
    assert_says(ask("2:15 to min"), &["`2:15 h`", "`2:15 min`"]);
}

#[test]
fn a_question_may_be_in_words() {
    assert_answers(&[
        ("how many feet in a mile", "5280 ft"),
        ("how many inches are there in 3 feet?", "36 in"),
        ("minutes in a day", "1440 min"),
        ("what is 60 miles an hour in ft/s", "88 ft/s"),
        ("3 in x 2 in to cm^2", "38.7096 cm²"),
        ("3 in in cm", "7.62 cm"),
    ]);
}

#[test]
fn functions_are_exact_where_their_value_is() {
    assert_answers(&[
        ("sqrt(2 * 9.8 m/s^2 * 10 m) to m/s", "14 m/s"),
        ("sin(30 deg)", "0.5"),
        ("sin(pi)", "0"),
        ("atan(3 m / 3 m) to deg", "45°"),
        ("log10(1000)", "3"),
        ("floor(sqrt(2)^2)", "2"),
        ("abs(2 m - 5 m)", "3 m"),
        ("min(1 ft, 30 cm, 11 in) to in", "11 in"),
        ("max(3,5)", "5"),
        ("round(1.234 m, 2)", "1.23 m"),
    ]);
    assert_says(ask("tan(90 deg)"), &["no value"]);
    assert_says(ask("sin(3 m)"), &["length"]);
    assert_says(ask("log(100)"), &["`ln`", "`log10`"]);
}

#[test]
fn temperatures_and_levels_keep_their_rules() {
    assert_answers(&[
        ("20 degC + 5 K to degF", "77 °F"),
        ("30 degC - 50 degF to K", "20 K"),
        ("10 dBm - 13 dB", "-3 dBm"),
    ]);
    for refused in ["20 degC + 20 degC", "k_B * 20 degC", "3 dBm + 3 dBm"] {
        assert_says(ask(refused), &["cannot"]);
    }
}

#[test]
fn constants_and_relations_have_their_defined_values() {
    let (planck, light, charge) = (6.62607015e-34, 299792458.0, 1.602176634e-19);
    for (question, value) in [
        ("k_B * 300 K to eV", 1.380649e-23 * 300.0 / charge),
        ("planck * c / 500 nm to J", planck * light / 500e-9),
        ("633 nm to eV with photon", planck * light / 633e-9 / charge),
        ("1600 cm^-1 to um with photon", 6.25),
        ("80 kg * gravity to N", 80.0 * 9.80665),
        ("90 mg/dL to mmol/L with 180 g/mol", 5.0),
        ("460 g to mL with 0.92 g/mL", 500.0),
        ("200 N*m * 3000 rpm to kW", 20.0 * std::f64::consts::PI),
    ] {
        assert_close(ask(question).unwrap().quantity().value(), value);
    }
    assert!(ask("200 N*m * 3000 rpm to kW").unwrap().notes()[0].starts_with("counted a radian as 1"));
    assert_says(ask("2 m to kg with 3 s"), &["`s`"]);
    assert_says(ask("h * c / 500 nm to eV"), &["`planck`"]);
}

#[test]
fn a_rate_that_may_count_radians_gets_a_note_in_hertz() {
    let notes = |question| ask(question).unwrap().notes().join("\n");
    for question in ["sqrt(100 N/m / 1 kg) to Hz", "10 m/s / 0.5 m to kHz", "1/(1 kohm * 1 uF) to Hz"] {
        assert!(notes(question).starts_with("counted cycles"), "{question}");
    }
    for question in
        ["1/(2 pi * 1 kohm * 1 uF) to Hz", "1/(20 ms) to Hz", "3000 rpm to Hz", "1 W * 2 s to W/Hz"]
    {
        assert_eq!(notes(question), "", "{question}");
    }
}

#[test]
fn capitals_do_not_say_which_of_two_like_units_is_meant() {
    assert_says(ask("14 CH to mm"), &["`ch`", "`Ch`"]);
    assert_says(ask("1 M_P to kg"), &["`m_P`", "`m_p`"]);
    assert_answers(&[("2 kg CH4/ha to g/ha", "2000 g/ha")]);
    for word in ["CALORIES", "CAL", "CALS", "Cals"] {
        assert_says(ask(&format!("2000 {word} to kJ")), &["`cal`", "`Cal`"]);
    }
    assert_answers(&[("2 KILOCALORIES to kJ", "8.368 kJ"), ("2 KCAL to kJ", "8.368 kJ")]);
}

#[test]
fn a_turn_is_never_counted_twice() {
    for question in [
        "2 pi * 50 Hz to rad/s",
        "2*pi*3000 rpm to rad/s",
        "30 deg * pi / 180 to rad",
        "pi * 100 mm * 3000 rpm to m/s",
        "100 m/min / (pi * 10 mm) to rpm",
    ] {
        assert_says(ask(question), &["twice"]);
    }
    assert_says(ask("10 cc * 1500 rpm to L/min"), &["`/rev`"]);
    assert_says(ask("1/(2 s) to rpm"), &["`1/s`", "`*rev`"]);
    assert_answers(&[("10 cc/rev * 1500 rpm to L/min", "15 L/min"), ("2 pi rad/s to rpm", "60 rpm")]);
}

#[test]
fn a_doubtful_fraction_or_power_is_refused() {
    for question in ["1/60 Hz to ms", "1/(1/100 ohm + 1/200 ohm)", "2 1/2^2", "3 m^2^2", "5 ft 6 in^2"] {
        assert_says(ask(question), &["add parentheses"]);
    }
    for (question, cause) in [("17%5", "follows a unit"), ("100k / 12", "`k`"), ("1:05 / 10 km", "`1:05 h`")]
    {
        assert_says(ask(question), &[cause]);
    }
}

#[test]
fn variables_and_the_last_answer_are_remembered() {
    let system = MeasurementSystem::new();
    let mut calculator = Calculator::new(&system);
    assert_says(calculator.evaluate("ans"), &["answer"]);
    for (question, answer) in
        [("lap = 400 m", "400 m"), ("25 lap to km", "10 km"), ("ans / 2 h", "5 km/h"), ("to m/h", "5000 m/h")]
    {
        assert_eq!(calculator.evaluate(question).unwrap().to_string(), answer);
    }
    assert_says(calculator.evaluate("m = 3"), &["already means"]);
    assert_says(calculator.evaluate("lap = 1 m + 1 s"), &["length", "time"]);
    assert_eq!(calculator.evaluate("lap").unwrap().to_string(), "400 m");
}

#[test]
fn a_custom_unit_wins_over_any_word_of_the_calculator() {
    for word in ["pi", "planck", "ans", "x", "half", "sin", "with"] {
        let mut system = MeasurementSystem::new();
        system.define(word, "7 m").unwrap();
        let answer = Calculator::new(&system).evaluate(&format!("2 {word} to m"));
        assert_eq!(answer.map(|it| it.to_string()), Ok("14 m".into()), "{word}");
    }
}

#[test]
fn no_zero_is_shown_that_is_not_a_digit() {
    assert_answers(&[("1 ly to km", "9.46073047258e12 km"), ("1 TiB to B", "1099511627776 B")]);
}

#[test]
fn the_exact_mode_and_a_language_work_on_the_same_tree() {
    let system = MeasurementSystem::new();
    let mut exact = Calculator::new(&system).exact();
    assert_eq!(exact.evaluate("1/3 ft + 1/7 in to in").unwrap().to_string(), "29/7 in");
    assert!(exact.evaluate("sqrt(2)").unwrap().to_string().starts_with("≈1.41421356"));
    #[cfg(feature = "locale")]
    {
        let german = caliper::Locale::new("de").unwrap();
        let answer = Calculator::new(&system).locale(&german).evaluate("1,5 Stunden + 15 Minuten to Stunden");
        assert_eq!(answer.unwrap().quantity().value(), 1.75);
        assert_says(
            Calculator::new(&system).locale(&german).evaluate("0.125 * 8"),
            &["`0.125` is not a number"],
        );
        let french = caliper::Locale::new("fr").unwrap();
        let mut calculator = Calculator::new(&system).locale(&french);
        assert_says(calculator.evaluate("pi * 2 m"), &["`π`", "`ft`"]);
        assert_eq!(calculator.evaluate("3 pi to in").unwrap().quantity().value(), 36.0);
    }
}

#[test]
fn an_error_points_at_the_text_and_names_no_method() {
    for (question, at) in [("2 m + 3 kgg", "kgg"), ("(5 kg", "("), ("5 kg +", "+"), ("1 rpm to 1/s", "1/s")] {
        assert_eq!(&question[ask(question).unwrap_err().span().unwrap()], at);
    }
    for question in ["1 rpm to 1/s", "40 L / 500 km to mpg", "3 dBm + 3 dBm", "2 degC * 3 m"] {
        let message = ask(question).unwrap_err().to_string();
        assert!(!message.contains("()") && !message.contains("::"), "{message}");
    }
}

#[test]
fn length_depth_and_size_have_limits() {
    let nested = |depth| ask(&format!("{}1{}", "(".repeat(depth), ")".repeat(depth)));
    assert!(nested(30).is_ok());
    assert_says(nested(33), &["32"]);
    assert_says(ask(&format!("{}1", "-".repeat(1000))), &["32"]);
    assert_eq!(ask(&format!("{}1", "1+".repeat(511))).unwrap().to_string(), "512");
    assert_says(ask(&"1+".repeat(513)), &["1024 bytes"]);
    assert_says(ask("9^9^9"), &["out of range"]);
    assert_says(ask("1 m / 0"), &["zero"]);
}
