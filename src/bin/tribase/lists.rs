//! `tribase concepts` and `tribase quasi-features`

use std::collections::BTreeMap;
use std::io::Write;

use serde::Serialize;
use tribase::basis::{Method, Stage};
use tribase::context::Dimension;
use tribase::formats::{Alphabet, JsonSet, Notation, write_json};
use tribase::logic::Kind;

use crate::arguments::{ListArguments, QuasiArguments};
use crate::base::computed;
use crate::failure::Failure;
use crate::terminal::{note, print_line, with_progress};

#[derive(Serialize)]
struct JsonConcept<'a> {
    extent: JsonSet<'a>,
    intent: JsonSet<'a>,
    modus: JsonSet<'a>,
}

pub fn concepts(arguments: &ListArguments, out: &mut impl Write) -> Result<(), Failure> {
    let context = &arguments.input.context()?;
    let found = with_progress(|control| tribase::concepts::concepts(context, control));
    let found = found.map_err(Failure::new)?;
    if arguments.count {
        writeln!(out, "{}", found.len())?;
    } else if arguments.json {
        let listed = found.iter().map(|concept| JsonConcept {
            extent: JsonSet::new(context, Dimension::Object, &concept.extent),
            intent: JsonSet::new(context, Dimension::Attribute, &concept.intent),
            modus: JsonSet::new(context, Dimension::Condition, &concept.modus),
        });
        write_json(
            out,
            &BTreeMap::from([("concepts", listed.collect::<Vec<_>>())]),
        )?;
    } else {
        let [objects, attributes, conditions] =
            Dimension::ALL.map(|side| Alphabet::new(context, side));
        for concept in &found {
            let sides = [
                objects.quoted(&concept.extent),
                attributes.quoted(&concept.intent),
                conditions.quoted(&concept.modus),
            ];
            print_line(out, &format!("({})", sides.join("; ")))?;
        }
    }
    Ok(())
}

#[derive(Serialize)]
struct JsonQuasiFeature<'a> {
    premise: JsonSet<'a>,
    under: JsonSet<'a>,
    pseudo: bool,
    closure: JsonSet<'a>,
}

pub fn quasi_features(arguments: &QuasiArguments, out: &mut impl Write) -> Result<(), Failure> {
    let mut options = arguments.kind.options();
    let kind = options.kind;
    if kind == Kind::Axci {
        return Err(Failure::new("the paper defines no quasi-features for A×CI"));
    }
    (options.method, options.stage) = (Method::Published, Stage::Start);
    let context = &arguments.list.input.context()?;
    let base = computed(context, &options)?;
    if let Some(cap) = base.cap {
        let side = kind.dimensions().1;
        note(format!(
            "This list is partial: it covers sets of at most {cap} {side}s."
        ));
    }
    let construction = base.construction.unwrap_or_default();
    let found = construction
        .quasi_features
        .iter()
        .zip(construction.is_pseudo);
    if arguments.list.count {
        writeln!(out, "{}", found.len())?;
    } else if arguments.list.json {
        let listed = found.map(|(feature, pseudo)| JsonQuasiFeature {
            premise: JsonSet::elements(context, kind, &feature.premise),
            under: JsonSet::under(context, kind, &feature.under),
            pseudo,
            closure: JsonSet::elements(context, kind, &feature.conclusion),
        });
        write_json(
            out,
            &BTreeMap::from([("quasi_features", listed.collect::<Vec<_>>())]),
        )?;
    } else {
        let elements = Notation::new(context, kind).elements;
        let conditions = Alphabet::new(context, kind.dimensions().1);
        for (feature, pseudo) in found {
            let (premise, under) = (
                elements.quoted(&feature.premise),
                conditions.quoted(&feature.under),
            );
            let mark = if pseudo { "  (pseudo-feature)" } else { "" };
            print_line(out, &format!("{premise} × {under}{mark}"))?;
        }
    }
    Ok(())
}
