//! ConExp's list of objects: `mill:tea;rye bread`.

use rustc_hash::FxHashSet;

use super::read_contexts;
use crate::context::Dimension::{Attribute, Object};
use crate::formats::builder::Builder;
use crate::formats::decode::filled_lines;
use crate::formats::error::{ReadError, Result, shown};
use crate::formats::sheet::declaration;
use crate::formats::{Format, Reading};

/// Each line has a new name before its only colon, and that is no time of day and no address.
pub fn looks_like(text: &str) -> bool {
    let lines: Vec<&str> = filled_lines(text).take(200).map(|(_, line)| line).collect();
    let mut objects = FxHashSet::default();
    let is_entry = |line: &'_ &str| {
        let Some((object, list)) = line.split_once(':') else {
            return false;
        };
        let is_time = object.ends_with(|c: char| c.is_ascii_digit())
            && list
                .as_bytes()
                .first_chunk()
                .is_some_and(|[a, b]| a.is_ascii_digit() && b.is_ascii_digit())
            && object
                .rsplit(|c: char| !c.is_ascii_digit())
                .next()
                .is_some_and(|hour| hour.len() <= 2)
            && object
                .trim_end_matches(|c: char| c.is_ascii_digit())
                .chars()
                .next_back()
                .is_none_or(|c| " T,".contains(c));
        !object.contains([';', '\t', '"'])
            && !list.starts_with("//")
            && !list.contains([':', '\t'])
            && !is_time
            && declaration(line).is_none()
            && objects.insert(object.to_owned())
    };
    let commas = |line: &&str| line.matches(',').count();
    let is_csv = lines
        .iter()
        .all(|line| commas(line) > 0 && commas(line) == commas(&lines[0]) && !line.contains(';'));
    lines.iter().all(is_entry) && !is_csv
}

pub fn read(text: &str, condition: &str, reading: &mut Reading) -> Result<()> {
    let has_commas = |(_, line): (usize, &str)| {
        line.split_once(':')
            .is_some_and(|(_, list)| list.contains(", "))
    };
    let between = if !text.contains(';') && filled_lines(text).any(has_commas) {
        reading.note("No list has a semicolon, so commas were taken to part the attributes.");
        ','
    } else {
        ';'
    };
    let add = |line: &str, builder: &mut Builder| {
        let (object, list) = line.split_once(':').ok_or_else(|| {
            ReadError::new(format!(
                "expected an object and a colon, found {}",
                shown(line)
            ))
        })?;
        let g = builder.declare(Object, object)?;
        for name in list.split(between).filter(|name| !name.trim().is_empty()) {
            let m = builder.meet(Attribute, name)?;
            builder.add([g, m, 0]);
        }
        Ok::<(), ReadError>(())
    };
    let pass = |(): &(), builder: &mut Builder| {
        filled_lines(text)
            .try_for_each(|(line, text)| add(text, builder).map_err(|error| error.at(line)))
    };
    read_contexts(
        &[(String::new(), ())],
        pass,
        Format::Oal,
        condition,
        reading,
    )
}
