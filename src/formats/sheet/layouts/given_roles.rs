//! The plan for roles that the user has given.

use super::given_options::wants_values;
use super::{Proposal, Standing};
use crate::context::Dimension;
use crate::formats::error::{ReadError, Result};
use crate::formats::sheet::describe::{Body, hold_values};
use crate::formats::sheet::letters::lists_in;
use crate::formats::sheet::plan::Plan;
use crate::formats::sheet::sample::Sample;
use crate::formats::sheet::words::declaration;
use crate::formats::{Cells, Format, ReadOptions, SheetRole, Switch};

/// What the user has left open is taken from `proposals`, the best first, or from the cells.
pub(super) fn propose(
    sample: &Sample<'_>,
    proposals: &[Proposal],
    options: &ReadOptions,
) -> Result<Proposal> {
    let refusal = |cause: String| ReadError::new(cause).suggesting(Switch::Roles);
    let best = proposals.first().map(|best| &best.plan.roles);
    let mut roles = options.roles.as_ref().or(best).cloned().unwrap_or_default();
    let width = sample
        .rows
        .iter()
        .map(|row| row.width)
        .fold(sample.longest, usize::max);
    if (roles.iter().skip(width)).any(|&role| role != SheetRole::Skip) {
        return Err(refusal(format!(
            "there are {} roles for {width} columns",
            roles.len()
        )));
    }
    let rest = roles
        .last()
        .copied()
        .filter(|&last| last == SheetRole::Data);
    let known = if sample.has_baskets {
        sample.longest
    } else {
        sample.width()
    };
    roles.resize(roles.len().max(known), rest.unwrap_or(SheetRole::Skip));
    let mut plan = Plan {
        roles,
        ..Plan::default()
    };
    plan.rows = match &options.rows {
        Some(rows) => {
            let header = rows.iter().take_while(|&&role| role != SheetRole::Data);
            header.copied().take(sample.rows.len()).collect()
        }
        None => likely_rows(&plan, sample, proposals, options),
    };
    if plan.roles.contains(&SheetRole::Data) {
        plan.cells = Some(
            options
                .cells
                .unwrap_or_else(|| likely_cells(&plan, sample, options)),
        );
    }
    check(&plan).map_err(refusal)?;
    Ok(Proposal {
        plan,
        standing: Standing::Proved,
        reason: "these roles were chosen",
    })
}

fn check(plan: &Plan) -> std::result::Result<(), String> {
    for dimension in Dimension::ALL {
        let roles = plan.roles.iter().chain(&plan.rows);
        if roles
            .filter(|role| role.dimension() == Some(dimension))
            .count()
            > 1
        {
            return Err(format!("only one column or row can hold the {dimension}s"));
        }
    }
    let named_row = plan.rows.iter().find_map(|role| role.dimension());
    match (plan.cells, named_row) {
        (None, Some(dimension)) => Err(format!(
            "a row of {dimension}s needs columns of data below it"
        )),
        (None, _) if !plan.names(Dimension::Attribute) => {
            Err("some column must hold attributes or data".to_owned())
        }
        (Some(cells), _) if cells.are_lists() && plan.open_dimension().is_none() => Err(
            "the cells can list no names, since each dimension has its column or row".to_owned(),
        ),
        _ => Ok(()),
    }
}

fn likely_rows(
    plan: &Plan,
    sample: &Sample<'_>,
    proposals: &[Proposal],
    options: &ReadOptions,
) -> Vec<SheetRole> {
    let named = |roles: &[SheetRole]| roles.iter().filter_map(|role| role.dimension()).count();
    let data = plan.data_columns().count();
    let is_alike = |other: &&Plan| {
        let is_free =
            |role: &SheetRole| role.dimension().is_none() || data > 0 && !plan.roles.contains(role);
        let is_long = plan.roles.contains(&SheetRole::Attribute) && named(&other.rows) == 0;
        let cells = options.cells.zip(other.cells);
        named(&other.roles) == named(&plan.roles)
            && (other.format() == Format::Triples) == is_long
            && other.rows.iter().all(is_free)
            && (options.header).is_none_or(|header| header == other.header(sample).is_some())
            && cells.is_none_or(|(asked, own)| asked.are_lists() == own.are_lists())
    };
    if let Some(alike) = proposals
        .iter()
        .map(|proposal| &proposal.plan)
        .find(is_alike)
    {
        return alike.rows.clone();
    }
    let header = match [Dimension::Attribute, Dimension::Condition].map(|side| plan.names(side)) {
        [false, _] if data > 0 => SheetRole::Attribute,
        [true, false] if data > 1 => SheetRole::Condition,
        _ => SheetRole::Skip,
    };
    let mut rows = vec![SheetRole::Skip; sample.start];
    rows.extend((options.header != Some(false)).then_some(header));
    rows
}

fn likely_cells(plan: &Plan, sample: &Sample<'_>, options: &ReadOptions) -> Cells {
    let crosses = Plan {
        cells: Some(Cells::Crosses),
        ..plan.clone()
    };
    let body = Body::of_plan(sample, &crosses);
    let data = Vec::from_iter(plan.data_columns().filter_map(|column| body.column(column)));
    let corner = plan.corner(sample);
    let lists = lists_in(corner, &data);
    let has_lists = lists == Cells::Letters || data.iter().any(|column| column.has_lists);
    match plan.open_dimension() {
        _ if declaration(corner).is_some() => lists,
        Some(Dimension::Attribute) if sample.has_baskets => Cells::Names,
        _ if data.iter().all(|column| column.is_markable()) => Cells::Crosses,
        _ if hold_values(&data) || wants_values(options) => Cells::Values,
        Some(side) if side == Dimension::Attribute || has_lists => lists,
        _ => Cells::Values,
    }
}
