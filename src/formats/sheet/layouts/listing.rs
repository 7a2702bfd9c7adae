//! The table of the paper: a row per object, a column per condition, and lists of attributes in the cells.

use rustc_hash::FxHashSet;

use super::Merit::{Declared, Fair, Remote, Weak};
use super::long_columns::is_header;
use super::{Proposal, Rating};
use crate::context::Dimension;
use crate::formats::sheet::body::{Holding, SheetBody, SheetColumn, share_names};
use crate::formats::sheet::cell::list_items;
use crate::formats::sheet::letters::{guess_cells, is_one_letter};
use crate::formats::sheet::lists::ListStyle;
use crate::formats::sheet::marks::sure_mark;
use crate::formats::sheet::plan::Plan;
use crate::formats::sheet::sample::Sample;
use crate::formats::sheet::words::{Hint, declaration, heading, is_common};
use crate::formats::{Cells, ReadOptions, SheetRole};

/// What the cells hold under a corner that lists their names.
pub(super) fn declared_cells(list: &str) -> Cells {
    if list_items(list).all(|name| is_one_letter(&name)) {
        Cells::Letters
    } else {
        Cells::Names
    }
}

/// Whether some column has numbers, grades or truth values that are not names in the lists of others.
pub(super) fn hold_values(data: &[&SheetColumn<'_>]) -> bool {
    let lists: Vec<&&SheetColumn<'_>> = data
        .iter()
        .filter(|column| column.has_lists())
        .take(16)
        .collect();
    let has_cross =
        (data.iter().flat_map(|column| &column.values)).any(|cell| sure_mark(cell) == Some(true));
    data.iter().any(|column| {
        let has_truths = column.holding == Holding::Marks
            && column.values.iter().any(|cell| !is_one_letter(cell))
            && has_cross;
        (column.holding == Holding::Numbers || has_truths || column.has_grades())
            && !lists.iter().any(|other| {
                other.overlaps(column)
                    || column.holding == Holding::Numbers && other.lists_numbers()
            })
    })
}

pub(super) fn propose(
    sample: &Sample<'_>,
    body: &SheetBody<'_>,
    options: &ReadOptions,
) -> Option<Proposal> {
    let declared = body
        .columns
        .iter()
        .find_map(|column| Some((column, declaration(column.heading)?)));
    let leftmost = body
        .columns
        .first()
        .filter(|_| declared.is_some() || body.columns.len() > 1)?;
    let (objects, index) = declared.map_or_else(
        || object_column(body, leftmost),
        |(column, _)| (column, None),
    );
    let is_remark = |column: &SheetColumn<'_>| {
        declared.is_none()
            && column.hint() == Some(Hint::Remark)
            && body.columns.len() > 2
            && !body.columns.iter().any(|other| other.overlaps(column))
    };
    let data = body.columns.iter().filter(|column| {
        column.index != objects.index && Some(column.index) != index && !is_remark(column)
    });
    let data: Vec<&SheetColumn<'_>> = data.collect();
    let mut roles = vec![SheetRole::Skip; sample.width()];
    data.iter()
        .for_each(|column| roles[column.index] = SheetRole::Data);
    roles[objects.index] = SheetRole::Object;
    let lists_conditions = declared.is_some_and(|(_, (listed, _))| listed == Dimension::Condition);
    let mut rows = vec![SheetRole::Skip; sample.start];
    rows.push(if options.by_attribute.unwrap_or(lists_conditions) {
        SheetRole::Attribute
    } else {
        SheetRole::Condition
    });
    let (cells, note) = match declared {
        Some((_, (_, list))) => (declared_cells(list), None),
        None => guess_cells(data.iter().flat_map(|column| column.values.iter().copied())),
    };
    let rating = match declared {
        Some(_) => (Declared, "the corner lists the names"),
        None => rating(sample, body, objects, &data, cells),
    };
    let mut proposal = Proposal::new(
        Plan {
            roles,
            rows,
            cells: Some(cells),
        },
        rating,
    );
    proposal
        .notes
        .extend(note.filter(|_| options.cells.is_none()));
    Some(proposal)
}

/// The column of the objects, and one before it that only numbers the rows.
fn object_column<'b>(
    body: &'b SheetBody<'b>,
    leftmost: &'b SheetColumn<'b>,
) -> (&'b SheetColumn<'b>, Option<usize>) {
    let is_corner = |column: &SheetColumn<'_>| {
        column.heading.is_empty() || heading(column.heading) == Some(Dimension::Object)
    };
    let stands_apart = |column: &SheetColumn<'_>| {
        body.is_unique(column)
            && (column.holding == Holding::Words
                || column.has_integers() && leftmost.holding == Holding::Words)
            && !body.columns.iter().any(|other| other.overlaps(column))
    };
    let (others, is_known) = (&body.columns[1..], |column: &SheetColumn<'_>| {
        is_common(column.heading) && !column.has_occasions()
    });
    if let (Some(index), [next, rest @ ..]) = (body.index(), others) {
        let are_listed =
            share_names(&Vec::from_iter(rest)) || rest.iter().any(SheetColumn::has_lists);
        let is_telling = is_known(next)
            || are_listed
                && !next.has_lists()
                && (index.names.contains("0") || body.rows.len() >= 4);
        if !rest.is_empty()
            && stands_apart(next)
            && is_telling
            && body.rows.len() > 1
            && guess_cells(
                others
                    .iter()
                    .flat_map(|column| column.values.iter().copied()),
            )
            .0 == Cells::Names
        {
            return (next, Some(index.index));
        }
    }
    let is_shared =
        || others.iter().any(|other| other.overlaps(leftmost)) && !leftmost.has_integers();
    let may_be_data = !is_corner(leftmost)
        && (!body.is_unique(leftmost)
            || is_shared()
            || leftmost.has_lists() && !is_known(leftmost));
    let cornered = others
        .iter()
        .find(|column| is_corner(column) && body.is_unique(column));
    let apart = || {
        let mut apart = others
            .iter()
            .take(64)
            .filter(|column| stands_apart(column) && !column.has_lists());
        let only = apart.clone().next().filter(|_| {
            apart.clone().count() == 1
                && (is_shared()
                    || leftmost.has_lists() && !body.is_unique(leftmost)
                    || !body.is_full(leftmost))
        });
        apart.find(|column| is_known(column)).or(only)
    };
    let elsewhere =
        (may_be_data && others.len() > 1 && !body.rows.is_empty()).then(|| cornered.or_else(apart));
    (elsewhere.flatten().unwrap_or(leftmost), None)
}

fn rating(
    sample: &Sample<'_>,
    body: &SheetBody<'_>,
    objects: &SheetColumn<'_>,
    data: &[&SheetColumn<'_>],
    cells: Cells,
) -> Rating {
    const SINGLE: &str = "each object has one row, and a cell may hold a single name";
    let values = Vec::from_iter(data.iter().flat_map(|column| column.values.iter().copied()));
    let distinct = Vec::from_iter(FxHashSet::from_iter(values.iter().copied()));
    let (filled, room, is_shared) = (
        values.len(),
        body.rows.len() * data.len(),
        share_names(data),
    );
    let has_commas = data.iter().any(|column| column.has_lists());
    let has_sure_lists = ListStyle::among(&distinct).is_some();
    let has_lists = has_sure_lists || has_commas && (is_shared || data.len() == 1 || filled < 5);
    let marks = Vec::from_iter(values.iter().filter_map(|cell| sure_mark(cell)));
    let has_crosses = marks.len() * 2 > filled && (marks.contains(&true) || filled == room);
    // Without a blank corner, a header of two or three cells could be a pair or a triple.
    let is_corner =
        objects.heading.is_empty() || heading(objects.heading) == Some(Dimension::Object);
    let is_narrow = body.columns.len() <= 3 && (sample.is_shifted || !is_corner);
    let heads_one_column = || {
        data.len() == 1
            && !sample.is_shifted
            && is_header(body, &Vec::from_iter(&body.columns)) == Some(true)
    };
    // Values fill nearly all cells with one word each, or differ from column to column.
    let is_like_values = data.len() > 1
        && distinct.len() > 1
        && (filled >= 6 && filled * 4 >= room * 3 || filled >= 5 && !is_shared);
    let mut headings = FxHashSet::default();
    match () {
        () if has_crosses && !has_commas && data.iter().all(|column| column.is_markable()) => {
            (Remote, SINGLE)
        }
        () if has_crosses && !has_sure_lists => (Weak, SINGLE),
        () if !body.is_unique(objects) && is_narrow => (Remote, SINGLE),
        () if !body.is_unique(objects)
            || !data.iter().all(|column| headings.insert(column.heading)) =>
        {
            (Weak, "the first row can name the conditions")
        }
        () if is_narrow && matches!(data, [only] if only.mentions(only.heading)) => (Weak, SINGLE),
        () if hold_values(data) && distinct.len() > 1 => {
            (Weak, "the cells may be names that look like values")
        }
        () if has_lists => (Fair, "each object has one row, and cells list names"),
        () if is_narrow && filled == room && !heads_one_column() => (Weak, SINGLE),
        () if cells == Cells::Letters => (
            Fair,
            "each object has one row, and cells look like sets of letters",
        ),
        () => (if is_like_values { Weak } else { Fair }, SINGLE),
    }
}
