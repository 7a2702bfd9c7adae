//! A JSON object whose values stay unparsed slices of the text until they are visited.
//!
//! So no tree is built from a large file, and every fault has a line.

use std::borrow::Cow;
use std::fmt;

use serde::de::{Deserializer, Error, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;

use crate::formats::decode::line_after;
use crate::formats::error::{ReadError, Result, shown};

const MAX_KEYS: usize = 256;

pub struct Document<'a> {
    text: &'a str,
    pub(super) entries: Vec<(String, &'a RawValue)>,
}

impl<'a> Document<'a> {
    /// Whether the text begins as JSON does, or as JSON with comments.
    pub fn looks_like(text: &str) -> bool {
        let text = text.trim_start();
        let after = |bracket| text.strip_prefix(bracket).map(str::trim_start);
        let is_commented = ["//", "/*"].iter().any(|mark| text.starts_with(mark));
        after('{').is_some_and(|rest| rest.starts_with(['"', '\'', '}', '/']) || rest.is_empty())
            || after('[').is_some_and(|rest| rest.starts_with(['{', '[', '"']))
            || is_commented && text.trim_end().ends_with('}')
    }

    pub fn parse(text: &'a str) -> Result<Self> {
        let mut parser = serde_json::Deserializer::from_str(text);
        let entries = parser.deserialize_map(Entries);
        let entries = entries.and_then(|entries| parser.end().map(|()| entries));
        let entries = entries.map_err(|error| faulty(text, &error))?;
        Ok(Self { text, entries })
    }

    /// A text that is a list and not an object, with that list.
    pub(super) fn of_list(text: &'a str) -> Result<(Self, &'a RawValue)> {
        let list = serde_json::from_str(text).map_err(|error| faulty(text, &error))?;
        let entries = Vec::new();
        Ok((Self { text, entries }, list))
    }

    /// The value of a key, unless it is absent or `null`.
    pub(super) fn get(&self, key: &str) -> Option<&'a RawValue> {
        let entry = self.entries.iter().find(|(other, _)| other == key);
        entry
            .map(|&(_, value)| value)
            .filter(|value| value.get() != "null")
    }

    pub(super) fn require(&self, key: &str) -> Result<&'a RawValue> {
        (self.get(key)).ok_or_else(|| ReadError::new(format!("the JSON has no key “{key}”")))
    }

    /// Gives an error the line on which `value` begins.
    pub(super) fn locate(&self, value: &RawValue, error: ReadError) -> ReadError {
        let offset = value.get().as_ptr() as usize - self.text.as_ptr() as usize;
        error.at(line_after(&self.text.as_bytes()[..offset]))
    }

    /// Visits each item of a list with its position, and returns their number.
    pub(super) fn each(
        &self,
        list: &'a RawValue,
        visit: &mut dyn FnMut(usize, &'a RawValue) -> Result<()>,
    ) -> Result<usize> {
        let mut failure = None;
        let mut parser = serde_json::Deserializer::from_str(list.get());
        let walk = parser.deserialize_seq(Items(&mut |position, item| {
            failure = visit(position, item)
                .err()
                .map(|error| self.locate(item, error));
            failure.is_none()
        }));
        match (failure, walk) {
            (Some(error), _) => Err(error),
            (None, Ok(count)) => Ok(count),
            (None, Err(_)) => Err(self.locate(list, unexpected("a list", list))),
        }
    }
}

fn faulty(text: &str, error: &serde_json::Error) -> ReadError {
    let full = error.to_string();
    let column = error.column();
    let cause = (full.rsplit_once(" at line ")).map_or(&*full, |(cause, _)| cause);
    let hint = if text.trim_start().starts_with('/') {
        " (JSON has no comments)"
    } else {
        ""
    };
    let cause = format!("the JSON is faulty at column {column}: {cause}{hint}");
    ReadError::on_line(error.line().max(1), cause)
}

pub(super) fn unexpected(expected: &str, value: &RawValue) -> ReadError {
    ReadError::new(format!("expected {expected}, found {}", shown(value.get())))
}

/// The items of a list of exactly three.
pub(super) fn three<'a>(list: &'a RawValue, expected: &str) -> Result<[&'a RawValue; 3]> {
    serde_json::from_str(list.get()).map_err(|_| unexpected(expected, list))
}

/// A string, or a number as it was typed.
pub(super) fn name(value: &RawValue) -> Result<Cow<'_, str>> {
    let text = value.get();
    match text.as_bytes() {
        [b'"', inner @ .., b'"'] if !inner.contains(&b'\\') => Ok(text[1..text.len() - 1].into()),
        [b'-' | b'0'..=b'9', ..] => Ok(text.into()),
        _ => (serde_json::from_str::<String>(text).map(Cow::Owned))
            .map_err(|_| unexpected("a name", value)),
    }
}

struct Entries;

impl<'a> Visitor<'a> for Entries {
    type Value = Vec<(String, &'a RawValue)>;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("an object with the keys of a context")
    }

    fn visit_map<A: MapAccess<'a>>(self, mut map: A) -> std::result::Result<Self::Value, A::Error> {
        let mut entries: Self::Value = Vec::new();
        while let Some(key) = map.next_key::<String>()? {
            if entries.iter().any(|(other, _)| *other == key) {
                return Err(A::Error::custom(format!(
                    "the key {} stands twice",
                    shown(&key)
                )));
            }
            if entries.len() == MAX_KEYS {
                return Err(A::Error::custom("it has far more keys than a context"));
            }
            entries.push((key, map.next_value()?));
        }
        Ok(entries)
    }
}

/// Visits items for as long as the function returns true.
struct Items<'f, 'a>(&'f mut dyn FnMut(usize, &'a RawValue) -> bool);

impl<'a> Visitor<'a> for Items<'_, 'a> {
    type Value = usize;

    fn expecting(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        formatter.write_str("a list")
    }

    fn visit_seq<A: SeqAccess<'a>>(self, mut items: A) -> std::result::Result<usize, A::Error> {
        let mut count = 0;
        while let Some(item) = items.next_element()?
            && self.0(count, item)
        {
            count += 1;
        }
        Ok(count)
    }
}
