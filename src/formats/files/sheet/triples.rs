//! One object, attribute and condition a row.

use std::cell::Cell;

use super::grid::{Grid, Row};
use super::layout::{Layout, heading, named_columns};
use crate::context::Dimension;
use crate::formats::files::builder::Builder;
use crate::formats::files::error::{ReadError, Result, shown, shown_few};
use crate::formats::files::{Format, ReadOptions, Reading, Switch};

pub(super) fn read(
    grid: &Grid<'_>,
    layout: &Layout<'_>,
    options: &ReadOptions,
    reading: &mut Reading,
) -> Result<()> {
    let first = &layout.first;
    let named = named_columns(first).filter(|_| options.header != Some(false));
    let columns = options
        .columns
        .or(named)
        .unwrap_or_else(|| unnamed_columns(layout));
    if columns[0] == columns[1] || columns[1] == columns[2] || columns[0] == columns[2] {
        let cause = "object, attribute and condition must each have a column of their own";
        return Err(ReadError::new(cause).suggesting(Switch::Columns));
    }
    let header = (options.header)
        .unwrap_or_else(|| named.is_some() || guess_header(layout, columns, reading));
    let spare = first
        .filled()
        .filter(|(column, _)| !columns.contains(column));
    let (spare, spare_names): (Vec<usize>, Vec<&str>) = spare.unzip();
    if !spare.is_empty() {
        let names = shown_few(&spare_names);
        let text = format!("A triple takes three columns. Skipped those that begin with {names}.");
        reading.guessed(text, Switch::Columns);
    }
    let repeated_header = Cell::new(None);
    let pass = |builder: &mut Builder| {
        grid.each(first.line + usize::from(header), |row| {
            let mut triple = [0; 3];
            for (dimension, column) in Dimension::ALL.into_iter().zip(columns) {
                triple[dimension as usize] =
                    builder.meet(dimension, name(row, column, dimension)?)?;
            }
            builder.add(triple);
            if header && row.cells == first.cells {
                repeated_header.set(repeated_header.get().or(Some(row.line)));
            }
            match options.columns {
                None if row.cells.len() > 3 => refuse_strays(row, columns, &spare),
                _ => Ok(()),
            }
        })
    };
    Builder::in_two_passes(reading, pass, |_| {})?;
    if let Some(line) = repeated_header.get() {
        reading.note(format!(
            "Line {line} repeats the header, and was read as a triple."
        ));
    }
    if reading.context.triple_count() == 0 {
        reading.note("There is a header and no triple.");
    }
    reading.columns = first.cells.iter().map(|cell| cell.to_string()).collect();
    reading.choices.columns = Some(columns);
    reading.choices.header = Some(header);
    Ok(())
}

#[inline]
fn name<'r>(row: &'r Row<'_>, column: usize, dimension: Dimension) -> Result<&'r str> {
    match row.cell(column) {
        "" => {
            let cells: Vec<&str> = row.cells.iter().take(8).map(|cell| &**cell).collect();
            let error = ReadError::new(format!(
                "the {dimension} (field {}) is missing in {}; a triple needs three fields",
                column.saturating_add(1),
                shown(&cells.join(", "))
            ));
            Err(error)
        }
        name => Ok(name),
    }
}

/// A cell in a column that the first row lacks is most often half of a name with a separator in it.
fn refuse_strays(row: &Row<'_>, columns: [usize; 3], spare: &[usize]) -> Result<()> {
    let is_known = |column: &usize| columns.contains(column) || spare.binary_search(column).is_ok();
    match row.filled().find(|(column, _)| !is_known(column)) {
        None => Ok(()),
        Some((column, cell)) => Err(ReadError::new(format!(
            "field {}, {}, is one too many for a triple; a name with a separator in it needs quotes",
            column + 1,
            shown(cell)
        ))
        .suggesting(Switch::Format(Some(Format::Table)))),
    }
}

/// The first three columns. Any that the first row does call by a dimension's name are that.
fn unnamed_columns(layout: &Layout<'_>) -> [usize; 3] {
    let past = layout.columns.last().map_or(0, |last| last + 1);
    let mut free: Vec<usize> = layout
        .columns
        .iter()
        .copied()
        .chain(past..)
        .take(3)
        .collect();
    let named = Dimension::ALL.map(|dimension| {
        let is_named = |&column: &usize| heading(layout.first.cell(column)) == Some(dimension);
        Some(free.remove(free.iter().position(is_named)?))
    });
    named.map(|column| column.unwrap_or_else(|| free.remove(0)))
}

/// A header's words do not come again in their columns, while names in triples mostly do.
fn guess_header(layout: &Layout<'_>, columns: [usize; 3], reading: &mut Reading) -> bool {
    let words = columns.map(|column| layout.first.cell(column));
    let recurs = |row: &Row<'_>| (0..3).any(|side| row.cell(columns[side]) == words[side]);
    let is_repetitive = |&&column: &&usize| layout.distinct(column) * 2 <= layout.body.len();
    let has_heading = words.iter().any(|word| heading(word).is_some());
    let header = !layout.body.is_empty()
        && !layout.body.iter().any(recurs)
        && words.iter().all(|word| word.contains(char::is_alphabetic))
        && (has_heading || columns.iter().filter(is_repetitive).count() >= 2);
    let role = if header { "a header" } else { "a triple" };
    let text = format!(
        "The first row, {}, was read as {role}.",
        shown(&words.join(", "))
    );
    reading.guessed(text, Switch::Header(!header));
    header
}
