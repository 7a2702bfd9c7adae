//! Joins cross tables, from several files or sheets, into one context.

use super::builder::Builder;
use super::error::{Result, shown, shown_few};
use super::{Note, Reading};
use crate::context::{Dimension, MAX_NAME_LENGTH};

/// One cross table.
pub(super) struct Slice {
    /// Its file or sheet.
    pub origin: String,
    pub reading: Reading,
}

/// Objects and attributes are matched by name. The format and choices are those of the first slice.
pub(super) fn join(slices: impl Iterator<Item = Result<Slice>>) -> Result<Reading> {
    let mut joined = Reading::blank();
    let mut builder = Builder::default();
    let mut placed = Vec::new();
    for slice in slices {
        let Slice { origin, reading } = slice?;
        let mut places: [Vec<usize>; 3] = Default::default();
        for dimension in Dimension::ALL {
            for name in reading.context.names(dimension) {
                let name = match dimension {
                    Dimension::Condition => unused_condition(name, &builder, &mut joined),
                    _ => name.clone(),
                };
                places[dimension as usize].push(builder.meet(dimension, &name)?);
            }
        }
        joined.notes.extend(reading.notes.iter().map(|note| Note {
            text: format!("In {}: {}", shown(&origin), note.text),
            switch: note.switch,
        }));
        if placed.is_empty() {
            (joined.format, joined.choices) = (reading.format, reading.choices);
            let layout = reading.layout.as_deref().unwrap_or(reading.format.label());
            joined.layout = Some(format!("{layout} for each condition"));
        }
        builder.check()?;
        placed.push((origin, reading.context, places));
    }
    builder.allocate()?;
    for (origin, context, places) in &placed {
        for triple in context.triples() {
            builder.add([0, 1, 2].map(|side| places[side][triple[side]]));
        }
        for dimension in [Dimension::Object, Dimension::Attribute] {
            let absent = absent(builder.names(dimension), &places[dimension as usize]);
            if !absent.is_empty() {
                let (origin, absent) = (shown(origin), shown_few(&absent));
                joined.note(format!(
                    "{origin} lacks {dimension}s that others have, so they have no crosses there: {absent}."
                ));
            }
        }
    }
    builder.finish(&mut joined);
    Ok(joined)
}

fn absent<'a>(names: &'a [String], present: &[usize]) -> Vec<&'a String> {
    let mut names: Vec<Option<&String>> = names.iter().map(Some).collect();
    present.iter().for_each(|&index| names[index] = None);
    names.into_iter().flatten().collect()
}

/// Files in different folders may share a name, and must not share a condition.
fn unused_condition(name: &String, builder: &Builder, joined: &mut Reading) -> String {
    let is_free = |name: &String| builder.find(Dimension::Condition, name).is_err();
    if is_free(name) {
        return name.clone();
    }
    let stem: String = name.chars().take(MAX_NAME_LENGTH - 8).collect();
    let mut numbered = (2..).map(|number| format!("{stem} ({number})"));
    let fresh = numbered.find(is_free).unwrap_or_default();
    joined.note(format!(
        "Two tables are called {}; the later one became the condition {}.",
        shown(name),
        shown(&fresh)
    ));
    fresh
}
