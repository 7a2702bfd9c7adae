//! The fields of a link.

use std::collections::BTreeMap;
use std::str::FromStr;

use crate::context::Set;
use crate::page::input::{indices_text, read_indices};

/// Decoded. Reading one takes it out.
#[derive(Default)]
pub struct Fields(pub BTreeMap<String, String>);

impl Fields {
    /// Of two fields with one name, the first counts.
    pub fn parse(text: &str) -> Self {
        let field = |part: &str| {
            let (name, value) = part.split_once('=')?;
            let value = js_sys::decode_uri_component(value).map_or(value.to_owned(), String::from);
            Some((name.to_owned(), value))
        };
        Self(text.rsplit('&').filter_map(field).collect())
    }

    /// Each field as `&name=value`.
    pub fn text(&self) -> String {
        let encoded = |text: &str| String::from(js_sys::encode_uri_component(text));
        let field = |(name, value): (&String, &String)| format!("&{name}={}", encoded(value));
        self.0.iter().map(field).collect()
    }

    pub fn put(&mut self, name: &str, value: Option<impl ToString>) {
        (self.0).extend(value.map(|value| (name.to_owned(), value.to_string())));
    }

    pub fn put_word<T: PartialEq>(&mut self, name: &str, value: T, words: &[(T, &str)]) {
        let word = words.iter().skip(1).find(|(other, _)| *other == value);
        self.put(name, word.map(|(_, word)| word));
    }

    pub fn put_set(&mut self, name: &str, set: &Set) {
        self.put(name, (!set.is_empty()).then(|| indices_text(set)));
    }

    pub fn take<T: FromStr>(&mut self, name: &str) -> Option<T> {
        self.0.remove(name)?.parse().ok()
    }

    pub fn word<T: Copy>(&mut self, name: &str, words: &[(T, &str)]) -> T {
        let wanted = self.0.remove(name).unwrap_or_default();
        let found = words.iter().find(|(_, word)| *word == wanted);
        found.unwrap_or(&words[0]).0
    }

    pub fn index(&mut self, name: &str, len: usize) -> Option<usize> {
        self.take(name).filter(|&index| index < len)
    }

    pub fn set(&mut self, name: &str, len: usize) -> Option<Set> {
        Some(read_indices(&self.0.remove(name)?, len))
    }
}
