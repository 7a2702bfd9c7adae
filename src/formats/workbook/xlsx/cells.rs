//! From the XML of a sheet to its cells. The range that a sheet declares is ignored.

use std::borrow::Cow;

use super::content::Content;
use super::parts::Workbook;
use crate::formats::area::reference;
use crate::formats::error::Result;
use crate::formats::workbook::damaged;
use crate::formats::workbook::number::{Style, iso_moment};
use crate::formats::workbook::store::{CellStore, truth};
use crate::formats::xml::{Node, Tag, walk};

#[derive(Clone, Copy, Default)]
enum CellType {
    #[default]
    Number,
    Shared,
    Text,
    /// What a formula came to, which may be the empty text.
    Computed,
    Truth,
    Moment,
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
    has_formula: bool,
    has_value: bool,
}

impl Cell {
    /// A cell that does not give its place follows the one before.
    fn begin(&mut self, tag: Tag<'_>, workbook: &Workbook) -> Result<()> {
        [self.row, self.column] = match tag.get("r") {
            Some(text) => place(&text).ok_or_else(|| damaged("a cell has no valid place"))?,
            None => [self.row.max(1), self.column.saturating_add(1)],
        };
        self.kind = match tag.get("t").as_deref() {
            None | Some("n") => CellType::Number,
            Some("s") => CellType::Shared,
            Some("b") => CellType::Truth,
            Some("d") => CellType::Moment,
            Some("e") => CellType::Error,
            Some("str") => CellType::Computed,
            Some(_) => CellType::Text,
        };
        if let CellType::Number = self.kind {
            let style = workbook.styles.get(tag.number("s").unwrap_or(0) as usize);
            self.style = style.copied().unwrap_or_default();
        }
        self.content.text.clear();
        self.has_formula = false;
        self.has_value = false;
        Ok(())
    }

    fn value<'a>(&'a self, workbook: &'a Workbook) -> Result<Cow<'a, str>> {
        let stored = self.content.text.trim();
        Ok(match self.kind {
            _ if stored.is_empty() => "".into(),
            CellType::Number => self.style.show(stored, workbook.counts_from_1904).into(),
            CellType::Shared => (stored
                .parse()
                .ok()
                .and_then(|index| workbook.strings.get(index)))
            .ok_or_else(|| damaged("a cell's text is missing"))?
            .into(),
            CellType::Text | CellType::Computed | CellType::Error => self.content.resolved(),
            CellType::Moment => iso_moment(stored).into(),
            CellType::Truth => truth(!matches!(stored, "0" | "false")).into(),
        })
    }

    fn end(&self, workbook: &Workbook, store: &mut CellStore) -> Result<()> {
        let place = [self.row.max(1), self.column.max(1)];
        let value = self.value(workbook)?;
        let is_empty_text = matches!(self.kind, CellType::Computed) && self.has_value;
        match self.kind {
            CellType::Error if !value.is_empty() => store.refuse_error(place, &value),
            _ if self.has_formula && value.is_empty() && !is_empty_text => {
                store.refuse_formula(place)
            }
            _ => store.put(place, &value)?,
        }
        Ok(())
    }
}

fn place(text: &str) -> Option<[u32; 2]> {
    reference(text).filter(|place| !place.contains(&0))
}

pub(super) fn read(xml: &str, workbook: &Workbook, store: &mut CellStore) -> Result<()> {
    let mut cell = Cell::default();
    let mut formulas = Vec::new();
    let mut are_all_zero = workbook.awaits_computing;
    walk(xml, &mut |node| {
        match node {
            Node::Open("row", tag) => {
                cell.row = tag.number("r").unwrap_or(cell.row.saturating_add(1));
                cell.column = 0;
                if matches!(tag.get("hidden").as_deref(), Some("1" | "true")) {
                    store.hide(cell.row, 1);
                }
            }
            Node::Open("c", tag) => cell.begin(tag, workbook)?,
            Node::Open("f", _) => cell.has_formula = true,
            Node::Open("mergeCell", tag) => {
                let range = tag.text("ref");
                if let Some((from, to)) = range.split_once(':')
                    && let Some((first, last)) = place(from).zip(place(to))
                {
                    store.merge(first, last);
                }
            }
            Node::Close("c") => {
                if cell.has_formula && are_all_zero {
                    formulas.push([cell.row.max(1), cell.column.max(1)]);
                    are_all_zero &= cell.content.text == "0";
                }
                (cell.end(workbook, store)).map_err(|error| error.at(cell.row as usize))?;
            }
            _ => {
                cell.has_value |= matches!(node, Node::Open("v", _));
                cell.content.take_in(&node);
            }
        }
        Ok(())
    })?;
    // XlsxWriter stores 0 for a formula that it has not computed.
    for place in formulas.into_iter().filter(|_| are_all_zero) {
        store.refuse_formula(place);
    }
    Ok(())
}
