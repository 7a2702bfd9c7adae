//! ConExp's XML.

use rustc_hash::FxHashMap;

use super::{read_contexts, stretches};
use crate::context::Dimension::{Attribute, Object};
use crate::formats::builder::Builder;
use crate::formats::error::{ReadError, Result, shown};
use crate::formats::xml::{Node, walk};
use crate::formats::{Format, Reading};

const END: &str = "</Context>";

pub fn looks_like(text: &str) -> bool {
    let text = text.trim_start();
    text.starts_with('<')
        && text
            .split('<')
            .take(8)
            .any(|tag| tag.starts_with("ConceptualSystem"))
}

pub fn read(text: &str, condition: &str, reading: &mut Reading) -> Result<()> {
    walk(text, &mut |_| Ok(()))?;
    let contexts = stretches(text, "<Context ").into_iter().map(|(_, rest)| {
        let end = rest.find(END).map_or(rest.len(), |end| end + END.len());
        (String::new(), &rest[..end])
    });
    let contexts: Vec<(String, &str)> = contexts.collect();
    read_contexts(
        &contexts,
        |xml, builder| read_context(xml, builder),
        Format::Cex,
        condition,
        reading,
    )
}

/// Objects refer to attributes by identifiers, which need not be their positions.
fn read_context(xml: &str, builder: &mut Builder) -> Result<()> {
    let mut attributes = FxHashMap::default();
    let mut name = None::<String>;
    let mut object = None;
    // The attribute whose name is due, if it is not an object's.
    let mut identifier = None;
    walk(xml, &mut |node| {
        match node {
            Node::Open("Context", tag) if tag.get("Type").is_some_and(|kind| kind != "Binary") => {
                let kind = shown(&tag.text("Type"));
                return Err(ReadError::new(format!(
                    "the context is of the type {kind}, and only “Binary” is read"
                )));
            }
            Node::Open("Attribute", tag) => identifier = Some(tag.text("Identifier")),
            Node::Open("Object", _) => (identifier, object) = (None, None),
            Node::Open("Name", _) => name = Some(String::new()),
            Node::Text(text) => name.iter_mut().for_each(|name| name.push_str(text)),
            Node::Close("Name") => {
                let name = name.take().unwrap_or_default();
                match identifier.take() {
                    Some(identifier) => {
                        attributes.insert(identifier, builder.declare(Attribute, &name)?);
                    }
                    None => object = Some(builder.declare(Object, &name)?),
                }
            }
            Node::Open("HasAttribute", tag) => {
                let identifier = tag.text("AttributeIdentifier");
                let (&m, g) = attributes.get(&identifier).zip(object).ok_or_else(|| {
                    let identifier = shown(&identifier);
                    ReadError::new(format!(
                        "the attribute {identifier} is not listed, or its object has no name"
                    ))
                })?;
                builder.add([g, m, 0]);
            }
            _ => {}
        }
        Ok(())
    })
}
