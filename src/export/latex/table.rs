//! The table: a row per object and a column per condition, in as many parts as the page needs.

use std::borrow::Cow;
use std::ops::Range;

use super::ExportError;
use super::document::{Document, set};
use super::escape::{escape, width};
use crate::context::{Context, Dimension, Set};
use crate::english::counted;
use crate::notation::{Alphabet, Spelling, listed};

// Widths count digits, which are half an em wide.
const PAGE: usize = 92;
const PADDING: usize = 3;
/// Columns that wrap get their share of the page, within these bounds.
const NARROWEST_WRAPPED: usize = 18;
const WIDEST_COLUMN: usize = 26;
/// A row cannot be broken across pages, so a table with a wider cell is written as a list.
const WIDEST_CELL: usize = 18 * NARROWEST_WRAPPED;

pub(super) fn write(
    context: &Context,
    spelling: Spelling,
    document: &mut Document,
) -> Result<(), ExportError> {
    let [objects, _, conditions] = context.shape();
    let sizes = Dimension::ALL.map(|side| counted(context.names(side).len(), side.noun()));
    let attributes = Alphabet::new(context, Dimension::Attribute).spelled(spelling);
    let all = Set::full(context.shape()[1]);
    // With symbols, the legend has said what the cells hold.
    let held = match attributes.legend()[..] {
        [] => format!(" The cells may hold {}.", listed(&attributes, &all)),
        _ => String::new(),
    };
    let [first, second, third] = sizes;
    document.paragraph(&format!("{first}, {second} and {third}.{held}"));
    let labels = Alphabet::new(context, Dimension::Condition).spelled(spelling);
    let headings: Vec<_> = (0..conditions).map(|c| labels.label(c)).collect();
    let widest = |texts: &mut dyn Iterator<Item = usize>| texts.max().unwrap_or(0).max(2);
    let first = widest(
        &mut context
            .names(Dimension::Object)
            .iter()
            .map(|name| width(name)),
    );
    let columns = headings.iter().enumerate().map(|(c, name)| {
        let cells = (0..objects).map(|g| width(&attributes.typeset(&context.cell(g, c))));
        widest(&mut cells.chain([width(name)]))
    });
    let columns: Vec<usize> = columns.collect();
    if columns
        .iter()
        .chain([&first])
        .any(|&column| column > WIDEST_CELL)
    {
        return write_as_list(context, &attributes, document);
    }
    let first = first.min(WIDEST_COLUMN);
    let share = (PAGE - first - PADDING) / conditions.max(1);
    let wrapped = share
        .saturating_sub(PADDING)
        .clamp(NARROWEST_WRAPPED, WIDEST_COLUMN);
    let columns: Vec<usize> = columns.iter().map(|&column| column.min(wrapped)).collect();
    let mut start = 0;
    loop {
        let mut used = first + PADDING;
        let fitting = columns[start..].iter().take_while(|&&column| {
            used += column + PADDING;
            used <= PAGE
        });
        let end = start + fitting.count();
        begin_part(&headings, first, &columns, start..end, document);
        for (g, object) in context.names(Dimension::Object).iter().enumerate() {
            let cells =
                (start..end).map(|c| Some(context.cell(g, c)).filter(|cell| !cell.is_empty()));
            let cells =
                cells.map(|cell| cell.map(|cell| set(&attributes, &cell)).unwrap_or_default());
            document.raw(&row(escape(object), cells));
            document.check_size()?;
        }
        document.raw("\\hline\n\\end{longtable}");
        start = end;
        if end == conditions {
            return Ok(());
        }
    }
}

fn row(first: String, cells: impl Iterator<Item = String>) -> String {
    cells.fold(first, |row, cell| row + " & " + &cell) + " \\tabularnewline"
}

fn begin_part(
    headings: &[Cow<'_, str>],
    first: usize,
    columns: &[usize],
    part: Range<usize>,
    document: &mut Document,
) {
    let column =
        |&width: &usize| format!(">{{\\raggedright}}p{{{}.{}em}}", width / 2, width % 2 * 5);
    let others: String = columns[part.clone()].iter().map(column).collect();
    document.raw(&format!(
        "\\begin{{longtable}}[l]{{{}|{others}}}\n\\hline",
        column(&first)
    ));
    let headings = headings[part].iter().map(|name| escape(name));
    document.raw(&row(String::new(), headings));
    document.raw("\\hline\n\\endhead");
}

fn write_as_list(
    context: &Context,
    attributes: &Alphabet<'_>,
    document: &mut Document,
) -> Result<(), ExportError> {
    let conditions = context.names(Dimension::Condition);
    for (g, object) in context.names(Dimension::Object).iter().enumerate() {
        document.raw(&format!("\\smallskip\\textbf{{{}}}\\par", escape(object)));
        for (c, condition) in conditions.iter().enumerate() {
            let (condition, cell) = (escape(condition), set(attributes, &context.cell(g, c)));
            document.raw(&format!(
                "\\entry{{}}{{\\textit{{under}} {condition}: {cell}}}{{}}"
            ));
            document.check_size()?;
        }
    }
    Ok(())
}
