//! Finds the table in a sheet: apart from the titles above it, its totals, and the notes below it.

use super::describe::baskets_from;
use super::grid::Row;
use super::marks::{is_gap, sure_mark};
use super::words::{Hint, declaration, hint, is_sum, is_summary, named_column};
use crate::context::Dimension;
use crate::formats::ReadOptions;
use crate::formats::scaling::{DecimalMark, is_number};

/// Titles and footnotes are looked for in so many rows at either end.
pub(super) const MARGIN_ROWS: usize = 20;
/// More rows under such a word are data.
const MOST_TOTALS: usize = 100;
/// A lone cell with so many words is a sentence.
const SENTENCE_WORDS: usize = 5;

fn left_of(row: &Row<'_>) -> usize {
    row.filled().next().map_or(0, |(column, _)| column)
}

/// Whether a row says what its columns are, as our own headers do.
pub(super) fn names_columns(row: &Row<'_>) -> bool {
    let [objects, attributes, conditions] = Dimension::ALL.map(|side| named_column(row, side));
    declaration(row.label()).is_some() || objects.is_some() && attributes.or(conditions).is_some()
}

/// The number of rows that stand above the table.
pub(super) fn title_rows(rows: &[Row<'_>], options: &ReadOptions) -> usize {
    let top = &rows[..rows.len().min(MARGIN_ROWS)];
    // pandas puts the names of its index under a longer header.
    let is_below_header = |row: usize| {
        row > 0
            && top[row].cells.len() == 2
            && top[row - 1].filled().count() > 2
            && !top[row].follows_gap
    };
    let header = (top.iter().position(names_columns))
        .filter(|&row| options.header != Some(false) && !is_below_header(row));
    if let Some(start) = header.or_else(|| baskets_from(rows)) {
        return start;
    }
    let lower_half = &rows[rows.len() / 2..];
    let left = lower_half.iter().map(left_of).min().unwrap_or(0);
    let span = |row: &Row<'_>| row.cells.len().saturating_sub(left);
    let full = rows.iter().map(span).max().unwrap_or(0).min(3);
    let lacks_corner = |index: usize| rows.get(index).is_some_and(|row| left_of(row) > left);
    let after_gap = |index: usize| index > 0 && rows.get(index).is_some_and(|row| row.follows_gap);
    let first_full = top.iter().position(|row| span(row) >= full).unwrap_or(0);
    if lacks_corner(first_full + 1) && after_gap(first_full + 1) {
        first_full + 1
    } else if lacks_corner(first_full) || after_gap(first_full) {
        first_full
    } else {
        // Two cells right above full rows are rather a faulty row than a title.
        let above = top[..first_full].iter();
        above.take_while(|row| span(row) < 2).count()
    }
}

/// Whether a cell begins as `Source: …` and `* estimated` do.
fn has_note_label(cell: &str) -> bool {
    let is_signed = |rest: &str| rest.trim().contains(' ') || rest.starts_with(' ');
    let signed = cell.strip_prefix(['*', '†', '‡', '¹', '²', '©']);
    let label = cell.split_once(':').map(|(label, _)| label.trim());
    cell.ends_with(':')
        || signed.is_some_and(is_signed)
        || label.and_then(hint) == Some(Hint::Remark)
}

/// How many of the `last` rows are notes under the table that begins with `table`.
pub(super) fn footnote_rows(table: &[Row<'_>], last: &[Row<'_>]) -> usize {
    let is_lone = |row: &Row<'_>| row.filled().all(|(_, cell)| cell == row.label());
    let has_no_marks = |row: &Row<'_>| {
        row.filled()
            .skip(1)
            .all(|(_, cell)| sure_mark(cell).is_none())
    };
    let opens = |place: usize| {
        let note = &last[place];
        let above = &table[..table.partition_point(|row| row.line < note.line)];
        let [header, body @ ..] = above else {
            return false;
        };
        let text = note.label();
        let names = || body.iter().map(|row| row.cell(left_of(note)));
        let longest = names().map(str::len).max().unwrap_or(usize::MAX);
        let words = text.split(' ').count();
        let is_labelled = has_note_label(text) && !names().any(has_note_label);
        let is_set_apart = note.follows_gap && body.iter().skip(1).all(|row| !row.follows_gap);
        let is_like_others = |row: &Row<'_>| {
            row.width == note.width && row.filled().count() < header.filled().count()
                || row.width < header.width
        };
        let breaks_pattern = body.len() > 2 && !body.iter().any(is_like_others);
        let is_prose = words >= SENTENCE_WORDS
            && text.len() / if note.follows_gap { 1 } else { 2 } > longest
            || words > 1 && text.len() > longest && breaks_pattern;
        // Commas in a note that has no quotes make cells of it, and so does a legend.
        let is_note = |row: &Row<'_>| {
            is_lone(row)
                || has_no_marks(row)
                    && (has_note_label(row.label()) || is_labelled && note.follows_gap)
        };
        !body.is_empty()
            && declaration(header.label()).is_none()
            && header.cells.len() > 1
            && (is_labelled || is_prose || is_set_apart && body.len() > 1 && words > 1)
            && last[place..].iter().all(is_note)
    };
    (0..last.len())
        .find(|&place| opens(place))
        .map_or(0, |first| last.len() - first)
}

pub(super) fn is_about(sum: f64, figure: f64) -> bool {
    (sum - figure).abs() <= figure.abs() * 1e-3
}

/// What a cell adds to a sum: a cross is 1.
pub(super) fn amount(cell: &str) -> Option<f64> {
    (sure_mark(cell).map(f64::from)).or_else(|| DecimalMark::Point.read(cell))
}

/// Whether a row sums up those `above` it. If some of them are unknown, its label must do.
pub(super) fn is_total(row: &Row<'_>, above: &[Row<'_>], are_all: bool) -> bool {
    let skipped = usize::from(!row.cell(above.last().map_or(0, left_of)).is_empty());
    let cells = row.filled().skip(skipped);
    let cells = cells.filter(|&(_, cell)| !is_gap(cell) && !is_summary(cell));
    let figures: Option<Vec<(usize, f64)>> = cells
        .map(|(column, cell)| Some((column, DecimalMark::Point.read(cell)?)))
        .collect();
    let Some(figures) = figures.filter(|figures| !figures.is_empty() && above.len() > 1) else {
        return false;
    };
    let adds_up = |&(column, figure): &(usize, f64)| {
        let sum: f64 = above
            .iter()
            .filter_map(|row| amount(row.cell(column)))
            .sum();
        is_about(sum, figure)
    };
    let counts_words = |&(column, _): &(usize, f64)| {
        let cells = || above.iter().map(|row| row.cell(column));
        let figures = cells().filter(|cell| sure_mark(cell).is_none() && is_number(cell));
        figures.count() <= above.len() / 4
            && (sure_mark(row.cell(column)).is_none()
                || cells().all(|cell| sure_mark(cell) != Some(true)))
    };
    let stand_under_signs = (figures.iter())
        .all(|&(column, _)| !above.iter().any(|row| is_number(row.cell(column))))
        && figures.len() > 1;
    let are_sums = figures.iter().all(adds_up);
    match row.label() {
        label if is_sum(label) => {
            !are_all || stand_under_signs || are_sums || figures.iter().any(counts_words)
        }
        label if is_summary(label) => figures
            .iter()
            .any(|&(_, figure)| figure != 0.0 && figure != 1.0),
        _ => {
            let is_telling = skipped == 0 || figures.iter().filter(|f| counts_words(f)).count() > 1;
            are_sums && are_all && is_telling && above.len() > 2
        }
    }
}

/// The lines of the totals among the rows under a header. Only the last may lack a label, and
/// means count only at the end.
pub(super) fn total_lines(body: &[Row<'_>], is_whole: bool) -> Vec<usize> {
    let end = body.iter().rposition(|row| !is_summary(row.label()));
    let mut lines = Vec::new();
    let mut summed = Vec::new();
    let mut start = 0;
    let labelled = body.iter().filter(|row| is_sum(row.label())).count();
    for (place, row) in body.iter().enumerate() {
        let may_be = match row.label() {
            label if is_sum(label) => labelled <= MOST_TOTALS,
            label if is_summary(label) => is_whole && Some(place) > end,
            _ => is_whole && place + 1 == body.len(),
        };
        if may_be
            && (is_total(row, &summed[start..], true) || start > 0 && is_total(row, &summed, true))
        {
            lines.push(row.line);
            start = summed.len();
        } else {
            summed.push(row.clone());
        }
    }
    lines
}
