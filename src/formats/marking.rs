//! What a person marks on a sheet, beside the options that choose its layout.

use serde::{Deserialize, Serialize};

use super::ReadOptions;
use super::area::{Area, COLUMNS, ROWS};
use super::scaling::{DecimalMark, Pool};

/// Which cells of a sheet count, and how they are written. Whatever is left empty is recognised.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Marking {
    /// The table. Where its first or last row is given, no titles or footnotes are looked for.
    pub block: Option<Area>,
    /// Rows, columns or cells to leave out.
    pub skip: Vec<Area>,
    /// The marks that mean yes. The others beside them mean no.
    pub yes: Vec<String>,
    /// What stands before the fraction of a number.
    pub decimal: Option<DecimalMark>,
    /// What stands between the names in a cell.
    pub split: Option<char>,
}

/// The field of [`Marking`] that leads to another reading.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum MarkingField {
    /// [`Marking::block`]
    Block,
    /// [`Marking::skip`]
    Skip,
    /// [`Marking::yes`]
    Yes,
    /// [`Marking::decimal`]
    Decimal,
    /// [`Marking::split`]
    Split,
}

impl Marking {
    /// Whether a cell, by its line and its column from 0, is in the block and is not skipped.
    pub(super) fn keeps(&self, line: usize, column: usize) -> bool {
        let holds = |area: &Area| area.spans(ROWS, line) && area.spans(COLUMNS, column + 1);
        self.block.as_ref().is_none_or(holds) && !self.skip.iter().any(holds)
    }

    /// Whether the table's first and its last row are given.
    pub(super) fn bounds(&self) -> [bool; 2] {
        self.block.map_or([false; 2], |block| block.bounds(ROWS))
    }

    /// Takes a whole row or column into the block, and out of what is skipped.
    pub(super) fn restore(&mut self, axis: usize, place: usize) {
        if let Some(block) = &mut self.block {
            let [first, last] = block.span(axis);
            *block = block.with_span(axis, [first.min(place), last.max(place)]);
        }
        let (crossing, others): (Vec<Area>, _) = (self.skip.iter())
            .partition(|area| area.spans(axis, place) && area.bounds(axis) != [false; 2]);
        self.skip = others;
        for area in crossing {
            let [first, last] = area.span(axis);
            let sides = [[first, place - 1], [place + 1, last]].into_iter();
            let sides = sides.filter(|&[first, last]| first.max(1) <= last);
            self.skip
                .extend(sides.map(|span| area.with_span(axis, span)));
        }
    }
}

/// All that is said about one file.
#[derive(Clone, Copy)]
pub(super) struct Request<'a> {
    pub options: &'a ReadOptions,
    pub marking: &'a Marking,
    /// The values of all tables that are read together with it.
    pub pool: Option<&'a Pool>,
}

impl<'a> Request<'a> {
    pub fn new(options: &'a ReadOptions, marking: &'a Marking) -> Self {
        Self {
            options,
            marking,
            pool: None,
        }
    }
}
