//! The cells of one sheet as they arrive, and the text that they make for a grid.

use crate::formats::area::{Area, ROWS};
use crate::formats::error::{ReadError, Result};
use crate::formats::sheet::{Fault, push_cell};
use crate::formats::{MAX_FILE_BYTES, MarkingField};

/// With 16 bytes each, 128 MB.
const MAX_CELLS: usize = 1 << 23;

const SHOWN_ROWS: usize = 8;
const ERRORS: &str = "#N/A #REF! #DIV/0! #VALUE! #NAME? #NUM! #NULL! #SPILL! #CALC!";

/// A row and a column, from 1.
pub(super) type Address = [u32; 2];

/// Where the text of a cell begins and ends. Repeated and merged cells share theirs.
pub(super) type Span = [u32; 2];

#[derive(Default)]
pub(super) struct CellStore {
    cells: Vec<(Address, Span)>,
    texts: String,
    merged: Vec<[Address; 2]>,
    pub faults: Vec<Fault>,
    /// The first and the last of each run of rows that are hidden.
    hidden: Vec<[u32; 2]>,
    /// Whether all formulas came to the empty text, if there are any and that is suspect.
    pub are_formulas_empty: Option<bool>,
}

pub(super) fn truth(is_true: bool) -> &'static str {
    if is_true { "TRUE" } else { "FALSE" }
}

fn too_large() -> ReadError {
    ReadError::too_large("the text of the sheets")
}

impl CellStore {
    pub fn put(&mut self, place: Address, text: &str) -> Result<()> {
        self.keep(text)?
            .map_or(Ok(()), |span| self.put_kept(place, span))
    }

    /// `None` for a blank.
    pub fn keep(&mut self, text: &str) -> Result<Option<Span>> {
        if text.trim().is_empty() {
            return Ok(None);
        }
        let start = self.texts.len();
        if start + text.len() > MAX_FILE_BYTES {
            return Err(too_large());
        }
        push_cell(&mut self.texts, text);
        Ok(Some([start as u32, self.texts.len() as u32]))
    }

    pub fn put_kept(&mut self, place: Address, span: Span) -> Result<()> {
        if self.cells.len() == MAX_CELLS {
            return Err(ReadError::new(format!(
                "the sheet has more filled cells than the limit of {MAX_CELLS}"
            )));
        }
        self.cells.push((place, span));
        Ok(())
    }

    /// The range from `first` to `last` shows the text of `first`.
    pub fn merge(&mut self, first: Address, last: Address) {
        if first != last && first[0] <= last[0] && first[1] <= last[1] {
            self.merged.push([first, last]);
        }
    }

    pub fn refuse_error(&mut self, place: Address, error: &str) {
        let error = ERRORS
            .split(' ')
            .find(|&known| known == error)
            .or(Some("#ERROR"));
        self.faults.push(Fault { place, error });
    }

    pub fn refuse_formula(&mut self, place: Address) {
        self.faults.push(Fault { place, error: None });
    }

    pub fn hide(&mut self, first: u32, count: u32) {
        self.hidden.push([first, first.saturating_add(count - 1)]);
    }

    /// What its owner may not expect of the sheet, after [`CellStore::text`].
    pub fn notes(&self) -> Vec<(String, Option<MarkingField>)> {
        let before = |row: u32| self.cells.partition_point(|(place, _)| place[0] < row);
        let filled = self
            .hidden
            .iter()
            .filter(|&&[first, last]| before(first) < before(last.saturating_add(1)));
        let mut rows = filled.map(|&[first, last]| {
            Area::WHOLE
                .with_span(ROWS, [first as usize, last as usize])
                .to_string()
        });
        let few = Vec::from_iter(rows.by_ref().take(SHOWN_ROWS)).join(", ")
            + rows.next().map_or("", |_| " and more");
        let hidden = format!("Rows that are hidden, as by a filter, were read too: {few}.");
        let empty = "All formulas of the sheet are stored as empty. If they were never computed, open the workbook in a spreadsheet program and save it.";
        let hidden = (!few.is_empty()).then_some((hidden, Some(MarkingField::Skip)));
        let empty = (self.are_formulas_empty == Some(true)).then(|| (empty.to_owned(), None));
        hidden.into_iter().chain(empty).collect()
    }

    /// Gives each cell of a merged range its text. A title, alone in its row, stays one cell.
    fn spread(&mut self) -> Result<()> {
        let known = self.cells.len();
        let end = |axis: usize| self.cells.iter().map(|(place, _)| place[axis]).max();
        let [rows, columns] = [0, 1].map(|axis| end(axis).unwrap_or(0));
        for [first, [bottom, right]] in std::mem::take(&mut self.merged) {
            let cells = &self.cells[..known];
            let Ok(index) = cells.binary_search_by_key(&first, |&(place, _)| place) else {
                continue;
            };
            let span = cells[index].1;
            let shares_row = |other| {
                cells
                    .get(other)
                    .is_some_and(|(place, _): &(Address, _)| place[0] == first[0])
            };
            if !shares_row(index.wrapping_sub(1)) && !shares_row(index + 1) {
                continue;
            }
            for row in first[0]..=bottom.min(rows) {
                (first[1]..=right.min(columns))
                    .try_for_each(|column| self.put_kept([row, column], span))?;
            }
        }
        Ok(())
    }

    /// A line per row with tabs, in at most `room` bytes: one short cell can stand for a far place.
    pub fn text(&mut self, room: usize) -> Result<String> {
        self.cells.sort_unstable();
        if !self.merged.is_empty() {
            self.spread()?;
            // Of two texts in one place the earlier wins, which is that of the merged range.
            self.cells.sort_unstable();
        }
        self.cells.dedup_by_key(|(place, _)| *place);
        let mut text = String::new();
        let mut last = [1, 1];
        for &([row, column], [start, end]) in &self.cells {
            let breaks = row - last[0];
            let tabs = column - if breaks == 0 { last[1] } else { 1 };
            if text.len() as u64 + u64::from(breaks) + u64::from(tabs) + u64::from(end - start)
                > room as u64
            {
                return Err(too_large());
            }
            text.extend(std::iter::repeat_n('\n', breaks as usize));
            text.extend(std::iter::repeat_n('\t', tabs as usize));
            text.push_str(&self.texts[start as usize..end as usize]);
            last = [row, column];
        }
        Ok(text)
    }
}
