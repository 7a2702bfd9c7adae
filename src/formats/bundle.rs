//! FCA Tools Bundle's triadic `.cxt`, and the CSV that it imports. Its JSON is read in `json`.

use super::builder::Builder;
use super::cxt::{count, read_names};
use super::decode::filled_lines;
use super::error::{ReadError, Result, shown};
use super::sheet::needs_formula_guard;
use super::{Format, Reading, WriteError, Written};
use crate::context::{Context, Dimension, check_shape};
use crate::english::counted;

/// A line with the number of dimensions, then a line of numbers.
pub(super) fn looks_like(text: &str) -> bool {
    let mut start = filled_lines(text).map(|(_, line)| line);
    start.next().is_some_and(|line| count(line).is_some())
        && start.next().is_some_and(|line| {
            let mut words = line.split_whitespace();
            words.all(|word| count(word).is_some())
        })
}

pub(super) fn read(text: &str, reading: &mut Reading) -> Result<()> {
    let mut lines = filled_lines(text);
    let (mut line, dimensions) = lines.next().unwrap_or((1, ""));
    if dimensions != "3" {
        let cause = format!("expected 3 dimensions, found {}", shown(dimensions));
        return Err(ReadError::on_line(line, cause));
    }
    let mut sizes = Vec::new();
    while sizes.len() < 4
        && let Some((number, text)) = lines.next()
    {
        line = number;
        sizes.extend(text.split_whitespace().take(5).map(count));
    }
    let [
        Some(objects),
        Some(attributes),
        Some(conditions),
        Some(declared),
    ] = sizes[..]
    else {
        let cause = "expected the three sizes and the number of triples";
        return Err(ReadError::on_line(line, cause));
    };
    let shape = [objects, attributes, conditions];
    check_shape(shape).map_err(|error| ReadError::from(error).at(line))?;
    let mut builder = Builder::default();
    for (dimension, size) in Dimension::ALL.into_iter().zip(shape) {
        read_names(&mut lines, dimension, size, &mut builder)?;
    }
    builder.allocate()?;
    let mut found = 0;
    for (line, text) in lines {
        let triple = numbered_triple(text.split_whitespace(), 1, &builder);
        builder.add(triple.map_err(|error| error.at(line))?);
        found += 1;
    }
    if found != declared {
        let declared = counted(declared, "triple");
        let cause = format!("the file declares {declared} and has {found}");
        return Err(ReadError::on_line(line, cause));
    }
    builder.finish(reading);
    reading.format = Format::Bundle;
    Ok(())
}

/// Three numbers that count declared names from `first`.
pub(super) fn numbered_triple<'a>(
    mut numbers: impl Iterator<Item = &'a str>,
    first: u64,
    builder: &Builder,
) -> Result<[usize; 3]> {
    let not_three = || ReadError::new("a triple must be three numbers");
    let mut triple = [0; 3];
    for dimension in Dimension::ALL {
        let text = numbers.next().ok_or_else(not_three)?;
        let size = builder.names(dimension).len() as u64;
        let index = count(text).and_then(|number| number.checked_sub(first));
        triple[dimension as usize] = index.filter(|&index| index < size).ok_or_else(|| {
            let text = shown(text);
            let known = counted(size, dimension.noun());
            ReadError::new(format!(
                "{text} is not the number of one of the {known}, counted from {first}"
            ))
        })? as usize;
    }
    numbers.next().map_or(Ok(triple), |_| Err(not_three()))
}

/// FCA Tools Bundle splits each line at every comma, and knows neither a header nor quotes.
pub(super) fn write(
    context: &Context,
    output: &mut Written,
) -> std::result::Result<(), WriteError> {
    if context.triple_count() == 0 {
        return Err(WriteError::NoTriples(Format::Bundle));
    }
    let respell = |name: &str| {
        let plain = name.replace(|c: char| c.is_control() || ",;\"".contains(c), "_");
        let guard = if needs_formula_guard(&plain) { "_" } else { "" };
        format!("{guard}{plain}")
    };
    let obstacle = "separators, quotes or the start of a formula";
    let names = Dimension::ALL.map(|side| output.respelled(context, side, obstacle, respell));
    output.ordered_triples(context).try_for_each(|triple| {
        output.line(&[0, 1, 2].map(|side| &*names[side][triple[side]]).join(","))
    })
}
