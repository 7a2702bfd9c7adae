//! Data-Peeler's lines of three comma lists, and Trias's lines of three numbers.

use super::builder::Builder;
use super::cxt::count;
use super::decode::filled_lines;
use super::error::{ReadError, Result, shown};
use super::output::{WriteError, Written, first_appearances};
use super::{Format, ReadOptions, Reading, Switch};
use crate::context::{Context, Dimension};
use crate::formats::counted;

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
        filled_lines(text).try_for_each(|(line, text)| {
            read_line(text, columns, &mut lists, builder).map_err(|error| error.at(line))
        })
    };
    Builder::in_two_passes(reading, pass, |builder| {
        for dimension in Dimension::ALL.into_iter().filter(|_| is_trias) {
            let names = builder.names(dimension);
            let mut order: Vec<usize> = (0..names.len()).collect();
            order.sort_by_key(|&index| (names[index].len(), &names[index]));
            builder.reorder(dimension, &order);
        }
    })?;
    let first = filled_lines(text).next().map_or("", |(_, line)| line);
    reading.columns = first.split_ascii_whitespace().map(str::to_owned).collect();
    reading.choices.columns = Some(columns);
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
            if builder.is_allocated() {
                list.push(index);
            }
        }
    }
    builder.add_product(lists);
    Ok(())
}

/// A line per object and attribute. Where those alone would lose a name or its place, a line such
/// as `z,a,m ø ø` goes first.
pub(super) fn write(
    context: &Context,
    output: &mut Written,
) -> std::result::Result<(), WriteError> {
    let is_reserved = |c: char| c == ',' || c == '\u{1A}' || c.is_whitespace();
    let respell = |name: &str| match name {
        _ if is_empty_set(name) => format!("{name}_"),
        _ => name.replace(is_reserved, "_"),
    };
    let names = Dimension::ALL.map(|dimension| {
        output.respelled(context, dimension, "spaces, commas or a lone ø", respell)
    });
    let [objects, attributes, conditions] = context.shape();
    let cells = (0..objects).flat_map(|g| (0..attributes).map(move |m| [g, m]));
    let held = move |[g, m]: [usize; 2]| (0..conditions).filter(move |&c| context.has([g, m, c]));
    let triples = cells
        .clone()
        .flat_map(|[g, m]| held([g, m]).map(move |c| [g, m, c]));
    let met = first_appearances(context.shape(), triples);
    for (side, names) in names.iter().enumerate() {
        // Lines of bare numbers are read as Trias, which sorts them.
        let numbers: Option<Vec<u64>> = names.iter().map(|name| count(name)).collect();
        let is_kept = met[side].iter().copied().eq(0..names.len())
            && numbers.is_none_or(|numbers| numbers.is_sorted());
        if !is_kept {
            let (mut fields, list) = ([EMPTY; 3], names.join(","));
            fields[side] = &list;
            output.line(&fields.join(" "))?;
        }
    }
    for [g, m] in cells {
        let list: Vec<&str> = held([g, m]).map(|c| names[2][c].as_str()).collect();
        if !list.is_empty() {
            output.line(
                &[&names[0][g], &names[1][m], &list.join(",")]
                    .map(String::as_str)
                    .join(" "),
            )?;
        }
    }
    // Punctuation could pass for another format's, and an empty file for a failed export.
    let is_plain = output.text.starts_with(char::is_alphanumeric) && !output.text.contains(';');
    if !is_plain {
        output.text.insert_str(0, "ø ø ø\n");
    }
    Ok(())
}

pub(super) fn write_trias(
    context: &Context,
    output: &mut Written,
) -> std::result::Result<(), WriteError> {
    if context.triple_count() == 0 {
        return Err(WriteError::NoTriples);
    }
    for dimension in Dimension::ALL {
        let mut names = context.names(dimension).iter().zip(1usize..);
        if names.any(|(name, number)| *name != number.to_string()) {
            output.lose(format!(
                "The names of the {dimension}s are replaced by their positions, from 1."
            ));
        }
    }
    output.lose_unused(context);
    context
        .triples()
        .try_for_each(|[g, m, c]| output.line(&format!("{} {} {}", g + 1, m + 1, c + 1)))
}
