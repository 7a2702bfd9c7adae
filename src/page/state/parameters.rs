//! Named texts, written as in an address: `name=value&name=value`.

use std::collections::BTreeMap;
use std::fmt;

use percent_encoding::{AsciiSet, NON_ALPHANUMERIC, percent_decode_str, utf8_percent_encode};

const ENCODED: &AsciiSet = &(NON_ALPHANUMERIC.remove(b'-').remove(b'_'))
    .remove(b'.')
    .remove(b':')
    .remove(b',');

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Parameters(BTreeMap<String, String>);

impl Parameters {
    /// Of two with one name, the first counts.
    pub fn parse(text: &str) -> Self {
        let mut parameters = Self::default();
        for (name, value) in text.rsplit('&').filter_map(|part| part.split_once('=')) {
            // A link that was copied out of HTML has `&amp;` between them.
            parameters.put(name.trim_start_matches("amp;"), decoded(value));
        }
        parameters
    }

    pub fn get(&self, name: &str) -> Option<&str> {
        self.0.get(name).map(String::as_str)
    }

    pub fn put(&mut self, name: &str, value: String) {
        self.0.insert(name.to_owned(), value);
    }

    pub fn take(&mut self, name: &str) -> Option<String> {
        self.0.remove(name)
    }
}

/// Each with `&` before it.
impl fmt::Display for Parameters {
    fn fmt(&self, formatter: &mut fmt::Formatter<'_>) -> fmt::Result {
        for (name, value) in &self.0 {
            write!(formatter, "&{name}={}", utf8_percent_encode(value, ENCODED))?;
        }
        Ok(())
    }
}

pub(super) fn decoded(text: &str) -> String {
    percent_decode_str(text).decode_utf8_lossy().into_owned()
}
