//! Data files whose layout or encoding is not plain, and `--inspect`.

use std::fs;

use serde_json::json;

use crate::csv::{assert_converts, csv};
use crate::support::Sandbox;

const KEYWORDS: &str = "PLACE,Town,-,7\nGROUND,1,.5,5.5,6.5\n2031,1,4\n2031,2,5\n";
const PROBE: &str = "* Probe file here\n* Gap was = 2.000 s\n*END*\n 3.1 3 10\n 6.2 6 11\n";
const WELL: &str = "~V\nVERS. 2.0 : \"version\n~A DEPT DENS\n3 2400\n6 2500\n";
const FLIGHT: &str = "#yyy-mm-dd, ft, deg F\nDay, Height, Oil\n2031-05-01, 1000, 212\n";

#[test]
fn a_preamble_is_refused_and_not_rewritten() {
    csv(KEYWORDS, "3=mm --from 3=m").assert_refused(&["--data-line 3"]);
    csv(PROBE, "2=mm --from 2=m").assert_refused(&["--data-line 4"]);
    csv(FLIGHT, "Oil=degC").assert_refused(&["--units-line 1"]);
    csv(FLIGHT, "Oil=degC --from Oil=degF").assert_refused(&["--units-line 1"]);
    assert_converts(&[(
        "Origin,Site,Units\nMODEL,4411,m/s\nYear,Hour,Heat\n2031,0,10\n",
        "3=degF --from 3=degC",
        "Origin,Site,Units\nMODEL,4411,m/s\nYear,Hour,Heat (degF)\n2031,0,50\n",
    )]);
}

#[test]
fn lines_settle_any_layout() {
    assert_converts(&[
        (
            KEYWORDS,
            "3=mm --from 3=m --data-line 3",
            "PLACE,Town,-,7\nGROUND,1,.5,5.5,6.5\n2031,1,4000\n2031,2,5000\n",
        ),
        (
            PROBE,
            "2=cm --from 2=m --data-line 4",
            "* Probe file here\n* Gap was = 2.000 s\n*END*\n 3.1 300 10\n 6.2 600 11\n",
        ),
        (
            WELL,
            "DEPT=cm --from DEPT=m --header-line 3",
            "~V\nVERS. 2.0 : \"version\n~A DEPT(cm) DENS\n300 2400\n600 2500\n",
        ),
        (
            FLIGHT,
            "Oil=degC --units-line 1",
            "#yyy-mm-dd, ft, degC\nDay, Height, Oil\n2031-05-01, 1000, 100\n",
        ),
        (
            "Unit\tVolts\nX0\t0.5\n\nX\tProbe\n0\t2\n",
            "Probe=mV --units-line 1 --header-line 4 --data-line 5",
            "Unit\tmV\nX0\t0.5\n\nX\tProbe\n0\t2000\n",
        ),
        ("Land,2019\nA,1\n", "#2=m --from #2=km --header-line 1", "Land,2019 (m)\nA,1000\n"),
        ("s,m\n1,2\n", "2=cm --header-line 0 --units-line 1", "s,cm\n1,200\n"),
        ("a~x (m)\n1~2\n", "x=cm --separator ~", "a~x (cm)\n1~200\n"),
        ("STAGE\tQ\n16N\t5s\n1\t2\n", "1=cm --from 1=m", "STAGE (cm)\tQ\n16N\t5s\n100\t2\n"),
    ]);
    assert!(csv(PROBE, "2=cm --from 2=m --data-line 4").err.contains("out of date"));
}

#[test]
fn lines_that_do_not_fit_are_refused() {
    csv("x (m)\n\n1\n", "1=cm --header-line 2").assert_refused(&["--header-line 2", "blank"]);
    csv("x (m)\n1\n", "1=cm --data-line 9").assert_refused(&["--data-line 9", "past line 2"]);
    csv("Air temp Depth\n1 2\n", "2=cm --from 2=m --header-line 1")
        .assert_refused(&["3 labels", "--header-line 0"]);
    for flags in [
        "--header-line 2 --data-line 2",
        "--header-line 1 --units-line 1",
        "--data-line 3 --last-line 2",
        "--json",
    ] {
        assert_eq!(csv("x (m)\n1\n2\n", &format!("x=cm {flags}")).status, 2, "{flags}");
    }
}

#[test]
fn what_is_no_table_is_named() {
    let refusal = |bytes: &[u8]| Sandbox::new().feed(&["csv", "-", "--convert", "x=m"], bytes);
    refusal(b"PK\x03\x04\x14\0\0\0").assert_refused(&["Excel"]);
    refusal(b"\xD0\xCF\x11\xE0\xA1\xB1").assert_refused(&["Excel"]);
    refusal(b"\x1F\x8B\x08\0").assert_refused(&["gzip"]);
    refusal(b"\"n,x (ft)\"\n\"1,0.5\"\n").assert_refused(&["one quoted cell"]);
    assert_converts(&[("\"x (m)\"\n\"1,5\"\n", "x=cm", "\"x (cm)\"\n\"150\"\n")]);
}

/// In Shift-JIS, the second byte of ポ is that of `|`. The bytes are from JIS X 0208 and GB 2312.
#[test]
fn a_named_encoding_is_read_and_written() {
    let sandbox = Sandbox::new();
    let convert = |input: &[u8], flags: &[&str]| {
        sandbox.feed(&[&["csv", "-", "-o", "out", "--convert"], flags].concat(), input)
    };
    let japanese = b"\x83|_|\x8bC\x89\xb7(\x81\x8e)\n1|10\n";
    convert(japanese, &["気温=°F", "--encoding", "Shift-JIS"]).success();
    assert_eq!(fs::read(sandbox.path("out")).unwrap(), b"\x83|_|\x8bC\x89\xb7(\x81\x8bF)\n1|50\n");
    convert(b"\xce\xc2\xb6\xc8(\xa1\xe6)\n10\n", &["温度=K", "--encoding", "gbk"]).success();
    assert_eq!(fs::read(sandbox.path("out")).unwrap(), b"\xce\xc2\xb6\xc8(K)\n283.15\n");

    convert(japanese, &["気温=°F"]).assert_refused(&["--encoding"]);
    convert(japanese, &["2=°F", "--encoding", "utf-8"]).assert_refused(&["line 1", "UTF-8"]);
    convert("\u{feff}x (m)\n1\n".as_bytes(), &["x=cm", "--encoding", "gbk"])
        .assert_refused(&["UTF-8", "GBK"]);
}

#[test]
fn inspect_shows_what_was_found() {
    let file =
        b"Mast 7\nDay;Air;Air_Std;Avg HR\n;degC;degC;\nMon;1,5;0,2;MM\nTue;-7999;0,4;61\nWed;12;x;70\n";
    let inspect = |flags: &[&str]| Sandbox::new().feed(&[&["csv", "-", "--inspect"], flags].concat(), file);
    let column = |number: u8,
                  label: &str,
                  unit: Option<&str>,
                  range: Option<[f64; 2]>,
                  counts: [u8; 3],
                  marks: &[f64]| {
        json!({
            "number": number, "label": label, "unit": unit, "min": range.map(|it| it[0]), "max": range.map(|it| it[1]),
            "numbers": counts[0], "clocks": 0, "missing": counts[1], "text": counts[2], "suspected_marks": marks,
            "may_hold_differences": label == "Air_Std",
        })
    };
    let columns = [
        column(1, "Day", None, None, [0, 0, 3], &[]),
        column(2, "Air", Some("degC"), Some([1.5, 12.0]), [3, 0, 0], &[-7999.0]),
        column(3, "Air_Std", Some("degC"), Some([0.2, 0.4]), [2, 0, 1], &[]),
        column(4, "Avg HR", None, Some([61.0, 70.0]), [2, 1, 0], &[]),
    ];
    assert_eq!(
        inspect(&["--json"]).json(),
        json!({
            "encoding": "UTF-8", "separator": ";", "header_line": 2, "units_line": 3, "data_line": 4, "rows": 3,
            "columns": columns, "notes": [],
        })
    );
    let text = inspect(&[]).success();
    assert!(
        text.contains("units      line 3\n") && text.contains("degC  1.5 to 12   -7999 may mark gaps\n"),
        "{text}"
    );
    let flight = Sandbox::new().feed(&["csv", "-", "--inspect"], FLIGHT.as_bytes()).success();
    assert!(flight.contains("header     line 2") && flight.contains("--units-line 1"), "{flight}");
    let doubtful = Sandbox::new().feed(&["csv", "-", "--inspect"], KEYWORDS.as_bytes()).success();
    assert!(doubtful.contains("line 3 on, 2 rows") && doubtful.contains("--data-line 3"), "{doubtful}");
}

#[test]
fn inspect_tells_a_name_from_its_unit() {
    let file = "dT (°C),dV (mL),P (mb),W/(m^2),gal (US)\n1,2,3,4,5\n";
    let report = Sandbox::new().feed(&["csv", "-", "--inspect", "--json"], file.as_bytes()).json();
    let units: Vec<_> = report["columns"].as_array().unwrap().iter().map(|it| &it["unit"]).collect();
    assert_eq!(units, ["°C", "mL", "mb", "W/(m^2)", "gal (US)"]);
}

#[test]
fn the_names_of_a_site_s_values_are_no_header() {
    let site = "Temperature Units,Pressure Units,Version\nc,mbar,3\n";
    assert_converts(&[(
        &format!("{site}RH,Temperature,\n83,10,\n82,20,\n"),
        "Temp*=degF --from Temp*=degC",
        &format!("{site}RH,Temperature (degF),\n83,50,\n82,68,\n"),
    )]);
    csv("~V\nWRAP. YES : wrapped\n~A\n1\n2 3\n", "1=ft --from 1=m --data-line 4")
        .assert_refused(&["wrapped"]);
    csv("Y_Unit_Label\t°C\nX0\t0\na\t1\nb\t2\nc\t3\nX\tT (°C)\n0\t1\n", "T=K")
        .assert_refused(&["--units-line 1"]);
}
