//! Galicia's SLF: the two sizes, the names, and rows of 0 and 1, each under a heading in brackets.

use super::read_contexts;
use crate::context::Dimension::{Attribute, Object};
use crate::formats::builder::Builder;
use crate::formats::cxt::{read_names, read_rows, read_sizes};
use crate::formats::decode::filled_lines;
use crate::formats::error::{ReadError, Result, shown};
use crate::formats::{Format, Reading};

pub fn looks_like(text: &str) -> bool {
    pass_heading(&mut filled_lines(text), "[Lattice]").is_ok()
}

fn pass_heading<'a>(
    lines: &mut impl Iterator<Item = (usize, &'a str)>,
    heading: &str,
) -> Result<usize> {
    match lines.next() {
        Some((line, text)) if text.eq_ignore_ascii_case(heading) => Ok(line),
        Some((line, text)) => Err(ReadError::on_line(
            line,
            format!("expected “{heading}”, found {}", shown(text)),
        )),
        None => Err(ReadError::new(format!("the file ends before “{heading}”"))),
    }
}

pub fn read(text: &str, condition: &str, reading: &mut Reading) -> Result<()> {
    let pass = |(): &(), builder: &mut Builder| {
        let mut lines = filled_lines(text);
        let first = pass_heading(&mut lines, "[Lattice]")?;
        let shape = read_sizes(&mut lines, first)?;
        for (dimension, heading) in [(Object, "[Objects]"), (Attribute, "[Attributes]")] {
            pass_heading(&mut lines, heading)?;
            read_names(&mut lines, dimension, shape[dimension as usize], builder)?;
        }
        pass_heading(&mut lines, "[relation]")?;
        read_rows(lines, builder)
    };
    read_contexts(
        &[(String::new(), ())],
        pass,
        Format::Slf,
        condition,
        reading,
    )
}
