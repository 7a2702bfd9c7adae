//! Tells a cell that lists several names from a name with a comma in it.

use std::borrow::Cow;

use rustc_hash::{FxHashMap, FxHashSet};

use super::cell::{items_between, means_nothing, quoted};
use crate::formats::error::shown;
use crate::formats::{Reading, Switch};

const BETWEEN: [char; 3] = [',', ';', '|'];
/// Each list has one of these.
pub(super) const SIGNS: [char; 6] = [',', ';', '|', '[', '{', '('];
/// As sets are written, and as Python and R print their lists.
const BRACKETS: [(&str, char); 4] = [("{", '}'), ("[", ']'), ("(", ')'), ("c(", ')')];
const PARTS_OF_A_CELL: usize = 1_024;
/// So many different parts are enough to judge a column by.
const MAX_PARTS: usize = 400_000;

/// How the cells of one column part their names.
#[derive(Clone)]
pub struct ListStyle {
    pub(super) between: char,
    pub(super) is_bracketed: bool,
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

fn unbracketed(cell: &str) -> Option<&str> {
    let inner = |(open, close)| cell.strip_prefix(open)?.strip_suffix(close);
    BRACKETS.into_iter().find_map(inner).map(str::trim)
}

fn needs_guard(name: &str) -> bool {
    name.contains(BETWEEN) || unbracketed(name).is_some()
}

fn is_guarded(cell: &str) -> bool {
    let inner = cell
        .strip_prefix('"')
        .and_then(|rest| rest.strip_suffix('"'));
    inner.is_some_and(needs_guard)
}

/// The name in quotes with which the text begins, and what follows it.
fn printed_name(text: &str) -> Option<(&str, &str)> {
    let quote = text.chars().next().filter(|quote| "'\"".contains(*quote))?;
    let (name, rest) = text[1..].split_once(quote)?;
    Some((
        name,
        rest.trim_start_matches(|c: char| c == ',' || c.is_whitespace()),
    ))
}

impl ListStyle {
    pub fn always(between: char) -> Self {
        Self {
            between,
            is_bracketed: false,
            recurring: None,
        }
    }

    /// For a column whose cells may each be one `noun`: as the user says, or else by a guess that is noted.
    pub fn chosen(
        cells: &[&str],
        asked: Option<bool>,
        split: Option<char>,
        noun: &str,
        reading: &mut Reading,
    ) -> Option<Self> {
        let signs = split.into_iter().chain(BETWEEN);
        let between = signs
            .into_iter()
            .find(|&sign| cells.iter().any(|cell| cell.contains(sign)));
        let style = match (asked, Self::among(cells)) {
            (_, None) if between.is_none() => return None,
            (Some(false), _) => None,
            _ if between == split && split.is_some() => between.map(Self::always),
            (Some(true), style) => style
                .filter(|style| style.is_bracketed)
                .or(between.map(Self::always)),
            (None, style) => style,
        };
        let is_list = |cell: &str| style.as_ref().is_some_and(|style| style.is_list(cell));
        for wanted in [true, false]
            .into_iter()
            .filter(|_| asked.is_none() && split.is_none())
        {
            let is_example = |cell: &&&str| {
                needs_guard(cell) && is_list(cell) == wanted && !cell.starts_with('"')
            };
            if let Some(cell) = cells.iter().find(is_example) {
                let meaning = if wanted {
                    format!("a list of {noun}s")
                } else {
                    format!("one {noun}")
                };
                let text = format!("A cell such as {} was read as {meaning}.", shown(cell));
                reading.guessed(text, Switch::Lists(!wanted));
            }
        }
        reading.choices.lists = Some(reading.choices.lists == Some(true) || style.is_some());
        style
    }

    /// For cells that are known to be lists: those in brackets, or else those with commas.
    pub(super) fn of_lists(cells: &[&str]) -> Self {
        match Self::among(cells) {
            Some(style) if style.is_bracketed => style,
            _ if cells.iter().any(|cell| cell.contains(',')) => Self {
                is_bracketed: cells.iter().all(|cell| unbracketed(cell).is_some()),
                ..Self::always(',')
            },
            style => Self::always(style.map_or(',', |style| style.between)),
        }
    }

    /// Intervals such as `[0, 5]` have brackets too, but no quotes and always two parts.
    fn in_brackets(cells: &[&str]) -> Option<Self> {
        let filled = cells.iter().filter(|cell| !means_nothing(cell));
        let lists: Vec<&str> = filled
            .map(|cell| unbracketed(cell))
            .collect::<Option<_>>()?;
        let commas = |list: &&str| list.matches(',').count();
        let are_lists = lists
            .iter()
            .any(|list| printed_name(list).is_some() || commas(list) != commas(&lists[0]));
        are_lists.then(|| Self {
            is_bracketed: true,
            ..Self::always(',')
        })
    }

    /// `cells` are the different cells of a column. They are lists if their parts recur as names:
    /// `Paris, Texas` and `Paris, France` share a part, but none stands alone or changes its place.
    pub fn among(cells: &[&str]) -> Option<Self> {
        let parted = |between| Self::parted_by(between, cells);
        Self::in_brackets(cells).or_else(|| BETWEEN.into_iter().find_map(parted))
    }

    pub fn parted_by(between: char, cells: &[&str]) -> Option<Self> {
        let mut parts = FxHashMap::<Cow<'_, str>, ListPart>::default();
        for cell in cells.iter().filter(|cell| cell.contains(between)) {
            for (place, name) in items_between(cell, between)
                .take(PARTS_OF_A_CELL)
                .enumerate()
            {
                if parts.len() < MAX_PARTS {
                    let part = parts.entry(name).or_default();
                    part.lists += 1;
                    part.leads |= place == 0;
                    part.follows |= place > 0;
                }
            }
        }
        for cell in cells {
            parts
                .entry((*cell).into())
                .and_modify(|part| part.is_alone = true);
        }
        let recurring = parts
            .iter()
            .filter(|(_, part)| part.is_alone || part.lists > 1);
        let recurring: FxHashSet<String> = recurring.map(|(name, _)| name.to_string()).collect();
        let is_telling = |part: &&ListPart| part.is_alone || part.leads && part.follows;
        let telling = parts.values().filter(is_telling).count();
        let are_lists = telling > 0 && recurring.len() * 2 > parts.len()
            || telling > 1 && recurring.len() * 4 > parts.len()
            || cells.iter().any(|cell| {
                is_guarded(cell)
                    && (cell.contains(between) || !cell.contains(BETWEEN))
                    && items_between(cell, between).count() == 1
            });
        are_lists.then_some(Self {
            recurring: Some(recurring),
            ..Self::always(between)
        })
    }

    /// Visits the names in a cell that is known to be a list.
    pub(super) fn each_listed<E>(
        &self,
        cell: &str,
        mut visit: impl FnMut(&str) -> Result<(), E>,
    ) -> Result<(), E> {
        let inner = unbracketed(cell).filter(|_| self.is_bracketed);
        let mut rest = inner.unwrap_or(cell);
        while let Some((name, after)) = inner.and_then(|_| printed_name(rest)) {
            visit(name)?;
            rest = after;
        }
        items_between(rest, self.between).try_for_each(|name| visit(&name))
    }

    fn is_list(&self, cell: &str) -> bool {
        let recurs = |names: &FxHashSet<String>| {
            items_between(cell, self.between).any(|name| names.contains(&*name))
        };
        self.is_bracketed
            || cell.contains(self.between) && self.recurring.as_ref().is_none_or(recurs)
    }

    /// Visits the names in a cell.
    pub fn each<E>(
        &self,
        cell: &str,
        mut visit: impl FnMut(&str) -> Result<(), E>,
    ) -> Result<(), E> {
        if !means_nothing(cell) && (is_guarded(cell) || self.is_list(cell)) {
            self.each_listed(cell, visit)
        } else {
            visit(cell)
        }
    }

    /// A name as it must be written among lists, to stay one name.
    pub fn kept_whole(name: &str) -> String {
        if needs_guard(name) {
            quoted(name)
        } else {
            name.to_owned()
        }
    }
}
