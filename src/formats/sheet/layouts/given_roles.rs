//! The plan for roles that the user has given.

use super::listing::hold_values;
use super::{Merit, Proposal};
use crate::context::Dimension;
use crate::formats::error::{ReadError, Result};
use crate::formats::sheet::body::{SheetBody, SheetColumn};
use crate::formats::sheet::letters::guess_cells;
use crate::formats::sheet::plan::Plan;
use crate::formats::sheet::sample::Sample;
use crate::formats::sheet::words::declaration;
use crate::formats::{Cells, Note, ReadOptions, SheetRole, Switch};

/// What the user has left open is taken from `proposals`, the best first, or from the cells.
pub(super) fn propose(
    sample: &Sample<'_>,
    proposals: Option<&[Proposal]>,
    options: &ReadOptions,
) -> Result<Proposal> {
    let proposals = proposals.unwrap_or_default();
    let mut roles = (options.roles.clone())
        .or(proposals.first().map(|best| best.plan.roles.clone()))
        .unwrap_or_default();
    let width = sample.rows.iter().map(|row| row.width).max().unwrap_or(0);
    if roles
        .iter()
        .skip(width)
        .any(|&role| role != SheetRole::Skip)
    {
        let cause = format!("there are {} roles for {width} columns", roles.len());
        return Err(ReadError::new(cause).suggesting(Switch::Roles));
    }
    let rest = roles
        .last()
        .copied()
        .filter(|&last| last == SheetRole::Data);
    roles.resize(
        roles.len().max(sample.width()),
        rest.unwrap_or(SheetRole::Skip),
    );
    let mut plan = Plan {
        roles,
        rows: Vec::new(),
        cells: None,
    };
    let mut notes = Vec::new();
    plan.rows = match &options.rows {
        Some(rows) => rows
            .iter()
            .copied()
            .take_while(|&role| role != SheetRole::Data)
            .take(sample.rows.len())
            .collect(),
        None => likely_rows(&plan, sample, proposals, options, &mut notes),
    };
    plan.cells = plan.roles.contains(&SheetRole::Data).then(|| {
        options
            .cells
            .unwrap_or_else(|| likely_cells(&plan, sample, &mut notes))
    });
    check(&plan).map_err(|cause| ReadError::new(cause).suggesting(Switch::Roles))?;
    Ok(Proposal {
        notes,
        ..Proposal::new(plan, (Merit::Declared, "these roles were chosen"))
    })
}

fn check(plan: &Plan) -> std::result::Result<(), String> {
    for dimension in Dimension::ALL {
        let holders = plan
            .roles
            .iter()
            .chain(&plan.rows)
            .filter(|&&role| role == SheetRole::naming(dimension));
        if holders.count() > 1 {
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
    notes: &mut Vec<Note>,
) -> Vec<SheetRole> {
    let named = |plan: &Plan| {
        plan.roles
            .iter()
            .filter(|role| role.dimension().is_some())
            .count()
    };
    let is_alike = |proposal: &&Proposal| {
        let other = &proposal.plan;
        let is_free = |role: &SheetRole| role.dimension().is_none() || !plan.roles.contains(role);
        named(other) == named(plan)
            && other.format()
                == Plan {
                    rows: other.rows.clone(),
                    ..plan.clone()
                }
                .format()
            && other.rows.iter().all(is_free)
            && (other.rows.iter().all(|&role| role == SheetRole::Skip)
                || plan.data_columns().next().is_some())
            && options
                .header
                .is_none_or(|header| header == other.header(sample).is_some())
            && options
                .cells
                .zip(other.cells)
                .is_none_or(|(asked, own)| asked.are_lists() == own.are_lists())
    };
    if let Some(alike) = proposals.iter().find(is_alike) {
        notes.extend(
            alike
                .notes
                .iter()
                .filter(|note| matches!(note.switch, Some(Switch::Header(_))))
                .cloned(),
        );
        return alike.plan.rows.clone();
    }
    let header = match (
        plan.names(Dimension::Attribute),
        plan.names(Dimension::Condition),
    ) {
        (false, _) if plan.data_columns().next().is_some() => SheetRole::Attribute,
        (true, false) if plan.data_columns().count() > 1 => SheetRole::Condition,
        _ => SheetRole::Skip,
    };
    let mut rows = vec![SheetRole::Skip; sample.start];
    rows.extend((options.header != Some(false)).then_some(header));
    rows
}

fn likely_cells(plan: &Plan, sample: &Sample<'_>, notes: &mut Vec<Note>) -> Cells {
    let stacked = Plan {
        cells: Some(Cells::Crosses),
        ..plan.clone()
    }
    .blocks(sample);
    let body = match stacked {
        Some(blocks) => SheetBody::of(Some(sample.first()), blocks.data_rows(sample)),
        None => SheetBody::below(sample, plan.rows.len()),
    };
    let data: Vec<&SheetColumn<'_>> = plan
        .data_columns()
        .filter_map(|column| body.column(column))
        .collect();
    let corner = plan
        .column_of(Dimension::Object)
        .map_or("", |column| plan.heading(sample, column));
    let (lists, note) = match declaration(corner) {
        Some((_, list)) => return super::listing::declared_cells(list),
        None => guess_cells(data.iter().flat_map(|column| column.values.iter().copied())),
    };
    let has_lists = lists == Cells::Letters || data.iter().any(|column| column.has_lists());
    let may_list = match plan.open_dimension() {
        Some(Dimension::Attribute) => !hold_values(&data),
        Some(_) => has_lists && !hold_values(&data),
        None => false,
    };
    if data.iter().all(|column| column.is_markable()) {
        Cells::Crosses
    } else if may_list {
        notes.extend(note);
        lists
    } else {
        Cells::Values
    }
}
