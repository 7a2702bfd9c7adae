//! Numbered triples: what Trias prints and reads, and sparse tensors. Trias's input is read in `peeler`.

use super::builder::Builder;
use super::cxt::count;
use super::decode::filled_lines;
use super::error::{ReadError, Result, shown};
use super::scaling::is_number;
use super::{Format, Reading, WriteError, Written};
use crate::context::{Context, Dimension};

const SAMPLE_LINES: usize = 200;

/// The three lists of a line such as `A = {1, 2, },  B = {3, },  C = {1, }`. Scores may stand before them.
fn sides(line: &str) -> Option<[&str; 3]> {
    let mut rest = line;
    let [a, b, c] = ['A', 'B', 'C'].map(|letter| {
        let (before, after) = rest.split_once('{')?;
        let label = before.trim_end().strip_suffix('=')?.trim_end();
        let list;
        (list, rest) = after.split_once('}')?;
        label.ends_with(letter).then_some(list)
    });
    rest.trim().is_empty().then_some([a?, b?, c?])
}

pub(super) fn is_output(text: &str) -> bool {
    (filled_lines(text).take(3)).any(|(_, line)| sides(line).is_some())
}

pub(super) fn read_output(text: &str, reading: &mut Reading) -> Result<()> {
    let add = |line: &str, builder: &mut Builder| {
        let sides = sides(line).ok_or_else(|| {
            let expected = "A = {…},  B = {…},  C = {…}";
            ReadError::new(format!("expected {expected}, found {}", shown(line)))
        })?;
        let mut lists: [Vec<usize>; 3] = Default::default();
        for (dimension, list) in Dimension::ALL.into_iter().zip(&mut lists) {
            let names = sides[dimension as usize].split([',', ';']).map(str::trim);
            for name in names.filter(|name| !name.is_empty()) {
                let index = builder.meet(dimension, name)?;
                builder.list(list, index);
            }
        }
        builder.add_product(&lists);
        Ok::<(), ReadError>(())
    };
    let pass = |builder: &mut Builder| {
        (filled_lines(text))
            .try_for_each(|(line, text)| add(text, builder).map_err(|error| error.at(line)))
    };
    Builder::filled(pass, Builder::sort_numbers)?.finish_concepts(reading);
    reading.format = Format::Trias;
    Ok(())
}

/// The lines of a tensor that are neither comments nor the optional header of its order and sizes.
fn entries(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    let lines = filled_lines(text).filter(|(_, line)| !line.starts_with(['#', '%']));
    let widths = |line: &str| line.split_ascii_whitespace().take(4).count();
    let mut start = lines.clone().map(|(_, line)| line);
    let is_order =
        |line: &str| widths(line) <= 2 && line.split_ascii_whitespace().next() == Some("3");
    let has_header = start.next().is_some_and(is_order) && start.next().map(widths) == Some(3);
    lines.skip(if has_header { 2 } else { 0 })
}

/// Three indices and a number on each line. Nothing but 0 and 1 is rather a cross table.
pub(super) fn is_tensor(text: &str) -> bool {
    let is_entry = |line: &str| {
        let mut fields = line.split_ascii_whitespace();
        (0..3).all(|_| fields.next().and_then(count).is_some())
            && fields.next().is_some_and(is_number)
            && fields.next().is_none()
    };
    let mut sample = entries(text).take(SAMPLE_LINES).map(|(_, line)| line);
    let is_binary = |line: &str| {
        line.split_ascii_whitespace()
            .all(|field| matches!(field, "0" | "1"))
    };
    let has_zero_index = |line: &str| {
        line.split_ascii_whitespace()
            .take(3)
            .any(|field| field == "0")
    };
    sample.clone().next().is_some()
        && sample.clone().all(is_entry)
        && !(sample.clone().all(is_binary) && sample.any(has_zero_index))
}

/// The entries with spaces between their fields, each on the line where it stood.
pub(super) fn tensor_rows(text: &str) -> String {
    let mut rows = String::with_capacity(text.len());
    let mut last = 1;
    for (line, entry) in entries(text) {
        rows.extend(std::iter::repeat_n('\n', line - last));
        rows.extend(entry.chars().map(|c| if c == '\t' { ' ' } else { c }));
        last = line;
    }
    rows
}

pub(super) fn write(
    context: &Context,
    output: &mut Written,
) -> std::result::Result<(), WriteError> {
    if context.triple_count() == 0 {
        return Err(WriteError::NoTriples(Format::Trias));
    }
    for dimension in Dimension::ALL {
        let mut names = context.names(dimension).iter().zip(1usize..);
        if names.any(|(name, number)| *name != number.to_string()) {
            output.lose(format!(
                "The names of the {dimension}s are replaced by their positions, from 1."
            ));
        }
    }
    output.lose_unused(context);
    context
        .triples()
        .try_for_each(|[g, m, c]| output.line(&format!("{} {} {}", g + 1, m + 1, c + 1)))
}
