//! Codes are from UNECE Recommendation 20, ids from the rule of OPC UA Part 8, and factors from NIST SP 811.

use caliper::{UnitOfMeasure, uom};

use crate::support::unit;

fn convert(amount: f64, from: &str, to: &str) -> Option<f64> {
    let [from, to] = [from, to].map(|code| UnitOfMeasure::from_unece(code).unwrap());
    (amount * from).convert(to).ok().map(|it| it.value())
}

#[test]
fn every_code_reads_and_writes_back_equal() {
    let rows = include_str!("../../data/unece.csv").lines().skip(1);
    assert!(rows.clone().count() >= 1000);
    for (code, text) in rows.map(|row| row.split_once(',').unwrap()) {
        assert_eq!(UnitOfMeasure::from_unece(code), Some(unit(text)), "{code}");
        assert_eq!(unit(text).to_unece().and_then(UnitOfMeasure::from_unece), Some(unit(text)), "{code}");
        assert_eq!(unit(text).to_opc_ua().and_then(UnitOfMeasure::from_opc_ua), Some(unit(text)), "{code}");
    }
}

#[test]
fn the_same_factors_come_first_and_then_an_active_code() {
    let pairs = "N*m NU,m*N NU,Nm NU,J JOU,kg KGM,m^3/h MQH,degC CEL,K KEL,L LTR,dm^3 DMQ,Hz HTZ,Bq BQL,1/s C97,\
        Gy A95,Sv D13,V VLT,psi PS,% P1,1 C62,12*in FOT,kg*m/s^2 M77,g*km/s^2 NEW,rpm RPM,9.80665*N B37,1000*W KWT,1000*VA KVA,1/ohm SIE,kW*h KWH,mph HM,t TNE,dBm DBM,1/min C94";
    for (text, code) in pairs.split(',').map(|pair| pair.split_once(' ').unwrap()) {
        assert_eq!(unit(text).to_unece(), Some(code), "{text}");
    }
}

#[test]
fn an_unequal_code_is_never_written() {
    for text in ["delta_degC", "barg", "1.0000001*m", "furlong/fortnight", "USD", "dBV"] {
        assert_eq!((unit(text).to_unece(), unit(text).to_opc_ua()), (None, None), "{text}");
    }
}

#[test]
fn codes_that_look_alike_keep_their_meanings() {
    assert_eq!(convert(100.0, "CEL", "FAH"), Some(212.0));
    assert_eq!(convert(1.0, "J43", "B11"), Some(4186.8));
    assert_eq!(convert(1.0, "GLL", "LTR"), Some(3.785411784));
    assert_eq!(convert(1.0, "GLI", "LTR"), Some(4.54609));
    assert_eq!(convert(3937.0, "M51", "MTR"), Some(1200.0));
    assert_eq!(convert(1.0, "C80", "A95"), Some(0.01));
    assert_eq!(convert(1.0, "DD", "D61"), Some(60.0));
    assert_eq!(convert(1.0, "A95", "D13"), None);
    assert_eq!(convert(1.0, "C81", "C62"), None);
}

#[test]
fn what_is_no_unit_is_refused() {
    for code in ["", "kgm", "KGM ", "KGMX", "\0NU", "NU\0", "é", "LO", "NMP", "SET", "ZZ"] {
        assert_eq!(UnitOfMeasure::from_unece(code), None, "{code:?}");
    }
    for id in [-1, 0, i32::MIN, i32::MAX] {
        assert_eq!(UnitOfMeasure::from_opc_ua(id), None);
    }
}

#[test]
fn an_opc_ua_id_is_the_bytes_of_the_code() {
    for (unit, id) in [(uom!(degC), 0x43_45_4C), (uom!(rad), 0x43_38_31), (uom!(N * m), 0x4E_55)] {
        assert_eq!((unit.to_opc_ua(), UnitOfMeasure::from_opc_ua(id)), (Some(id), Some(unit)));
    }
}
