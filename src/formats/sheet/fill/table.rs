//! Cells that list names.

use std::borrow::Cow;

use super::frame::SheetFrame;
use super::walk::Visits;
use crate::context::{Dimension, Set};
use crate::formats::builder::Builder;
use crate::formats::error::{Result, shown};
use crate::formats::sheet::cell::{items_between, list_items, means_nothing};
use crate::formats::sheet::letters::each_letter;
use crate::formats::sheet::lists::ListStyle;
use crate::formats::sheet::words::declaration;
use crate::formats::{Cells, ReadOptions, Reading, Switch};

/// So many rows are enough to see in which order the cells list their names.
const ORDERING_ROWS: usize = 1_000;
const BRACKETS: [(char, char); 2] = [('{', '}'), ('[', ']')];

/// How the cells write their lists, where the corner does not say what is in them.
#[derive(Default)]
struct Habit {
    /// In place of the comma.
    between: Option<char>,
    /// Whether each list stands in brackets, as a set or as Python prints it.
    is_bracketed: bool,
    /// Whether `NA` stands for an empty cell, as R writes it.
    has_gaps: bool,
}

fn unbracketed(cell: &str) -> Option<&str> {
    BRACKETS
        .into_iter()
        .find_map(|(open, close)| cell.strip_prefix(open)?.strip_suffix(close))
}

impl Habit {
    fn of(frame: &SheetFrame<'_>, options: &ReadOptions, reading: &mut Reading) -> Self {
        let rows = &frame.sample.rows[frame.plan.rows.len()..];
        let data = rows.iter().flat_map(|row| {
            frame
                .plan
                .data_columns()
                .take_while(|&column| column < row.width)
                .map(|column| row.cell(column))
        });
        let mut cells: Vec<&str> = data.collect();
        cells.sort_unstable();
        cells.dedup();
        let is_listed =
            |cell: &&str| cell.contains(',') && list_items(cell).any(|name| name == "NA");
        let has_gaps = options.cells.is_none()
            && cells.contains(&"NA")
            && !cells.contains(&"")
            && !cells.iter().any(is_listed);
        if has_gaps {
            reading.guessed(
                "“NA” was read as an empty cell.",
                Switch::Cells(Cells::Names),
            );
        }
        cells.retain(|cell| !(means_nothing(cell) || has_gaps && *cell == "NA"));
        let has_commas = cells.iter().any(|cell| cell.contains(','));
        Self {
            between: ListStyle::among(&cells)
                .map(|lists| lists.between)
                .filter(|_| !has_commas),
            is_bracketed: has_commas && cells.iter().all(|cell| unbracketed(cell).is_some()),
            has_gaps,
        }
    }

    fn names<'c>(&self, cell: &'c str) -> impl Iterator<Item = Cow<'c, str>> {
        let inner = unbracketed(cell).filter(|_| self.is_bracketed);
        let cell = if self.has_gaps && cell == "NA" {
            ""
        } else {
            inner.unwrap_or(cell)
        };
        items_between(cell, self.between.unwrap_or(',')).map(move |name| {
            let bare = name
                .strip_prefix('\'')
                .and_then(|name| name.strip_suffix('\''));
            match bare.filter(|_| inner.is_some()) {
                Some(bare) => bare.to_owned().into(),
                None => name,
            }
        })
    }
}

pub(super) fn read(
    frame: &SheetFrame<'_>,
    cells: Cells,
    options: &ReadOptions,
    reading: &mut Reading,
) -> Result<()> {
    let (sample, plan) = (frame.sample, frame.plan);
    let listed = plan.open_dimension().unwrap_or(Dimension::Attribute);
    let corner = plan
        .column_of(Dimension::Object)
        .map_or("", |column| plan.heading(sample, column));
    let declared = declaration(corner).map(|(_, list)| list);
    let habit = if declared.is_some() {
        Habit::default()
    } else {
        Habit::of(frame, options, reading)
    };
    reading.choices.by_attribute = Some(listed == Dimension::Condition);
    // For each name, those that stand right before it in some cell.
    let before = std::cell::RefCell::new(vec![Set::new(); Dimension::Attribute.limit()]);
    let pass = |builder: &mut Builder| {
        for name in list_items(declared.unwrap_or_default()) {
            (builder.declare(listed, &name)).map_err(|error| error.at(sample.first().line))?;
        }
        let mut before = before.borrow_mut();
        frame.walk(builder, Visits::Filled, &mut |builder, spot| {
            let sets_order = listed != Dimension::Object
                && spot.places[0].first() < Some(&ORDERING_ROWS)
                && !builder.is_allocated();
            let list = &mut spot.places[listed as usize];
            list.clear();
            let mut add = |name: &str| {
                let index = builder.meet(listed, name)?;
                if let Some(&previous) = list.last().filter(|&&other| sets_order && other != index)
                {
                    before[index].insert(previous);
                }
                builder.list(list, index);
                Ok(())
            };
            match cells {
                Cells::Letters if habit.has_gaps && spot.cell == "NA" => {}
                Cells::Letters => each_letter(spot.cell, options.cells.is_none(), add)?,
                _ => habit.names(spot.cell).try_for_each(|name| add(&name))?,
            }
            builder.add_product(spot.places);
            Ok(())
        })
    };
    Builder::in_two_passes(reading, pass, |builder| {
        if declared.is_none() && listed != Dimension::Object {
            let count = builder.names(listed).len();
            builder.reorder(listed, &order_of_cells(&before.borrow()[..count]));
        }
    })?;
    note_surprises(listed, declared, reading);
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
