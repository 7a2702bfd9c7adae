//! A row per object and a column per condition, with the attributes listed in each cell.

use std::cell::RefCell;

use rustc_hash::FxHashSet;

use super::cell::{list_items, means_nothing};
use super::grid::{Grid, Row};
use super::layout::{Layout, declaration};
use crate::context::{Dimension, Set};
use crate::formats::files::builder::Builder;
use crate::formats::files::error::{ReadError, Result, shown};
use crate::formats::files::{Cells, ReadOptions, Reading, Switch};

/// Declares the header and the objects, and visits each filled cell with its object and heading.
pub(super) fn each_cell(
    grid: &Grid<'_>,
    layout: &Layout<'_>,
    across: Dimension,
    builder: &mut Builder,
    mut visit: impl FnMut(&mut Builder, [usize; 2], &str) -> Result<()>,
) -> Result<()> {
    let (header, left) = (&layout.first, layout.left());
    let mut headings = vec![None; header.cells.len()];
    for (column, name) in header.filled().filter(|&(column, _)| column != left) {
        let index = builder.declare(across, name);
        headings[column] = Some(index.map_err(|error| error.at(header.line))?);
    }
    grid.each(header.line + 1, |row| {
        let object = declare_object(row, left, builder)?;
        for (column, cell) in row.filled().filter(|&(column, _)| column != left) {
            let heading = headings.get(column).copied().flatten().ok_or_else(|| {
                ReadError::new(format!(
                    "{} stands in column {}, which has no {across} in the header on line {}",
                    shown(cell),
                    column + 1,
                    header.line
                ))
            })?;
            visit(builder, [object, heading], cell)?;
        }
        Ok(())
    })
}

fn declare_object(row: &Row<'_>, left: usize, builder: &mut Builder) -> Result<usize> {
    let name = row.cell(left);
    builder
        .declare(Dimension::Object, name)
        .map_err(|mut error| {
            if error.cause.ends_with("already") {
                error.cause.push_str(", and a table has one row for each");
                error.switch = Some(Switch::Columns);
            }
            error
        })
}

pub(super) fn read(
    grid: &Grid<'_>,
    layout: &Layout<'_>,
    options: &ReadOptions,
    reading: &mut Reading,
) -> Result<()> {
    let declared = declaration(layout.corner());
    if declared.is_none() && layout.columns.len() < 2 {
        let cause = "no format fits: there is just one column, with no comma, semicolon or tab";
        return Err(ReadError::on_line(layout.first.line, cause).suggesting(Switch::Format(None)));
    }
    let lists_conditions = declared.is_some_and(|(listed, _)| listed == Dimension::Condition);
    let by_attribute = options.by_attribute.unwrap_or(lists_conditions);
    let (across, listed) = if by_attribute {
        (Dimension::Attribute, Dimension::Condition)
    } else {
        (Dimension::Condition, Dimension::Attribute)
    };
    let declared = declared.map(|(_, list)| list);
    let cells = options.cells.unwrap_or_else(|| match declared {
        Some(list) if list_items(list).all(|name| is_one_letter(&name)) => Cells::Letters,
        Some(_) => Cells::Names,
        None => guess_cells(layout, reading),
    });
    let is_guess = options.cells.is_none() && declared.is_none();
    // For each name, those that stand right before it in some cell.
    let before = RefCell::new(vec![Set::new(); listed.limit()]);
    let pass = |builder: &mut Builder| {
        for name in list_items(declared.unwrap_or_default()) {
            (builder.declare(listed, &name)).map_err(|error| error.at(layout.first.line))?;
        }
        let mut before = before.borrow_mut();
        each_cell(
            grid,
            layout,
            across,
            builder,
            |builder, [g, heading], cell| {
                let mut previous = None;
                let mut add = |name: &str| {
                    let index = builder.meet(listed, name)?;
                    builder.add(if by_attribute {
                        [g, heading, index]
                    } else {
                        [g, index, heading]
                    });
                    if let Some(previous) = previous.replace(index).filter(|&other| other != index)
                    {
                        before[index].insert(previous);
                    }
                    Ok(())
                };
                if cells == Cells::Letters {
                    each_letter(cell, is_guess, add)
                } else {
                    list_items(cell).try_for_each(|name| add(&name))
                }
            },
        )
    };
    Builder::in_two_passes(reading, pass, |builder| {
        if declared.is_none() {
            let count = builder.names(listed).len();
            builder.reorder(listed, &order_of_cells(&before.borrow()[..count]));
        }
    })?;
    note_surprises(listed, declared, reading);
    reading.choices.by_attribute = Some(by_attribute);
    reading.choices.cells = Some(cells);
    Ok(())
}

fn note_surprises(listed: Dimension, declared: Option<&str>, reading: &mut Reading) {
    let known = list_items(declared.unwrap_or_default()).count();
    let mut undeclared = reading.context.names(listed).iter().skip(known);
    let text = match declared {
        Some(_) => undeclared.next().map(|name| {
            format!(
                "The {listed} {} is not listed in the corner, and was added.",
                shown(name)
            )
        }),
        None => undeclared
            .find(|name| name.contains([';', '\n']))
            .map(|name| {
                format!(
                    "{} was read as one {listed}: only commas part names in a cell.",
                    shown(name)
                )
            }),
    };
    text.into_iter().for_each(|text| reading.note(text));
}

/// Scripts past Cyrillic join their letters or make words of them.
fn is_letter(c: char) -> bool {
    c.is_alphabetic() && c < '\u{530}'
}

/// Whether a name can be run together with others of its like.
pub(super) fn is_one_letter(name: &str) -> bool {
    name.chars().count() == 1 && name.starts_with(is_letter) && !means_nothing(name)
}

fn each_letter(
    cell: &str,
    is_guess: bool,
    mut visit: impl FnMut(&str) -> Result<()>,
) -> Result<()> {
    if means_nothing(cell) {
        return Ok(());
    }
    if is_guess && !cell.chars().all(is_letter) {
        let cause = format!(
            "{} is not a run of one-letter names as the cells above are",
            shown(cell)
        );
        return Err(ReadError::new(cause).suggesting(Switch::Cells(Cells::Names)));
    }
    let mut letters = unicode_normalization::UnicodeNormalization::nfc(cell);
    let mut plain = cell.chars();
    let letters: &mut dyn Iterator<Item = char> = if cell.is_ascii() {
        &mut plain
    } else {
        &mut letters
    };
    letters
        .filter(|&c| c != ',' && !c.is_whitespace())
        .try_for_each(|letter| visit(letter.encode_utf8(&mut [0; 4])))
}

/// `abd` is three names where the cells look like sets over a small alphabet: no letter twice, and
/// either alphabetical throughout or more different cells than letters.
fn guess_cells(layout: &Layout<'_>, reading: &mut Reading) -> Cells {
    let cells: FxHashSet<&str> = layout.cells().filter(|cell| !means_nothing(cell)).collect();
    let is_set = |cell: &&str| {
        let mut seen = FxHashSet::default();
        cell.chars().all(|c| is_letter(c) && seen.insert(c))
    };
    let example = layout
        .cells()
        .find(|cell| !means_nothing(cell) && cell.chars().nth(1).is_some());
    let Some(example) = example.filter(|_| cells.iter().all(is_set)) else {
        return Cells::Names;
    };
    let letters: FxHashSet<char> = cells.iter().flat_map(|cell| cell.chars()).collect();
    let is_alphabetical = cells.iter().all(|cell| cell.chars().is_sorted());
    let (chosen, other, meaning) = if is_alphabetical || cells.len() >= letters.len() {
        (Cells::Letters, Cells::Names, "a name per letter")
    } else {
        (Cells::Names, Cells::Letters, "one name")
    };
    let text = format!("A cell such as {} was read as {meaning}.", shown(example));
    reading.guessed(text, Switch::Cells(other));
    chosen
}

/// The order that agrees with that inside the cells, and otherwise with first appearance.
fn order_of_cells(before: &[Set]) -> Vec<usize> {
    let (mut order, mut placed) = (Vec::new(), Set::new());
    loop {
        let mut waiting = (0..before.len()).filter(|&index| !placed.contains(index));
        let ready = waiting
            .clone()
            .find(|&index| before[index].is_subset(&placed));
        let Some(next) = ready.or_else(|| waiting.next()) else {
            return order;
        };
        order.push(next);
        placed.insert(next);
    }
}
