//! Evidence on the header of a table, and on the columns that say whose row it is.

use rustc_hash::FxHashSet;

use super::cells::cells_are_marks;
use crate::context::Dimension;
use crate::formats::SheetRole;
use crate::formats::scaling::is_number;
use crate::formats::sheet::describe::{Column, FirstRow, Shape, hold_values};
use crate::formats::sheet::layouts::Trial;
use crate::formats::sheet::words::{Hint, declaration};

pub fn rows_are_baskets(trial: &Trial<'_>) -> bool {
    trial.sample.has_baskets
}

pub fn rows_are_packed(trial: &Trial<'_>) -> bool {
    (trial.body.rows.iter()).all(|row| row.filled().count() == row.cells.len())
}

/// The first row is too short or has names that stand in the cells too, as one basket among others would.
pub fn headings_are_cells(trial: &Trial<'_>) -> bool {
    let is_cell = |heading: &str| {
        !is_number(heading)
            && trial
                .data
                .iter()
                .take(64)
                .any(|column| column.names.contains(heading))
    };
    !has_corner(trial, trial.names[0])
        && rows_are_packed(trial)
        && trial
            .data
            .iter()
            .any(|column| column.heading.is_empty() || is_cell(column.heading))
}

pub fn corner_lists_names(trial: &Trial<'_>) -> bool {
    (trial.names.first()).is_some_and(|objects| declaration(objects.heading).is_some())
}

/// Whether the first column's heading is that of a column of objects.
fn has_corner(trial: &Trial<'_>, column: &Column<'_>) -> bool {
    let is_blank = column.heading.is_empty() && trial.head.shape != Shape::Bare;
    is_blank || column.hint == Some(Hint::Index) || column.called == Some(Dimension::Object)
}

/// The first row has its part, and the columns of names can be such.
pub fn rows_are_a_table(trial: &Trial<'_>) -> bool {
    let Trial { names, body, .. } = trial;
    let has_header = trial.head.shape != Shape::Bare;
    let has_its_head = match trial.head.shape {
        Shape::Bare | Shape::OneRow if trial.heads.len() > 2 => false,
        Shape::Bare | Shape::OneRow => {
            FirstRow::over_cells(&trial.heads[0].body).allows(has_header)
        }
        _ => true,
    };
    let can_name =
        |name: &&Column<'_>| name.is_unique || has_corner(trial, name) || body.may_name_rows(name);
    let lacks_a_key = names.len() == 1 && !names[0].is_unique && trial.head.shape != Shape::Stacked;
    let takes_corner = has_header
        && trial
            .data
            .first()
            .is_some_and(|data| data.index == body.columns[0].index && data.heading.is_empty());
    has_its_head
        && !takes_corner
        && !corner_lists_names(trial)
        && names.first().is_none_or(can_name)
        && !(lacks_a_key && body.two_keys().is_some() && !cells_are_marks(trial))
}

/// It can be a header in another way, or some heading stands twice.
pub fn header_is_doubtful(trial: &Trial<'_>) -> bool {
    let mut seen = FxHashSet::default();
    let mut headings = trial
        .data
        .iter()
        .filter(|column| !column.heading.is_empty());
    let repeats = !headings.all(|column| seen.insert(column.heading));
    trial.head.is_open
        || trial.head.shape == Shape::OneRow
            && (repeats || trial.heads[2..].iter().any(|head| !head.is_open))
}

pub fn names_repeat(trial: &Trial<'_>) -> bool {
    !trial.names[0].is_unique
}

/// Numbers that are all different may be measured, unless they rise or their heading says otherwise.
fn names_objects(trial: &Trial<'_>, column: &Column<'_>) -> bool {
    let is_counted =
        || column.is_headed_as_names() || column.rises() || trial.body.is_beside_crosses(column);
    column.is_unique
        && (has_corner(trial, column)
            || trial.body.may_name_rows(column) && (!column.has_numbers() || is_counted()))
}

pub fn each_object_has_one_row(trial: &Trial<'_>) -> bool {
    trial.head.shape == Shape::Stacked || names_objects(trial, trial.names[0])
}

/// The rows are plainly a cross table, whose reader will name the object that comes twice.
pub fn repeated_object_is_a_slip(trial: &Trial<'_>) -> bool {
    let objects = trial.names[0];
    let is_plain = objects.heading.is_empty() || objects.has_words() && trial.data.len() > 2;
    trial.head.shape != Shape::Bare && is_plain && !objects.is_unique
}

pub fn names_may_be_values(trial: &Trial<'_>) -> bool {
    let has_occasions = trial
        .body
        .two_keys()
        .is_some_and(|[_, other]| other.has_occasions() && other.has_words());
    !each_object_has_one_row(trial) || has_occasions && trial.head.shape != Shape::Stacked
}

pub fn rows_lack_names(trial: &Trial<'_>) -> bool {
    let body = trial.body;
    let has_two_keys = body
        .two_keys()
        .is_some_and(|keys| keys.iter().any(|key| key.is_headed_as_names()));
    !has_corner(trial, &body.columns[0])
        && !has_two_keys
        && !body
            .objects()
            .is_some_and(|objects| names_objects(trial, objects))
}

/// In one or two rows, a 0 or a 1 may well be the name of an object.
pub fn first_column_may_name_rows(trial: &Trial<'_>) -> bool {
    let front = &trial.body.columns[0];
    front.is_unique && front.has_integers
}

pub fn header_names_keys(trial: &Trial<'_>) -> bool {
    let role = trial.names[1].called;
    let is_own = role == Some(Dimension::Condition)
        || role == Some(Dimension::Attribute) && trial.across == SheetRole::Condition;
    let names_more = trial.data.iter().any(|column| {
        column.called.is_some() || column.hint == Some(Hint::Trait) && column.has_words()
    });
    is_own && !names_more && (cells_are_marks(trial) || hold_values(&trial.data))
}

pub fn second_key_names_traits(trial: &Trial<'_>) -> bool {
    let second = trial.names[1];
    trial.data.len() > 1
        && (second.called == Some(Dimension::Attribute) || second.hint == Some(Hint::Trait))
}

/// Beside objects that have one row each, only its heading or its one name makes it a key.
pub fn second_key_is_needed(trial: &Trial<'_>) -> bool {
    let second = trial.names[1];
    !trial.names[0].is_unique
        || second.has_occasions() && second.has_words()
        || second.names.len() == 1
        || second.called.is_some()
}

/// It may be an attribute or a value.
pub fn second_key_is_doubtful(trial: &Trial<'_>) -> bool {
    let second = trial.names[1];
    second.has_marks() || second.has_fractions() || second.hint == Some(Hint::Trait)
}

/// One column of cells beside two of names could be the value of a pair.
pub fn cell_may_belong_to_a_pair(trial: &Trial<'_>) -> bool {
    let second = trial.names[1];
    let [only] = trial.data[..] else {
        return false;
    };
    let is_telling = only.has_marks() && (only.names.len() > 1 || !only.is_full);
    !second.has_occasions()
        && (!is_telling || only.hint == Some(Hint::Value) || second.is_headed_as_names())
}
