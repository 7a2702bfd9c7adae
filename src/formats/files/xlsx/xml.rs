//! XML as a stream of nodes, without namespaces.

use std::borrow::Cow;

use quick_xml::Reader;
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};

use super::damaged;
use crate::formats::files::error::Result;

pub(super) enum Node<'a> {
    Open(&'a str, Tag<'a>),
    Text(&'a str),
    Close(&'a str),
}

#[derive(Clone, Copy)]
pub(super) struct Tag<'a>(&'a BytesStart<'a>);

impl<'a> Tag<'a> {
    pub fn get(self, name: &str) -> Option<Cow<'a, str>> {
        let mut attributes = self.0.attributes();
        let mut attributes = attributes
            .with_checks(false)
            .map_while(|attribute| attribute.ok());
        let found = attributes.find(|attribute| attribute.key.local_name().as_ref() == name)?;
        Some(found.value)
    }

    /// As [`Tag::get`], with references such as `&amp;` resolved.
    pub fn text(self, name: &str) -> String {
        let raw = self.get(name).unwrap_or_default();
        unescape(&raw).map_or_else(|_| raw.to_string(), Cow::into_owned)
    }

    pub fn number(self, name: &str) -> Option<u32> {
        self.get(name)?.parse().ok()
    }
}

pub(super) fn walk(xml: &str, visit: &mut dyn FnMut(Node<'_>) -> Result<()>) -> Result<()> {
    let faulty = || damaged("its XML is faulty");
    let mut reader = Reader::from_str(xml);
    // The depth is enough to see a fault, and takes no memory.
    reader.config_mut().check_end_names = false;
    let mut depth = 0i32;
    loop {
        match reader.read_event().map_err(|_| faulty())? {
            Event::Start(tag) => {
                depth += 1;
                visit(Node::Open(tag.local_name().as_ref(), Tag(&tag)))?;
            }
            Event::Empty(tag) => {
                let name = tag.local_name();
                visit(Node::Open(name.as_ref(), Tag(&tag)))?;
                visit(Node::Close(name.as_ref()))?;
            }
            Event::End(tag) => {
                depth -= 1;
                visit(Node::Close(tag.local_name().as_ref()))?;
            }
            Event::Text(text) => visit(Node::Text(&text.xml10_content()))?,
            Event::CData(text) => visit(Node::Text(&text.xml10_content()))?,
            Event::GeneralRef(name) => {
                let reference = format!("&{};", name.xml10_content());
                visit(Node::Text(&unescape(&reference).map_err(|_| faulty())?))?;
            }
            Event::Eof if depth == 0 => return Ok(()),
            Event::Eof => return Err(faulty()),
            _ => {}
        }
    }
}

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
        let (mut resolved, mut rest) = (String::new(), self.text.as_str());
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
