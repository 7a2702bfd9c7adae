//! A row per object and a column per condition, with the attributes listed in each cell.

use std::cell::RefCell;

use super::cell::list_items;
use super::grid::{Grid, Row};
use super::layout::{Layout, declaration};
use super::letters::{each_letter, guess_cells, is_one_letter};
use crate::context::{Dimension, Set};
use crate::formats::files::builder::Builder;
use crate::formats::files::error::{ReadError, Result, shown};
use crate::formats::files::{Cells, ReadOptions, Reading, Switch};

/// So many rows are enough to see in which order the cells list their names.
const ORDERING_ROWS: usize = 1_000;

/// Declares the header and the objects, and visits each filled cell with its object and heading.
pub(super) fn each_cell(
    grid: &Grid<'_>,
    layout: &Layout<'_>,
    across: Dimension,
    builder: &mut Builder,
    mut visit: impl FnMut(&mut Builder, [usize; 2], &str) -> Result<()>,
) -> Result<()> {
    let (header, left) = (&layout.first, layout.objects);
    let mut headings = vec![None; header.cells.len()];
    for (column, name) in header.filled().filter(|&(column, _)| column != left) {
        let index = builder.declare(across, name);
        headings[column] = Some(index.map_err(|error| error.at(header.line))?);
    }
    grid.each(header.line + 1, |row| {
        let object = declare_object(row, layout, builder)?;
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

fn declare_object(row: &Row<'_>, layout: &Layout<'_>, builder: &mut Builder) -> Result<usize> {
    let name = row.cell(layout.objects);
    builder
        .declare(Dimension::Object, name)
        .map_err(|mut error| {
            // A repeated object suggests triples with a column too many or too few.
            if builder.find(Dimension::Object, name).is_ok() {
                let columns = layout.columns.len();
                error
                    .cause
                    .push_str("; a table has one row for each object");
                if columns != 3 {
                    error.cause += &format!(", and triples have 3 columns, not {columns}");
                }
                error.switch = (columns >= 3).then_some(Switch::Columns);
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
    let is_guess = options.cells.is_none();
    if layout.objects != layout.columns[0] {
        reading.note(format!(
            "The objects were taken from column {}.",
            layout.objects + 1
        ));
    }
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
                let sets_order = g < ORDERING_ROWS && !builder.is_allocated();
                let mut add = |name: &str| {
                    let index = builder.meet(listed, name)?;
                    builder.add(if by_attribute {
                        [g, heading, index]
                    } else {
                        [g, index, heading]
                    });
                    if sets_order
                        && let Some(previous) =
                            previous.replace(index).filter(|&other| other != index)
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
