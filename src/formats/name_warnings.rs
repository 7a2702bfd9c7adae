//! Warns of names that were read as they stand, but are probably slips.

use rustc_hash::FxHashMap;

use super::Reading;
use super::error::shown;
use crate::context::Dimension;
use crate::english::counted;

pub(super) fn note_suspect_names(reading: &mut Reading) {
    for dimension in Dimension::ALL {
        let names = reading.context.names(dimension);
        let notes = [look_alikes(dimension, names), dash(dimension, names)];
        for note in notes.into_iter().flatten() {
            reading.note(note);
        }
    }
}

/// The name without its case, spacing, width and invisible characters.
fn look(name: &str) -> String {
    let is_invisible = |c: char| c.is_control() || "\u{AD}\u{200B}\u{2060}\u{FEFF}".contains(c);
    let narrow = |c: char| match c {
        '！'..='～' => char::from((c as u32 - 0xFEE0) as u8),
        _ => c,
    };
    let words: Vec<&str> = name.split_whitespace().collect();
    let visible = words.join(" ").replace(is_invisible, "");
    visible
        .chars()
        .map(narrow)
        .collect::<String>()
        .to_lowercase()
}

fn look_alikes(dimension: Dimension, names: &[String]) -> Option<String> {
    let mut seen = FxHashMap::default();
    let mut clashes = names.iter().filter_map(|name| {
        let bare = look(name).trim_end_matches(['.', ',', ';', ':']).to_owned();
        Some((seen.insert(bare, name)?, name))
    });
    let (first, second) = clashes.next()?;
    let difference = if first.to_lowercase() == second.to_lowercase() {
        "case"
    } else if look(first) == look(second) {
        "spaces, width or invisible characters"
    } else {
        "the punctuation at their end"
    };
    let others = match clashes.count() {
        0 => String::new(),
        more => format!(", as do {}", counted(more, "more pair")),
    };
    let first = shown(first);
    let second = shown(second);
    Some(format!(
        "The {dimension}s {first} and {second} differ only in {difference} and stay distinct{others}."
    ))
}

/// A row of units or a rule under the header leaves such a name.
fn dash(dimension: Dimension, names: &[String]) -> Option<String> {
    let is_dash = |name: &&String| name.chars().all(|c| "-–—".contains(c));
    let dash = shown(names.iter().find(is_dash)?);
    Some(format!(
        "{dash} was read as the name of one of the {dimension}s. If it marks a gap or a rule, remove its row."
    ))
}
