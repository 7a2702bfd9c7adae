//! A layout is a declaration over the descriptions of a table. Each is tried under each possible
//! header, and its evidence gives it a standing.

mod evidence;
mod given_options;
mod given_roles;
mod pick;
mod ranking;
mod table;
#[cfg(test)]
mod tests;

pub(super) use ranking::Ranking;

use super::describe::{Body, Column, Head, Shape};
use super::letters::lists_in;
use super::plan::Plan;
use super::sample::Sample;
use crate::formats::{Cells, ReadOptions, SheetRole};

type Evidence = &'static [fn(&Trial<'_>) -> bool];

struct Layout {
    /// Why it is offered, as a lower-case clause.
    reason: &'static str,
    heads: &'static [Shape],
    /// What a single header row names.
    across: SheetRole,
    /// The roles of the columns of names, and the ways to find those.
    names: &'static [SheetRole],
    pick: for<'a> fn(&Trial<'a>, &Layout) -> Vec<Trial<'a>>,
    cells: Option<Cells>,
    /// Unless all of these hold, it does not account for the cells.
    needs: Evidence,
    /// The sheet's own words, of which one is enough.
    proofs: Evidence,
    /// One is enough, unless there is a doubt.
    signs: Evidence,
    doubts: Evidence,
    /// Nearly any rows can be lists or values, so those yield to another layout with signs.
    yields: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Standing {
    /// It is taken only on request.
    Unfit,
    /// It is offered, and never taken unasked.
    Possible,
    Yielding,
    Supported,
    Proved,
}

/// One way to part the columns under one header.
#[derive(Clone)]
struct Trial<'a> {
    sample: &'a Sample<'a>,
    options: &'a ReadOptions,
    /// All that the table may have. The first is that of one row.
    heads: &'a [Head<'a>],
    head: &'a Head<'a>,
    body: &'a Body<'a>,
    across: SheetRole,
    names: Vec<&'a Column<'a>>,
    data: Vec<&'a Column<'a>>,
}

pub(super) struct Proposal {
    pub plan: Plan,
    standing: Standing,
    reason: &'static str,
}

impl Layout {
    fn trials<'a>(
        &self,
        sample: &'a Sample<'a>,
        heads: &'a [Head<'a>],
        options: &'a ReadOptions,
    ) -> Vec<Trial<'a>> {
        let fitting = heads.iter().filter(|head| self.heads.contains(&head.shape));
        let blank = fitting.map(|head| Trial {
            sample,
            options,
            heads,
            head,
            body: &head.body,
            across: self.across,
            names: Vec::new(),
            data: Vec::new(),
        });
        let trials = blank.flat_map(|trial| (self.pick)(&trial, self));
        let has_data =
            |trial: &Trial<'_>| !trial.data.is_empty() || evidence::corner_lists_names(trial);
        trials
            .filter(|trial| self.cells.is_none() || has_data(trial))
            .collect()
    }

    fn standing(&self, trial: &Trial<'_>) -> Standing {
        let any = |evidence: Evidence| evidence.iter().any(|holds| holds(trial));
        match () {
            () if !self.needs.iter().all(|holds| holds(trial)) => Standing::Unfit,
            () if any(self.proofs) => Standing::Proved,
            () if !any(self.signs) || any(self.doubts) => Standing::Possible,
            () if self.yields => Standing::Yielding,
            () => Standing::Supported,
        }
    }

    fn proposal(&self, trial: &Trial<'_>) -> Proposal {
        let is_long = self.across == SheetRole::Skip;
        let is_turned = self.cells == Some(Cells::Names) && trial.lists_conditions();
        let across = |&role| match role {
            SheetRole::Attribute if !is_turned => self.across,
            role => role,
        };
        let mut plan = Plan {
            roles: vec![SheetRole::Skip; trial.width(is_long)],
            rows: trial.head.rows.iter().map(across).collect(),
            cells: self.cells,
        };
        for column in &trial.data {
            plan.roles[column.index] = SheetRole::Data;
        }
        for (column, &role) in trial.names.iter().zip(self.names) {
            plan.roles[column.index] = role;
        }
        match self.cells {
            // A basket further down may be longer than all in the sample.
            Some(Cells::Names) if is_long => {
                plan.roles.resize(trial.sample.longest, SheetRole::Data)
            }
            Some(Cells::Names) => plan.cells = Some(lists_in(trial.names[0].heading, &trial.data)),
            _ => {}
        }
        Proposal {
            plan,
            standing: self.standing(trial),
            reason: self.reason,
        }
    }
}

impl Trial<'_> {
    /// A cell past the first row of triples is rather half of a name, which their reader will say.
    fn width(&self, is_long: bool) -> usize {
        let used = self.names.iter().chain(&self.data);
        let ends = used.map(|column| column.index + 1);
        let known = if is_long {
            self.sample.first().cells.len()
        } else {
            self.sample.width()
        };
        ends.fold(known, usize::max)
    }

    fn lists_conditions(&self) -> bool {
        let corner = self.names.first().map_or("", |objects| objects.heading);
        (self.options.by_attribute).unwrap_or(corner.starts_with("conditions:"))
    }
}

/// What all layouts make of the table, the best first.
fn proposals(sample: &Sample<'_>, heads: &[Head<'_>], options: &ReadOptions) -> Vec<Proposal> {
    let mut all = Vec::new();
    for layout in table::LAYOUTS {
        let trials = layout.trials(sample, heads, options);
        all.extend(trials.iter().map(|trial| layout.proposal(trial)));
    }
    all.sort_by_key(|proposal| std::cmp::Reverse(proposal.standing));
    all
}
