//! Which dimension goes where in the grid, and how large its cells are.

use tribase::context::{Context, Dimension, Set};
use tribase::formats::Alphabet;

use crate::store::GridView;
use crate::ui::text_width;

// Lengths are in `em`, as in `grid.css`.
const LINE_HEIGHT: f64 = 1.15;
const ROW_PADDING: f64 = 0.75;
const LETTER_WIDTH: f64 = 0.68;
const WIDEST_HEADER: f64 = 9.0;
const MOST_LETTERS: usize = 12;
/// With so few names every cell has room for all, so that an edit never changes the layout.
const FEW_WORDS: usize = 8;
const MOST_LINES: f64 = 3.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum CellStyle {
    /// Each one-letter name has a place of its own, which a click toggles.
    Letters,
    Words,
    Cross,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Layout {
    pub across: Dimension,
    /// The dimension that is listed in the cells, or of which the slice takes one name.
    pub within: Dimension,
    /// The indices of `within` that a cell shows.
    pub members: Set,
    pub style: CellStyle,
    pub rows: usize,
    pub columns: usize,
    pub header_width: f64,
    pub column_width: f64,
    pub row_height: f64,
    /// The width at which no column is cramped. The type shrinks a little to reach it.
    pub natural_width: f64,
}

impl Layout {
    /// `room` is the width at hand, which the columns fill if they can.
    pub fn new(
        context: &Context,
        view: GridView,
        slice: usize,
        extra_rows: usize,
        room: f64,
    ) -> Self {
        let (across, within) = match view {
            GridView::ByCondition => (Dimension::Condition, Dimension::Attribute),
            GridView::ByAttribute | GridView::Slice => (Dimension::Attribute, Dimension::Condition),
        };
        let (inner, alphabet) = (context.names(within).len(), Alphabet::new(context, within));
        let (style, members) = match view {
            GridView::Slice => (
                CellStyle::Cross,
                (0..inner).take(slice + 1).next_back().into_iter().collect(),
            ),
            _ if alphabet.is_compact() && inner <= MOST_LETTERS => {
                (CellStyle::Letters, Set::full(inner))
            }
            _ => (CellStyle::Words, Set::full(inner)),
        };
        let widest = |side: Dimension| {
            context
                .names(side)
                .iter()
                .take(500)
                .map(|name| text_width(name))
                .fold(0.0, f64::max)
        };
        let natural_header = (0.9 * widest(Dimension::Object) + 1.1).clamp(1.9, WIDEST_HEADER);
        let header_width = natural_header.min((room / 3.0).max(1.9));
        let words = 0.8
            * text_width(&alphabet.plain(&if inner > FEW_WORDS {
                fullest_cell(context, across)
            } else {
                members.clone()
            }));
        let content = match style {
            CellStyle::Letters => {
                members
                    .iter()
                    .map(|member| LETTER_WIDTH.max(text_width(&alphabet.name(member))))
                    .sum::<f64>()
                    + 0.6
            }
            CellStyle::Words => (words / 2.0).max(0.8 * widest(within)).min(12.0) + 0.9,
            CellStyle::Cross => 2.0,
        };
        let columns = context.names(across).len();
        let least = content.max((0.9 * widest(across) + 0.7).min(WIDEST_HEADER));
        let column_width = least.max((room - header_width - 0.1) / columns.max(1) as f64);
        let lines = if style == CellStyle::Words {
            (words / (column_width - 0.9)).ceil().clamp(1.0, MOST_LINES)
        } else {
            1.0
        };
        let rows = context.shape()[0] + extra_rows;
        Self {
            across,
            within,
            members,
            style,
            rows,
            columns,
            header_width,
            column_width,
            row_height: lines * LINE_HEIGHT + ROW_PADDING,
            natural_width: natural_header + columns as f64 * least + 0.3,
        }
    }

    /// The (attribute, condition) of one name in one column.
    pub fn pair(&self, column: usize, member: usize) -> (usize, usize) {
        if self.across == Dimension::Attribute {
            (column, member)
        } else {
            (member, column)
        }
    }
}

/// Of the first rows and columns, the cell with most names.
fn fullest_cell(context: &Context, across: Dimension) -> Set {
    let [objects, attributes, conditions] = context.shape();
    let cell = |(g, column)| match across {
        Dimension::Condition => context.cell(g, column),
        _ => (0..conditions)
            .filter(|&c| context.has([g, column, c]))
            .collect(),
    };
    let columns = if across == Dimension::Condition {
        conditions
    } else {
        attributes
    };
    let sample =
        (0..objects.min(30)).flat_map(|g| (0..columns.min(12)).map(move |column| (g, column)));
    sample.map(cell).max_by_key(Set::len).unwrap_or_default()
}
