//! What the columns of data files hold. Expected values follow from °F = 1.8 °C + 32, 1 g = 9.80665 m/s² and the prefixes.

use crate::csv::{assert_converts, csv};

#[track_caller]
fn notes(input: &str, flags: &str) -> String {
    let outcome = csv(input, flags);
    assert_eq!(outcome.status, 0, "{outcome:?}");
    outcome.err
}

#[test]
fn a_spread_takes_no_offset() {
    for label in ["T_Std", "TempStdDev", "SST anomaly", "T standard deviation", "T uncertainty"] {
        let (input, output) = (format!("{label} (°C),n\n0.5,1\n"), format!("{label} (°F),n\n0.9,1\n"));
        assert_converts(&[(&input, "1=°F", &output), (&input, "1=°F --from 1=°C", &output)]);
        assert!(notes(&input, "1=°F").contains("differences"));
    }
    assert_converts(&[
        ("a,b\ndegC,degC\nAvg,Std\n20,0.5\n", "*=degF", "a,b\ndegF,degF\nAvg,Std\n68,0.9\n"),
        ("T_Std (K),n\n2,1\n", "1=degC", "T_Std (degC),n\n2,1\n"),
        ("T_Std (°C),n\n0,1\n", "1=°F --reading 1", "T_Std (°F),n\n32,1\n"),
        ("x (°C),n\n5,1\n", "x=°F --difference x", "x (°F),n\n9,1\n"),
        ("x,n\n5,1\n", "x=°F --from x=delta_degC", "x (°F),n\n9,1\n"),
        ("Rise (°C),n\n5,1\n", "Rise=Δ°F", "Rise (Δ°F),n\n9,1\n"),
        ("Sunrise (°C),Range (km)\n5,1\n", "1=°F --convert 2=m", "Sunrise (°F),Range (m)\n41,1000\n"),
    ]);
}

#[test]
fn a_word_that_may_mean_a_spread_is_refused() {
    for label in [
        "Temp SD",
        "Std Temp",
        "Rise",
        "T_range",
        "TempDiff",
        "T error",
        "Tstd",
        "σT",
        "Dew point depression",
    ] {
        csv(&format!("{label} (°C),n\n5,1\n"), "1=°F").assert_refused(&["--difference", "--reading"]);
        csv(&format!("{label},n\n5,1\n"), "1=°F --from 1=°C").assert_refused(&["--difference"]);
    }
    csv("RSSI_Std (dBm),n\n2,1\n", "1=mW").assert_refused(&["differences in dBm"]);
    csv("x (°C),n\n5,1\n", "x=Δ°F").assert_refused(&["--difference"]);
}

#[test]
fn a_number_is_a_suspect_by_its_digits_and_its_distance() {
    for mark in [
        "-9900", "-7999", "-6999", "-99.9", "-8888", "9999", "999.9", "-32768", "65535", "-999.25", "9.97e36",
    ] {
        let said = notes(&format!("x (m)\n{mark}\n12\n15\n"), "x=km");
        assert!(said.contains(&format!("--missing {mark}")), "{mark}: {said}");
    }
    assert_eq!(notes("p (hPa)\n1003\n999\n1010\n", "p=kPa"), "");
    assert_eq!(notes("z (m)\n-9900\n-10400\n-8100\n", "z=km"), "");
    assert_converts(&[
        ("T (°C)\n-7999\n10\n", "T=°F", "T (°F)\n-7999\n50\n"),
        ("n,x (m)\n1,MM\n2,****\n3,1\n", "x=mm", "n,x (mm)\n1,MM\n2,****\n3,1000\n"),
    ]);
}

#[test]
fn a_summary_is_noted_or_refused() {
    let file = |last: &str| format!("n,T (°C),E (kWh)\n1,5,1\n2,15,2\n{last}\n");
    assert!(notes(&file("Totals,20,3"), "E=Wh").contains("`Totals`"));
    assert!(notes(&file("Mean,10,1.5"), "T=°F").contains("`Mean`"));
    for last in ["Grand total,20,3", "count,2,2", "Elapsed,12.5"] {
        csv(&file(last), "T=°F").assert_refused(&["line 4", "--last-line 3"]);
    }
    assert_converts(&[(
        &file("Total,20,\"3"),
        "T=°F --last-line 3",
        "n,T (°F),E (kWh)\n1,41,1\n2,59,2\nTotal,20,\"3\n",
    )]);
}

#[test]
fn a_label_loses_nothing_but_its_old_unit() {
    assert_converts(&[
        ("G(h),n\n500,1\n", "G(h)=kW/m^2 --from G(h)=W/m^2", "G(h) (kW/m^2),n\n0.5,1\n"),
        ("T (outside),n\n0,1\n", "T=K --from T=degC", "T (outside) (K),n\n273.15,1\n"),
        ("Load (lb),n\n1000,1\n", "Load=kip --from Load=lbf", "Load (kip),n\n1,1\n"),
        ("Avg HR,n\n60,1\n", "1=1/s --from 1=1/min", "Avg HR (1/s),n\n1,1\n"),
    ]);
}

#[test]
fn thin_evidence_is_no_unit() {
    for (labels, flags) in [
        ("Avg HR,n", "1=s"),
        ("Phase A,Phase B", "1=mA"),
        ("Lap min,Lap max", "1=s"),
        ("Flow in,Flow out", "1=cm"),
        ("Span,n", "1=m"),
        ("Hour,n", "1=s"),
        ("V,n", "1=mV"),
    ] {
        csv(&format!("{labels}\n1,2\n"), flags).assert_refused(&["--from"]);
    }
}

#[test]
fn more_labels_are_read() {
    assert_converts(&[
        ("Volts,Amp-hr\n3.5,2\n", "Volts=mV --convert Amp-hr=mAh", "mV,mAh\n3500,2000\n"),
        ("Seconds,n\n7200,1\n", "1=h", "(h),n\n2,1\n"),
        ("a (g),b (G)\n1,2\n", "a=m/s^2 --convert b=m/s^2", "a (m/s^2),b (m/s^2)\n9.80665,19.6133\n"),
        ("T [ITS-90],n\n10,1\n", "T=K", "T [K],n\n283.15,1\n"),
        ("n,Dir,E\n-,degT,kpl\n1,90,10\n", "Dir=rev --convert E=m/L", "n,Dir,E\n-,rev,m/L\n1,0.25,10000\n"),
        ("x (L/100km),n\n5,1\n", "x=km/L", "x (km/L),n\n20,1\n"),
    ]);
    assert!(notes("x (L/100km),n\n5,1\n", "x=mpg").contains("reciprocal"));
    csv("x (mpg),n\n0,1\n", "x=L/100km").assert_refused(&["line 2", "--missing"]);
    csv("T [ITS-90],n\n290,1\n", "T=degF").assert_refused(&["kelvins", "--from"]);
}

#[test]
fn clocks_are_read_by_the_column_s_unit() {
    assert_converts(&[
        ("Pace (min/km)\n5:00\n4.5\n", "Pace=s/km", "Pace (s/km)\n300\n270\n"),
        ("Pace (min/km),n\n5:00,1\n", "Pace=km/h", "Pace (km/h),n\n12,1\n"),
        ("Shift (h),n\n1:30,1\n", "Shift=min", "Shift (min),n\n90,1\n"),
        ("Lap (mm:ss),n\n-1:05.25,1\n", "Lap=s", "Lap (s),n\n-65.25,1\n"),
        ("Time,n\n00:22:15,1\n", "Time=min", "Time (min),n\n22.25,1\n"),
    ]);
    csv("Time,n\n22:15,1\n", "Time=s").assert_refused(&["--from"]);
    csv("Time (h),n\n1:02:03,1\n45:10,2\n", "Time=s").assert_refused(&["line 3", "minutes and seconds"]);
    csv("x (m),n\n5:00,1\n", "x=ft").assert_refused(&["line 2", "clock"]);
    csv("x (min),n\n5:75,1\n", "x=s").assert_refused(&["not a number"]);
}

#[test]
fn a_pattern_names_many_columns() {
    let file = "T1 (°C),T2 (K),T flag,m (g),u* (m/s),u2 (m/s)\n0,373.15,1,2,1,1\n";
    assert_converts(&[
        (file, "T*=°F", "T1 (°F),T2 (°F),T flag,m (g),u* (m/s),u2 (m/s)\n32,212,1,2,1,1\n"),
        (file, "t?=°F --convert T1=K", "T1 (K),T2 (°F),T flag,m (g),u* (m/s),u2 (m/s)\n273.15,212,1,2,1,1\n"),
        (file, "u*=cm/s", "T1 (°C),T2 (K),T flag,m (g),u* (cm/s),u2 (m/s)\n0,373.15,1,2,100,1\n"),
        ("a1,a2,b\n1,2,3\n", "a*=mm --from a*=m --from a2=cm", "a1 (mm),a2 (mm),b\n1000,20,3\n"),
    ]);
    assert!(notes(file, "T*=°F").contains("left `T flag` alone"));
    csv(file, "*=m/s^2").assert_refused(&["no column that `*` matches"]);
    assert!(notes(file, "T?=°F --convert T1=K").contains("by a pattern, converted `T2 (K)`\n"));
    csv("P (mb)\n1013\n", "*=inHg").assert_refused(&["only a guess converts `mb`"]);
    csv(file, "Z*=m").assert_refused(&["no column `Z*`"]);
}

#[test]
fn digits_are_significant_and_ties_go_to_even() {
    let file = "x (mm)\n1005\n1015\n-999600\n123456000\n1.23456e-9\n";
    assert_converts(&[(file, "x=m --digits 3", "x (m)\n1\n1.02\n-1000\n123000\n1.23e-12\n")]);
    assert_eq!(csv(file, "x=m --digits 16").status, 2);
}

#[test]
fn what_only_looks_like_the_column_s_unit_is_refused() {
    for (labels, flags) in [
        ("orders/min", "1=s"),
        ("USD/kg", "1=lb"),
        ("Price (per kg)", "1=lb"),
        ("Area sq ft", "1=m"),
        ("Dew Point", "1=mm"),
        ("Dist (nm)", "1=km"),
        ("Time (hh:mm)", "1=min"),
    ] {
        csv(&format!("{labels},n\n530,2\n"), flags).assert_refused(&["--from"]);
    }
    assert_converts(&[
        ("Alt (ft AGL),n\n10,1\n", "1=m", "Alt (m AGL),n\n3.048,1\n"),
        ("Длина (м),L (mtrs)\n1,2\n", "*=mm --from *=m", "Длина (mm),L (mm)\n1000,2000\n"),
    ]);
}

#[test]
fn a_pattern_passes_over_what_is_no_reading() {
    let labels = "T (2 m),Dew Point,Vitamin K,Birth Year,pos_y,x flag (m),When (m)";
    for target in ["*=degC", "*=s"] {
        csv(&format!("{labels}\n2,3,4,5,6,7,noon\n"), target).assert_refused(&["no column that `*` matches"]);
    }
    assert_converts(&[(
        &format!("x_m,{labels}\n1,2,3,4,5,6,7,noon\n"),
        "*=mm",
        &format!("x_mm,{labels}\n1000,2,3,4,5,6,7,noon\n"),
    )]);
}

#[test]
fn more_kinds_of_gaps_footers_and_spreads() {
    assert!(notes("T (°C)\n-1\n12\n-9.990e-29\n", "T=°F").contains("--missing -9.99e-29"));
    csv("t,T (°C)\n1,10\n2,12\n\nSettings\ngain,2\nrate,5\n", "T=°F")
        .assert_refused(&["line 6", "--last-line"]);
    assert!(notes("Site,T (°C)\nnorth,10\nSD,1.4\n", "T=°F").contains("`SD`"));
    for (input, flags) in
        [("dP (psi)\n2\n", "1=barg"), ("T1-T2 (°C)\n2\n", "1=°F"), ("Mean,SD\nA (°C),B (°C)\n1,2\n", "B=°F")]
    {
        csv(input, flags).assert_refused(&["--difference"]);
    }
    assert_converts(&[(
        "A,A\nmean,stdev\ndegC,degC\n10,5\n",
        "2=degF --header-line 1 --units-line 3",
        "A,A\nmean,stdev\ndegC,degF\n10,9\n",
    )]);
}
