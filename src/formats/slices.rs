//! Joins cross tables, from several files or sheets, into one context.

use super::builder::Builder;
use super::error::{Result, shown, shown_few};
use super::marking::Request;
use super::scaling::Pool;
use super::{Note, Reading};
use crate::context::{Dimension, MAX_NAME_LENGTH};

/// Reads the file or sheet at this place.
type ReadSlice<'r> = dyn Fn(usize, Request<'_>, &mut Reading) -> Result<()> + 'r;

/// Tables of values are read twice, so that all get their scales from the values of all.
pub(super) fn read_together(
    origins: &[&str],
    request: Request<'_>,
    reading: &mut Reading,
    read: &ReadSlice<'_>,
) -> Result<()> {
    let pool = Pool::default();
    let request = Request {
        pool: Some(&pool),
        ..request
    };
    let read = |place, slice: &mut Reading| read(place, request, slice);
    join(origins, reading, &read)?;
    if pool.close() {
        *reading = Reading::blank();
        join(origins, reading, &read)?;
    }
    Ok(())
}

/// Objects and attributes are matched by name. The format, the choices and the outline are those
/// of the first slice, or of the one that is refused.
pub(super) fn join(
    origins: &[&str],
    joined: &mut Reading,
    read: &dyn Fn(usize, &mut Reading) -> Result<()>,
) -> Result<()> {
    let mut builder = Builder::default();
    let mut placed = Vec::new();
    for (place, origin) in origins.iter().enumerate() {
        let mut slice = Reading::blank();
        let outcome = read(place, &mut slice);
        if place == 0 || outcome.is_err() {
            let layout = slice.layout.as_deref().unwrap_or(slice.format.label());
            joined.layout = Some(format!("{layout} for each condition"));
            joined.format = slice.format;
            joined.choices = slice.choices;
            joined.outline = slice.outline;
        }
        for measure in slice.measures {
            let is_new = joined
                .measures
                .iter()
                .all(|other| other.name != measure.name);
            joined.measures.extend(is_new.then_some(measure));
        }
        outcome?;
        let mut places: [Vec<usize>; 3] = Default::default();
        for dimension in Dimension::ALL {
            for name in slice.context.names(dimension) {
                let name = match dimension {
                    Dimension::Condition => unused_condition(name, &builder, joined),
                    _ => name.clone(),
                };
                places[dimension as usize].push(builder.meet(dimension, &name)?);
            }
        }
        let earlier = joined.notes.len();
        joined.markable.extend(
            slice
                .markable
                .iter()
                .map(|&(note, field)| (earlier + note, field)),
        );
        joined.notes.extend(slice.notes.iter().map(|note| Note {
            text: format!("In {}: {}", shown(origin), note.text),
            switch: note.switch,
        }));
        builder.check()?;
        placed.push((origin, slice.context, places));
    }
    builder.allocate()?;
    for (origin, context, places) in &placed {
        for triple in context.triples() {
            builder.add([0, 1, 2].map(|side| places[side][triple[side]]));
        }
        for dimension in [Dimension::Object, Dimension::Attribute] {
            let absent = absent(builder.names(dimension), &places[dimension as usize]);
            if !absent.is_empty() {
                joined.note(format!(
                    "{} lacks {dimension}s that others have, so they have no crosses there: {}.",
                    shown(origin),
                    shown_few(&absent)
                ));
            }
        }
    }
    builder.finish(joined);
    Ok(())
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
