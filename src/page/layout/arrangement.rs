//! The ways in which a table can be set, and the room that each takes. Lengths are in `em`.

use crate::context::{Context, Dimension, is_one_letter};
use crate::drawing::text::{Space, text_width, two_line_width};

// These follow `grid.css`.
pub(super) const HEADER_TYPE: f64 = 0.9;
pub(super) const HEADER_PADDING: f64 = 0.5;
/// A row's header also has room for the mark of a counterexample.
pub(super) const ROW_HEADER_PADDING: f64 = 1.0;
pub(super) const CELL_PADDING: f64 = 0.55;
pub(super) const WORD_TYPE: f64 = 0.85;
pub(super) const WORD_PADDING: f64 = 0.4;
pub(super) const LIST_LINES: usize = 2;
const LINE: f64 = 1.15;
const ROW_PADDING: f64 = 0.25;
const LETTER: f64 = 0.72;
const CROSS: f64 = 1.5;

const WIDEST_ROW_HEADER: f64 = 15.0;
const WIDEST_COLUMN_HEADER: f64 = 9.0;
pub(super) const WIDEST_WORD: f64 = 12.5;
/// Up to this many names, of any length, have places; and more if all are short.
const MOST_PLACES: [usize; 2] = [26, 48];
const SHORT_NAME: f64 = 2.5;
/// The first names of a long list decide how wide its headers are.
const SAMPLE: usize = 500;

/// How a cell shows what it holds.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CellStyle {
    /// Each name has a place of its own in every cell, which a click toggles.
    Places,
    /// Too many names for that: a cell lists what it holds, and counts what it has no room for.
    List,
    /// One cross, or none.
    Cross,
}

/// One way to set the table, as tight as it can be.
#[derive(Clone, Debug)]
pub(super) struct Arrangement {
    pub in_symbols: [bool; 3],
    pub style: CellStyle,
    /// Whether places hold single letters.
    pub is_lettered: bool,
    /// The widths of the places on one line of a cell.
    pub places: Vec<f64>,
    pub cell_lines: usize,
    pub header_lines: usize,
    pub head_lines: usize,
    /// Whether no column's header is shortened.
    pub has_whole_heads: bool,
    pub header_width: f64,
    pub column_width: f64,
}

impl Arrangement {
    /// Every way with these labels, the plainest first.
    pub fn all(
        context: &Context,
        [across, within]: [Dimension; 2],
        is_slice: bool,
        in_symbols: [bool; 3],
    ) -> Vec<Self> {
        let labels = |side| labels(context, side, in_symbols);
        let widest = |side, width: fn(&str) -> f64| {
            let widths = labels(side).iter().take(SAMPLE).map(|label| width(label));
            HEADER_TYPE * widths.fold(0.0, f64::max)
        };
        let [headers, heads] = [
            (Dimension::Object, ROW_HEADER_PADDING, WIDEST_ROW_HEADER),
            (across, HEADER_PADDING, WIDEST_COLUMN_HEADER),
        ]
        .map(|(side, padding, most)| {
            [text_width, two_line_width].map(|width| (widest(side, width) + padding, most))
        });
        let is_lettered = labels(within).iter().all(|label| is_one_letter(label));
        let mut all = Vec::new();
        for (style, places, cell_lines) in cells(labels(within), is_slice, is_lettered) {
            let content = match style {
                // A letter by itself needs no margin to set its cell off from the next.
                CellStyle::Places if is_lettered && places.len() == 1 => {
                    places[0] + CELL_PADDING / 2.0
                }
                CellStyle::Places => places.iter().sum::<f64>() + CELL_PADDING,
                CellStyle::List => WIDEST_WORD + CELL_PADDING,
                CellStyle::Cross => CROSS,
            };
            for (header_lines, header_width) in line_choices(headers, 0.0) {
                for (head_lines, head_width) in line_choices(heads, content) {
                    all.push(Self {
                        in_symbols,
                        style,
                        is_lettered,
                        places: places.clone(),
                        cell_lines,
                        header_lines,
                        head_lines,
                        has_whole_heads: head_width >= heads[head_lines - 1].0,
                        header_width: header_width.max(1.7),
                        column_width: head_width,
                    });
                }
            }
        }
        all
    }

    pub fn row_height(&self) -> f64 {
        let header = HEADER_TYPE * self.header_lines as f64;
        LINE * header.max(self.cell_lines as f64) + ROW_PADDING
    }

    pub fn head_height(&self) -> f64 {
        LINE * (HEADER_TYPE * self.head_lines as f64).max(1.0) + ROW_PADDING
    }

    /// The width and the height of a whole table.
    pub fn size(&self, rows: usize, columns: usize) -> [f64; 2] {
        [
            self.header_width + columns as f64 * self.column_width,
            self.head_height() + rows as f64 * self.row_height(),
        ]
    }

    /// How much of its type size it is worth: what is broken into lines reads less well.
    pub fn plainness(&self) -> f64 {
        let cells = match self.cell_lines {
            1 => 1.0,
            2 => 0.66,
            lines => 0.6 * (3.0 / lines as f64).sqrt(),
        };
        let factor = |lines| if lines > 1 { 0.88 } else { 1.0 };
        cells * factor(self.header_lines) * factor(self.head_lines)
    }
}

pub(super) fn labels(context: &Context, side: Dimension, in_symbols: [bool; 3]) -> &[String] {
    if in_symbols[side as usize] {
        context.symbols(side)
    } else {
        context.names(side)
    }
}

/// The room for one name inside a cell.
pub(super) fn word_space() -> Space {
    let width = (WIDEST_WORD - WORD_PADDING) / WORD_TYPE;
    Space { width, lines: 1 }
}

pub(super) fn word_width(label: &str) -> f64 {
    (WORD_TYPE * text_width(label) + WORD_PADDING).min(WIDEST_WORD)
}

/// For a header that is at least `least` wide: one line if that is not too wide, and two if that helps.
fn line_choices([(one, most), (two, _)]: [(f64, f64); 2], least: f64) -> Vec<(usize, f64)> {
    let most = most.max(least);
    let (one, two) = (one.max(least), two.clamp(least, most));
    let choices = [
        (one <= most).then_some((1, one)),
        (two < one).then_some((2, two)),
    ];
    choices.into_iter().flatten().collect()
}

/// Each way to fill a cell: its style, the places on a line, and the number of lines.
fn cells(
    labels: &[String],
    is_slice: bool,
    is_lettered: bool,
) -> Vec<(CellStyle, Vec<f64>, usize)> {
    let count = labels.len();
    let are_short = || labels.iter().all(|label| text_width(label) <= SHORT_NAME);
    if is_slice {
        return vec![(CellStyle::Cross, Vec::new(), 1)];
    } else if count > MOST_PLACES[1] || count > MOST_PLACES[0] && !are_short() {
        return vec![(CellStyle::List, Vec::new(), LIST_LINES)];
    }
    let width = |label: &String| match is_lettered {
        true => LETTER.max(text_width(label) + 0.1),
        false => word_width(label),
    };
    let widths: Vec<f64> = labels.iter().map(width).collect();
    let mut per_line: Vec<usize> = (1..=count.max(1))
        .map(|lines| count.div_ceil(lines).max(1))
        .collect();
    per_line.dedup();
    let cell = |per_line: usize| {
        let place = |at| (widths.iter().skip(at).step_by(per_line)).fold(0.0, |a, &b| b.max(a));
        let places = (0..per_line).map(place).collect();
        (CellStyle::Places, places, count.div_ceil(per_line).max(1))
    };
    per_line.into_iter().map(cell).collect()
}
