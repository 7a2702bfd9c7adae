//! Cells that hold values. A first walk gathers them, and then each scale gives crosses.

use rustc_hash::FxHashMap;

use super::frame::SheetFrame;
use super::measures;
use super::walk::{DataSpot, Visits};
use crate::context::Dimension::Attribute;
use crate::english::counted;
use crate::formats::builder::Builder;
use crate::formats::error::{ReadError, Result, shown};
use crate::formats::scaling::{ROOM, Scaled, Values};
use crate::formats::{Format, Reading, Switch};

/// Gets a cell with the attributes that hold for it, and beside it those that do not.
type VisitValue<'v> = dyn FnMut(&mut Builder, &mut DataSpot<'_>, &[usize]) -> Result<()> + 'v;

/// A many-valued attribute, or a whole column of values.
pub(super) struct Subject {
    pub name: String,
    /// Its first column.
    pub column: usize,
    pub values: Values,
}

#[derive(Default)]
pub(super) struct Subjects {
    pub all: Vec<Subject>,
    /// Where a column names the attributes: each column of data.
    pub columns: Vec<Subject>,
    /// By attribute and, where a column names the attributes, by column.
    places: FxHashMap<(usize, Option<usize>), usize>,
}

impl Subjects {
    /// `names` gets the attributes as the sheet has them.
    fn gather(frame: &SheetFrame<'_>, names: &mut Builder) -> Result<Self> {
        let mut found = Self::default();
        let mut room = ROOM;
        let subject = |name, column| Subject {
            name,
            column,
            values: Values::default(),
        };
        if frame.plan.format() == Format::Triples {
            found.columns.extend(
                (frame.plan.data_columns()).map(|column| subject(label(frame, column), column)),
            );
        }
        frame.walk(names, Visits::All, &mut |names, spot| {
            let attribute = spot.places[1].first().copied().unwrap_or(0);
            let column = found
                .columns
                .binary_search_by_key(&spot.column, |whole| whole.column)
                .ok();
            let next = found.all.len();
            let place = *found
                .places
                .entry((attribute, column.map(|_| spot.column)))
                .or_insert(next);
            if place > 4 * Attribute.limit() {
                let cause = format!(
                    "the columns of values would make more attributes than the limit of {}",
                    Attribute.limit()
                );
                return Err(ReadError::new(cause));
            }
            if place == next {
                let mut name = names.names(Attribute)[attribute].clone();
                if found.columns.len() > 1 {
                    name = format!("{name}: {}", label(frame, spot.column));
                }
                found.all.push(subject(name, spot.column));
            }
            found.all[place].values.add(spot.cell, &mut room);
            if let Some(column) = column {
                found.columns[column].values.add(spot.cell, &mut room);
            }
            Ok(())
        })?;
        names.check()?;
        Ok(found)
    }
}

/// A column's heading, or else its number.
pub(super) fn label(frame: &SheetFrame<'_>, column: usize) -> String {
    match frame.plan.heading(frame.sample, column) {
        "" => (column + 1).to_string(),
        heading => heading.to_owned(),
    }
}

pub(super) fn read(frame: &SheetFrame<'_>, reading: &mut Reading) -> Result<()> {
    let mut names = Builder::default();
    let mut subjects = Subjects::gather(frame, &mut names)?;
    if let Some(pool) = frame.sample.pool {
        for (is_column, list) in [(false, &mut subjects.all), (true, &mut subjects.columns)] {
            list.iter_mut()
                .for_each(|subject| pool.share(&subject.name, is_column, &mut subject.values));
        }
        if !pool.is_closed() {
            return Ok(());
        }
    }
    measures::settle_notation(frame, &mut subjects, reading);
    let scales: Vec<Scaled> = measures::scales(frame, &subjects, reading)?;
    // Where the attributes of each subject begin.
    let starts = scales.iter().scan(0, |next, scaled| {
        Some(std::mem::replace(next, *next + scaled.names().len()))
    });
    let starts: Vec<usize> = starts.collect();
    let walk = |builder: &mut Builder, visit: &mut VisitValue<'_>| {
        let mut denied = Vec::new();
        frame.walk(builder, Visits::ForScaling, &mut |builder, mut spot| {
            if !builder.is_allocated() {
                return Ok(());
            }
            let column = (!subjects.columns.is_empty()).then_some(spot.column);
            let place = subjects.places[&(names.find(Attribute, spot.attribute)?, column)];
            let holds = scales[place].holds(spot.cell).map_err(ReadError::new)?;
            denied.clear();
            spot.places[1].clear();
            for (attribute, holds) in (starts[place]..).zip(holds) {
                let list = if holds {
                    &mut spot.places[1]
                } else {
                    &mut denied
                };
                list.push(attribute);
            }
            visit(builder, &mut spot, &denied)
        })
    };
    let pass = |builder: &mut Builder| {
        for name in scales.iter().flat_map(Scaled::names) {
            builder.declare(Attribute, name)?;
        }
        builder.name_count.columns = Default::default();
        (builder.check()).map_err(|error| error.suggesting(Switch::Scale))?;
        walk(builder, &mut |builder, spot, _| {
            builder.add_product(spot.places);
            Ok(())
        })
    };
    let mut builder = Builder::filled(pass, |_| {})?;
    if frame.may_repeat() {
        walk(&mut builder, &mut |builder, spot, denied| {
            if let [[g, ..], _, [c, ..]] = spot.places.each_ref().map(|list| &list[..])
                && denied.iter().any(|&m| builder.has([*g, m, *c]))
            {
                let cause = format!(
                    "another row has a different value than {} for the same names",
                    shown(spot.cell)
                );
                return Err(ReadError::new(cause));
            }
            Ok(())
        })?;
    }
    builder.finish(reading);
    let scaled = (subjects.all.iter().zip(&scales)).filter(|(_, scaled)| scaled.names().len() > 0);
    let gaps: usize = scaled.map(|(subject, _)| subject.values.gaps).sum();
    if gaps > 0 {
        reading.note(format!(
            "A gap gives no cross. The values have {}.",
            counted(gaps, "gap")
        ));
    }
    Ok(())
}
