//! What a sheet holds, as far as that decides which other sheets are read with it.

use super::describe::Body;
use super::grid::Grid;
use super::layouts::Ranking;
use super::sample::Sample;
use crate::formats::error::Result;
use crate::formats::marking::Request;
use crate::formats::{Cells, SheetRole};

#[derive(PartialEq)]
pub enum SheetContent {
    /// One row, one column, or words with their explanations.
    Prose,
    /// Names around a body with nothing in it.
    Blank,
    Crosses,
    Pairs,
    /// Values with no condition, under these headings.
    Values(Vec<String>),
    /// A table with conditions of its own.
    Whole,
    Unclear,
}

impl SheetContent {
    pub(in crate::formats) fn of(grid: &Grid<'_>, request: Request<'_>) -> Result<Self> {
        let mut options = request.options.clone();
        options.roles = None;
        options.rows = None;
        let sample = Sample::of(
            grid,
            Request {
                options: &options,
                ..request
            },
        )?;
        let body = Body::below(&sample, sample.start + 1, Some(sample.start));
        let others = body.columns.get(1..).unwrap_or_default();
        let explains = others
            .iter()
            .any(|column| column.has_free_text() && column.present * 2 > body.rows.len())
            && others.len() <= 2
            && body.columns[0].is_unique
            && !others
                .iter()
                .any(|column| column.has_marks() || column.has_numbers());
        if others.is_empty() || body.rows.is_empty() || explains {
            return Ok(Self::Prose);
        }
        if others.iter().all(|column| column.present == 0) {
            return Ok(Self::Blank);
        }
        let ranking = Ranking::of(&sample)?;
        let plan = ranking.plan();
        Ok(match plan.cells {
            _ if !ranking.is_clear => Self::Unclear,
            _ if plan.has_conditions(&sample) => Self::Whole,
            Some(Cells::Values) => Self::Values(
                sample
                    .first()
                    .cells
                    .iter()
                    .map(|cell| cell.to_string())
                    .collect(),
            ),
            Some(Cells::Names | Cells::Letters) => Self::Pairs,
            _ if plan.roles.contains(&SheetRole::Attribute) => Self::Pairs,
            _ => Self::Crosses,
        })
    }
}
