//! Accounts for each cell that a plan does not read, and for what it takes the first row to be.

use crate::context::{Dimension, MAX_NAME_LENGTH};
use crate::english::counted;
use crate::formats::error::{Result, shown, shown_few};
use crate::formats::sheet::block::names_columns;
use crate::formats::sheet::describe::Caption;
use crate::formats::sheet::grid::{Fault, Row};
use crate::formats::sheet::plan::Plan;
use crate::formats::sheet::sample::Sample;
use crate::formats::sheet::words::{Hint, heading, hint, is_summary};
use crate::formats::{Format, MarkingField, Reading, SheetRole, Switch};

const SHOWN_COLUMNS: usize = 4;

/// An error or a formula with no value matters unless it stands among what is left out anyway.
pub fn refuse_faults(sample: &Sample<'_>, plan: &Plan) -> Result<()> {
    let is_aside = |column: usize| {
        let title = plan.heading(sample, column);
        let is_explained = hint(title) == Some(Hint::Remark)
            || is_summary(title)
            || sample.options.scale_of(title).is_some();
        plan.roles.get(column) == Some(&SheetRole::Skip)
            && (is_explained || sample.options.roles.is_some())
    };
    let asides = Vec::from_iter((0..plan.roles.len()).map(is_aside));
    let is_read = |fault: &&Fault| {
        let [line, column] = fault.place.map(|place| place as usize);
        sample.marking.keeps(line, column - 1)
            && (sample.start == 0 || line >= sample.first().line)
            && !sample.leaves_out(line)
            && asides.get(column - 1) != Some(&true)
    };
    (sample.grid.faults.iter().find(is_read)).map_or(Ok(()), |fault| Err(fault.refusal()))
}

pub(super) fn note_left_out(sample: &Sample<'_>, plan: &Plan, reading: &mut Reading) {
    let is_titled = (plan.stacks(sample)).is_some_and(|stacks| stacks.caption == Caption::Title);
    let named = plan.rows.iter().position(|role| role.dimension().is_some());
    let titles = named.or(plan.header(sample)).unwrap_or(plan.rows.len()) - usize::from(is_titled);
    let is_padding =
        |&row: &usize| named.is_some_and(|named| row > named) && plan.rows[row] == SheetRole::Skip;
    let padding = (0..plan.rows.len())
        .filter(is_padding)
        .map(|row| sample.rows[row].label());
    let guessed = |labels: Vec<_>| {
        if sample.options.rows.is_none() {
            labels
        } else {
            Vec::new()
        }
    };
    let groups = [
        (
            "above the table",
            guessed(
                sample.rows[..titles]
                    .iter()
                    .map(|row| row.label())
                    .collect(),
            ),
        ),
        ("under the header", guessed(padding.collect())),
        (
            "of totals",
            sample.totals.iter().map(|(_, label)| &**label).collect(),
        ),
        (
            "of notes under the table",
            sample.footnotes.iter().map(|(_, label)| &**label).collect(),
        ),
    ];
    for (place, labels) in groups.into_iter().filter(|(_, labels)| !labels.is_empty()) {
        let text = format!(
            "Skipped {} {place}: {}.",
            counted(labels.len(), "row"),
            shown_few(&labels)
        );
        reading.assumed(text, MarkingField::Block);
    }
    note_lone_rows(sample, plan, reading);
    let is_skipped = |&column: &usize| {
        plan.roles[column] == SheetRole::Skip
            && sample.rows[titles..]
                .iter()
                .any(|row| !row.cell(column).is_empty())
    };
    let described = |column| match plan.heading(sample, column) {
        "" => format!("column {}", column + 1),
        heading => format!("column {} ({})", column + 1, shown(heading)),
    };
    let mut skipped = (0..plan.roles.len()).filter(is_skipped);
    let mut few = Vec::from_iter(skipped.by_ref().take(SHOWN_COLUMNS).map(described));
    few.extend(
        Some(skipped.count())
            .filter(|&more| more > 0)
            .map(|more| format!("and {more} more")),
    );
    if !few.is_empty() && sample.options.roles.is_none() {
        reading.guessed(format!("Skipped {}.", few.join(", ")), Switch::Roles);
    }
    if !plan.names(Dimension::Object) && plan.listed() != Some(Dimension::Object) {
        reading.guessed(
            "No column names the objects, so they are numbered from 1.",
            Switch::Roles,
        );
    }
}

/// A phrase with nothing beside it may be a name with no cross, a footnote or a section's heading.
fn note_lone_rows(sample: &Sample<'_>, plan: &Plan, reading: &mut Reading) {
    let body = &sample.rows[plan.rows.len()..];
    let is_our_own = sample.rows.first().is_some_and(names_columns);
    if plan.cells.is_none() || sample.has_baskets || body.len() < 2 {
        return;
    }
    let is_doubtful = |row: &&Row<'_>| {
        row.filled().count() == 1 && (row.follows_gap || !is_our_own && row.label().contains(' '))
    };
    let lone = Vec::from_iter(body.iter().filter(is_doubtful).map(|row| row.label()));
    if !lone.is_empty() {
        let text = format!(
            "Kept {} with nothing beside the name, which may be a note or a heading: {}.",
            counted(lone.len(), "row"),
            shown_few(&lone)
        );
        reading.assumed(text, MarkingField::Skip);
    }
}

pub(super) fn note_header(sample: &Sample<'_>, plan: &Plan, reading: &mut Reading) {
    let options = sample.options;
    let first = sample.first();
    let has_header = plan.header(sample).is_some();
    if sample.is_shifted && has_header {
        let text =
            "The header is one cell short, as R writes it, so the first column has no heading.";
        reading.guessed(text, Switch::Header(false));
    }
    if sample.shortened.iter().any(|&row| row < plan.rows.len()) {
        reading.note(format!(
            "Headings longer than {MAX_NAME_LENGTH} characters were shortened in the middle."
        ));
    }
    if plan.format() != Format::Triples || options.rows.is_some() {
        return;
    }
    let names = Dimension::ALL
        .into_iter()
        .filter_map(|side| plan.column_of(side));
    let words = Vec::from_iter(names.map(|column| first.cell(column)));
    if options.header.is_none()
        && !first.cell(0).is_empty()
        && words.iter().any(|word| heading(word).is_none())
    {
        let role = match words.len() {
            _ if has_header => "a header",
            3 => "a triple",
            _ => "a pair",
        };
        let text = format!(
            "The first row, {}, was read as {role}.",
            shown(&words.join(", "))
        );
        reading.guessed(text, Switch::Header(!has_header));
    }
    let occasion =
        (words.iter().zip(Dimension::ALL)).rfind(|(word, _)| hint(word) == Some(Hint::Occasion));
    if let Some((word, side @ (Dimension::Object | Dimension::Attribute))) = occasion
        && has_header
        && words.get(2).is_some_and(|last| heading(last).is_none())
        && options.columns.is_none()
        && options.roles.is_none()
    {
        let text = format!(
            "By its place the column {} gives the {side}s, though its heading sounds like a condition.",
            shown(word)
        );
        reading.guessed(text, Switch::Columns);
    }
}
