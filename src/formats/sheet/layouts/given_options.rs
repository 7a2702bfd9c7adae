//! Keeps the proposals that agree with what the user has chosen.

use super::{Proposal, Standing};
use crate::context::Dimension;
use crate::formats::error::{ReadError, Result};
use crate::formats::sheet::plan::Plan;
use crate::formats::sheet::sample::Sample;
use crate::formats::{Cells, Format, ReadOptions, ScaleKind, SheetRole, Switch};

/// Whether the options say anything of the layout.
pub(super) fn has_say(options: &ReadOptions) -> bool {
    matches!(options.format, Some(Format::Triples | Format::Table))
        || options.header.is_some()
        || options.cells.is_some()
        || options.by_attribute.is_some()
        || !options.scales.is_empty()
}

pub(super) fn wants_values(options: &ReadOptions) -> bool {
    (options.scales.iter()).any(|(_, scale)| scale.kind != ScaleKind::Skip)
}

pub(super) fn check_columns(sample: &Sample<'_>, options: &ReadOptions) -> Result<()> {
    let width = sample.width();
    let cause = match options.columns {
        Some([g, m, c]) if g == m || m == c || g == c => {
            "object, attribute and condition must each have a column of their own".to_owned()
        }
        Some([g, m, c]) if g.max(m).max(c) >= width => {
            let column = g.max(m).max(c).saturating_add(1);
            format!("there is no column {column}, but only {width}")
        }
        _ => return Ok(()),
    };
    Err(ReadError::new(cause).suggesting(Switch::Columns))
}

/// The best first, and each plan once.
pub(super) fn agreeing(
    all: Vec<Proposal>,
    sample: &Sample<'_>,
    options: &ReadOptions,
) -> Vec<Proposal> {
    let is_told = options.roles.is_some() || options.rows.is_some();
    let mut kept: Vec<Proposal> = Vec::new();
    for mut proposal in all {
        let is_proved = proposal.standing == Standing::Proved;
        if takes_scales(&mut proposal.plan, is_proved, sample, options)
            && (is_told || agrees(&mut proposal, sample, options))
            && kept.iter().all(|other| other.plan != proposal.plan)
        {
            kept.push(proposal);
        }
    }
    kept
}

fn agrees(proposal: &mut Proposal, sample: &Sample<'_>, options: &ReadOptions) -> bool {
    let plan = &mut proposal.plan;
    let is_proved = proposal.standing == Standing::Proved;
    let is_long = plan.format() == Format::Triples;
    let has_lists = plan.cells.is_some_and(Cells::are_lists);
    let speaks_of_cells = options.cells.is_some() || !options.scales.is_empty();
    // Three columns are triples, and words in a table are names, unless there is more to say.
    let is_far_fetched = match is_long {
        true => plan.cells.is_some() && !plan.names(Dimension::Condition),
        false => plan.cells == Some(Cells::Values),
    } && proposal.standing <= Standing::Possible
        && !speaks_of_cells;
    let has_three_columns = sample.first().filled().count() == 3 && sample.width() == 3;
    let has_format = match options.format {
        Some(format @ (Format::Triples | Format::Table)) => {
            plan.format() == format && !is_far_fetched
        }
        _ if options.columns.is_some() => is_long || is_proved,
        _ if options.header.is_some() && has_three_columns => {
            is_long || is_proved || speaks_of_cells
        }
        _ => true,
    };
    let has_cells = match (options.cells, plan.cells) {
        (None, _) => options.by_attribute != Some(true) || has_lists || is_proved,
        (Some(_), None) => is_proved || options.format == Some(Format::Triples),
        (Some(Cells::Crosses), Some(Cells::Values)) if !options.scales.is_empty() => true,
        (Some(asked), Some(_)) => {
            plan.cells = Some(asked);
            asked.are_lists() == has_lists
        }
    };
    let has_header = |header| is_proved && !is_long || header == plan.header(sample).is_some();
    has_format && has_cells && options.header.is_none_or(has_header)
}

/// A column with a scale holds values. False if the plan has no place for them.
fn takes_scales(
    plan: &mut Plan,
    is_proved: bool,
    sample: &Sample<'_>,
    options: &ReadOptions,
) -> bool {
    let is_wanted = wants_values(options);
    // Among values a skipped column keeps its place, so that the preview can give it another scale.
    let keeps_skipped =
        (is_wanted || plan.cells == Some(Cells::Values)) && plan.data_columns().count() > 1;
    for (name, scale) in &options.scales {
        let is_skipped = scale.kind == ScaleKind::Skip;
        for column in plan.columns_called(sample, name) {
            match plan.roles[column] {
                SheetRole::Data if is_skipped && !keeps_skipped => {
                    plan.roles[column] = SheetRole::Skip
                }
                SheetRole::Skip if !is_skipped && options.roles.is_none() => {
                    plan.roles[column] = SheetRole::Data
                }
                SheetRole::Skip | SheetRole::Data => {}
                // It may be the name of an attribute too.
                _ if is_proved => {}
                _ => return false,
            }
        }
    }
    match (plan.roles.contains(&SheetRole::Data), plan.cells) {
        (false, Some(_)) if options.scales.is_empty() => true,
        (false, Some(_)) => {
            plan.cells = None;
            plan.format() == Format::Triples
        }
        (false, None) | (true, Some(Cells::Names | Cells::Letters)) => is_proved || !is_wanted,
        (true, cells) => {
            plan.cells = cells.filter(|_| !is_wanted).or(Some(Cells::Values));
            true
        }
    }
}
