//! The columns that say whose row it is, in a table of crosses or values.

use super::Merit::{self, Declared, Fair, Good, Remote, Weak};
use super::heads::Head;
use crate::context::Dimension;
use crate::formats::SheetRole;
use crate::formats::cxt::count;
use crate::formats::sheet::body::{Holding, SheetBody, SheetColumn};
use crate::formats::sheet::words::{Hint, heading, is_common};

pub(super) struct Keys {
    /// Columns with their roles. All others are data or remarks.
    pub roles: Vec<(usize, SheetRole)>,
    pub merit: Merit,
    pub reason: &'static str,
}

const ONE_ROW: &str = "each object has one row";
const TWO_NAMES: &str = "two columns together tell the rows apart";

fn keys(roles: &[(&SheetColumn<'_>, SheetRole)], merit: Merit, reason: &'static str) -> Keys {
    let roles = roles
        .iter()
        .map(|(column, role)| (column.index, *role))
        .collect();
    Keys {
        roles,
        merit,
        reason,
    }
}

impl Keys {
    pub fn has(&self, role: SheetRole) -> bool {
        self.roles.iter().any(|&(_, other)| other == role)
    }
}

pub(super) fn all(head: &Head<'_>) -> Vec<Keys> {
    let (body, leftmost) = (&head.body, &head.body.columns[0]);
    if let Some(key) = head.key {
        let roles = vec![(key, SheetRole::Object)];
        return vec![Keys {
            roles,
            merit: head.merit,
            reason: ONE_ROW,
        }];
    }
    // A column may hold the conditions only if no header row does.
    let may_pair = !head.rows.contains(&SheetRole::Condition);
    let is_blank_corner = leftmost.heading.is_empty() && head.rows.contains(&SheetRole::Attribute);
    let has_corner = is_blank_corner
        || leftmost.hint() == Some(Hint::Index)
        || heading(leftmost.heading) == Some(Dimension::Object);
    let is_namer = |column: &&SheetColumn<'_>| {
        has_corner && column.index == leftmost.index || may_name_rows(body, column)
    };
    let namers = Vec::from_iter(body.columns.iter().filter(is_namer));
    let mut found = match body.index() {
        Some(index) => after_index(body, index, &namers, may_pair),
        None => among(body, &namers, may_pair),
    };
    if has_corner {
        return found;
    }
    // In one or two rows, a 0 or a 1 may well be the name of an object.
    let may_be_names = leftmost.has_marks() && body.is_unique(leftmost) && body.is_full(leftmost);
    if may_be_names && (leftmost.has_integers() || !namers.is_empty()) {
        found
            .iter_mut()
            .for_each(|keys| keys.merit = keys.merit.min(Weak));
        found.insert(0, keys(&[(leftmost, SheetRole::Object)], Weak, ONE_ROW));
    }
    let merit = match found.iter().map(|keys| keys.merit).max() {
        None => Good,
        Some(Fair | Good | Declared) => Remote,
        Some(Weak | Remote) => Weak,
    };
    found.push(keys(
        &[],
        merit,
        "no column names the rows, so they are numbered",
    ));
    found
}

fn may_name_rows(body: &SheetBody<'_>, column: &SheetColumn<'_>) -> bool {
    let left = body.columns[0].index;
    match column.holding {
        _ if heading(column.heading) == Some(Dimension::Object) => true,
        Holding::Words if column.hint() == Some(Hint::Remark) => false,
        Holding::Words => {
            column.index == left
                || body.is_full(column)
                || column.index == left + 1 && body.looks_merged(column, None)
        }
        Holding::Numbers if !column.has_integers() => false,
        Holding::Numbers => {
            column.index == left
                || column.has_occasions()
                || is_common(column.heading)
                || numbers_crosses(body, column)
        }
        Holding::MostlyMarks => column.index == left && body.is_unique(column),
        Holding::Marks | Holding::Nothing => false,
    }
}

/// Either the numbers in the first column are the objects, or they only count rows that the next column names.
fn after_index(
    body: &SheetBody<'_>,
    index: &SheetColumn<'_>,
    namers: &[&SheetColumn<'_>],
    may_pair: bool,
) -> Vec<Keys> {
    let has_own_names = |next: &SheetColumn<'_>| {
        next.index == index.index + 1
            && next.holding == Holding::Words
            && !body.columns.iter().any(|other| other.overlaps(next))
    };
    if body.columns.len() < 3 || !namers.get(1).is_some_and(|next| has_own_names(next)) {
        return among(body, namers, may_pair);
    }
    let mut found = among(body, &namers[1..], may_pair);
    found.retain(|keys| keys.merit > Weak || keys.roles.len() > 1);
    (found.iter_mut()).for_each(|keys| keys.roles.push((index.index, SheetRole::Skip)));
    let is_counter = found.iter().any(|keys| keys.merit >= Fair);
    found.push(keys(
        &[(index, SheetRole::Object)],
        if is_counter { Remote } else { Good },
        ONE_ROW,
    ));
    found
}

fn among(body: &SheetBody<'_>, namers: &[&SheetColumn<'_>], may_pair: bool) -> Vec<Keys> {
    let called = |side| {
        body.columns
            .iter()
            .find(|column| heading(column.heading) == Some(side))
    };
    let Some(&first) = namers.first() else {
        return Vec::new();
    };
    let objects = called(Dimension::Object);
    for side in [Dimension::Condition, Dimension::Attribute]
        .into_iter()
        .filter(|_| may_pair)
    {
        let Some(other) = called(side) else { continue };
        let lead = objects.or(namers
            .iter()
            .copied()
            .find(|column| column.index != other.index));
        if let Some(lead) =
            lead.filter(|lead| body.is_full(other) && !other.has_marks() || !body.is_unique(lead))
        {
            return vec![keys(
                &[(lead, SheetRole::Object), (other, SheetRole::naming(side))],
                Declared,
                "the header names the columns",
            )];
        }
    }
    let lead = objects.unwrap_or(first);
    let alone =
        |column: &SheetColumn<'_>, merit| keys(&[(column, SheetRole::Object)], merit, ONE_ROW);
    let seconds = namers.iter().copied().chain(
        body.columns
            .iter()
            .filter(|column| column.index == lead.index + 1),
    );
    let mut seconds = seconds
        .filter(|other| may_pair && other.index != lead.index && body.columns.len() > 2)
        .take(16);
    if body.is_unique(lead) {
        let second = namers.iter().find(|other| {
            may_pair && other.index != lead.index && !body.is_unique(other) && body.is_full(other)
        });
        let is_sure = second.is_some_and(|other| {
            other.has_occasions() && other.holding == Holding::Words || other.names.len() == 1
        });
        let mut found = vec![alone(
            lead,
            if is_sure {
                Fair
            } else if counts_objects(body, lead) {
                Good
            } else {
                Weak
            },
        )];
        found.extend(second.map(|other| {
            keys(
                &[(lead, SheetRole::Object), (other, SheetRole::Condition)],
                if is_sure { Good } else { Weak },
                TWO_NAMES,
            )
        }));
        return found;
    }
    let is_partner = |other: &&SheetColumn<'_>| {
        let pair = [lead, *other];
        body.is_key(&pair)
            && (body.is_full(other)
                || body.looks_merged(other, Some(lead))
                || body.looks_merged(other, None))
            && (body.coverage(&pair) >= 0.5
                || other.has_occasions()
                || lead.has_occasions()
                || lead.holding == Holding::Words && other.holding == Holding::Words)
    };
    let unique = namers
        .iter()
        .find(|other| body.is_unique(other) && other.holding == Holding::Words);
    let mut found: Vec<Keys> = unique
        .map(|column| alone(column, Good))
        .into_iter()
        .collect();
    match seconds.find(is_partner) {
        Some(other) => found.extend(pairs(body, lead, other, objects.is_some())),
        // Its reader will name the object that comes twice.
        None if found.is_empty() => {
            let is_cross_table = is_beside_crosses(body, lead)
                && lead.holding == Holding::Words
                && body.columns.len() > 3;
            found.push(alone(
                lead,
                if is_cross_table || lead.heading.is_empty() {
                    Good
                } else {
                    Weak
                },
            ));
        }
        None => {}
    }
    found
}

fn is_beside_crosses(body: &SheetBody<'_>, column: &SheetColumn<'_>) -> bool {
    body.columns
        .iter()
        .all(|other| other.index == column.index || other.is_markable())
}

/// Whether the column counts the rows of a cross table, wherever it stands.
fn numbers_crosses(body: &SheetBody<'_>, column: &SheetColumn<'_>) -> bool {
    body.is_full(column)
        && column
            .values
            .iter()
            .zip(1..)
            .all(|(cell, number)| count(cell) == Some(number))
        && is_beside_crosses(body, column)
}

/// Numbers that are all different may be measured, unless they rise or their heading says otherwise.
fn counts_objects(body: &SheetBody<'_>, column: &SheetColumn<'_>) -> bool {
    column.holding != Holding::Numbers
        || column.heading.is_empty()
        || column.hint() == Some(Hint::Index)
        || is_common(column.heading)
        || is_beside_crosses(body, column)
        || column.values.iter().map(|cell| count(cell)).is_sorted()
}

/// The objects come first, unless the headings speak against that.
fn pairs(
    body: &SheetBody<'_>,
    lead: &SheetColumn<'_>,
    other: &SheetColumn<'_>,
    is_named: bool,
) -> Vec<Keys> {
    let pair = |objects, second, role, merit| {
        keys(
            &[(objects, SheetRole::Object), (second, role)],
            merit,
            TWO_NAMES,
        )
    };
    let (usual, turned) = (
        |merit| pair(lead, other, SheetRole::Condition, merit),
        |merit| pair(other, lead, SheetRole::Condition, merit),
    );
    match other.hint() {
        _ if other.has_occasions() => vec![usual(Good)],
        _ if lead.has_occasions() && !is_named => vec![turned(Good)],
        _ if body.is_unique(other) => vec![turned(Weak)],
        _ if other.has_marks() || other.has_fractions() => vec![usual(Weak)],
        Some(Hint::Trait) => vec![usual(Weak), pair(lead, other, SheetRole::Attribute, Weak)],
        Some(Hint::Thing) if !is_common(lead.heading) && lead.names.len() < other.names.len() => {
            vec![usual(Weak), turned(Weak)]
        }
        _ => vec![usual(Good)],
    }
}
