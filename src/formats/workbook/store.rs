//! The cells of one sheet as they arrive, and the text that they make for a grid.

use crate::formats::MAX_FILE_BYTES;
use crate::formats::error::{ReadError, Result, shown};
use crate::formats::sheet::push_cell;

/// With 16 bytes each, 128 MB.
const MAX_CELLS: usize = 1 << 23;

/// A row and a column, from 1.
pub(super) type Address = [u32; 2];

/// Where the text of a cell begins and ends. Repeated and merged cells share theirs.
pub(super) type Span = [u32; 2];

#[derive(Default)]
pub(super) struct CellStore {
    cells: Vec<(Address, Span)>,
    texts: String,
    merged: Vec<[Address; 2]>,
    /// It counts only if this sheet is read.
    pub fault: Option<ReadError>,
}

pub(super) fn truth(is_true: bool) -> &'static str {
    if is_true { "TRUE" } else { "FALSE" }
}

fn too_large() -> ReadError {
    ReadError::too_large("the text of the sheets")
}

/// Such as `AB12`.
fn reference([row, mut column]: Address) -> String {
    let mut letters = String::new();
    while column > 0 {
        letters.insert(0, char::from(b'A' + ((column - 1) % 26) as u8));
        column = (column - 1) / 26;
    }
    format!("{letters}{row}")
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
        self.refuse(place, || format!("a cell holds the error {}", shown(error)));
    }

    pub fn refuse_formula(&mut self, place: Address) {
        self.refuse(place, || format!(
            "the cell {} holds a formula that was never computed; open the workbook in a spreadsheet program and save it, so that the values of its formulas are stored",
            reference(place)
        ));
    }

    fn refuse(&mut self, [row, _]: Address, cause: impl FnOnce() -> String) {
        self.fault
            .get_or_insert_with(|| ReadError::on_line(row as usize, cause()));
    }

    /// Gives each cell of a merged range its text. A title, alone in its row, stays one cell.
    fn spread(&mut self) -> Result<()> {
        let known = self.cells.len();
        let [rows, columns] = [0, 1].map(|axis| {
            self.cells
                .iter()
                .map(|(place, _)| place[axis])
                .max()
                .unwrap_or(0)
        });
        for [first, [bottom, right]] in std::mem::take(&mut self.merged) {
            let cells = &self.cells[..known];
            let Ok(index) = cells.binary_search_by_key(&first, |&(place, _)| place) else {
                continue;
            };
            let shares_row = |other: Option<usize>| {
                other
                    .and_then(|other| cells.get(other))
                    .is_some_and(|(place, _)| place[0] == first[0])
            };
            let (span, is_title) = (
                cells[index].1,
                !shares_row(index.checked_sub(1)) && !shares_row(Some(index + 1)),
            );
            if is_title {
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
    pub fn text(mut self, room: usize) -> Result<String> {
        self.cells.sort_unstable();
        if !self.merged.is_empty() {
            self.spread()?;
            // Of two texts in one place the earlier wins, which is that of the merged range.
            self.cells.sort_unstable();
        }
        self.cells.dedup_by_key(|(place, _)| *place);
        let (mut text, mut last) = (String::new(), [1, 1]);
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
