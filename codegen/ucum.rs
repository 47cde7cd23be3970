//! The table of UCUM's atoms, from data/ucum.csv.

use std::collections::HashSet;

use proc_macro2::TokenStream;
use quote::quote;

use super::catalog::Catalog;
use super::emit::{array, float, integer, texts};
use super::reduce::Reducer;
use super::shared::grammar::Key;
use super::table::{self, Problem, Problems, Source, row};

row!(AtomRow: code, metric, definition, function);

pub fn table(source: Source, catalog: &Catalog) -> Result<TokenStream, Vec<Problem>> {
    let mut problems = Problems::default();
    let rows = table::read::<AtomRow>(source, "ucum.csv", &mut problems);
    let mut reducer = Reducer::new(&catalog.rows, &catalog.prefixes, &catalog.spellings);
    let (mut map, mut hashes) = (phf_codegen::Map::new(), HashSet::new());
    let (mut atoms, mut own_units) = (Vec::new(), Vec::new());
    for (index, row) in rows.iter().enumerate() {
        let hash = Key::hash(row.code.as_bytes(), 0);
        if hashes.insert(hash) {
            map.entry(hash, index.to_string());
        } else {
            problems
                .add(row.place, format!("`{}` is a duplicate, or has the hash of another code", row.code));
        }
        if !["", "yes"].contains(&row.metric.as_str()) {
            problems.add(row.place, format!("`metric` is `{}`, not `yes` or empty", row.metric));
        }
        let is_alone = row.definition == "alone";
        if !is_alone && catalog.spellings.whole(&row.definition).is_err() {
            reducer.text(&row.definition, row.place);
        }

        // What the catalog cannot spell becomes a unit of its own. Brackets keep it from being read as another.
        let (is_metric, definition) = (row.metric == "yes", &row.definition);
        let own = (is_alone || !row.function.is_empty()).then(|| {
            let symbol = if row.code.contains('[') { row.code.clone() } else { format!("[{}]", row.code) };
            let terms = if is_alone { quote!(&[]) } else { quote!(&[term(#definition)]) };
            let curve = problems.check(row.place, curve(&row.function));
            own_units.push(quote!(own_unit(#symbol, #is_metric, #terms, #curve)));
            integer(own_units.len() - 1)
        });
        let own = own.map_or(quote!(None), |index| quote!(Some(#index)));
        atoms.push(quote!(AtomRow { is_metric: #is_metric, own: #own }));
    }
    problems.finish()?;
    reducer.problems.finish()?;

    let map: TokenStream = map.build().to_string().parse().expect("phf_codegen writes Rust");
    let tables = [
        texts("CODES", rows.iter().map(|row| &row.code)),
        texts("DEFINITIONS", rows.iter().map(|row| &row.definition)),
        array("ATOMS", quote!(AtomRow), atoms),
        array("OWN_UNITS", quote!(CustomUnit), own_units),
    ];
    Ok(quote! { static ROW_OF_HASH: ::phf::Map<u32, u16> = #map; #(#tables)* })
}

fn curve(function: &str) -> Result<TokenStream, String> {
    let step = function
        .strip_prefix("level ")
        .and_then(|step| step.parse::<f64>().ok())
        .filter(|step| step.is_normal());
    match (function, step.map(float)) {
        ("", _) => Ok(quote!(Curve::Linear)),
        ("tangent", _) => Ok(quote!(Curve::Tangent)),
        ("root", _) => Ok(quote!(Curve::Root)),
        (_, Some(step)) => Ok(quote!(Curve::Level(#step))),
        _ => Err(format!("the function is `{function}`, not `tangent`, `root`, or `level` and a number")),
    }
}
