//! Cells that list names.

use super::frame::SheetFrame;
use super::walk::Visits;
use crate::context::{Dimension, Set};
use crate::formats::builder::Builder;
use crate::formats::error::{Result, shown};
use crate::formats::sheet::cell::{list_items, means_nothing};
use crate::formats::sheet::letters::{each_letter, guess_cells};
use crate::formats::sheet::lists::ListStyle;
use crate::formats::sheet::marks::is_missing;
use crate::formats::sheet::words::declaration;
use crate::formats::{Cells, MarkingField, Reading, Switch};

/// So many rows are enough to see in which order the cells list their names.
const ORDERING_ROWS: usize = 1_000;

/// How the cells part their names, and whether `NA` stands for an empty cell, as R writes it.
fn habit(frame: &SheetFrame<'_>, cells: Cells, reading: &mut Reading) -> (ListStyle, bool) {
    let SheetFrame { sample, plan, .. } = *frame;
    let rows = sample.rows[plan.rows.len()..].iter();
    let data = rows.flat_map(|row| {
        plan.data_columns()
            .take_while(|&column| column < row.width)
            .map(|column| row.cell(column))
    });
    let mut data = Vec::from_iter(data);
    let is_guess = sample.options.cells.is_none() && !sample.has_baskets;
    let (guess, note) = guess_cells(data.iter().copied().filter(|cell| !is_missing(cell)));
    reading
        .notes
        .extend(note.filter(|_| is_guess && guess == cells));
    data.sort_unstable();
    data.dedup();
    let is_listed = |cell: &&str| cell.contains(',') && list_items(cell).any(|name| name == "NA");
    let has_gaps =
        is_guess && data.contains(&"NA") && !data.contains(&"") && !data.iter().any(is_listed);
    if has_gaps {
        reading.guessed(
            "“NA” was read as an empty cell.",
            Switch::Cells(Cells::Names),
        );
    }
    data.retain(|cell| !(means_nothing(cell) || has_gaps && *cell == "NA"));
    (
        sample
            .marking
            .split
            .map_or_else(|| ListStyle::of_lists(&data), ListStyle::always),
        has_gaps,
    )
}

pub(super) fn read(frame: &SheetFrame<'_>, cells: Cells, reading: &mut Reading) -> Result<()> {
    let SheetFrame { sample, plan, .. } = *frame;
    let listed = plan.open_dimension().unwrap_or(Dimension::Attribute);
    let declared = declaration(plan.corner(sample)).map(|(_, list)| list);
    let (style, has_gaps) = match declared {
        Some(_) => (
            ListStyle::always(sample.marking.split.unwrap_or(',')),
            false,
        ),
        None => habit(frame, cells, reading),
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
            let add = |name: &str| {
                let index = builder.meet(listed, name)?;
                if let Some(&previous) = list.last().filter(|&&other| sets_order && other != index)
                {
                    before[index].insert(previous);
                }
                builder.list(list, index);
                Ok(())
            };
            match cells {
                _ if has_gaps && spot.cell == "NA" => {}
                Cells::Letters => each_letter(spot.cell, sample.options.cells.is_none(), add)?,
                _ => style.each_listed(spot.cell, add)?,
            }
            builder.add_product(spot.places);
            Ok(())
        })
    };
    Builder::in_two_passes(reading, pass, |builder| {
        if sample.has_baskets {
            builder.sort_numbers();
        } else if declared.is_none() && listed != Dimension::Object {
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
    if declared.is_some()
        && let Some(name) = undeclared.next()
    {
        reading.note(format!(
            "The {listed} {} is not listed in the corner, and was added.",
            shown(name)
        ));
    } else if let Some(name) = undeclared.find(|name| name.contains([';', '|', '\n'])) {
        let text = format!(
            "{} was read as one {listed}: only commas part names in a cell.",
            shown(name)
        );
        reading.assumed(text, MarkingField::Split);
    }
}

/// The order that agrees with that inside the cells, and otherwise with first appearance.
fn order_of_cells(before: &[Set]) -> Vec<usize> {
    let mut order = Vec::new();
    let mut placed = Set::new();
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
