//! Data-Peeler's lines of three comma lists, and Trias's lines of three numbers.

use rustc_hash::FxHashSet;

use super::builder::Builder;
use super::decode::filled_lines;
use super::error::{ReadError, Result, shown};
use super::output::{WriteError, Written};
use super::recognise::is_taken_for_peeler;
use super::{Format, ReadOptions, Reading, Switch};
use crate::context::{Context, Dimension};
use crate::english::counted;

const EMPTY: &str = "ø";
const SAMPLE_LINES: usize = 200;

fn is_empty_set(field: &str) -> bool {
    field == EMPTY || field == "∅"
}

/// How well a text's first lines fit this format.
pub(super) enum Fit {
    No,
    /// They could as well be comma-separated names with spaces in them.
    Possible,
    Likely,
    Certain,
}

pub(super) fn fit(text: &str) -> Fit {
    let fitting = |line| {
        let fields = fields(line).ok()?;
        let whole = |field: &&str| field.split(',').all(|name| !name.is_empty());
        (!line.contains('\t') && fields.iter().all(whole)).then_some(fields)
    };
    let sample = filled_lines(text).take(SAMPLE_LINES);
    let sample: Vec<Option<[&str; 3]>> = sample.map(|(_, line)| fitting(line)).collect();
    let mut lines = sample.iter().flatten();
    let has_separators = || {
        let mut start = filled_lines(text).take(SAMPLE_LINES);
        start.any(|(_, line)| line.contains([',', ';', '\t']))
    };
    // A few faulty lines do not count against the format: its reader will name them.
    match sample.first() {
        Some(Some(first)) if first.iter().any(|field| is_empty_set(field)) => Fit::Certain,
        _ if lines.clone().count() * 2 < sample.len() => Fit::No,
        _ if !has_separators() => Fit::Certain,
        Some(Some([first, ..])) if !first.starts_with('"') => {
            if lines.any(|fields| fields[..2].iter().any(|field| field.contains([',', ';']))) {
                Fit::Possible
            } else {
                Fit::Likely
            }
        }
        _ => Fit::No,
    }
}

#[inline]
fn fields(line: &str) -> Result<[&str; 3]> {
    let mut words = line.split_ascii_whitespace();
    match [(); 4].map(|()| words.next()) {
        [Some(first), Some(second), Some(third), None] => Ok([first, second, third]),
        _ => Err(ReadError::new(format!(
            "expected 3 fields split by spaces, found {} in {}",
            counted(line.split_ascii_whitespace().count(), "field"),
            shown(line)
        ))),
    }
}

pub(super) fn read(text: &str, options: &ReadOptions, reading: &mut Reading) -> Result<()> {
    let columns = options.columns.unwrap_or([0, 1, 2]);
    if !(0..3).all(|column| columns.contains(&column)) {
        let cause = "object, attribute and condition must each have one of the three fields";
        return Err(ReadError::new(cause).suggesting(Switch::Columns));
    }
    let first = filled_lines(text).next().map_or("", |(_, line)| line);
    reading.columns = first
        .split_ascii_whitespace()
        .take(3)
        .map(str::to_owned)
        .collect();
    reading.choices.columns = Some(columns);
    let is_numbered = |line: &str| {
        let mut words = line.split_ascii_whitespace();
        words.all(is_trias_number)
    };
    let mut lines = filled_lines(text);
    let is_trias = match (options.format, lines.find(|(_, line)| !is_numbered(line))) {
        (Some(Format::Trias), Some((line, text))) => {
            let cause = format!("expected three numbers from 1 up, found {}", shown(text));
            let switch = Switch::Format(Some(Format::Peeler));
            return Err(ReadError::on_line(line, cause).suggesting(switch));
        }
        (format, other) => other.is_none() && format != Some(Format::Peeler),
    };
    let pass = |builder: &mut Builder| {
        let mut lists = Default::default();
        builder.name_count.columns = columns.map(|column| Some((column, String::new())));
        filled_lines(text).try_for_each(|(line, text)| {
            read_line(text, columns, &mut lists, builder).map_err(|error| error.at(line))
        })
    };
    Builder::in_two_passes(reading, pass, |builder| {
        if is_trias {
            builder.sort_numbers();
        }
    })?;
    reading.format = if is_trias {
        Format::Trias
    } else {
        Format::Peeler
    };
    Ok(())
}

fn is_trias_number(text: &str) -> bool {
    !text.starts_with('0') && text.bytes().all(|byte| byte.is_ascii_digit())
}

fn read_line(
    line: &str,
    columns: [usize; 3],
    lists: &mut [Vec<usize>; 3],
    builder: &mut Builder,
) -> Result<()> {
    let fields = fields(line)?;
    for (dimension, list) in Dimension::ALL.into_iter().zip(&mut *lists) {
        let field = fields[columns[dimension as usize]];
        list.clear();
        if is_empty_set(field) {
            continue;
        }
        if !field.bytes().any(|byte| byte == b',') {
            list.push(builder.meet(dimension, field)?);
            continue;
        }
        for name in field.split(',') {
            let index = builder.meet(dimension, name)?;
            builder.list(list, index);
        }
    }
    builder.add_product(lists);
    Ok(())
}

/// A line per object and attribute. No line has an empty list, since Data-Peeler reads `ø` as a name.
pub(super) fn write(
    context: &Context,
    output: &mut Written,
) -> std::result::Result<(), WriteError> {
    if context.triple_count() == 0 {
        return Err(WriteError::NoTriples(Format::Peeler));
    }
    let is_reserved = |c: char| c == ',' || c == '\u{1A}' || c.is_whitespace();
    let respell = |name: &str| match name {
        _ if is_empty_set(name) => format!("{name}_"),
        _ => name.replace(is_reserved, "_"),
    };
    let names = Dimension::ALL.map(|dimension| {
        output.respelled(context, dimension, "spaces, commas or a lone ø", respell)
    });
    let line = |g: usize, m: usize, held: &[usize]| {
        let list: Vec<&str> = held.iter().map(|&c| &*names[2][c]).collect();
        format!("{} {} {}", names[0][g], names[1][m], list.join(","))
    };
    let [objects, attributes, conditions] = context.shape();
    let cells = (0..objects).flat_map(|g| (0..attributes).map(move |m| [g, m]));
    let triples = move |[g, m]: [usize; 2]| {
        (0..conditions)
            .map(move |c| [g, m, c])
            .filter(|&triple| context.has(triple))
    };
    let leading = output.leading_triples(context, cells.clone().flat_map(triples));
    (leading.iter()).try_for_each(|&[g, m, c]| output.line(&line(g, m, &[c])))?;
    let leading: FxHashSet<[usize; 3]> = leading.into_iter().collect();
    for [g, m] in cells {
        let due = triples([g, m]).filter(|triple| !leading.contains(triple));
        let held: Vec<usize> = due.map(|[.., c]| c).collect();
        if !held.is_empty() {
            output.line(&line(g, m, &held))?;
        }
    }
    if !is_taken_for_peeler(&output.text) {
        output.lose("These names make the file look like another format, so choose Data-Peeler when you open it here.");
    } else if output.text.split_ascii_whitespace().all(is_trias_number) {
        // Lines of bare numbers are read as Trias, which sorts them.
        for (side, names) in Dimension::ALL.into_iter().zip(&names) {
            if !names.is_sorted_by_key(|name| (name.len(), name)) {
                output.lose_order(side);
            }
        }
    }
    Ok(())
}
