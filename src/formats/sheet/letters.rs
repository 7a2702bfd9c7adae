//! Cells such as `abd`, in which each letter is a name.

use std::collections::BTreeSet;

use rustc_hash::FxHashSet;

use super::cell::{list_items, means_nothing};
use super::describe::Column;
use super::words::declaration;
use crate::formats::error::{ReadError, Result, shown};
use crate::formats::{Cells, Note, Switch};

/// Scripts from here on join their letters or make words of them.
const PAST_CYRILLIC: usize = 0x530;

fn is_letter(c: char) -> bool {
    c.is_alphabetic() && (c as usize) < PAST_CYRILLIC
}

/// Whether a name can be run together with others of its like.
pub(super) fn is_one_letter(name: &str) -> bool {
    name.chars().count() == 1 && name.starts_with(is_letter) && !means_nothing(name)
}

/// Whether the cell is nothing but letters, none of them twice.
fn is_run(cell: &str) -> bool {
    if let [only] = cell.as_bytes() {
        return only.is_ascii_alphabetic();
    }
    let mut seen = [0u64; PAST_CYRILLIC.div_ceil(64)];
    cell.chars().all(|c| {
        let word = c as usize / 64;
        let bit = 1 << (c as usize % 64);
        is_letter(c) && {
            seen[word] ^= bit;
            seen[word] & bit != 0
        }
    })
}

/// Unless the user asked for letters, a cell that looks like a word is refused and not spelled out.
#[inline]
pub(super) fn each_letter(
    cell: &str,
    is_guess: bool,
    mut visit: impl FnMut(&str) -> Result<()>,
) -> Result<()> {
    if means_nothing(cell) {
        return Ok(());
    }
    let composed: String;
    let cell = if cell.is_ascii() {
        cell
    } else {
        composed = crate::context::composed(cell);
        &composed
    };
    let is_gap = |c: char| c == ',' || c.is_whitespace();
    let is_list = || {
        cell.split(is_gap)
            .all(|name| name.is_empty() || is_one_letter(name))
    };
    if is_guess && !is_run(cell) && !is_list() {
        let cause = format!(
            "{} is not a set of one-letter names, as the other cells are",
            shown(cell)
        );
        return Err(ReadError::new(cause).suggesting(Switch::Cells(Cells::Names)));
    }
    let mut letters = cell.char_indices().filter(|&(_, c)| !is_gap(c));
    letters.try_for_each(|(start, letter)| visit(&cell[start..start + letter.len_utf8()]))
}

/// Whether the runs are sets over a small alphabet: they are alphabetical throughout or at least
/// as many as their letters. Codes such as `DE` and `AZ` have one length, and letters from all over.
fn are_sets(runs: &FxHashSet<&str>) -> bool {
    let letters = BTreeSet::from_iter(runs.iter().flat_map(|run| run.chars()));
    let lengths = BTreeSet::from_iter(runs.iter().map(|run| run.chars().count()));
    let span = (letters.first().zip(letters.last())).map_or(0, |(&a, &z)| z as usize - a as usize);
    let are_capitals = letters.iter().all(|letter| letter.is_uppercase());
    let are_like_codes =
        lengths.len() == 1 || are_capitals && lengths.len() == 2 && !lengths.contains(&1);
    (runs.len() >= letters.len() || runs.iter().all(|run| run.chars().is_sorted()))
        && (!are_like_codes || span <= letters.len() + 1 && span < 16)
}

/// Whether the cells list letters or names: as the corner's list has it, or else as they look.
pub(super) fn lists_in(corner: &str, data: &[&Column<'_>]) -> Cells {
    let cells = data.iter().flat_map(|column| column.values.iter().copied());
    match declaration(corner) {
        Some((_, list)) if list_items(list).all(|name| is_one_letter(&name)) => Cells::Letters,
        Some(_) => Cells::Names,
        None => guess_cells(cells).0,
    }
}

/// `abd` is three names where the cells look like sets of letters.
pub(super) fn guess_cells<'a>(cells: impl Iterator<Item = &'a str>) -> (Cells, Option<Note>) {
    let filled = cells.filter(|cell| !means_nothing(cell));
    let (runs, others): (Vec<&str>, Vec<&str>) = filled.partition(|cell| is_run(cell));
    let Some(example) = runs.iter().find(|run| run.chars().nth(1).is_some()) else {
        return (Cells::Names, None);
    };
    let are_sets = are_sets(&runs.iter().copied().collect());
    let (chosen, meaning) = match others.first() {
        None if are_sets => (Cells::Letters, "a name per letter".to_owned()),
        None => (Cells::Names, "one name".to_owned()),
        Some(other) if are_sets => (
            Cells::Names,
            format!("one name, because of {}", shown(other)),
        ),
        Some(_) => return (Cells::Names, None),
    };
    let other = if chosen == Cells::Names {
        Cells::Letters
    } else {
        Cells::Names
    };
    let text = format!("A cell such as {} was read as {meaning}.", shown(example));
    (chosen, Some(Note::guess(text, Switch::Cells(other))))
}
