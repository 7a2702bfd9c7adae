//! Carries out a plan: walks the rows, and gives each cell of data the names that it belongs to.

mod crosses;
mod frame;
mod headings;
mod measures;
mod name_columns;
mod table;
mod triples;
mod values;
mod walk;

use self::frame::SheetFrame;
use super::blocks::Caption;
use super::plan::Plan;
use super::sample::Sample;
use crate::context::Dimension;
use crate::english::counted;
use crate::formats::error::{Result, shown};
use crate::formats::{Cells, Format, ReadOptions, Reading, SheetRole, Switch};

pub(super) fn read(
    sample: &Sample<'_>,
    plan: &Plan,
    condition: &str,
    options: &ReadOptions,
    reading: &mut Reading,
) -> Result<()> {
    note_skipped(sample, plan, options, reading);
    let frame = SheetFrame::new(sample, plan, condition, options, reading)?;
    let (chosen, columns) = (
        &mut reading.choices,
        Dimension::ALL.map(|side| plan.column_of(side)),
    );
    chosen.cells = plan.cells;
    if plan.format() == Format::Triples || options.header.is_some() {
        chosen.header = Some(plan.header(sample).is_some());
    }
    if let [Some(g), Some(m), Some(c)] = columns {
        chosen.columns = Some([g, m, c]);
    }
    if plan.cells == Some(Cells::Values)
        || options
            .scales
            .iter()
            .all(|(name, _)| is_column(name, sample, plan))
    {
        chosen.scales.clone_from(&options.scales);
    }
    reading.is_slice = !plan.has_conditions(sample);
    match plan.cells {
        None => triples::read(&frame, reading),
        Some(Cells::Crosses) => crosses::read(&frame, reading),
        Some(Cells::Values) => values::read(&frame, options, reading),
        Some(cells) => table::read(&frame, cells, options, reading),
    }?;
    if !plan.names(Dimension::Object) && plan.listed() != Some(Dimension::Object) {
        reading.guessed(
            "No column names the objects, so they are numbered from 1.",
            Switch::Roles,
        );
    }
    Ok(())
}

/// Whether a name is the heading or the number of a column.
fn is_column(name: &str, sample: &Sample<'_>, plan: &Plan) -> bool {
    (0..plan.roles.len())
        .any(|column| plan.heading(sample, column) == name || name.parse() == Ok(column + 1))
}

fn note_skipped(sample: &Sample<'_>, plan: &Plan, options: &ReadOptions, reading: &mut Reading) {
    let is_titled = plan
        .blocks(sample)
        .is_some_and(|blocks| blocks.caption == Caption::Title);
    let header = plan
        .rows
        .iter()
        .position(|role| role.dimension().is_some())
        .or(plan.header(sample));
    let titles = header.unwrap_or(plan.rows.len()) - usize::from(is_titled);
    if titles > 0 && options.rows.is_none() {
        let start = sample.rows[0].filled().next().map_or("", |(_, cell)| cell);
        reading.note(format!(
            "Skipped {} above the table, beginning with {}.",
            counted(titles, "row"),
            shown(start)
        ));
    }
    if sample.is_shifted && plan.header(sample).is_some() {
        reading.guessed(
            "The header is one cell short, as R writes it, so the first column has no heading.",
            Switch::Header(false),
        );
    }
    let is_used = |&column: &usize| {
        sample.rows[titles..]
            .iter()
            .any(|row| !row.cell(column).is_empty())
    };
    let skipped = (0..plan.roles.len())
        .filter(|&column| plan.roles[column] == SheetRole::Skip)
        .filter(is_used);
    let skipped: Vec<String> = skipped
        .map(|column| match plan.heading(sample, column) {
            "" => format!("column {}", column + 1),
            heading => format!("column {} ({})", column + 1, shown(heading)),
        })
        .collect();
    if !skipped.is_empty() && options.roles.is_none() {
        let more = skipped.len().saturating_sub(4);
        let more = if more > 0 {
            format!(" and {more} more")
        } else {
            String::new()
        };
        reading.guessed(
            format!(
                "Skipped {}{more}.",
                skipped[..skipped.len().min(4)].join(", ")
            ),
            Switch::Roles,
        );
    }
}
