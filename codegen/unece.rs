//! The table of UNECE's common codes, from data/unece.csv.

use std::collections::HashSet;

use proc_macro2::{Literal, TokenStream};
use quote::quote;

use super::catalog::Catalog;
use super::emit::{array, texts};
use super::reduce::Reducer;
use super::shared::opc_ua;
use super::table::{self, Problem, Problems, Source, row};

row!(CodeRow: code, unit);

pub fn table(source: Source, catalog: &Catalog) -> Result<TokenStream, Vec<Problem>> {
    let mut problems = Problems::default();
    let rows = table::read::<CodeRow>(source, "unece.csv", &mut problems);
    let mut reducer = Reducer::new(&catalog.rows, &catalog.prefixes, &catalog.spellings);
    let (mut map, mut ids, mut scales) = (phf_codegen::Map::new(), HashSet::new(), Vec::new());
    for (index, row) in rows.iter().enumerate() {
        if let Some(id) = problems.check(row.place, unit_id(&row.code)) {
            if ids.insert(id) {
                map.entry(id, index.to_string());
            } else {
                problems.add(row.place, format!("`{}` is a duplicate", row.code));
            }
        }
        // A level may stand alone, but is no factor.
        let reduced = match catalog.spellings.whole(&row.unit) {
            Ok(unit) => reducer.prefixed(unit),
            Err(_) => reducer.text(&row.unit, row.place),
        };
        match reduced.map(|reduced| reduced.scale.floats()[0] as f32) {
            _ if row.unit.contains('{') => {
                problems.add(row.place, format!("`{}` names a constant, which a unit cannot", row.unit));
            }
            Some(scale) if scale.is_normal() && scale > 0.0 => scales.push(Literal::f32_unsuffixed(scale)),
            Some(_) => problems.add(row.place, format!("the size of `{}` is no positive `f32`", row.unit)),
            None => {}
        }
    }
    problems.finish()?;
    reducer.problems.finish()?;

    let map: TokenStream = map.build().to_string().parse().expect("phf_codegen writes Rust");
    let tables = [
        texts("CODES", rows.iter().map(|row| &row.code)),
        texts("UNITS", rows.iter().map(|row| &row.unit)),
        array("SCALES", quote!(f32), scales),
    ];
    Ok(quote! { static ROW_OF_ID: ::phf::Map<i32, u16> = #map; #(#tables)* })
}

/// The key of a code, which is its id in OPC UA.
fn unit_id(code: &str) -> Result<i32, String> {
    let is_code = code.len() >= 2 && code.bytes().all(|it| it.is_ascii_uppercase() || it.is_ascii_digit());
    let id = opc_ua::unit_id(code).filter(|_| is_code);
    id.ok_or_else(|| format!("the code `{code}` is not two or three capitals and digits"))
}
