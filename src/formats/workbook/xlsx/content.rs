//! The text of a string or a cell.

use std::borrow::Cow;

use crate::formats::xml::Node;

/// Gathers the text of a string or a cell, leaving out formulas and phonetic guides.
#[derive(Default)]
pub(super) struct Content {
    pub text: String,
    is_wanted: bool,
    in_guide: bool,
}

impl Content {
    pub fn take_in(&mut self, node: &Node<'_>) {
        match *node {
            Node::Open("is", _) => self.text.clear(),
            Node::Open("t" | "v", _) => self.is_wanted = !self.in_guide,
            Node::Close("t" | "v") => self.is_wanted = false,
            Node::Open("rPh", _) => self.in_guide = true,
            Node::Close("rPh") => self.in_guide = false,
            Node::Text(text) if self.is_wanted => self.text.push_str(text),
            _ => {}
        }
    }

    /// The text with Excel's escapes, such as `_x000D_`, resolved.
    pub fn resolved(&self) -> Cow<'_, str> {
        if !self.text.as_bytes().windows(2).any(|pair| pair == b"_x") {
            return self.text.as_str().into();
        }
        let mut resolved = String::new();
        let mut rest = self.text.as_str();
        while let Some((before, after)) = rest.split_once("_x") {
            let digits = after.get(..5).and_then(|code| code.strip_suffix('_'));
            let escaped =
                digits.and_then(|digits| char::from_u32(u32::from_str_radix(digits, 16).ok()?));
            resolved.push_str(before);
            match escaped {
                Some(c) => resolved.push(c),
                None => resolved.push_str("_x"),
            }
            rest = &after[if escaped.is_some() { 5 } else { 0 }..];
        }
        (resolved + rest).into()
    }
}
