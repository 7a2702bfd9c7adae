//! Fits the table into the room at hand: what goes where, in which labels, and how large.

use std::ops::Range;

use super::Spot;
use super::arrangement::{
    Arrangement, CELL_PADDING, CellStyle, HEADER_PADDING, HEADER_TYPE, LIST_LINES,
    ROW_HEADER_PADDING, labels, word_space, word_width,
};
use crate::context::{Context, Dimension, Set};
use crate::drawing::text::Space;
use crate::notation::Spelling;

// Type sizes, in `rem`.
const LARGEST: f64 = 1.5;
/// Names give way to symbols rather than be set smaller than this.
const COMFORTABLE: f64 = 1.05;
/// For a table that has to scroll anyway.
const SCROLLING: f64 = 1.05;
/// What a row would like on top of its least height, in `em`.
const AIR: f64 = 0.5;
// In `rem`.
const SCROLL_BAR: f64 = 0.8;
/// The line that says that a table scrolls.
const NOTE: f64 = 1.5;

/// Which dimension the columns are.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum GridView {
    #[default]
    ByCondition,
    ByAttribute,
    Slice,
}

/// What is to be shown, and where. Lengths are in `rem`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct GridRequest {
    pub view: GridView,
    /// The condition of [`GridView::Slice`].
    pub slice: usize,
    /// Rows after the last object.
    pub extra_rows: usize,
    pub spelling: Spelling,
    /// Width and height.
    pub room: [f64; 2],
    /// Rather than set its type smaller than this, the table scrolls.
    pub least_type: f64,
}

/// The table as it is drawn. Lengths are in its own `em`, unless they say otherwise.
#[derive(Clone, Debug, PartialEq)]
pub struct GridLayout {
    pub across: Dimension,
    /// The dimension that stands in the cells, or of which the slice takes one name.
    pub within: Dimension,
    /// The indices of `within` that a cell is about.
    pub members: Set,
    /// What a cell has for each name of `within`.
    pub labels: Vec<String>,
    /// For each dimension, whether symbols stand for its names.
    pub in_symbols: [bool; 3],
    pub style: CellStyle,
    /// Whether the labels are single letters.
    pub is_lettered: bool,
    /// The least widths of the places on one line of a cell.
    pub places: Vec<f64>,
    pub rows: usize,
    pub columns: usize,
    /// In `rem`.
    pub type_size: f64,
    pub header_width: f64,
    pub column_width: f64,
    pub head_height: f64,
    pub row_height: f64,
    /// Whether there is more than the room shows: across, and down.
    pub scrolls: [bool; 2],
    /// The height that it would like, in `rem`. It depends on the width of the room alone.
    pub wished_height: f64,
    /// For the headers of rows, and of columns.
    header_spaces: [Space; 2],
}

/// The width of the table in `em`, with nothing broken into lines. By attribute it may be a bit smaller.
pub fn natural_width(context: &Context, spelling: Spelling) -> f64 {
    let in_symbols = Dimension::ALL.map(|side| spelling.uses_symbols(context, side));
    let width = |sides: [Dimension; 2]| {
        let all = Arrangement::all(context, sides, false, in_symbols);
        let columns = context.names(sides[0]).len();
        all.first().map_or(0.0, |plain| plain.size(0, columns)[0])
    };
    width(sides(GridView::ByCondition)).max(0.8 * width(sides(GridView::ByAttribute)))
}

/// The dimension of the columns, and the one inside the cells.
fn sides(view: GridView) -> [Dimension; 2] {
    match view {
        GridView::ByCondition => [Dimension::Condition, Dimension::Attribute],
        GridView::ByAttribute | GridView::Slice => [Dimension::Attribute, Dimension::Condition],
    }
}

/// The arrangements of one table: in the labels of formulas, and in symbols if those may step in.
struct Candidates {
    lists: Vec<Vec<Arrangement>>,
    /// With symbols in the cells, and the names of the columns.
    headed: Vec<Arrangement>,
    across: Dimension,
    rows: usize,
    columns: usize,
    least_type: f64,
}

impl Candidates {
    fn new(context: &Context, request: &GridRequest) -> Self {
        let uses = |spelling: Spelling, side| spelling.uses_symbols(context, side);
        let mut labels = vec![Dimension::ALL.map(|side| uses(request.spelling, side))];
        if request.spelling == Spelling::Fitting {
            let has_letters = |side| context.names(side).len() <= 26;
            labels.push(
                Dimension::ALL.map(|side| has_letters(side) && uses(Spelling::Symbols, side)),
            );
            labels.dedup();
        }
        let (sides, is_slice) = (sides(request.view), request.view == GridView::Slice);
        let list = |in_symbols| Arrangement::all(context, sides, is_slice, in_symbols);
        let across = sides[0] as usize;
        let headed = (labels.iter().copied())
            .filter(|in_symbols| request.spelling == Spelling::Fitting && in_symbols[across])
            .flat_map(|mut in_symbols| {
                in_symbols[across] = false;
                list(in_symbols)
            });
        Self {
            headed: headed.collect(),
            across: sides[0],
            lists: labels.iter().copied().map(list).collect(),
            rows: context.shape()[0] + request.extra_rows,
            columns: context.names(sides[0]).len(),
            least_type: request.least_type,
        }
    }

    /// The best arrangement that is wholly in `room`, with its type size.
    fn whole<'a>(&'a self, room: [f64; 2], largest: f64) -> Option<(&'a Arrangement, f64)> {
        let worth = |(arrangement, size): &(&Arrangement, f64)| size * arrangement.plainness();
        let sized = |arrangement: &'a Arrangement| {
            let [width, height] = arrangement.size(self.rows, self.columns);
            (
                arrangement,
                largest.min(room[0] / width).min(room[1] / height),
            )
        };
        let mut best: Option<(&Arrangement, f64)> = None;
        for (index, list) in self.lists.iter().enumerate() {
            // Names on two lines are better than symbols beside formulas in names.
            let keeps_names = |(arrangement, size): &(&Arrangement, f64)| {
                index + 1 < self.lists.len() && *size >= COMFORTABLE && arrangement.cell_lines <= 2
            };
            let found = (list.iter().map(sized))
                .filter(|(_, size)| *size >= self.least_type)
                .min_by(|a, b| {
                    (keeps_names(b).cmp(&keeps_names(a))).then(worth(b).total_cmp(&worth(a)))
                });
            let stays = |kept: &(&Arrangement, f64)| {
                kept.1 >= COMFORTABLE
                    || found.is_none_or(|found| worth(kept) >= 0.9 * worth(&found))
            };
            best = best.filter(stays).or(found);
        }
        let (plain, size) = best?;
        let costs_little = |(headed, own): &(&Arrangement, f64)| {
            let mut wanted = plain.in_symbols;
            let had_symbols = std::mem::take(&mut wanted[self.across as usize]);
            had_symbols
                && headed.in_symbols == wanted
                && headed.cell_lines <= plain.cell_lines
                && *own >= size.min(COMFORTABLE)
                && headed.has_whole_heads
        };
        let headed = self.headed.iter().map(sized).filter(costs_little);
        headed.max_by(|a, b| worth(a).total_cmp(&worth(b))).or(best)
    }

    /// Wholly in the room if it can be; else as wide as the room; else with narrow columns.
    fn best(&self, [width, height]: [f64; 2]) -> (Arrangement, f64) {
        let as_wide = || self.whole([width - SCROLL_BAR, f64::INFINITY], SCROLLING);
        if let Some((arrangement, size)) = self.whole([width, height], LARGEST).or_else(as_wide) {
            return (arrangement.clone(), size);
        }
        let (list, width) = (&self.lists[self.lists.len() - 1], width / SCROLLING);
        let is_narrow = |one: &&Arrangement| one.header_width.max(one.column_width) <= 0.45 * width;
        let mut narrow = list
            .iter()
            .find(is_narrow)
            .unwrap_or(&list[list.len() - 1])
            .clone();
        if narrow.header_width > 0.45 * width {
            (narrow.header_width, narrow.header_lines) = ((0.45 * width).max(5.0), 2);
        }
        (narrow, SCROLLING)
    }
}

impl GridLayout {
    pub fn new(context: &Context, request: &GridRequest) -> Self {
        let ([across, within], candidates) =
            (sides(request.view), Candidates::new(context, request));
        let (rows, columns) = (candidates.rows, candidates.columns);
        let (wished, wished_size) = candidates.best([request.room[0], f64::INFINITY]);
        let airy_height = wished.size(rows, columns)[1] + AIR * (rows + 1) as f64;
        let (chosen, type_size) = candidates.best(request.room);
        let ([width, height], tight) = (
            request.room.map(|length| length / type_size),
            chosen.size(rows, columns),
        );
        let scrolls = [tight[0] > width + 0.01, tight[1] > height + 0.01];
        let (air, bar) = match scrolls[1] {
            true => (AIR / 2.0, SCROLL_BAR / type_size),
            false if scrolls[0] => (0.0, 0.0),
            false => (
                (2.0 * AIR).min((height - tight[1]) / (rows + 1) as f64),
                0.0,
            ),
        };
        let column_width =
            chosen.column_width + (width - bar - tight[0]).max(0.0) / columns.max(1) as f64;
        let space = |width: f64, lines| Space {
            width: width / HEADER_TYPE,
            lines,
        };
        let inner = labels(context, within, chosen.in_symbols);
        Self {
            across,
            within,
            members: match chosen.style {
                CellStyle::Cross => (0..inner.len())
                    .take(request.slice + 1)
                    .next_back()
                    .into_iter()
                    .collect(),
                _ => Set::full(inner.len()),
            },
            labels: word_space().fitted(inner, 1),
            in_symbols: chosen.in_symbols,
            style: chosen.style,
            is_lettered: chosen.is_lettered,
            rows,
            columns,
            type_size,
            header_width: chosen.header_width,
            column_width,
            head_height: chosen.head_height() + air,
            row_height: chosen.row_height() + air,
            scrolls,
            wished_height: wished_size * airy_height
                + if scrolls[0] { SCROLL_BAR + NOTE } else { 0.0 },
            header_spaces: [
                space(
                    chosen.header_width - ROW_HEADER_PADDING,
                    chosen.header_lines,
                ),
                space(column_width - HEADER_PADDING, chosen.head_lines),
            ],
            places: chosen.places,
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

    /// One name in a cell, or with `None` the whole cell.
    pub fn spot(&self, row: usize, column: usize, member: Option<usize>) -> Spot {
        let only = self
            .members
            .iter()
            .next()
            .filter(|_| self.style == CellStyle::Cross);
        let mut spot = [Some(row), None, None];
        spot[self.across as usize] = Some(column);
        spot[self.within as usize] = member.or(only);
        spot
    }

    /// What the headers of these rows or columns say.
    pub fn headers(&self, context: &Context, side: Dimension, shown: Range<usize>) -> Vec<String> {
        let labels = labels(context, side, self.in_symbols);
        let shown = shown.start.min(labels.len())..shown.end.min(labels.len());
        let space = self.header_spaces[usize::from(side != Dimension::Object)];
        space.fitted(&labels[shown.clone()], shown.start + 1)
    }

    /// The names that a cell draws, and how many of those that it holds are left over.
    /// A list takes the `lit` ones first, held or not.
    pub fn drawn(&self, held: &Set, lit: &Set) -> (Set, usize) {
        if self.style != CellStyle::List {
            return (self.members.clone(), 0);
        }
        let fits = |shown: &Set| {
            let left_over = (held - shown).len();
            let count = (left_over > 0).then(|| word_width(&format!("+{left_over}")));
            let widths = shown.iter().map(|member| word_width(&self.labels[member]));
            let room = self.column_width - CELL_PADDING + 1e-6;
            let place = |(lines, used): (usize, f64), width: f64| match used + width > room {
                true => (lines + 1, width),
                false => (lines, used + width),
            };
            widths.chain(count).fold((1, 0.0), place).0 <= LIST_LINES
        };
        let (unlit, mut shown) = (held - lit, Set::new());
        for member in lit.iter().chain(unlit.iter()) {
            if !fits(&shown.with(member)) {
                break;
            }
            shown.insert(member);
        }
        let left_over = (held - &shown).len();
        (shown, left_over)
    }
}
