//! Burmeister's format: one cross table.

use super::builder::Builder;
use super::decode::filled_lines;
use super::error::{ReadError, Result, shown};
use super::output::{WriteError, Written};
use super::{Format, Reading};
use crate::context::{Context, Dimension, check_shape};
use crate::english::counted;

pub(super) fn looks_like(text: &str) -> bool {
    let mut start = filled_lines(text).map(|(_, line)| line).take(4);
    matches!(start.next(), Some("B" | "b")) && start.any(|line| count(line).is_some())
}

/// A declared count. One too large for 64 bits is past every limit all the same.
pub(super) fn count(text: &str) -> Option<u64> {
    let is_number = !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_digit());
    is_number.then(|| text.parse().unwrap_or(u64::MAX))
}

/// The numbers of objects and of attributes, one a line, after line `before`.
pub(super) fn read_sizes<'a>(
    lines: &mut impl Iterator<Item = (usize, &'a str)>,
    before: usize,
) -> Result<[u64; 3]> {
    let mut shape = [0, 0, 1];
    for dimension in [Dimension::Object, Dimension::Attribute] {
        let (line, text) = lines.next().unwrap_or((before, ""));
        shape[dimension as usize] = count(text).ok_or_else(|| {
            let cause = format!("expected the number of {dimension}s, found {}", shown(text));
            ReadError::on_line(line, cause)
        })?;
        check_shape(shape).map_err(|error| ReadError::from(error).at(line))?;
    }
    Ok(shape)
}

/// Declares `count` names, one a line.
pub(super) fn read_names<'a>(
    lines: &mut impl Iterator<Item = (usize, &'a str)>,
    dimension: Dimension,
    count: u64,
    builder: &mut Builder,
) -> Result<()> {
    for found in 0..count {
        let (line, name) = lines.next().ok_or_else(|| {
            let declared = counted(count, &format!("declared {dimension} name"));
            ReadError::new(format!("the file ends after {found} of its {declared}"))
        })?;
        (builder.declare(dimension, name)).map_err(|error| error.at(line))?;
    }
    Ok(())
}

pub(super) fn read(text: &str, condition: &str, reading: &mut Reading) -> Result<()> {
    let mut lines = filled_lines(text);
    let (first, mark) = lines.next().unwrap_or((1, ""));
    if !mark.eq_ignore_ascii_case("B") {
        let cause = "a Burmeister file begins with a line that holds just “B”";
        return Err(ReadError::on_line(first, cause));
    }
    // The title's line may be blank, or left out, and a title may be a number.
    let ahead = lines.clone().take(3).zip(first + 1..);
    let numeric: Vec<bool> = ahead
        .map(|((line, text), due)| line == due && count(text).is_some())
        .collect();
    let has_title = numeric == [true; 3]
        || lines
            .clone()
            .next()
            .is_some_and(|(line, text)| line == first + 1 && count(text).is_none());
    let title = has_title
        .then(|| lines.next())
        .flatten()
        .map_or("", |(_, title)| title);
    let shape = read_sizes(&mut lines, first)?;
    let mut builder = Builder::default();
    read_names(&mut lines, Dimension::Object, shape[0], &mut builder)?;
    read_names(&mut lines, Dimension::Attribute, shape[1], &mut builder)?;
    builder.declare(Dimension::Condition, condition)?;
    builder.allocate()?;
    match spaced_rows(text, shape).filter(|rows| {
        lines.clone().count() == rows.iter().filter(|row| row.contains(['X', 'x'])).count()
    }) {
        Some(rows) => (rows.iter().enumerate())
            .try_for_each(|(object, row)| read_row(&row.replace(' ', "."), object, &mut builder))?,
        None => read_rows(lines, &mut builder)?,
    }
    builder.finish(reading);
    reading.context.set_title(title);
    reading.format = Format::Cxt;
    reading.is_slice = true;
    Ok(())
}

/// The last lines, if they have spaces for blanks. Only their full width shows that they do.
fn spaced_rows(text: &str, [objects, attributes, _]: [u64; 3]) -> Option<Vec<&str>> {
    let lines = text.rsplit(['\r', '\n']).filter(|line| !line.is_empty());
    let mut rows = Vec::from_iter(lines.take(objects as usize));
    rows.reverse();
    let is_spaced = |row: &&str| {
        row.len() as u64 == attributes && row.bytes().all(|mark| b"Xx ".contains(&mark))
    };
    (rows.len() as u64 == objects && rows.iter().all(is_spaced)).then_some(rows)
}

/// A row of marks for each object, and nothing after them.
pub(super) fn read_rows<'a>(
    mut lines: impl Iterator<Item = (usize, &'a str)>,
    builder: &mut Builder,
) -> Result<()> {
    // Without attributes the rows are blank lines.
    let rows = match builder.names(Dimension::Attribute) {
        [] => 0,
        _ => builder.names(Dimension::Object).len(),
    };
    for object in 0..rows {
        let (line, row) = lines.next().ok_or_else(|| {
            let rows = counted(rows, "row");
            ReadError::new(format!("the file ends after {object} of its {rows}"))
        })?;
        read_row(row, object, builder).map_err(|error| error.at(line))?;
    }
    if let Some((line, text)) = lines.next() {
        let cause = format!("{} stands after the last declared row", shown(text));
        return Err(ReadError::on_line(line, cause));
    }
    Ok(())
}

pub(super) fn read_row(row: &str, object: usize, builder: &mut Builder) -> Result<()> {
    let mut marks = 0;
    for mark in row.chars().filter(|mark| !mark.is_whitespace()) {
        match mark {
            'X' | 'x' | '×' | '1' => builder.add([object, marks, 0]),
            '.' | '0' => {}
            _ => {
                return Err(ReadError::new(format!(
                    "expected a row of “X” and “.”, found {}",
                    shown(row)
                )));
            }
        }
        marks += 1;
    }
    let attributes = builder.names(Dimension::Attribute).len();
    if marks == attributes {
        return Ok(());
    }
    Err(ReadError::new(format!(
        "the row of {} has {} for {}",
        shown(&builder.names(Dimension::Object)[object]),
        counted(marks, "mark"),
        counted(attributes, "attribute")
    )))
}

pub(super) fn write(
    context: &Context,
    condition: usize,
    output: &mut Written,
) -> std::result::Result<(), WriteError> {
    let [objects, attributes, conditions] = context.shape();
    let names = context.names(Dimension::Condition);
    let name = shown(names.get(condition).ok_or(WriteError::NoSuchCondition)?);
    output.lose(match conditions - 1 {
        0 => format!("The name of the condition {name} is kept only as the file's name."),
        others => format!(
            "A Burmeister file holds one condition: {name} is written, and {} left out.",
            counted(others, "other")
        ),
    });
    let one_line = |name: &str| name.replace(['\r', '\n'], " ");
    // The second line may hold a title, but Python's `concepts` then fails.
    output.line(&format!("B\n\n{objects}\n{attributes}\n"))?;
    for dimension in [Dimension::Object, Dimension::Attribute] {
        for name in output.respelled(context, dimension, "line breaks", one_line) {
            output.line(&name)?;
        }
    }
    for g in 0..objects {
        let mark = |m| {
            if context.has([g, m, condition]) {
                'X'
            } else {
                '.'
            }
        };
        output.line(&(0..attributes).map(mark).collect::<String>())?;
    }
    Ok(())
}
