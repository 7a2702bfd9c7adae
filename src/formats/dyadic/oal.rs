//! Each object with its attributes after a colon: ConExp's `mill:tea;rye bread`, or `mill: tea rye`.

use rustc_hash::FxHashSet;

use super::read_contexts;
use crate::context::Dimension::{self, Attribute, Object};
use crate::formats::builder::Builder;
use crate::formats::decode::filled_lines;
use crate::formats::error::{ReadError, Result, shown};
use crate::formats::sheet::{ListStyle, declaration};
use crate::formats::{Format, MarkingField, Reading};

const SAMPLE_LINES: usize = 200;
const PREAMBLE: [(Dimension, &str); 2] = [
    (Object, "objects observations items entities"),
    (Attribute, "attributes features properties"),
];

/// The dimension of which a line such as `objects: mill inn` lists all names.
fn announced(label: &str) -> Option<Dimension> {
    let label = label.trim().to_lowercase();
    let found = PREAMBLE
        .iter()
        .find(|(_, words)| words.split(' ').any(|word| word == label));
    found.map(|&(dimension, _)| dimension)
}

/// Whether the colon between the two is that of a time of day.
fn is_time(before: &str, after: &str) -> bool {
    let stem = before.trim_end_matches(|c: char| c.is_ascii_digit());
    (1..=2).contains(&(before.len() - stem.len()))
        && (stem.is_empty() || stem.ends_with([' ', 'T', ',']))
        && after.bytes().take_while(u8::is_ascii_digit).count() >= 2
}

/// Each line has a new name before its only colon, and that is no time of day and no address.
pub fn looks_like(text: &str) -> bool {
    let lines = Vec::from_iter(filled_lines(text).take(SAMPLE_LINES).map(|(_, line)| line));
    let mut objects = FxHashSet::default();
    let is_entry = |line: &&str| {
        line.split_once(':').is_some_and(|(object, list)| {
            !object.contains([';', '\t', '"'])
                && !list.starts_with("//")
                && !list.contains([':', '\t'])
                && !is_time(object, list)
                && (lines.len() > 1 || declaration(line).is_none())
                && objects.insert(object.to_owned())
        })
    };
    let commas = |line: &str| line.matches(',').count();
    let is_csv =
        |line: &&str| commas(line) > 0 && commas(line) == commas(lines[0]) && !line.contains(';');
    lines.iter().all(is_entry) && !lines.iter().all(is_csv)
}

/// Semicolons part the names, or else commas, or else spaces if the words between them recur.
fn between(text: &str) -> char {
    let lists = filled_lines(text)
        .take(SAMPLE_LINES)
        .filter_map(|(_, line)| line.split_once(": "));
    let lists = Vec::from_iter(FxHashSet::from_iter(lists.map(|(_, list)| list.trim())));
    let has_commas = lists.iter().any(|list| list.contains(','));
    let are_long = lists.iter().any(|list| list.split(' ').count() > 2);
    let all = lists.iter().flat_map(|list| list.split(' '));
    let count = all.clone().count();
    let words = FxHashSet::from_iter(all);
    match () {
        () if text.contains(';') => ';',
        () if has_commas || !text.contains(": ") && text.contains(", ") => ',',
        () if ListStyle::parted_by(' ', &lists).is_some()
            || words.len() * 3 <= count * 2 && are_long =>
        {
            ' '
        }
        () => ';',
    }
}

pub fn read(text: &str, split: Option<char>, condition: &str, reading: &mut Reading) -> Result<()> {
    let between = split.unwrap_or_else(|| between(text));
    // ConExp writes no space after the colon.
    if split.is_none() && !text.contains(';') && (between != ';' || text.contains(": ")) {
        let text = match between {
            ',' => "No list has a semicolon, so commas were taken to part the attributes.",
            ' ' => "No list has a semicolon, so spaces were taken to part the attributes.",
            _ => "All that follows a colon was read as one attribute.",
        };
        reading.assumed(text, MarkingField::Split);
    }
    let label = |(_, line): (usize, &str)| announced(line.split_once(':')?.0);
    let preamble = Vec::from_iter(filled_lines(text).take(2).map_while(label));
    let add = |place: usize, line: &str, builder: &mut Builder| -> Result<()> {
        let (object, list) = line.split_once(':').ok_or_else(|| {
            ReadError::new(format!(
                "expected an object and a colon, found {}",
                shown(line)
            ))
        })?;
        let mut names = list.split(between).filter(|name| !name.trim().is_empty());
        let g = match preamble.get(place) {
            Some(&side) => return names.try_for_each(|name| builder.meet(side, name).map(drop)),
            None if preamble.contains(&Object) => builder.find(Object, object)?,
            None => builder.declare(Object, object)?,
        };
        names.try_for_each(|name| {
            builder
                .meet(Attribute, name)
                .map(|m| builder.add([g, m, 0]))
        })
    };
    let pass = |(): &(), builder: &mut Builder| {
        (filled_lines(text).enumerate()).try_for_each(|(place, (line, text))| {
            add(place, text, builder).map_err(|error| error.at(line))
        })
    };
    let one = [(String::new(), ())];
    read_contexts(&one, pass, Format::Oal, condition, reading)
}
