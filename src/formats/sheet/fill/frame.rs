//! A plan, with all that must be known before its rows are walked.

use super::name_columns;
use crate::context::Dimension::{self, Object};
use crate::formats::builder::Builder;
use crate::formats::error::{ReadError, Result, shown};
use crate::formats::sheet::blocks::Blocks;
use crate::formats::sheet::grid::Row;
use crate::formats::sheet::lists::ListStyle;
use crate::formats::sheet::marks::sure_mark;
use crate::formats::sheet::plan::Plan;
use crate::formats::sheet::sample::Sample;
use crate::formats::{Cells, ReadOptions, Reading, SheetRole, Switch};

pub(super) struct SheetFrame<'a> {
    pub sample: &'a Sample<'a>,
    pub plan: &'a Plan,
    pub condition: &'a str,
    pub first_line: usize,
    pub columns: [Option<usize>; 3],
    /// Whether each column is accounted for. A cell in another is refused.
    pub is_known: Vec<bool>,
    pub passes_strays: bool,
    pub blocks: Option<&'a Blocks>,
    pub carried: [bool; 3],
    pub lists: [Option<ListStyle>; 3],
    /// Whether a row of empty cells is an object with no crosses.
    pub counts_blanks: bool,
}

impl<'a> SheetFrame<'a> {
    pub fn new(
        sample: &'a Sample<'a>,
        plan: &'a Plan,
        condition: &'a str,
        options: &ReadOptions,
        reading: &mut Reading,
    ) -> Result<Self> {
        let first_line = plan
            .rows
            .len()
            .checked_sub(1)
            .map_or(0, |last| sample.rows[last].line + 1);
        let is_used = |column: usize| sample.rows.iter().any(|row| !row.cell(column).is_empty());
        let mut data = sample.rows[plan.rows.len()..].iter().flat_map(Row::filled);
        Ok(Self {
            sample,
            plan,
            condition,
            first_line,
            columns: Dimension::ALL.map(|side| plan.column_of(side)),
            is_known: (plan.roles.iter().enumerate())
                .map(|(column, &role)| role != SheetRole::Skip || is_used(column))
                .collect(),
            passes_strays: options.columns.is_some()
                || options.roles.is_some() && plan.roles.last() != Some(&SheetRole::Data),
            blocks: plan.blocks(sample),
            carried: name_columns::carried(sample, plan, options, reading),
            lists: name_columns::lists(sample, plan, first_line, options, reading)?,
            counts_blanks: plan.cells == Some(Cells::Crosses)
                && !plan.names(Object)
                && data.all(|(_, cell)| sure_mark(cell) != Some(false)),
        })
    }

    /// Whether two rows can be about the same names without that being refused.
    pub fn may_repeat(&self) -> bool {
        self.columns.iter().flatten().count() > 1 || self.blocks.is_some()
    }

    pub fn arrange(&self, builder: &mut Builder) {
        if self.sample.grid.is_numbered {
            builder.sort_numbers();
        }
    }

    #[cold]
    pub fn missing(&self, dimension: Dimension, row: &Row<'_>, column: usize) -> ReadError {
        let cells: Vec<&str> = row.cells.iter().take(8).map(|cell| &**cell).collect();
        let (field, cells) = (column + 1, shown(&cells.join(", ")));
        let mut error = ReadError::new(format!(
            "the {dimension} (field {field}) is missing in {cells}"
        ));
        if self.columns.iter().all(Option::is_some) {
            error.cause += "; a triple needs three fields";
        }
        let is_outer =
            self.columns.iter().any(|&other| other > Some(column)) && row.line > self.first_line;
        error.switch = is_outer.then_some(Switch::FillDown(true));
        error
    }
}
