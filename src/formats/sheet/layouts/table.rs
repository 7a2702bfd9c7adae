//! All layouts. Their order decides nothing.
//!
//! To add one, declare it here, put what speaks for and against it in `evidence`, and give it
//! examples in `tests.rs`.

use super::evidence::*;
use super::{Layout, pick};
use crate::formats::Cells::{Crosses, Names, Values};
use crate::formats::SheetRole::{Attribute, Condition, Object, Skip};
use crate::formats::sheet::describe::Shape::{Bare, OneRow, Padded, Stacked, TwoRows};

pub(super) const LAYOUTS: [&Layout; 16] = [
    &TRIPLES,
    &MARKED_TRIPLES,
    &VALUED_TRIPLES,
    &PAIRS,
    &MARKED_PAIRS,
    &VALUED_PAIRS,
    &LISTS,
    &CROSSES,
    &NAMELESS_CROSSES,
    &CROSSES_BY_CONDITION,
    &CROSSES_BY_ATTRIBUTE,
    &VALUES,
    &NAMELESS_VALUES,
    &VALUES_BY_CONDITION,
    &VALUES_BY_ATTRIBUTE,
    &BASKETS,
];

pub(super) const TRIPLES: Layout = Layout {
    reason: "each row has a name in each of three columns",
    heads: &[OneRow, Bare],
    across: Skip,
    names: &[Object, Attribute, Condition],
    pick: pick::tuple,
    cells: None,
    needs: &[rows_are_tuples, rest_says_nothing],
    proofs: &[header_names_columns],
    signs: &[objects_recur, first_row_recurs, headings_are_usual],
    doubts: &[
        rows_may_be_a_table,
        column_is_unexplained,
        third_holds_values,
    ],
    yields: false,
};

pub(super) const MARKED_TRIPLES: Layout = Layout {
    reason: "a further column may say which triples hold",
    cells: Some(Crosses),
    needs: &[rows_are_tuples, one_column_of_marks],
    ..TRIPLES
};

pub(super) const VALUED_TRIPLES: Layout = Layout {
    reason: "a further column may give each triple a value",
    cells: Some(Values),
    needs: &[rows_are_tuples, rest_holds_values],
    ..TRIPLES
};

pub(super) const PAIRS: Layout = Layout {
    reason: "each row has a name in each of two columns",
    names: &[Object, Attribute],
    needs: &[rows_are_tuples, rest_is_said_to_be_aside],
    doubts: &[rows_may_be_a_table],
    ..TRIPLES
};

pub(super) const MARKED_PAIRS: Layout = Layout {
    reason: "a third column may say which pairs hold",
    cells: Some(Crosses),
    needs: &[rows_are_tuples, pair_has_one_value, one_column_of_marks],
    doubts: &[rows_may_be_a_table, value_may_be_a_name],
    ..PAIRS
};

pub(super) const VALUED_PAIRS: Layout = Layout {
    reason: "a third column may give each pair a value",
    cells: Some(Values),
    needs: &[rows_are_tuples, pair_has_one_value, rest_holds_values],
    ..MARKED_PAIRS
};

/// The table of the paper: a column for each condition, with attributes in its cells.
pub(super) const LISTS: Layout = Layout {
    reason: "each object has one row, and a cell may list names",
    heads: &[OneRow, Padded],
    across: Condition,
    names: &[Object],
    pick: pick::objects,
    cells: Some(Names),
    needs: &[cells_can_be_lists],
    proofs: &[corner_lists_names],
    signs: &[cells_list_names, cells_are_letters, single_names_leave_gaps],
    doubts: &[
        header_is_doubtful,
        names_repeat,
        headings_are_cells,
        cells_may_be_marks_or_values,
    ],
    yields: true,
};

pub(super) const CROSSES: Layout = Layout {
    reason: "each object has one row, and the cells are crosses and blanks",
    heads: &[OneRow, Padded, TwoRows, Stacked, Bare],
    across: Attribute,
    names: &[Object],
    pick: pick::objects,
    cells: Some(Crosses),
    needs: &[rows_are_a_table, cells_are_marks],
    proofs: &[],
    signs: &[each_object_has_one_row, repeated_object_is_a_slip],
    doubts: &[header_is_doubtful],
    yields: false,
};

pub(super) const NAMELESS_CROSSES: Layout = Layout {
    reason: "the cells are crosses, and no column names the rows",
    heads: &[OneRow, Padded, TwoRows, Bare],
    names: &[],
    pick: pick::nothing,
    needs: &[rows_are_a_table, rows_lack_names, cells_are_marks],
    signs: &[some_cell_says_no],
    doubts: &[header_is_doubtful, first_column_may_name_rows],
    ..CROSSES
};

pub(super) const CROSSES_BY_CONDITION: Layout = Layout {
    reason: "two columns together tell the rows apart",
    heads: &[OneRow, Padded, Bare],
    names: &[Object, Condition],
    pick: pick::two_keys,
    proofs: &[header_names_keys],
    signs: &[second_key_is_needed],
    doubts: &[
        header_is_doubtful,
        second_key_is_doubtful,
        cell_may_belong_to_a_pair,
    ],
    ..CROSSES
};

pub(super) const CROSSES_BY_ATTRIBUTE: Layout = Layout {
    across: Condition,
    names: &[Object, Attribute],
    needs: &[rows_are_a_table, second_key_names_traits, cells_are_marks],
    ..CROSSES_BY_CONDITION
};

pub(super) const VALUES: Layout = Layout {
    reason: "each object has one row, and each cell may be one value of its column",
    cells: Some(Values),
    needs: &[rows_are_a_table, cells_can_be_values],
    signs: &[cells_are_measured],
    doubts: &[header_is_doubtful, names_may_be_values],
    yields: true,
    ..CROSSES
};

pub(super) const NAMELESS_VALUES: Layout = Layout {
    reason: "each cell may be one value of its column, and no column names the rows",
    cells: Some(Values),
    needs: &[rows_are_a_table, rows_lack_names, cells_can_be_values],
    signs: &[rows_are_records],
    yields: true,
    ..NAMELESS_CROSSES
};

pub(super) const VALUES_BY_CONDITION: Layout = Layout {
    cells: Some(Values),
    needs: &[rows_are_a_table, second_key_is_needed, cells_can_be_values],
    signs: &[cells_are_measured],
    yields: true,
    ..CROSSES_BY_CONDITION
};

pub(super) const VALUES_BY_ATTRIBUTE: Layout = Layout {
    across: Condition,
    names: &[Object, Attribute],
    needs: &[
        rows_are_a_table,
        second_key_names_traits,
        cells_can_be_values,
    ],
    ..VALUES_BY_CONDITION
};

/// Each row lists its attributes, after its object's name if it has one.
pub(super) const BASKETS: Layout = Layout {
    reason: "the rows are baskets, which list their names in no fixed columns",
    heads: &[Bare],
    across: Skip,
    names: &[Object],
    pick: pick::owners,
    cells: Some(Names),
    needs: &[],
    proofs: &[rows_are_baskets],
    signs: &[],
    doubts: &[],
    yields: false,
};
