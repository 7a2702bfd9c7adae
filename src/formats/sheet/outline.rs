//! The corner of a sheet with the role of each column and row, for the user to see and to change.

use serde::{Deserialize, Serialize};

use super::plan::Plan;
use super::sample::Sample;
use crate::formats::{ReadOptions, SheetRole};

const SHOWN_COLUMNS: usize = 60;
const SHOWN_DATA_ROWS: usize = 5;
const SHOWN_LETTERS: usize = 40;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Axis {
    Column,
    Row,
}

#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Outline {
    /// The first cells of the first rows that are not blank, with the line of each row.
    pub cells: Vec<(usize, Vec<String>)>,
    /// What is left out, as a sentence.
    pub caption: String,
    roles: Vec<SheetRole>,
    rows: Vec<SheetRole>,
}

fn shortened(cell: &str) -> String {
    match cell.char_indices().nth(SHOWN_LETTERS) {
        Some((end, _)) => format!("{}…", &cell[..end]),
        None => cell.to_owned(),
    }
}

impl Outline {
    pub(super) fn of(sample: &Sample<'_>, plan: &Plan) -> Self {
        let (width, height) = (sample.width(), plan.rows.len() + SHOWN_DATA_ROWS);
        let cells = sample.rows.iter().take(height).map(|row| {
            let cells = (0..width.min(SHOWN_COLUMNS)).map(|column| shortened(row.cell(column)));
            (row.line, cells.collect())
        });
        let caption = match (sample.rows.len() > height, width > SHOWN_COLUMNS) {
            (false, false) => String::new(),
            (true, false) => format!("The first {height} rows."),
            (false, true) => format!("The first {SHOWN_COLUMNS} of {width} columns."),
            (true, true) => {
                format!("The first {height} rows, and {SHOWN_COLUMNS} of {width} columns.")
            }
        };
        let mut roles = plan.roles.clone();
        roles.resize(width.max(roles.len()), SheetRole::Skip);
        Self {
            cells: cells.collect(),
            caption,
            roles,
            rows: plan.rows.clone(),
        }
    }

    pub fn role(&self, axis: Axis, index: usize) -> SheetRole {
        match axis {
            Axis::Column => self.roles.get(index).copied().unwrap_or(SheetRole::Skip),
            Axis::Row => self.rows.get(index).copied().unwrap_or(SheetRole::Data),
        }
    }

    /// Gives a column or a row a role. Whichever had that dimension takes the role that is given up.
    pub fn assign(&mut self, axis: Axis, index: usize, role: SheetRole) {
        let old = self.role(axis, index);
        if role.dimension().is_some() {
            let freed = if old.dimension().is_some() {
                old
            } else {
                SheetRole::Skip
            };
            let holders = self.roles.iter_mut().chain(&mut self.rows);
            holders
                .filter(|held| **held == role)
                .for_each(|held| *held = freed);
        }
        let roles = if axis == Axis::Column {
            &mut self.roles
        } else {
            &mut self.rows
        };
        roles.resize(roles.len().max(index + 1), SheetRole::Skip);
        roles[index] = role;
        // All rows below one of data are data.
        if axis == Axis::Row && role == SheetRole::Data {
            roles.truncate(index);
        }
    }

    /// The options that read the sheet with these roles.
    pub fn options(&self, asked: &ReadOptions) -> ReadOptions {
        ReadOptions {
            roles: Some(self.roles.clone()),
            rows: Some(self.rows.clone()),
            format: asked.format,
            ..asked.for_container()
        }
    }
}
