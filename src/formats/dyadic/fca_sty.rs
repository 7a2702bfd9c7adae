//! The `cxt` environment of `fca.sty`: `\att{tea}` for each attribute, then `\obj{x.}{mill}`.

use super::{read_contexts, stretches};
use crate::context::Dimension::{Attribute, Object};
use crate::formats::builder::Builder;
use crate::formats::cxt::read_row;
use crate::formats::decode::line_after;
use crate::formats::error::{ReadError, Result};
use crate::formats::markup::{command, group, plain, uncommented};
use crate::formats::{Format, Reading};

const BEGIN: &str = "\\begin{cxt}";

pub fn looks_like(text: &str) -> bool {
    text.contains(BEGIN) && text.contains("\\obj")
}

pub fn read(text: &str, condition: &str, reading: &mut Reading) -> Result<()> {
    let text = uncommented(text);
    let contexts = stretches(&text, BEGIN).into_iter().map(|(start, body)| {
        let title = body
            .split_once("\\cxtName")
            .and_then(|(_, rest)| group(rest));
        (
            title.map(|(title, _)| plain(title)).unwrap_or_default(),
            (start, body),
        )
    });
    let contexts: Vec<(String, (usize, &str))> = contexts.collect();
    let pass = |&(start, body): &(usize, &str), builder: &mut Builder| {
        let mut rest = body;
        read_commands(&mut rest, builder).map_err(|error| {
            error.at(line_after(
                &text.as_bytes()[..start + body.len() - rest.len()],
            ))
        })
    };
    read_contexts(&contexts, pass, Format::FcaSty, condition, reading)
}

/// After a fault, `rest` begins at it.
fn read_commands(rest: &mut &str, builder: &mut Builder) -> Result<()> {
    let argument =
        |text| group(text).ok_or_else(|| ReadError::new("a command lacks its argument in braces"));
    while let Some((_, after)) = rest.split_once('\\') {
        let name;
        (name, *rest) = command(after);
        match name {
            "att" | "atr" => {
                let (attribute, after) = argument(*rest)?;
                builder.declare(Attribute, &plain(attribute))?;
                *rest = after;
            }
            "obj" => {
                let (marks, after) = argument(*rest)?;
                let (object, after) = argument(after)?;
                let g = builder.declare(Object, &plain(object))?;
                if builder.name_count.has(Attribute) {
                    builder.check()?;
                }
                // Arrows stand only where there is no cross.
                let marks = marks
                    .replace(['u', 'd', 'b'], ".")
                    .replace(char::is_whitespace, "");
                // A row may leave out its last dots.
                let width = builder.names(Attribute).len();
                read_row(&format!("{marks:.<width$}"), g, builder)?;
                *rest = after;
            }
            "freeobj" => return Err(ReadError::new("a row of “\\freeobj” holds no crosses")),
            "end" if rest.starts_with("{cxt}") => return Ok(()),
            _ => {}
        }
    }
    Err(ReadError::new("“\\end{cxt}” is missing"))
}
