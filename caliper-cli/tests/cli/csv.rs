//! Data files. Expected values follow from 1 in = 25.4 mm, °F = 1.8 °C + 32 and the prefixes.

use std::fs;

use crate::support::{Outcome, Sandbox};

/// `flags` are parted by spaces, and the first is a conversion.
pub fn csv(input: &str, flags: &str) -> Outcome {
    let arguments: Vec<_> = ["csv", "-", "--convert"].into_iter().chain(flags.split(' ')).collect();
    Sandbox::new().feed(&arguments, input.as_bytes())
}

#[track_caller]
pub fn assert_converts(cases: &[(&str, &str, &str)]) {
    let outcomes = cases.iter().map(|&(input, flags, wanted)| (input, csv(input, flags), wanted));
    let faults: Vec<_> = outcomes.filter(|(_, got, wanted)| got.status != 0 || got.out != *wanted).collect();
    assert!(faults.is_empty(), "{faults:#?}");
}

#[test]
fn finds_and_rewrites_labels() {
    assert_converts(&[
        ("T (°F),n\n212,1\n", "T=°C", "T (°C),n\n100,1\n"),
        ("P [DBAR],P [DBAR]_FLAG\n1,2\n", "P=kPa", "P [kPa],P [DBAR]_FLAG\n10,2\n"),
        ("\"T, °F (S/N: 1, 2)\",n\n32,1\n", "T=°C", "\"T, °C (S/N: 1, 2)\",n\n0,1\n"),
        ("time/s\n90\n", "time=min", "time/min\n1.5\n"),
        ("mass_g,x in\n500,1\n", "x=mm --convert mass_g=kg", "mass_kg,x mm\n0.5,25.4\n"),
        ("\"T, °F\",n\n32,1\n", "T=K", "\"T, K\",n\n273.15,1\n"),
        ("length in mm,n\n10,1\n", "length=cm", "length in cm,n\n1,1\n"),
        ("v_km_h,n\n36,1\n", "v=m/s", "v_m/s,n\n10,1\n"),
        ("v/kn,n\n1,1\n", "v=km/h", "v/(km/h),n\n1.852,1\n"),
        ("x,n\n1,1\n", "x=mm --from x=in", "x (mm),n\n25.4,1\n"),
        ("x (m),x (in)\n1,1\n", "2=mm", "x (m),x (mm)\n1,25.4\n"),
        ("1,2\n3,4\n", "2=mm --from 2=m", "1,2000\n3,4000\n"),
        ("# t,x (m)\n1,2\n", "x=mm", "# t,x (mm)\n1,2000\n"),
    ]);
}

#[test]
fn finds_the_table() {
    assert_converts(&[
        ("x,tall\n\"open\n\nn,x (m),y\n1,2,3\n", "x=cm", "x,tall\n\"open\n\nn,x (cm),y\n1,200,3\n"),
        ("n,x\n,m\n,Avg\n1,2\n", "x=cm", "n,x\n,cm\n,Avg\n1,200\n"),
        ("n,x\nid,height\n-,[m]\n1,2\n", "2=cm", "n,x\nid,height\n-,[cm]\n1,200\n"),
        ("n,x\ns,odd\n1,2\n", "x=cm --from x=m", "n,x\ns,cm\n1,200\n"),
        ("n|x (m)\r1| 2 \r\r# a|3\r4\r5|6|7", "x=cm", "n|x (cm)\r1| 200 \r\r# a|3\r4\r5|600|7"),
        (
            "n,x (m)\r\n\"a,\n\"\"b\",\"2\"\r\n#7,3\r\n",
            "x=cm",
            "n,x (cm)\r\n\"a,\n\"\"b\",\"200\"\r\n#7,300\r\n",
        ),
        ("#n  x\n#s  m\n 1  2.5\n", "x=cm", "#n  x\n#s  cm\n 1  250\n"),
        ("# x (m), a, b\nn,x (m)\n1,2\n", "x=cm", "# x (m), a, b\nn,x (cm)\n1,200\n"),
        ("n,x (m)\n", "x=cm", "n,x (cm)\n"),
    ]);
}

#[test]
fn keeps_the_conventions_of_numbers() {
    assert_converts(&[
        ("x (in);y\n1;2,5\n", "x=mm", "x (mm);y\n25,4;2,5\n"),
        ("x (in),y\n1,a\n\"0,5\",b\n", "x=mm", "x (mm),y\n\"25,4\",a\n\"12,7\",b\n"),
        ("x (m)\n1,5\n2,5\n", "x=km", "x (km)\n0,0015\n0,0025\n"),
        ("x (m);y\n1.234;1\n0,5;1\n", "x=mm", "x (mm);y\n1234000;1\n500;1\n"),
        ("x (m);y\n1,234;1\n", "x=mm --decimal comma", "x (mm);y\n1234;1\n"),
        ("x (m),y\n1.234,1\n\"1,234.5\",1\n", "x=mm", "x (mm),y\n1234,1\n\"1234500\",1\n"),
        ("x (m)\nNA\n-999.0\n\n1\n", "x=mm --missing -999", "x (mm)\nNA\n-999.0\n\n1000\n"),
        ("T (K)\n273.16\n273.15\n", "T=degC", "T (degC)\n0.01\n0\n"),
        ("x (ft)\n1\n-2e-9\n3e20\n", "x=yd", "x (yd)\n0.333333333333333\n-6.66666666666667e-10\n1e20\n"),
    ]);
}

#[test]
fn refuses_doubts() {
    csv("n,x (m)\n\"a\nb\",1\n2,oops\n", "x=mm").assert_refused(&["line 4", "column 2", "oops"]);
    csv("n,x (m)\na,oops\nb,1\n", "x=mm").assert_refused(&["line 2", "oops"]);
    csv("x (m);y\n1,234;1\n", "x=mm").assert_refused(&["1,234", "--decimal"]);
    csv("x (m)\ty\n1.234\t1\n", "x=mm").assert_refused(&["1.234", "--decimal"]);
    csv("x (m);y\n1,5;1\n1.5;1\n", "x=mm").assert_refused(&["line 3", "--decimal"]);
    csv("x (m),x (ft)\n1,2\n", "x=mm").assert_refused(&["#1", "#2"]);
    csv("x (m),n\nft,s\n1,2\n", "x=mm").assert_refused(&["ft", "--from"]);
    csv("x,n\n1,2\n", "x=mm").assert_refused(&["--from"]);
    csv("x (kg),n\n1,2\n", "x=mm").assert_refused(&["kg"]);
    csv("dose mg/L,n\n1,2\n", "1=mL").assert_refused(&["--from"]);
    csv("depth (m),n\n1,2\n", "depht=mm").assert_refused(&["depth (m)"]);
    csv("x (m),n\nrow,1,2\n", "x=mm").assert_refused(&["more cells"]);
    csv("x (m)\n1e308\n", "x=mm").assert_refused(&["out of range"]);
    csv("x (m),n\n1,2\n3,\"a\n4,5\n", "x=mm").assert_refused(&["line 3", "quote"]);
    csv(&format!("x (m),n\n1,2\n3,{}", "a".repeat(5 << 20)), "x=mm").assert_refused(&["line 3", "4 MiB"]);
    csv("", "x=mm").assert_refused(&["empty"]);
    csv("\"\n\",\"x,m\",\"", "x=mm").assert_refused(&["no column"]);
}

#[test]
fn says_what_it_guessed() {
    assert!(csv("n,x (m)\n1,2\n1,234,5\n", "x=mm").err.contains("line 3 has more cells"));
    assert!(csv("torque_N_m\n1\n", "1=cm").err.contains("read `m`"));
    assert!(csv("n,x (m)\n1,2\nn,x (m),y\n3,4,5\n", "x=cm").err.contains("table at line 1"));
    assert!(csv("T (C)\n1\n", "T=K").err.contains("read `C` as °C"));
    assert!(csv("x (m)\n-999\n", "x=mm").err.contains("--missing -999"));
}

#[test]
fn keeps_the_encoding() {
    let sandbox = Sandbox::new();
    let convert = |input: &[u8], conversion| {
        sandbox.feed(&["csv", "-", "--convert", conversion, "-o", "out"], input).success();
        fs::read(sandbox.path("out")).unwrap()
    };
    assert_eq!(convert(b"T (\xB0F),\xE9\n212,1\n", "T=°C"), b"T (\xB0C),\xE9\n100,1\n");
    let ascii = convert(b"R (ohm),\xE9\n1000,1\n", "R=kΩ");
    assert_eq!(convert(&ascii, "R=ohm"), b"R (ohm),\xE9\n1000,1\n");
    assert_eq!(convert("\u{feff}x (m)\n1".as_bytes(), "x=cm"), "\u{feff}x (cm)\n100".as_bytes());
    for bytes in [u16::to_le_bytes, u16::to_be_bytes] {
        let wide = |text: &str| text.encode_utf16().flat_map(bytes).collect::<Vec<_>>();
        assert_eq!(
            convert(&wide("\u{feff}T (°F)\t𝑥\r\n212\t1"), "T=°C"),
            wide("\u{feff}T (°C)\t𝑥\r\n100\t1")
        );
    }
}

#[test]
fn records_may_cross_buffers() {
    let file = |unit: &str, zeros: &str| {
        let rows = (1..80_000).map(|n| format!("\"a\r\n\"\"b\",{n}{zeros}\r\n"));
        format!("n,x ({unit})\r\n{}", rows.collect::<String>())
    };
    assert!(csv(&file("m", ""), "x=mm").success() == file("mm", "000"));
}

#[test]
fn replaces_a_file_only_on_success() {
    let sandbox = Sandbox::new();
    let (path, call) = (sandbox.path("a.csv"), ["csv", "a.csv", "--convert", "x=cm", "-o", "a.csv"]);
    fs::write(&path, "x (m)\n1\ngap\n").unwrap();
    #[cfg(unix)]
    fs::set_permissions(&path, std::os::unix::fs::PermissionsExt::from_mode(0o640)).unwrap();
    let permissions = fs::metadata(&path).unwrap().permissions();

    sandbox.run(&call).assert_refused(&["gap"]);
    assert_eq!(fs::read_to_string(&path).unwrap(), "x (m)\n1\ngap\n");
    sandbox.run(&[&call[..], &["--missing", "gap"]].concat()).success();
    assert_eq!(fs::read_to_string(&path).unwrap(), "x (cm)\n100\ngap\n");
    assert_eq!(fs::metadata(&path).unwrap().permissions(), permissions);
    assert_eq!(fs::read_dir(sandbox.path("")).unwrap().count(), 1);
}

#[test]
fn knows_custom_units() {
    let sandbox = Sandbox::new();
    sandbox.run(&["define", "crate", "12 kg"]).success();
    let outcome = sandbox.feed(&["csv", "-", "--convert", "load=kg"], b"load (crate)\n2\n");
    assert_eq!(outcome.success(), "load (kg)\n24\n");
}

#[test]
fn ends_quietly_on_a_closed_pipe() {
    let sandbox = Sandbox::new();
    fs::write(sandbox.path("a.csv"), format!("x (m)\n{}", "1\n".repeat(100_000))).unwrap();
    let mut child = sandbox.command(&["csv", "a.csv", "--convert", "x=mm"]).spawn().unwrap();
    drop(child.stdout.take());
    let output = child.wait_with_output().unwrap();
    assert!(output.status.success() && output.stderr.is_empty());
}

#[test]
fn custom_units_and_bridges_apply() {
    let sandbox = Sandbox::new();
    sandbox.run(&["define", "crate", "20 L"]).success();
    sandbox.run(&["bridge", "USD", "0.5 EUR"]).success();
    let outcome = sandbox.feed(&["csv", "-", "--convert", "Price=EUR/L"], b"Price (USD/crate),n\n80,1\n");
    assert!(outcome.err.contains("by a bridge"));
    assert_eq!(outcome.success(), "Price (EUR/L),n\n2,1\n");

    sandbox.run(&["bridge", "L", "0.8 kg"]).success();
    let left_hand = sandbox.feed(&["csv", "-", "--convert", "1=g"], b"Grip (kg) (L),n\n1,1\n");
    assert_eq!(left_hand.success(), "Grip (g) (L),n\n1000,1\n");
}

#[test]
fn a_row_of_values_is_never_taken_for_units() {
    csv("Name,W\nAnn,70 kg\nBob,80\n", "W=lb --from W=kg").assert_refused(&["line 2", "70 kg"]);
    csv("Day,Rain\n2020-01-01,T\n2020-01-02,1\n", "Rain=mm --from Rain=in")
        .assert_refused(&["line 2", "`T`"]);
    csv("Day,x\n2020-01-01,M\n2020-01-02,1\n", "x=mm").assert_refused(&["found no unit"]);
    assert_converts(&[
        ("Name,W,Size\nAnn,NA,M\nBob,8,42\n", "W=g --from W=kg", "Name,W (g),Size\nAnn,NA,M\nBob,8000,42\n"),
        ("Id,x,y\nS1,,mm\nS2,2,5\n", "x=mm --from x=m", "Id,x (mm),y\nS1,,mm\nS2,2000,5\n"),
        ("site\tx\n15s\t14n\n01\t2\n", "x=mm --from x=m", "site\tx (mm)\n15s\t14n\n01\t2000\n"),
        ("P,T\nDBAR,ITS-90\n1,0\n", "T=K --from T=degC", "P,T\nDBAR,K\n1,273.15\n"),
        ("n,T,S\nUTC,C,0.001\n2020-01-01,0,35.1\n", "T=K", "n,T,S\nUTC,K,0.001\n2020-01-01,273.15,35.1\n"),
        ("n,x,y\nA,NA,MM\nB,2,4\n", "x=mm --from x=m", "n,x (mm),y\nA,NA,MM\nB,2000,4\n"),
        ("n,x\n,0.25 mm\n1,4\n", "x=mm", "n,x\n,mm\n1,1\n"),
        (",x\n0,m\n1,2\n", "x=mm", ",x\n0,mm\n1,2000\n"),
        ("n,x\n1,1000 m\n7,2\n", "x=m", "n,x\n1,m\n7,2000\n"),
    ]);
}

#[test]
fn a_comment_is_no_column_and_prose_is_no_header() {
    assert_converts(&[
        ("# x_m y_m\n1 2\n", "x=mm", "# x_mm y_m\n1000 2\n"),
        ("# t,x\n# s,m\n1,2\n", "2=mm", "# t,x\n# s,mm\n1,2000\n"),
        ("# x_m y_m\n1 2\n", "2=mm", "# x_m y_mm\n1 2000\n"),
        ("# Made by logger\n1 2 3\n", "2=mm --from 2=m", "# Made by logger\n1 2000 3\n"),
    ]);
    let numbered = csv("# x_m y_m\n1 2 3\n", "x=mm");
    assert!(numbered.err.contains("the first column's name"));
    assert_eq!(numbered.success(), "# x_mm y_m\n1 2000 3\n");
}

#[test]
fn a_name_keeps_an_end_that_is_not_its_unit() {
    assert_converts(&[
        ("Phase_A,Phase_B\n1,2\n", "Phase_A=uA --from Phase_A=mA", "Phase_A (uA),Phase_B\n1000,2\n"),
        ("mass_g,n\n1,2\n", "mass=t --from mass=kg", "mass_t,n\n0.001,2\n"),
        ("気温（℃）,n\n100,1\n", "気温=°F", "気温（°F）,n\n212,1\n"),
        ("T (F),n\n212,1\n", "T=C", "T (C),n\n100,1\n"),
    ]);
}

#[test]
fn a_label_that_qualifies_its_unit_is_refused() {
    for (label, target, words) in [
        ("Gold (oz) (troy)", "1=g", "`troy`"),
        ("Fuel (gal) UK", "1=L", "`UK`"),
        ("Tyre (bar) gauge", "1=psig", "`gauge`"),
        ("ΔT (°C)", "1=degF", "difference"),
        ("Temp (0.1 °C)", "1=K", "a reading or a difference"),
    ] {
        csv(&format!("{label},n\n1,2\n"), target).assert_refused(&[words, "--from"]);
    }
    assert_converts(&[
        ("W (kg) gross,n\n1,2\n", "1=g", "W (g) gross,n\n1000,2\n"),
        ("Rain (cm) gauge 1,n\n1,2\n", "1=mm", "Rain (mm) gauge 1,n\n10,2\n"),
        ("Loss (%) per day,n\n1,2\n", "1=ppm", "Loss (ppm) per day,n\n10000,2\n"),
        ("ΔT (°C),n\n5,1\n", "1=Δ°F --from 1=Δ°C", "ΔT (Δ°F),n\n9,1\n"),
    ]);
}

#[test]
fn says_what_it_left_or_assumed() {
    for (input, flags, words) in [
        ("Land,2019\nA,1\n", "#2=m --from #2=km", "found no header"),
        ("Name,W\nAnn,100 kg\nBob,8\n", "W=g", "took `100 kg` in line 2 for a unit"),
        ("Part,x (m)\nbolt,1\n# 2 nut,3\n", "x=mm", "line 3 starts as a comment"),
        ("n x_m y\n1 2 3\n4   6\n", "x=mm", "line 3 has fewer cells"),
        ("Pos;x (m)\n1.1;1.234\n", "x=km", "from other columns"),
        ("VOL (ML),N\n1,2\n", "VOL=L", "as megalitre"),
        ("DOSE (MG),N\n1,2\n", "DOSE=G", "as megagauss"),
    ] {
        let outcome = csv(input, flags);
        assert!(outcome.status == 0 && outcome.err.contains(words), "{outcome:?}");
    }
}
