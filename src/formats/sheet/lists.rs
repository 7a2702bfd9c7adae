//! Tells a cell that lists several names from a name with a comma in it.

use std::borrow::Cow;

use rustc_hash::{FxHashMap, FxHashSet};

use super::cell::{items_between, means_nothing, quoted};

pub(super) const BETWEEN: [char; 3] = [',', ';', '|'];
const PARTS_OF_A_CELL: usize = 1_024;
/// So many different parts are enough to judge a column by.
const MAX_PARTS: usize = 400_000;

/// How the cells of one column part their names.
pub(super) struct ListStyle {
    pub between: char,
    /// The parts that show a cell to be a list. `None` if every cell is one.
    recurring: Option<FxHashSet<String>>,
}

#[derive(Default)]
struct ListPart {
    lists: usize,
    is_alone: bool,
    leads: bool,
    follows: bool,
}

fn is_guarded(cell: &str) -> bool {
    cell.len() > 2 && cell.starts_with('"') && cell.ends_with('"') && cell.contains(BETWEEN)
}

impl ListStyle {
    pub fn always(between: char) -> Self {
        let recurring = None;
        Self { between, recurring }
    }

    /// `cells` are the different cells of a column. They are lists if their parts recur as names:
    /// `Paris, Texas` and `Paris, France` share a part, but none stands alone or changes its place.
    pub fn among(cells: &[&str]) -> Option<Self> {
        BETWEEN.into_iter().find_map(|between| {
            let mut parts = FxHashMap::<Cow<'_, str>, ListPart>::default();
            for cell in cells.iter().filter(|cell| cell.contains(between)) {
                for (place, name) in items_between(cell, between)
                    .take(PARTS_OF_A_CELL)
                    .enumerate()
                {
                    if parts.len() < MAX_PARTS {
                        let part = parts.entry(name).or_default();
                        part.lists += 1;
                        (part.leads, part.follows) =
                            (part.leads || place == 0, part.follows || place > 0);
                    }
                }
            }
            for cell in cells.iter().filter(|cell| !cell.contains(between)) {
                parts
                    .get_mut(*cell)
                    .into_iter()
                    .for_each(|part| part.is_alone = true);
            }
            let recurring = parts
                .iter()
                .filter(|(_, part)| part.is_alone || part.lists > 1);
            let recurring: FxHashSet<String> =
                recurring.map(|(name, _)| name.to_string()).collect();
            let telling = parts
                .values()
                .filter(|part| part.is_alone || part.leads && part.follows)
                .count();
            let are_lists = telling > 0 && recurring.len() * 2 > parts.len()
                || telling > 1 && recurring.len() * 4 > parts.len()
                || cells.iter().any(|cell| {
                    is_guarded(cell)
                        && cell.contains(between)
                        && items_between(cell, between).count() == 1
                });
            let recurring = Some(recurring);
            are_lists.then_some(Self { between, recurring })
        })
    }

    pub fn is_list(&self, cell: &str) -> bool {
        let recurs = |names: &FxHashSet<String>| {
            items_between(cell, self.between).any(|name| names.contains(&*name))
        };
        cell.contains(self.between) && self.recurring.as_ref().is_none_or(recurs)
    }

    /// Visits the names in a cell.
    pub fn each<E>(
        &self,
        cell: &str,
        mut visit: impl FnMut(&str) -> Result<(), E>,
    ) -> Result<(), E> {
        if !means_nothing(cell) && (is_guarded(cell) || self.is_list(cell)) {
            items_between(cell, self.between).try_for_each(|name| visit(&name))
        } else {
            visit(cell)
        }
    }

    /// A name as it must be written among lists, to stay one name.
    pub fn kept_whole(name: &str) -> String {
        if name.contains(BETWEEN) {
            quoted(name)
        } else {
            name.to_owned()
        }
    }
}
