//! A plan, with all that must be known before its rows are walked.

use super::name_columns;
use crate::context::Dimension::{self, Object};
use crate::formats::builder::Builder;
use crate::formats::error::{ReadError, Result, shown};
use crate::formats::sheet::describe::{Body, Stacks};
use crate::formats::sheet::grid::Row;
use crate::formats::sheet::lists::ListStyle;
use crate::formats::sheet::marks::Marks;
use crate::formats::sheet::plan::Plan;
use crate::formats::sheet::sample::Sample;
use crate::formats::{Cells, MarkingField, Reading, SheetRole, Switch};

#[derive(Clone, Copy)]
enum Habit<'a> {
    /// By repeating this, its heading.
    Echo(&'a str),
    Marks,
}

pub(super) struct SheetFrame<'a> {
    pub sample: &'a Sample<'a>,
    pub plan: &'a Plan,
    pub condition: &'a str,
    pub first_line: usize,
    pub columns: [Option<usize>; 3],
    /// Whether each column is accounted for. A cell in another is refused.
    pub is_known: Vec<bool>,
    pub passes_strays: bool,
    pub stacks: Option<&'a Stacks>,
    pub carried: [bool; 3],
    pub lists: [Option<ListStyle>; 3],
    /// Whether a row of empty cells is an object with no crosses.
    pub counts_blanks: bool,
    marks: Marks,
    /// For each column, how it says yes and no if that is in a way of its own.
    habits: Vec<Option<Habit<'a>>>,
}

impl<'a> SheetFrame<'a> {
    pub fn new(
        sample: &'a Sample<'a>,
        plan: &'a Plan,
        condition: &'a str,
        reading: &mut Reading,
    ) -> Result<Self> {
        let options = sample.options;
        let body = Body::of_plan(sample, plan);
        let mut habits = vec![None; plan.roles.len()];
        for column in plan.data_columns().filter_map(|column| body.column(column)) {
            habits[column.index] = match plan.cells {
                Some(Cells::Crosses | Cells::Values) if column.is_echo => {
                    Some(Habit::Echo(column.values[0]))
                }
                Some(Cells::Values) if !column.has_marks() => None,
                Some(Cells::Crosses | Cells::Values) => Some(Habit::Marks),
                _ => None,
            };
        }
        if let Some(guess) = body
            .marks
            .guess
            .as_ref()
            .filter(|_| habits.iter().any(Option::is_some))
        {
            reading.assumed(guess, MarkingField::Yes);
        }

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
            stacks: plan.stacks(sample),
            carried: name_columns::carried(&body, plan, options, reading),
            lists: name_columns::lists(sample, plan, first_line, reading)?,
            counts_blanks: plan.cells == Some(Cells::Crosses)
                && !plan.names(Object)
                && data.all(|(_, cell)| body.marks.sure(cell) != Some(false)),
            marks: body.marks,
            habits,
        })
    }

    /// The cell, or `1` or `0` for a mark whose meaning depends on its table.
    #[inline]
    pub fn plain<'c>(&self, column: usize, cell: &'c str) -> &'c str {
        let is_yes = match self.habits.get(column) {
            Some(Some(Habit::Echo(heading))) => (cell == *heading).then_some(true),
            Some(Some(Habit::Marks)) => self.marks.own(cell),
            // A column that only a later one of stacked tables has.
            None if self.stacks.is_some() => self.marks.own(cell),
            _ => None,
        };
        is_yes.map_or(cell, |is_yes| if is_yes { "1" } else { "0" })
    }

    /// Whether two rows can be about the same names without that being refused.
    pub fn may_repeat(&self) -> bool {
        self.columns.iter().flatten().count() > 1 || self.stacks.is_some()
    }

    pub fn arrange(&self, builder: &mut Builder) {
        if self.sample.grid.is_numbered {
            builder.sort_numbers();
        }
    }

    #[cold]
    pub fn missing(&self, dimension: Dimension, row: &Row<'_>, column: usize) -> ReadError {
        let cells: Vec<&str> = row.cells.iter().take(8).map(|cell| &**cell).collect();
        let field = column + 1;
        let cells = shown(&cells.join(", "));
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
