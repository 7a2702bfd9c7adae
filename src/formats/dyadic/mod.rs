//! The formats of the dyadic tools. A context in them is one condition.

pub mod cex;
pub mod fca_sty;
pub mod oal;
pub mod slf;

use super::builder::Builder;
use super::error::{ReadError, Result};
use super::slices;
use super::{Format, Reading};
use crate::context::{Dimension, check_shape};

/// Reads the contexts of one file. Several become a condition each, named by their titles or else
/// by their numbers. `pass` reads one into a builder, and is run twice.
fn read_contexts<T>(
    contexts: &[(String, T)],
    pass: impl Fn(&T, &mut Builder) -> Result<()>,
    format: Format,
    condition: &str,
    reading: &mut Reading,
) -> Result<()> {
    check_shape([0, 0, contexts.len() as u64])?;
    let read = |content: &T, condition: &str, reading: &mut Reading| {
        let pass = |builder: &mut Builder| {
            builder.declare(Dimension::Condition, condition)?;
            pass(content, builder)
        };
        reading.format = format;
        reading.is_slice = true;
        Builder::in_two_passes(reading, pass, |_| {})
    };
    match contexts {
        [] => Err(ReadError::new(format!(
            "the file holds no {}",
            format.label()
        ))),
        [(title, content)] => {
            read(content, condition, reading)?;
            reading.context.set_title(title);
            Ok(())
        }
        several => {
            let origin = |((title, _), number): (&(String, T), usize)| match title.trim() {
                "" => format!("context {number}"),
                title => title.to_owned(),
            };
            let origins = Vec::from_iter(several.iter().zip(1..).map(origin));
            let origins = Vec::from_iter(origins.iter().map(String::as_str));
            let choices = reading.choices.clone();
            slices::join(&origins, reading, &|place, slice| {
                slice.choices = choices.clone();
                read(&several[place].1, origins[place], slice)
            })
        }
    }
}

/// The stretches of a text from each `opening` up to the next, with their offsets. One past the
/// limit on conditions is enough to refuse them.
fn stretches<'a>(text: &'a str, opening: &'a str) -> Vec<(usize, &'a str)> {
    let starts = text.match_indices(opening).map(|(start, _)| start);
    let starts: Vec<usize> = starts.take(Dimension::Condition.limit() + 1).collect();
    let ends = starts.iter().skip(1).copied().chain([text.len()]);
    (starts.iter().zip(ends))
        .map(|(&start, end)| (start, &text[start..end]))
        .collect()
}
