//! Evidence on rows that are a pair or a triple each.

use crate::context::Dimension;
use crate::formats::sheet::describe::{
    Beside, Column, FirstRow, Head, Holding, Shape, share_names,
};
use crate::formats::sheet::layouts::Trial;
use crate::formats::sheet::words::{Hint, declaration, is_common};

fn has_header(trial: &Trial<'_>) -> bool {
    trial.head.shape != Shape::Bare
}

fn are_marks(columns: &[&Column<'_>]) -> bool {
    columns.iter().all(|column| column.has_marks())
}

fn names_are_given(trial: &Trial<'_>) -> bool {
    trial.options.columns.is_some() || trial.names.iter().all(|name| name.called.is_some())
}

fn has_one_value(trial: &Trial<'_>) -> bool {
    matches!(trial.data[..], [only] if only.hint == Some(Hint::Value)
        || only.has_fractions()
        || only.has_marks() && !only.has_integers)
}

/// The first row has its part, and the columns of names are no cells of a table.
pub fn rows_are_tuples(trial: &Trial<'_>) -> bool {
    let Trial { names, body, .. } = trial;
    let first_row = FirstRow::over_names(&trial.heads[0].body, names);
    let last = names[names.len() - 1];
    let are_cells = match has_header(trial) {
        true => {
            names.iter().any(|name| declaration(name.heading).is_some())
                || body.index().is_some_and(|index| !index.is_aside)
                    && share_names(names)
                    && !names[0].has_integers
                || names[0].heading.is_empty()
                || body.columns[0].heading.is_empty() && body.index().is_none()
                || names[0].is_unique && !trial.data.is_empty() && share_names(&names[1..])
                || are_marks(&names[1..]) && !last.is_headed_as_names()
                || names[0].has_marks() && (!names[0].has_integers || names[1].has_marks())
        }
        false => {
            declaration(trial.sample.first().label()).is_some()
                || are_marks(names)
                    && names
                        .iter()
                        .any(|name| name.names.len() > 1 || !name.is_full)
        }
    };
    // A gap among names that come again is a fault, which the reader will name.
    let has_gaps =
        names.iter().any(|name| !name.is_full) && (names[0].is_unique || body.index().is_some());
    (trial.options.header.is_some() || first_row.allows(has_header(trial)))
        && (names_are_given(trial) || !are_cells && !has_gaps)
}

pub fn rest_says_nothing(trial: &Trial<'_>) -> bool {
    (trial.rest()).all(|(_, beside)| matches!(beside, Beside::Aside | Beside::Unexplained))
}

/// Only its heading tells a remark beside pairs from a condition that is missing.
pub fn rest_is_said_to_be_aside(trial: &Trial<'_>) -> bool {
    trial.rest().count() + 2 == trial.body.columns.len()
        && trial.rest().all(|(column, beside)| {
            let is_index = has_header(trial) && trial.body.is_index(column);
            beside == Beside::Aside
                && (is_index || column.is_said_to_be_aside() || column.hint == Some(Hint::Index))
        })
}

pub fn one_column_of_marks(trial: &Trial<'_>) -> bool {
    matches!(trial.data[..], [only] if only.is_markable())
}

pub fn rest_holds_values(trial: &Trial<'_>) -> bool {
    let are_keys =
        trial.data.len() <= 3 && trial.body.is_key(&trial.names) || names_are_given(trial);
    !one_column_of_marks(trial) && (trial.data.len() < 2 || are_keys)
}

pub fn pair_has_one_value(trial: &Trial<'_>) -> bool {
    let is_said = |column: &Column<'_>| column.hint.is_some() || trial.body.is_index(column);
    let is_dyadic =
        trial.body.called(Dimension::Condition).is_none() && !trial.names[1].has_occasions();
    trial.data.len() == 1
        && is_dyadic
        && (names_are_given(trial) || trial.body.is_key(&trial.names) && !trial.names[0].is_unique)
        && (trial.rest()).all(|(column, beside)| beside != Beside::Aside || is_said(column))
}

pub fn header_names_columns(trial: &Trial<'_>) -> bool {
    names_are_given(trial)
        && trial.data.len() < 2
        && (trial.names.len() == 3 || trial.data.is_empty() || has_one_value(trial))
}

pub fn objects_recur(trial: &Trial<'_>) -> bool {
    !trial.names[0].is_unique
}

/// There is nothing below the first row, or its later names come again there, as no headings do.
pub fn first_row_recurs(trial: &Trial<'_>) -> bool {
    let Trial { names, body, .. } = trial;
    let others = &names[1..];
    let recurs = |name: &&Column<'_>| {
        (body.rows[1..].iter()).any(|row| row.cell(name.index) == body.rows[0].cell(name.index))
    };
    let has_corner =
        is_common(trial.sample.first().label()) && others.iter().any(|name| name.has_lists);
    let is_alone = body.rows.len() == 1 && body.columns.len() == names.len();
    !has_header(trial)
        && !has_corner
        && are_marks(&trial.data)
        && (is_alone || others.iter().any(recurs))
}

pub fn headings_are_usual(trial: &Trial<'_>) -> bool {
    let others = &trial.names[1..];
    trial.rest().all(|(column, _)| trial.body.is_index(column))
        && others.iter().all(|name| name.is_headed_as_names())
        && !share_names(others)
}

pub fn column_is_unexplained(trial: &Trial<'_>) -> bool {
    trial.data.len() > 1
        || trial
            .rest()
            .any(|(_, beside)| beside == Beside::Unexplained)
}

/// Its header is a table's, or another column may hold the objects of one.
pub fn rows_may_be_a_table(trial: &Trial<'_>) -> bool {
    let Trial { names, body, .. } = trial;
    // Two rows of triples can look like two header rows, if those are narrow.
    let is_taller = |head: &Head<'_>| match head.shape {
        Shape::TwoRows => head.body.columns.len() > 4,
        Shape::Stacked => !head.body.columns[1..]
            .iter()
            .any(|column| column.has_words()),
        shape => shape == Shape::Padded,
    };
    let index_may_name =
        (trial.rest()).any(|(column, _)| body.is_index(column) && !column.is_aside);
    let has_names_in_front = (trial.data.first()).is_some_and(|data| {
        data.index < names[0].index && data.holding != Holding::Marks && data.is_unique
    });
    let is_measured = names[..names.len() - 1]
        .iter()
        .any(|name| name.has_fractions());
    let shares_front = !names[0].is_full && share_names(names) && !names[0].has_integers;
    trial
        .heads
        .iter()
        .any(|head| is_taller(head) && !head.is_open)
        || index_may_name
        || has_names_in_front
        || has_header(trial) && (is_measured || shares_front)
        || !are_marks(names) && !body.is_product(names) && objects_stand_later(trial)
}

/// The first two columns hold the same sort of thing, and a later one has a name for each row.
fn objects_stand_later(trial: &Trial<'_>) -> bool {
    let front = &trial.names[..2];
    let below = &trial.heads[0].body;
    let gaps = 2 * trial.body.rows.len() - front[0].present - front[1].present;
    let are_alike = front.iter().all(|column| column.is_markable())
        || gaps > usize::from(!front.iter().any(|column| column.has_lists))
        || share_names(front) && !front[0].has_integers;
    let is_headed = |name: &&Column<'_>| {
        (below.column(name.index)).is_none_or(|column| !column.names.contains(column.heading))
    };
    let mut later = trial
        .body
        .columns
        .iter()
        .filter(|column| column.index > front[1].index);
    are_alike
        && front.iter().all(is_headed)
        && later.any(|column| column.names.len() >= column.present.max(below.rows.len()))
}

/// Where the first two columns tell the rows apart, the third may hold values and not conditions.
pub fn third_holds_values(trial: &Trial<'_>) -> bool {
    let [lead, second, third] = trial.names[..] else {
        return false;
    };
    let follows = trial.body.is_key(&[lead, second]) && (third.names.len() > 1 || !third.is_full);
    let is_rating = third.has_grades()
        || third.has_numbers() && trial.body.rows.len() >= 6 && second.has_words()
        || third.has_marks() && (!third.has_integers || second.is_headed_as_names());
    match third.hint {
        Some(Hint::Remark) => true,
        _ if third.is_headed_as_names() && third.holding != Holding::Marks => false,
        _ if !trial.data.is_empty() => {
            has_header(trial) && (follows || third.has_marks() && !has_one_value(trial))
        }
        Some(Hint::Value) => follows,
        _ if third.has_measurements() && third.has_fractions() => true,
        _ => follows && (third.has_fractions() || has_header(trial) && is_rating),
    }
}

/// The third column may as well hold conditions, or the values of one attribute.
pub fn value_may_be_a_name(trial: &Trial<'_>) -> bool {
    let only = trial.data[0];
    let is_constant = only.names.len() < 2 && only.is_full;
    let is_value = only.hint == Some(Hint::Value)
        || only.has_marks()
        || only.has_fractions() && trial.names[1].is_headed_as_names();
    is_constant || only.has_occasions() || !is_value
}
