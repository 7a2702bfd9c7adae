//! XML as a stream of nodes, without namespaces.

use std::borrow::Cow;

use quick_xml::Reader;
use quick_xml::escape::unescape;
use quick_xml::events::{BytesStart, Event};

use super::decode::line_after;
use super::error::{ReadError, Result};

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

    /// Whether an attribute of this name has the value, in any namespace.
    pub fn has(self, name: &str, value: &str) -> bool {
        let mut attributes = self.0.attributes();
        let mut attributes = attributes
            .with_checks(false)
            .map_while(|attribute| attribute.ok());
        attributes.any(|attribute| {
            attribute.key.local_name().as_ref() == name && attribute.value == value
        })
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
    let mut reader = Reader::from_str(xml);
    // The depth is enough to see a fault, and takes no memory.
    reader.config_mut().check_end_names = false;
    let mut depth = 0i32;
    loop {
        let place = reader.buffer_position() as usize;
        let faulty = || {
            let line = line_after(&xml.as_bytes()[..place.min(xml.len())]);
            ReadError::new(format!("the XML is faulty or cut off on its line {line}"))
        };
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
