//! Keeps the proposals that agree with what the user has chosen.

use super::{Merit, Proposal};
use crate::context::Dimension;
use crate::formats::sheet::plan::Plan;
use crate::formats::sheet::sample::Sample;
use crate::formats::{Cells, Format, ReadOptions, Scale, ScaleKind, SheetRole};

/// Whether the options say anything of the layout.
pub(super) fn has_say(options: &ReadOptions) -> bool {
    matches!(options.format, Some(Format::Triples | Format::Table))
        || options.header.is_some()
        || options.cells.is_some()
        || options.by_attribute.is_some()
        || !options.scales.is_empty()
}

/// The best first, and each plan once.
pub(super) fn to_options(
    all: Vec<Proposal>,
    sample: &Sample<'_>,
    options: &ReadOptions,
) -> Vec<Proposal> {
    let is_told = options.roles.is_some() || options.rows.is_some();
    let mut kept: Vec<Proposal> = Vec::new();
    for mut proposal in all {
        let is_declared = proposal.merit == Merit::Declared;
        if scale(&mut proposal.plan, is_declared, sample, options)
            && (is_told || agrees(&mut proposal, sample, options))
            && kept.iter().all(|other| other.plan != proposal.plan)
        {
            kept.push(proposal);
        }
    }
    kept
}

fn agrees(proposal: &mut Proposal, sample: &Sample<'_>, options: &ReadOptions) -> bool {
    let (plan, is_declared) = (&mut proposal.plan, proposal.merit == Merit::Declared);
    let (is_long, has_lists) = (
        plan.format() == Format::Triples,
        plan.cells.is_some_and(Cells::are_lists),
    );
    let has_format = match options.format {
        // Three columns are triples, unless there is more to say for pairs with a value.
        Some(Format::Triples)
            if plan.cells.is_some()
                && !plan.names(Dimension::Condition)
                && proposal.merit <= Merit::Weak =>
        {
            is_long && (options.cells.is_some() || !options.scales.is_empty())
        }
        Some(Format::Triples) => is_long,
        // Words in a table are names, unless there is more to say for values.
        Some(Format::Table)
            if plan.cells == Some(Cells::Values) && proposal.merit <= Merit::Weak =>
        {
            !is_long && (options.cells.is_some() || !options.scales.is_empty())
        }
        Some(Format::Table) => !is_long,
        _ if options.columns.is_some() => is_long || is_declared,
        _ if options.header.is_some()
            && sample.first().filled().count() == 3
            && sample.width() == 3 =>
        {
            is_long || is_declared || options.cells.is_some() || !options.scales.is_empty()
        }
        _ => true,
    };
    let has_cells = match (options.cells, plan.cells) {
        (None, _) => options.by_attribute != Some(true) || has_lists || is_declared,
        (Some(_), None) => is_declared || options.format == Some(Format::Triples),
        (Some(asked), Some(own)) => {
            plan.cells = Some(
                if own == Cells::Values && asked == Cells::Crosses && !options.scales.is_empty() {
                    own
                } else {
                    asked
                },
            );
            asked.are_lists() == has_lists
        }
    };
    has_format
        && has_cells
        && options
            .header
            .is_none_or(|header| is_declared || header == plan.header(sample).is_some())
}

/// A column with a scale holds values. False if the plan has no place for them.
fn scale(plan: &mut Plan, is_declared: bool, sample: &Sample<'_>, options: &ReadOptions) -> bool {
    let is_wanted = options
        .scales
        .iter()
        .any(|(_, scale)| scale.kind != ScaleKind::Skip);
    // Among values a skipped column keeps its place, so that the preview can give it another scale.
    let keeps_skipped =
        (is_wanted || plan.cells == Some(Cells::Values)) && plan.data_columns().count() > 1;
    for (name, Scale { kind, .. }) in &options.scales {
        let has_heading = (0..plan.roles.len()).any(|column| plan.heading(sample, column) == name);
        for column in 0..plan.roles.len() {
            let is_meant = if has_heading {
                plan.heading(sample, column) == name
            } else {
                name.parse() == Ok(column + 1)
            };
            match (plan.roles[column], kind) {
                _ if !is_meant => {}
                (SheetRole::Data, ScaleKind::Skip) if !keeps_skipped => {
                    plan.roles[column] = SheetRole::Skip
                }
                (SheetRole::Skip, ScaleKind::Skip) | (SheetRole::Data, _) => {}
                (SheetRole::Skip, _) => plan.roles[column] = SheetRole::Data,
                // It may be the name of an attribute too.
                _ if is_declared => {}
                _ => return false,
            }
        }
    }
    let first_data = plan.data_columns().next();
    match (first_data, plan.cells) {
        (None, Some(_)) if options.scales.is_empty() => true,
        (None, _) => match plan.cells.take() {
            Some(_) => plan.format() == Format::Triples,
            None => is_declared || !is_wanted,
        },
        (_, Some(cells)) if cells.are_lists() => is_declared || !is_wanted,
        _ => {
            plan.cells = plan.cells.filter(|_| !is_wanted).or(Some(Cells::Values));
            true
        }
    }
}
