//! From the XML of a sheet to tab-separated text. The range that a sheet declares is ignored.

use std::borrow::Cow;

use super::damaged;
use super::number::Style;
use super::workbook::Workbook;
use super::xml::{Content, Node, Tag, walk};
use crate::formats::files::error::{ReadError, Result, shown};
use crate::formats::files::sheet::quoted;

#[derive(Clone, Copy, Default)]
enum CellType {
    #[default]
    Number,
    Shared,
    Text,
    Truth,
    Error,
}

/// Rows and columns count from 1.
#[derive(Default)]
struct Cell {
    row: u32,
    column: u32,
    kind: CellType,
    style: Style,
    content: Content,
}

impl Cell {
    /// A cell that does not give its place follows the one before.
    fn begin(&mut self, tag: Tag<'_>, workbook: &Workbook) -> Result<()> {
        (self.row, self.column) = match tag.get("r") {
            Some(reference) => {
                place(&reference).ok_or_else(|| damaged("a cell has no valid place"))?
            }
            None => (self.row.max(1), self.column.saturating_add(1)),
        };
        self.kind = match tag.get("t").as_deref() {
            None | Some("n") => CellType::Number,
            Some("s") => CellType::Shared,
            Some("b") => CellType::Truth,
            Some("e") => CellType::Error,
            Some(_) => CellType::Text,
        };
        if let CellType::Number = self.kind {
            let style = workbook.styles.get(tag.number("s").unwrap_or(0) as usize);
            self.style = style.copied().unwrap_or_default();
        }
        self.content.text.clear();
        Ok(())
    }

    fn value<'a>(&'a self, workbook: &'a Workbook) -> Result<Cow<'a, str>> {
        let stored = self.content.text.trim();
        Ok(match self.kind {
            _ if stored.is_empty() => "".into(),
            CellType::Number => self.style.show(stored, workbook.counts_from_1904).into(),
            CellType::Shared => (stored.parse().ok().and_then(|index| workbook.string(index)))
                .ok_or_else(|| damaged("a cell's text is missing"))?
                .into(),
            CellType::Text => self.content.resolved(),
            CellType::Truth => if matches!(stored, "0" | "false") {
                "FALSE"
            } else {
                "TRUE"
            }
            .into(),
            CellType::Error => {
                return Err(ReadError::new(format!(
                    "a cell holds the error {}",
                    shown(stored)
                )));
            }
        })
    }
}

/// The row and column of a reference such as `AB12`.
fn place(reference: &str) -> Option<(u32, u32)> {
    let (letters, digits) = reference.split_at(reference.find(|c: char| !c.is_ascii_alphabetic())?);
    let column = letters.bytes().try_fold(0u32, |column, letter| {
        column
            .checked_mul(26)?
            .checked_add(u32::from(letter.to_ascii_uppercase() - b'A') + 1)
    });
    Some((digits.parse().ok()?, column?)).filter(|&(row, column)| row > 0 && column > 0)
}

/// A line per row, in at most `room` bytes: one short cell can stand for a long string or a far place.
pub(super) fn sheet_text(xml: &str, workbook: &Workbook, room: usize) -> Result<String> {
    let (mut text, mut cell, mut last) = (String::new(), Cell::default(), (1, 1));
    let mut append = |cell: &Cell| {
        let value = cell.value(workbook)?;
        if value.trim().is_empty() {
            return Ok(());
        }
        let (row, column) = (cell.row.max(1), cell.column.max(1));
        if (row, column) <= last && !text.is_empty() {
            return Err(damaged("its cells are out of order"));
        }
        let (breaks, tabs) = (
            row - last.0,
            column - if row == last.0 { last.1 } else { 1 },
        );
        if (text.len() + value.len()) as u64 + u64::from(breaks) + u64::from(tabs) > room as u64 {
            return Err(ReadError::too_large("the text of the sheets"));
        }
        text.extend(std::iter::repeat_n('\n', breaks as usize));
        text.extend(std::iter::repeat_n('\t', tabs as usize));
        if value.contains(['"', '\t', '\r', '\n']) {
            text.push_str(&quoted(&value));
        } else {
            text.push_str(&value);
        }
        last = (row, column);
        Ok(())
    };
    walk(xml, &mut |node| {
        match node {
            Node::Open("row", tag) => {
                (cell.row, cell.column) =
                    (tag.number("r").unwrap_or(cell.row.saturating_add(1)), 0);
            }
            Node::Open("c", tag) => cell.begin(tag, workbook)?,
            Node::Close("c") => append(&cell).map_err(|error| error.at(cell.row as usize))?,
            _ => cell.content.take_in(&node),
        }
        Ok(())
    })?;
    Ok(text)
}
