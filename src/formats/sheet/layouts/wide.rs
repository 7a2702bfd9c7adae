//! Wide layouts: a column for each attribute, with crosses or values in it.

use super::Merit::{Declared, Fair, Good, Remote, Weak};
use super::heads::{self, Head};
use super::keys::{self, Keys};
use super::listing::hold_values;
use super::{Proposal, Rating};
use crate::formats::sheet::body::{Holding, SheetColumn, share_names};
use crate::formats::sheet::marks::{mark, sure_mark};
use crate::formats::sheet::plan::Plan;
use crate::formats::sheet::sample::Sample;
use crate::formats::sheet::words::{Hint, hint};
use crate::formats::{Cells, ReadOptions, SheetRole};

pub(super) fn propose(sample: &Sample<'_>, options: &ReadOptions) -> Vec<Proposal> {
    let mut proposals = Vec::new();
    for head in &heads::all(sample) {
        if head.body.columns.len() < 2 {
            continue;
        }
        for keys in &keys::all(head) {
            let data = data_columns(sample, head, keys);
            proposals.extend(
                (!data.is_empty()).then(|| Wide { head, keys, data }.proposal(sample, options)),
            );
        }
    }
    proposals
}

/// The columns that are neither keys nor remarks.
fn data_columns<'a>(
    sample: &Sample<'_>,
    head: &'a Head<'a>,
    keys: &Keys,
) -> Vec<&'a SheetColumn<'a>> {
    let is_key = |column: &&SheetColumn<'_>| keys.roles.iter().any(|(key, _)| *key == column.index);
    let mut columns = Vec::from_iter(head.body.columns.iter().filter(|column| !is_key(column)));
    let cells = |are_marks: bool| -> usize {
        let alike = columns
            .iter()
            .filter(|column| column.has_marks() == are_marks);
        alike.map(|column| column.values.len()).sum()
    };
    let is_cross_table = cells(true) > cells(false);
    let header = sample.rows[..head.rows.len()].iter().skip(sample.start);
    columns.retain(|column| {
        let is_called_so =
            (header.clone()).any(|row| hint(row.cell(column.index)) == Some(Hint::Remark));
        let is_prose = column.values.iter().all(|cell| cell.chars().count() > 3);
        let is_varied = column.names.len() == column.present && !head.body.is_full(column);
        let is_sparse =
            (is_varied || column.present * 2 <= head.body.rows.len()) && !column.heading.is_empty();
        let is_remark = match column.holding {
            Holding::Marks => false,
            Holding::Numbers => is_called_so && is_cross_table,
            Holding::Words => is_called_so || is_cross_table && is_sparse && is_prose,
            Holding::Nothing | Holding::MostlyMarks => is_called_so,
        };
        !is_remark
    });
    columns
}

/// The evidence for one wide reading.
struct Wide<'a> {
    head: &'a Head<'a>,
    keys: &'a Keys,
    data: Vec<&'a SheetColumn<'a>>,
}

impl Wide<'_> {
    fn proposal(&self, sample: &Sample<'_>, options: &ReadOptions) -> Proposal {
        let (head, keys) = (self.head, self.keys);
        let mut roles = vec![SheetRole::Skip; sample.width()];
        (self.data.iter()).for_each(|column| roles[column.index] = SheetRole::Data);
        (keys.roles.iter()).for_each(|&(column, role)| roles[column] = role);
        // Beside a column of attributes, the header has the conditions.
        let across = |role| match role {
            SheetRole::Attribute if keys.has(SheetRole::Attribute) => SheetRole::Condition,
            role => role,
        };
        let rows = head.rows.iter().copied().map(across).collect();
        let (cells, (merit, reason)) = match self.as_crosses() {
            Some(rating) => (Cells::Crosses, rating),
            None if options.cells == Some(Cells::Crosses) => (Cells::Crosses, (Weak, keys.reason)),
            None => (Cells::Values, self.as_values()),
        };
        let most = match head.merit {
            // That is a pair with its value, which the long layout reads.
            _ if self.data.len() == 1 && keys.has(SheetRole::Attribute) => Weak,
            Good | Declared => keys.merit,
            merit => keys.merit.min(merit),
        };
        let reason = if keys.roles.is_empty() {
            keys.reason
        } else {
            reason
        };
        let plan = Plan {
            roles,
            rows,
            cells: Some(cells),
        };
        Proposal::new(plan, (merit.min(most), head.reason.unwrap_or(reason)))
    }

    fn has_two_keys(&self) -> bool {
        self.keys.has(SheetRole::Condition) || self.keys.has(SheetRole::Attribute)
    }

    /// Whether it has one header row and at most one column of names, as a table of lists has too.
    fn is_plain(&self) -> bool {
        self.head.reason.is_none() && !self.has_two_keys()
    }

    fn is_declared(&self) -> bool {
        self.keys.merit == Declared && self.head.key.is_none()
    }

    fn as_crosses(&self) -> Option<Rating> {
        let (data, body, reason) = (&self.data, &self.head.body, self.keys.reason);
        let cells = || data.iter().flat_map(|column| &column.values);
        let marks = data.iter().map(|column| match column.holding {
            Holding::Marks => column.values.len(),
            _ => (column.values.iter().filter_map(|cell| sure_mark(cell))).count(),
        });
        if cells().next().is_none() {
            return Some((if self.is_plain() { Remote } else { Good }, reason));
        }
        if !data.iter().all(|column| column.is_markable())
            || marks.sum::<usize>() * 2 <= cells().count()
        {
            return None;
        }
        let has_cross = cells().any(|cell| mark(cell) == Some(true));
        let is_dated = self.keys.roles.iter().any(|&(column, role)| {
            role == SheetRole::Condition
                && body.column(column).is_some_and(SheetColumn::has_occasions)
        });
        let merit = match data[..] {
            _ if data.iter().any(|column| column.has_lists()) => Weak,
            _ if !has_cross
                && self.is_plain()
                && !data.iter().all(|column| body.is_full(column)) =>
            {
                Remote
            }
            // One column of crosses beside two of names could be the value of a pair.
            [only] if self.has_two_keys() && !self.is_declared() => match only.hint() {
                _ if is_dated => Good,
                Some(Hint::Value) => Weak,
                _ if only.names.len() == 1 && body.is_full(only) => Weak,
                _ => Fair,
            },
            _ => Declared,
        };
        Some((
            merit,
            if self.is_plain() {
                "the cells are crosses and blanks"
            } else {
                reason
            },
        ))
    }

    fn as_values(&self) -> Rating {
        let data = &self.data;
        let is_measured =
            (data.iter()).any(|column| column.holding == Holding::Numbers || column.has_grades());
        let (merit, reason) = if hold_values(data) {
            let has_words = (data.iter())
                .any(|column| matches!(column.holding, Holding::Words | Holding::MostlyMarks));
            let is_clear = self.is_declared() || !self.is_plain() && data.len() > 1 && !has_words;
            let merit = match (is_clear, is_measured) {
                (true, _) => Declared,
                (false, true) => Fair,
                (false, false) => Weak,
            };
            (merit, "columns hold numbers, grades or truth values")
        } else if data.iter().any(|column| column.has_lists()) && share_names(data) {
            (Remote, "each cell may be one value")
        } else {
            (
                if self.is_declared() { Fair } else { Weak },
                "each cell may be one value of its column",
            )
        };
        // Any rows at all can be numbered and their cells taken for values.
        let most = match self.keys.roles[..] {
            [] if data.len() <= 3 && !is_measured => Remote,
            [] => Weak,
            _ => Declared,
        };
        (merit.min(most), reason)
    }
}
