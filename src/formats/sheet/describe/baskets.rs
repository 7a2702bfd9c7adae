//! Rows that each list as many names as they have, in no fixed columns.

use rustc_hash::{FxHashMap, FxHashSet};

use crate::formats::cxt::count;
use crate::formats::scaling::is_number;
use crate::formats::sheet::grid::Row;
use crate::formats::sheet::marks::sure_mark;
use crate::formats::sheet::words::{Hint, hint};

/// So many numbers that rise in each row are no measurements, even in rows of one length.
const RISING_NUMBERS: usize = 5;

/// Whether each row has numbers in rising order, as in FIMI's files.
fn have_rising_numbers(rows: &[Row<'_>]) -> bool {
    rows.iter().all(|row| {
        let numbers = row.cells.iter().map(|cell| count(cell));
        count(row.cell(0)).is_some() && numbers.is_sorted_by(|left, right| left < right)
    })
}

/// A few rows of another length are rather faults.
fn are_ragged(rows: &[Row<'_>]) -> bool {
    let mut lengths = Vec::from_iter(rows.iter().map(|row| row.cells.len()));
    lengths.sort_unstable();
    let usual = lengths.chunk_by(|a, b| a == b).map(<[usize]>::len).max();
    let others = rows.len() - usual.unwrap_or(0);
    others >= 2 && others * 8 >= rows.len()
}

/// Such as `Item 1, Item 2`.
fn counts_items(row: &Row<'_>) -> bool {
    row.filled().skip(1).all(|(_, cell)| {
        let stem = cell.trim_end_matches(|c: char| c.is_ascii_digit());
        stem != cell && hint(stem.trim_end_matches([' ', '_'])) == Some(Hint::Trait)
    })
}

/// If the rows are baskets, the number of titles above them.
pub fn baskets_from(rows: &[Row<'_>]) -> Option<usize> {
    let is_title = rows.get(1)?.follows_gap && !rows.get(2)?.follows_gap;
    let start = usize::from(is_title || rows[0].cells.len() > 1 && counts_items(&rows[0]));
    let rows = &rows[start..];
    let is_packed = |row: &Row<'_>| row.filled().count() == row.cells.len();
    if have_rising_numbers(rows)
        && (are_ragged(rows) || rows.len() > 3 && rows[0].cells.len() >= RISING_NUMBERS)
    {
        return Some(start);
    }
    if !are_ragged(rows) || !rows.iter().all(is_packed) {
        return None;
    }
    let mut places = FxHashMap::<&str, Vec<usize>>::default();
    for (column, name) in rows.iter().flat_map(Row::filled) {
        places.entry(name).or_default().push(column);
    }
    let recurs = |name: &str| places[name].len() > 1;
    let recurring = places.values().filter(|columns| columns.len() > 1);
    let wandering = (recurring.clone())
        .filter(|columns| columns.iter().any(|&column| column != columns[0]))
        .count();
    let are_sets = rows
        .iter()
        .filter(|row| FxHashSet::from_iter(&row.cells).len() == row.cells.len());
    let are_names =
        |name: &&str| sure_mark(name).is_none() && (count(name).is_some() || !is_number(name));
    let width = rows.iter().map(|row| row.cells.len()).max();
    let has_header = (rows.iter())
        .take_while(|row| !row.filled().any(|(_, name)| recurs(name)))
        .any(|row| Some(row.cells.len()) == width);
    // No header is shorter than several rows that each begin with a name of their own.
    let outgrow = rows
        .iter()
        .filter(|row| row.cells.len() > rows[0].cells.len())
        .count()
        >= 2
        && !rows.iter().any(|row| recurs(row.cell(0)))
        && rows[0].filled().any(|(_, name)| recurs(name));
    let are_baskets = (outgrow || wandering >= 2 && wandering * 2 >= recurring.count())
        && are_sets.count() * 10 >= rows.len() * 9
        && places.keys().copied().filter(are_names).count() * 3 >= places.len() * 2
        && !has_header;
    are_baskets.then_some(start)
}
