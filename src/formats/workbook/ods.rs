//! OpenDocument spreadsheets.

use rustc_hash::FxHashSet;

use super::archive::Archive;
use super::number::{Style, iso_moment, time};
use super::store::{CellStore, Span, truth};
use super::{Book, in_sheet};
use crate::formats::error::{ReadError, Result};
use crate::formats::sheet::MAX_COLUMNS;
use crate::formats::xml::{Node, Tag, walk};

/// The longest run of spaces that is kept.
const MAX_SPACES: u32 = 16;

#[derive(Default)]
struct OpenCell {
    /// The value, where it is no text.
    typed: Option<String>,
    /// What the cell shows.
    text: String,
    paragraphs: usize,
    lacks_value: bool,
    is_error: bool,
    repeats: u32,
    spans: [u32; 2],
}

/// Rows and columns count from 1, and are those of the next cell.
#[derive(Default)]
struct OpenSheet {
    name: String,
    store: CellStore,
    row: u32,
    column: u32,
    row_repeats: u32,
    /// The filled cells of this row, for its repeats.
    filled: Vec<(u32, Span)>,
    cell: Option<OpenCell>,
    in_paragraph: bool,
    /// How deep within a comment or a drawing, whose text is not the cell's.
    asides: usize,
}

fn times(tag: Tag<'_>, name: &str) -> u32 {
    tag.number(name).unwrap_or(1).max(1)
}

/// A duration such as `PT12H30M00S`, in seconds.
fn seconds(duration: &str) -> Option<u64> {
    let mut parts = duration.strip_prefix("PT")?.split(['H', 'M', 'S']);
    let [hours, minutes, seconds] = [(); 3].map(|()| parts.next()?.parse::<f64>().ok());
    Some((hours? * 3600.0 + minutes? * 60.0 + seconds?).round() as u64)
}

impl OpenCell {
    fn of(tag: Tag<'_>) -> Self {
        let kind = tag.get("value-type");
        let typed = match kind.as_deref() {
            Some("float" | "percentage" | "currency") => tag
                .get("value")
                .map(|value| Style::Plain.show(&value, false)),
            Some("boolean") => {
                Some(truth(tag.get("boolean-value").as_deref() == Some("true")).to_owned())
            }
            Some("time") => seconds(&tag.text("time-value")).map(time),
            Some("date") => Some(iso_moment(&tag.text("date-value"))),
            Some("string") => tag
                .get("string-value")
                .map(|_| tag.text("string-value"))
                .filter(|text| !text.is_empty()),
            _ => None,
        };
        Self {
            typed,
            lacks_value: kind.is_none() && tag.get("formula").is_some(),
            is_error: tag.has("value-type", "error"),
            repeats: times(tag, "number-columns-repeated"),
            spans: [
                times(tag, "number-rows-spanned"),
                times(tag, "number-columns-spanned"),
            ],
            ..Self::default()
        }
    }

    /// A number that is shown with zeros in front keeps them.
    fn value(&self) -> &str {
        let is_padded = |typed: &str| self.text.trim_start_matches('0') == typed;
        (self.typed.as_deref().filter(|typed| !is_padded(typed))).unwrap_or(&self.text)
    }
}

impl OpenSheet {
    fn take_in(&mut self, node: &Node<'_>) -> Result<()> {
        match (node, &mut self.cell) {
            (Node::Open(..), _) if self.asides > 0 => self.asides += 1,
            (Node::Close(_), _) if self.asides > 0 => self.asides -= 1,
            _ if self.asides > 0 => {}
            // In a cell, all but its paragraphs is a comment or a drawing.
            (Node::Open(name, _), Some(_)) if !self.in_paragraph && *name != "p" => self.asides = 1,
            (Node::Open("annotation" | "frame" | "shapes", _), _) => self.asides = 1,
            (Node::Open("table-row", tag), _) => {
                self.column = 1;
                self.row_repeats = times(*tag, "number-rows-repeated");
                if tag
                    .get("visibility")
                    .is_some_and(|state| state != "visible")
                {
                    self.store.hide(self.row, self.row_repeats);
                }
            }
            (Node::Close("table-row"), _) => self.end_row()?,
            (Node::Open("table-cell" | "covered-table-cell", tag), _) => {
                self.cell = Some(OpenCell::of(*tag))
            }
            (Node::Close("table-cell" | "covered-table-cell"), _) => self.end_cell()?,
            (Node::Open("p", _), Some(cell)) => {
                cell.text.extend((cell.paragraphs > 0).then_some('\n'));
                cell.paragraphs += 1;
                self.in_paragraph = true;
            }
            (Node::Close("p"), _) => self.in_paragraph = false,
            (Node::Open("s", tag), Some(cell)) => {
                cell.text += &" ".repeat(times(*tag, "c").min(MAX_SPACES) as usize)
            }
            (Node::Open("tab", _), Some(cell)) => cell.text.push('\t'),
            (Node::Open("line-break", _), Some(cell)) => cell.text.push('\n'),
            (Node::Text(text), Some(cell)) if self.in_paragraph => cell.text.push_str(text),
            _ => {}
        }
        Ok(())
    }

    fn end_cell(&mut self) -> Result<()> {
        let Some(cell) = self.cell.take() else {
            return Ok(());
        };
        let place = [self.row, self.column];
        let next = self.column.saturating_add(cell.repeats);
        if cell.is_error {
            self.store.refuse_error(place, &cell.text);
        } else if cell.lacks_value && cell.paragraphs == 0 {
            self.store.refuse_formula(place);
        } else if let Some(span) = self.store.keep(cell.value())? {
            if next as usize > MAX_COLUMNS + 1 {
                let cause = format!("the row has more columns than the limit of {MAX_COLUMNS}");
                return Err(ReadError::on_line(self.row as usize, cause));
            }
            self.filled
                .extend((self.column..next).map(|column| (column, span)));
            self.store.merge(
                place,
                [0, 1].map(|axis| place[axis].saturating_add(cell.spans[axis] - 1)),
            );
        }
        self.column = next;
        Ok(())
    }

    fn end_row(&mut self) -> Result<()> {
        let next = self.row.saturating_add(self.row_repeats);
        for (column, span) in self.filled.drain(..) {
            (self.row..next).try_for_each(|row| self.store.put_kept([row, column], span))?;
        }
        self.row = next;
        Ok(())
    }
}

pub(super) fn read(archive: &mut Archive<'_>, book: &mut Book<'_>) -> Result<()> {
    let mut style = String::new();
    let mut hidden_styles = FxHashSet::default();
    let mut table = None::<OpenSheet>;
    let mut is_spreadsheet = false;
    walk(&archive.text("content.xml")?, &mut |node| {
        match (&node, &mut table) {
            (Node::Close("table"), None | Some(OpenSheet { asides: 0, .. })) => {
                if let Some(OpenSheet { name, store, .. }) = table.take() {
                    book.add(&name, store)?;
                }
            }
            (_, Some(table)) => {
                let outcome = table.take_in(&node);
                in_sheet(&table.name, outcome)?;
            }
            (Node::Open("spreadsheet", _), _) => is_spreadsheet = true,
            (Node::Open("style", tag), _) => style = tag.text("name"),
            (Node::Open("table-properties", tag), _) if tag.has("display", "false") => {
                hidden_styles.insert(std::mem::take(&mut style));
            }
            (Node::Open("table", tag), _) if is_spreadsheet => {
                let name = tag.text("name");
                let is_hidden = hidden_styles.contains(&tag.text("style-name"));
                table = book.wants(&name, is_hidden)?.then(|| OpenSheet {
                    name,
                    row: 1,
                    column: 1,
                    ..OpenSheet::default()
                });
            }
            _ => {}
        }
        Ok(())
    })?;
    if is_spreadsheet {
        return Ok(());
    }
    Err(ReadError::new(
        "the file is an OpenDocument that is no spreadsheet; copy the table from it, and paste that",
    ))
}
