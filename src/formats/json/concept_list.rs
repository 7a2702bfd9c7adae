//! FCA Tools Bundle's list of concepts: each is a list of three lists of names, or of two.

use serde_json::value::RawValue;

use super::document::{Document, name, unexpected};
use crate::context::Dimension;
use crate::formats::builder::Builder;
use crate::formats::error::{ReadError, Result};
use crate::formats::{Format, Reading};

pub(super) fn read(text: &str, condition: &str, reading: &mut Reading) -> Result<()> {
    let (document, concepts) = Document::of_list(text)?;
    let mut arity = None;
    let pass = |builder: &mut Builder| {
        let mut add = |_, concept: &RawValue| {
            let (mut lists, sides) = read_concept(&document, concept, builder)?;
            if !(2..=3).contains(&sides) || *arity.get_or_insert(sides) != sides {
                return Err(unexpected("a concept of three lists of names", concept));
            }
            if sides == 2 {
                lists[2].push(builder.meet(Dimension::Condition, condition)?);
            }
            builder.add_product(&lists);
            Ok(())
        };
        document.each(concepts, &mut add).map(drop)
    };
    Builder::filled(pass, |_| {})?.finish_concepts(reading);
    reading.format = Format::Bundle;
    reading.is_slice = arity == Some(2);
    Ok(())
}

/// The sides of a concept, and their number. A name by itself is a list of one.
fn read_concept(
    document: &Document<'_>,
    concept: &RawValue,
    builder: &mut Builder,
) -> Result<([Vec<usize>; 3], usize)> {
    if concept.get().starts_with('{') {
        return Err(ReadError::new(
            "the file is a list of JSON records, which Tribase does not read; save it as CSV",
        ));
    }
    let mut lists: [Vec<usize>; 3] = Default::default();
    let sides = document.each(concept, &mut |side, list| {
        let Some(&dimension) = Dimension::ALL.get(side) else {
            return Ok(());
        };
        let mut meet = |_, item: &RawValue| {
            let index = builder.meet(dimension, &name(item)?)?;
            builder.list(&mut lists[side], index);
            Ok(())
        };
        if list.get().starts_with('[') {
            document.each(list, &mut meet).map(drop)
        } else {
            meet(0, list)
        }
    })?;
    Ok((lists, sides))
}
