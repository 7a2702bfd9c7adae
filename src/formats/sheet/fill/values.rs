//! Cells that hold values. A first walk gathers them, and then each scale gives crosses.

use rustc_hash::FxHashMap;

use super::frame::SheetFrame;
use super::measures::Measured;
use super::walk::{DataSpot, Visits};
use crate::context::Dimension;
use crate::english::counted;
use crate::formats::builder::Builder;
use crate::formats::error::{ReadError, Result, shown};
use crate::formats::scaling::{Scaled, Values};
use crate::formats::{ReadOptions, Reading, Switch};

/// The bytes of different values that are kept, for all attributes together.
const ROOM: usize = 48 << 20;

/// Gets a cell with the attributes that hold for it, and beside it those that do not.
type VisitValue<'v> = dyn FnMut(&mut Builder, &mut DataSpot<'_>, &[usize]) -> Result<()> + 'v;

/// A many-valued attribute.
pub(super) struct ValuedAttribute {
    pub name: String,
    /// Its first column.
    pub column: usize,
    pub values: Values,
}

/// All many-valued attributes of a sheet.
pub(super) struct Subjects {
    pub all: Vec<ValuedAttribute>,
    /// Where a column names the attributes: all values of each column of data.
    pub pooled: Vec<(usize, Values)>,
    /// Knows the attributes as the sheet has them.
    names: Builder,
    /// By attribute and, where a column names the attributes, by column.
    places: FxHashMap<(usize, Option<usize>), usize>,
    is_long: bool,
}

impl Subjects {
    fn gather(frame: &SheetFrame<'_>) -> Result<Self> {
        let plan = frame.plan;
        let is_long = plan.column_of(Dimension::Attribute).is_some()
            && plan.rows.iter().all(|role| role.dimension().is_none());
        let has_several = plan.data_columns().count() > 1;
        let mut pooled: Vec<(usize, Values)> = (plan.data_columns().filter(|_| is_long))
            .map(|column| (column, Values::default()))
            .collect();
        let (mut all, mut places, mut names, mut room) = (
            Vec::<ValuedAttribute>::new(),
            FxHashMap::default(),
            Builder::default(),
            ROOM,
        );
        frame.walk(&mut names, Visits::All, &mut |names, spot| {
            let (attribute, next) = (spot.places[1].first().copied().unwrap_or(0), all.len());
            let place = *places
                .entry((attribute, is_long.then_some(spot.column)))
                .or_insert(next);
            if place == next {
                if next > 4 * Dimension::Attribute.limit() {
                    let limit = Dimension::Attribute.limit();
                    return Err(ReadError::new(format!(
                        "the columns of values would make more attributes than the limit of {limit}"
                    )));
                }
                let mut name = names.names(Dimension::Attribute)[attribute].clone();
                if is_long && has_several {
                    name = format!("{name}: {}", label(frame, spot.column));
                }
                all.push(ValuedAttribute {
                    name,
                    column: spot.column,
                    values: Values::default(),
                });
            }
            all[place].values.add(spot.cell, &mut room);
            if let Ok(pool) = pooled.binary_search_by_key(&spot.column, |(column, _)| *column) {
                pooled[pool].1.add(spot.cell, &mut room);
            }
            Ok(())
        })?;
        names.check()?;
        Ok(Self {
            all,
            pooled,
            names,
            places,
            is_long,
        })
    }

    fn place(&self, spot: &DataSpot<'_>) -> Result<usize> {
        let attribute = self.names.find(Dimension::Attribute, spot.attribute)?;
        Ok(self.places[&(attribute, self.is_long.then_some(spot.column))])
    }
}

/// A column's heading, or else its number.
pub(super) fn label(frame: &SheetFrame<'_>, column: usize) -> String {
    match frame.plan.heading(frame.sample, column) {
        "" => (column + 1).to_string(),
        heading => heading.to_owned(),
    }
}

pub(super) fn read(
    frame: &SheetFrame<'_>,
    options: &ReadOptions,
    reading: &mut Reading,
) -> Result<()> {
    let subjects = Subjects::gather(frame)?;
    let scales: Vec<Scaled> = Measured::new(frame, &subjects, options, reading).scales(reading)?;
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
            let place = subjects.place(&spot)?;
            let holds = scales[place].holds(spot.cell).map_err(ReadError::new)?;
            denied.clear();
            spot.places[1].clear();
            for (attribute, holds) in (starts[place]..).zip(holds) {
                if holds {
                    &mut spot.places[1]
                } else {
                    &mut denied
                }
                .push(attribute);
            }
            visit(builder, &mut spot, &denied)
        })
    };
    let pass = |builder: &mut Builder| {
        (scales.iter().flat_map(Scaled::names))
            .try_for_each(|name| builder.declare(Dimension::Attribute, name).map(drop))?;
        builder.name_count.columns = Default::default();
        builder
            .check()
            .map_err(|error| error.suggesting(Switch::Scale))?;
        walk(builder, &mut |builder, spot, _| {
            builder.add_product(spot.places);
            Ok(())
        })
    };
    let mut builder = Builder::filled(pass, |_| {})?;
    if frame.may_repeat() {
        walk(&mut builder, &mut |builder, spot, denied| match (
            &spot.places[0][..],
            &spot.places[2][..],
        ) {
            ([g, ..], [c, ..]) if denied.iter().any(|&m| builder.has([*g, m, *c])) => {
                Err(ReadError::new(format!(
                    "another row has a different value than {} for the same names",
                    shown(spot.cell)
                )))
            }
            _ => Ok(()),
        })?;
    }
    builder.finish(reading);
    let scaled = subjects
        .all
        .iter()
        .zip(&scales)
        .filter(|(_, scaled)| scaled.names().len() > 0);
    match scaled.map(|(subject, _)| subject.values.gaps).sum() {
        0 => {}
        gaps => reading.note(format!(
            "A gap gives no cross. There {} {}.",
            if gaps == 1 { "is" } else { "are" },
            counted(gaps, "gap")
        )),
    }
    Ok(())
}
