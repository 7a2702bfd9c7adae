//! Long layouts: triples and pairs, each in a row, perhaps with a value.

use super::Merit::{Declared, Remote, Weak};
use super::Proposal;
use super::long_columns::{self, Extra, doubted_order, extra, in_order, is_header};
use super::long_merit::Long;
use crate::context::Dimension;
use crate::formats::error::{ReadError, Result, shown};
use crate::formats::sheet::body::{SheetBody, SheetColumn};
use crate::formats::sheet::plan::Plan;
use crate::formats::sheet::sample::Sample;
use crate::formats::sheet::words::{declaration, heading};
use crate::formats::{Cells, Format, Note, ReadOptions, SheetRole, Switch};

pub(super) fn propose(
    sample: &Sample<'_>,
    headed: &SheetBody<'_>,
    options: &ReadOptions,
) -> Result<Vec<Proposal>> {
    if options
        .columns
        .is_some_and(|[g, m, c]| g == m || m == c || g == c)
    {
        let cause = "object, attribute and condition must each have a column of their own";
        return Err(ReadError::new(cause).suggesting(Switch::Columns));
    }
    if let Some(&column) = options
        .columns
        .iter()
        .flatten()
        .find(|&&column| column >= sample.width())
    {
        let cause = format!(
            "there is no column {}, but only {}",
            column.saturating_add(1),
            sample.width()
        );
        return Err(ReadError::new(cause).suggesting(Switch::Columns));
    }
    let (first, bare, mut proposals) = (
        sample.first(),
        SheetBody::below(sample, sample.start),
        Vec::new(),
    );
    if options.format != Some(Format::Triples)
        && first.filled().any(|(_, cell)| declaration(cell).is_some())
        && long_columns::declared(first, 3, &ReadOptions::default()).is_none()
    {
        return Ok(proposals);
    }
    let index = headed.index().or(bare.index()).map(|column| column.index);
    for arity in [3, 2]
        .into_iter()
        .filter(|&arity| arity == 3 || options.columns.is_none())
    {
        let declared = long_columns::declared(first, arity, options);
        let is_declared = declared.is_some();
        let Some(names) = declared.or_else(|| long_columns::likely(headed, index, arity)) else {
            continue;
        };
        let columns: Vec<&SheetColumn<'_>> = names
            .iter()
            .filter_map(|&name| headed.column(name))
            .collect();
        let is_named = columns
            .iter()
            .all(|column| heading(column.heading).is_some());
        let has_corner = !first.cell(headed.columns[0].index).is_empty();
        let guess = if is_named || !has_corner {
            Some(true)
        } else {
            is_header(headed, &columns)
        };
        let header = options.header.or(guess);
        for has_header in header.map_or(vec![false, true], |header| vec![header]) {
            let names = if has_header && !is_declared {
                in_order(names.clone(), first)
            } else {
                names.clone()
            };
            let body = if has_header { headed } else { &bare };
            for mut proposal in plans(sample, body, &names, is_declared, has_header, options) {
                if header.is_none() && options.columns.is_none() {
                    proposal.merit = proposal.merit.min(Weak);
                }
                if options.header.is_none() && !is_named && has_corner {
                    let words: Vec<&str> = names.iter().map(|&name| first.cell(name)).collect();
                    let role = if has_header {
                        "a header"
                    } else {
                        ["a pair", "a triple"][arity - 2]
                    };
                    let text = format!(
                        "The first row, {}, was read as {role}.",
                        shown(&words.join(", "))
                    );
                    proposal
                        .notes
                        .push(Note::guess(text, Switch::Header(!has_header)));
                }
                if has_header && !is_declared {
                    proposal.notes.extend(doubted_order(&names, first));
                }
                proposals.push(proposal);
            }
        }
    }
    Ok(proposals)
}

/// One proposal, or two where a column is unexplained: without it, and with it as data.
fn plans(
    sample: &Sample<'_>,
    body: &SheetBody<'_>,
    names: &[usize],
    is_declared: bool,
    has_header: bool,
    options: &ReadOptions,
) -> Vec<Proposal> {
    let first = sample.first();
    let columns: Vec<&SheetColumn<'_>> =
        names.iter().filter_map(|&name| body.column(name)).collect();
    let is_product = body.coverage(&columns) >= 1.0 && body.rows.len() > 3;
    // A cell past the first row is rather half of a name, which the reader will say.
    let is_extra = |column: &&SheetColumn<'_>| {
        !names.contains(&column.index)
            && (column.index < first.cells.len()
                || column.index < first.width && column.has_marks())
    };
    let extras = body.columns.iter().filter(is_extra).map(|column| {
        match extra(column, body, is_product, is_declared && names.len() == 3) {
            Extra::Values | Extra::Unexplained if options.columns.is_some() => {
                (column, Extra::Aside)
            }
            // Only its heading tells a remark beside pairs from a condition that is missing.
            Extra::Aside
                if names.len() == 2
                    && column.hint().is_none()
                    && body.index().is_none_or(|index| index.index != column.index) =>
            {
                (column, Extra::Unexplained)
            }
            extra => (column, extra),
        }
    });
    let extras: Vec<(&SheetColumn<'_>, Extra)> = extras.collect();
    let is_unsure = extras.iter().any(|(_, extra)| *extra == Extra::Unexplained);
    let plan_with = |takes_unexplained: bool| {
        let is_data = |extra: Extra| {
            extra != Extra::Aside && (takes_unexplained || extra != Extra::Unexplained)
        };
        let data: Vec<&SheetColumn<'_>> = extras
            .iter()
            .filter(|(_, extra)| is_data(*extra))
            .map(|&(column, _)| column)
            .collect();
        let width = (extras.iter().map(|(column, _)| &column.index).chain(names))
            .max()
            .map_or(0, |last| last + 1);
        let mut roles = vec![SheetRole::Skip; width];
        data.iter()
            .for_each(|column| roles[column.index] = SheetRole::Data);
        (names.iter().zip(Dimension::ALL))
            .for_each(|(&name, side)| roles[name] = SheetRole::naming(side));
        let cells = match data[..] {
            [] => None,
            [only] if only.is_markable() => Some(Cells::Crosses),
            _ => Some(Cells::Values),
        };
        let long = Long {
            sample,
            body,
            names: &columns,
            data: &data,
            has_header,
        };
        let (merit, reason) = match () {
            () if is_declared && (names.len() == 3 || data.is_empty() || long.has_one_value()) => {
                (Declared, "the header names the columns")
            }
            () if columns.len() < names.len() => (Remote, ""),
            () => long.rating(),
        };
        let most = match names.len() {
            _ if !is_unsure && data.len() < 2 => Declared,
            // Beside two columns of names, further columns rather make triples or a wide table.
            2 => Remote,
            _ => Weak,
        };
        let rows = vec![SheetRole::Skip; sample.start + usize::from(has_header)];
        let reason = match (is_unsure, takes_unexplained) {
            (true, false) => "the other columns may be remarks",
            (true, true) => "the other columns may say which triples hold",
            _ => reason,
        };
        Proposal::new(Plan { roles, rows, cells }, (merit.min(most), reason))
    };
    [false, true]
        .into_iter()
        .take(1 + usize::from(is_unsure))
        .map(plan_with)
        .collect()
}
