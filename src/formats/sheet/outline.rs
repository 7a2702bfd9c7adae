//! The ends of a sheet with the role of each column and row, for the user to see and to change.

use serde::{Deserialize, Serialize};

use super::grid::Row;
use super::plan::Plan;
use super::sample::Sample;
use crate::formats::area::{Area, COLUMNS, ROWS};
use crate::formats::{Cells, Marking, ReadOptions, SheetRole};

const SHOWN_COLUMNS: usize = 60;
/// So many rows are shown at the start of the sheet, under the header, and at the end.
const SHOWN_ROWS: usize = 5;
const SHOWN_LETTERS: usize = 40;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    Column,
    Row,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Outline {
    /// Rows that are not blank, each with its line and its first cells.
    pub cells: Vec<(usize, Vec<String>)>,
    /// The first of those before which some rows are not shown.
    pub cut: Option<usize>,
    /// The number of columns, of which the cells may be only the first.
    pub width: usize,
    roles: Vec<SheetRole>,
    rows: Vec<SheetRole>,
    /// The lines of the table's first rows, which `rows` are about.
    first_lines: Vec<usize>,
    /// The lines of totals and footnotes, and of the rows that the user has left out.
    foot: Vec<usize>,
    skipped: Vec<usize>,
}

fn shortened(cell: &str) -> String {
    match cell.char_indices().nth(SHOWN_LETTERS) {
        Some((end, _)) => format!("{}…", &cell[..end]),
        None => cell.to_owned(),
    }
}

impl Outline {
    pub(super) fn of(sample: &Sample<'_>, plan: &Plan) -> Self {
        let first = sample.rows.iter().take(plan.rows.len() + SHOWN_ROWS);
        let mut outline = Self {
            width: sample.longest.max(sample.width()),
            roles: plan.roles.clone(),
            rows: plan.rows.clone(),
            first_lines: first.map(|row| row.line).collect(),
            foot: (sample.totals.iter().chain(&sample.footnotes))
                .map(|&(line, _)| line)
                .collect(),
            ..Self::default()
        };
        let last = outline.first_lines[outline.first_lines.len() - 1];
        let ending = &sample.ending[sample.ending.len().saturating_sub(SHOWN_ROWS)..];
        // A fault in the text would have shown in the sample.
        let _ = sample.grid.each_while(|row| {
            let is_near = outline.cells.len() < 4 * SHOWN_ROWS && row.line < last;
            if is_near || outline.first_lines.contains(&row.line) {
                outline.show(row, sample);
            } else if row.line < ending[0].line {
                outline.cut.get_or_insert(outline.cells.len());
            }
            Ok(row.line <= last)
        });
        ending
            .iter()
            .filter(|row| row.line > last)
            .for_each(|row| outline.show(row, sample));
        outline
    }

    fn show(&mut self, row: &Row<'_>, sample: &Sample<'_>) {
        let is_shifted = sample.is_shifted && row.line == sample.first().line;
        let shown = if is_shifted { sample.first() } else { row };
        let cells = (0..self.width.min(SHOWN_COLUMNS)).map(|column| shortened(shown.cell(column)));
        self.cells.push((row.line, cells.collect()));
        if !row
            .filled()
            .any(|(column, _)| sample.marking.keeps(row.line, column))
        {
            self.skipped.push(row.line);
        }
    }

    /// The role of a column, or of one of the rows that are shown.
    pub fn role(&self, axis: Axis, index: usize) -> SheetRole {
        let role = match (axis, self.cells.get(index)) {
            (Axis::Column, _) => self.roles.get(index),
            (Axis::Row, Some((line, _)))
                if !self.foot.contains(line) && !self.skipped.contains(line) =>
            {
                let header = self
                    .first_lines
                    .iter()
                    .zip(&self.rows)
                    .find(|(other, _)| *other == line);
                Some(header.map_or(&SheetRole::Data, |(_, role)| role))
            }
            _ => None,
        };
        role.copied().unwrap_or(SheetRole::Skip)
    }

    /// Whether a row that is shown stands high enough to be a header.
    pub fn may_head(&self, index: usize) -> bool {
        (self.cells.get(index)).is_some_and(|(line, _)| self.first_lines.contains(line))
    }

    /// Gives a column or a row a role, and changes what is asked for so that it is read that way.
    pub fn assign(
        &mut self,
        axis: Axis,
        index: usize,
        role: SheetRole,
        options: &mut ReadOptions,
        marking: &mut Marking,
    ) {
        let line = self.cells.get(index).map_or(1, |&(line, _)| line);
        let place = self.first_lines.iter().position(|&other| other == line);
        match (axis, place) {
            (Axis::Column, _) => {
                if role != SheetRole::Skip {
                    marking.restore(COLUMNS, index + 1);
                }
                self.give(axis, index, role);
            }
            (Axis::Row, Some(place)) if role != SheetRole::Skip || place <= self.rows.len() => {
                self.give(axis, place, role)
            }
            _ => return self.mark_row(line, role == SheetRole::Skip, options, marking),
        }
        options.roles = Some(self.roles.clone());
        options.rows = Some(self.rows.clone());
        options.cells = options.cells.filter(|&cells| cells == Cells::Values);
        options.header = None;
        options.columns = None;
    }

    /// Whichever had that dimension takes the role that is given up.
    fn give(&mut self, axis: Axis, place: usize, role: SheetRole) {
        let old = if axis == Axis::Column {
            &self.roles
        } else {
            &self.rows
        }
        .get(place)
        .copied();
        let freed = old
            .filter(|old| old.dimension().is_some())
            .unwrap_or(SheetRole::Skip);
        let holders = self.roles.iter_mut().chain(&mut self.rows);
        holders
            .filter(|held| **held == role && role.dimension().is_some())
            .for_each(|held| *held = freed);
        let (roles, least) = match axis {
            Axis::Column => (&mut self.roles, self.width),
            Axis::Row => (&mut self.rows, 0),
        };
        roles.resize(roles.len().max(least).max(place + 1), SheetRole::Skip);
        roles[place] = role;
        // All rows below one of data are data.
        if axis == Axis::Row && role == SheetRole::Data {
            roles.truncate(place);
        }
    }

    fn mark_row(
        &self,
        line: usize,
        is_skipped: bool,
        options: &mut ReadOptions,
        marking: &mut Marking,
    ) {
        let whole_row = |&line: &usize| Area::WHOLE.with_span(ROWS, [line; 2]);
        if is_skipped {
            return marking.skip.push(whole_row(&line));
        }
        // With its last row given, the table keeps all that is not skipped by name.
        if self.foot.contains(&line) {
            let block = marking.block.unwrap_or(Area::WHOLE);
            let last = self.cells.last().map_or(line, |&(last, _)| last);
            marking.block = Some(block.with_span(ROWS, [block.span(ROWS)[0], last]));
            marking.skip.extend(self.foot.iter().map(whole_row));
        }
        marking.restore(ROWS, line);
        if self.first_lines.get(self.rows.len().saturating_sub(1)) > Some(&line) {
            options.rows = None;
        }
    }
}
