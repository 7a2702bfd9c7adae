//! Each layout proposes plans for a sheet, and says how well they explain it and why. The best is
//! taken only if it stands clear of the others. Otherwise the user is asked.

mod given_options;
mod given_roles;
mod heads;
mod keys;
mod listing;
mod long;
mod long_columns;
mod long_merit;
mod two_headers;
mod wide;

use super::body::SheetBody;
use super::plan::Plan;
use super::sample::Sample;
use crate::formats::error::{Alternative, ReadError, Result};
use crate::formats::{Cells, Format, Note, ReadOptions, Scale, SheetRole, Switch};

const MAX_CANDIDATES: usize = 4;

/// How well a plan explains a sheet.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Merit {
    /// It is taken only on request.
    Remote,
    /// It is offered, and never taken unasked.
    Weak,
    Fair,
    Good,
    /// The sheet's own words or the user's say so.
    Declared,
}

/// A merit, and what speaks for it as a lower-case clause.
type Rating = (Merit, &'static str);

#[derive(Clone)]
pub(super) struct Proposal {
    pub plan: Plan,
    merit: Merit,
    reason: &'static str,
    /// The guesses in it.
    pub notes: Vec<Note>,
}

impl Proposal {
    fn new(plan: Plan, (merit, reason): Rating) -> Self {
        let notes = Vec::new();
        Self {
            plan,
            merit,
            reason,
            notes,
        }
    }
}

pub(super) struct Ranking {
    pub best: Proposal,
    pub is_clear: bool,
    /// The others that are worth offering, the best first.
    rivals: Vec<Proposal>,
}

fn proposals(sample: &Sample<'_>, options: &ReadOptions) -> Result<Vec<Proposal>> {
    if options.roles.is_some() && options.rows.is_some() {
        return Ok(vec![given_roles::propose(sample, None, options)?]);
    }
    let headed = SheetBody::below(sample, sample.start + 1);
    let mut all = long::propose(sample, &headed, options)?;
    all.extend(listing::propose(sample, &headed, options));
    // Looking for stacked tables takes a pass over all rows, which declared triples are spared.
    if options.format == Some(Format::Table)
        || long_columns::declared(sample.first(), 3, options).is_none()
    {
        all.extend(wide::propose(sample, options));
    }
    all.sort_by_key(|proposal| std::cmp::Reverse(proposal.merit));
    if options.roles.is_some() || options.rows.is_some() {
        return Ok(vec![given_roles::propose(sample, Some(&all), options)?]);
    }
    Ok(all)
}

impl Ranking {
    pub fn of(sample: &Sample<'_>, options: &ReadOptions) -> Result<Self> {
        let all = proposals(sample, options)?;
        let is_one_column = all.is_empty();
        let mut ranked = given_options::to_options(all, sample, options).into_iter();
        let Some(mut best) = ranked.next() else {
            let cause = match is_one_column {
                true => "no format fits: there is just one column, with no comma, semicolon or tab",
                false => "no layout of these rows agrees with all that was chosen",
            };
            return Err(
                ReadError::on_line(sample.first().line, cause).suggesting(Switch::Format(None))
            );
        };
        let rivals: Vec<Proposal> = ranked
            .filter(|rival| rival.merit >= best.merit.min(Merit::Weak))
            .collect();
        let is_clear = rivals.first().is_none_or(|rival| rival.merit < best.merit)
            && (best.merit >= Merit::Fair || given_options::has_say(options));
        let other = rivals.iter().find(|rival| {
            rival.plan.format() != best.plan.format() && rival.plan.cells != Some(Cells::Values)
        });
        if let Some(rival) = other.filter(|_| best.merit == Merit::Fair && options.format.is_none())
        {
            let text = format!("The rows could also be {}.", rival.plan.described(sample));
            best.notes
                .push(Note::guess(text, Switch::Format(Some(rival.plan.format()))));
        }
        Ok(Self {
            best,
            is_clear,
            rivals,
        })
    }

    fn offered(&self) -> impl Iterator<Item = &Proposal> {
        [&self.best]
            .into_iter()
            .chain(&self.rivals)
            .take(MAX_CANDIDATES)
    }

    pub fn candidates(&self, sample: &Sample<'_>, options: &ReadOptions) -> Vec<Alternative> {
        let candidate = |proposal: &Proposal| {
            let options = leading_to(&proposal.plan, sample, options);
            Alternative::new(proposal.plan.described(sample), proposal.reason, options)
        };
        self.offered().map(candidate).collect()
    }

    pub fn question(&self, sample: &Sample<'_>, options: &ReadOptions) -> ReadError {
        let mut cause = match self.rivals.len() {
            0 => "the layout of the rows is not certain",
            _ => "the rows can be read in more than one way",
        }
        .to_owned();
        if self
            .offered()
            .any(|proposal| proposal.plan.cells == Some(Cells::Values))
        {
            cause += ", and they may hold values that need scaling";
        }
        ReadError::asking(cause, self.candidates(sample, options))
    }
}

/// The fewest options, added to those given, under which the plan is taken.
fn leading_to(plan: &Plan, sample: &Sample<'_>, given: &ReadOptions) -> ReadOptions {
    let mut given = given.clone();
    if plan.cells == Some(Cells::Values) && given.scales.is_empty() {
        given.scales.push(Scale::automatic());
    }
    let (format, header) = (Some(plan.format()), Some(plan.header(sample).is_some()));
    let simple = [
        (None, None, None),
        (format, None, None),
        (None, None, plan.cells),
        (format, header, None),
    ];
    let simple = simple
        .into_iter()
        .map(|(format, header, cells)| ReadOptions {
            format: format.or(given.format),
            header: header.or(given.header),
            cells: cells.or(given.cells),
            ..given.clone()
        });
    let mut roles = plan.roles.clone();
    while roles.ends_with(&[SheetRole::Data; 2])
        || roles.ends_with(&[SheetRole::Skip])
            && !roles.ends_with(&[SheetRole::Data, SheetRole::Skip])
    {
        roles.pop();
    }
    let rows = Some(plan.rows.clone());
    let by_roles = ReadOptions {
        roles: Some(roles),
        ..given.clone()
    };
    let by_rows = ReadOptions {
        rows,
        ..by_roles.clone()
    };
    let leads = |options: &ReadOptions| {
        Ranking::of(sample, options)
            .is_ok_and(|choice| choice.is_clear && choice.best.plan == *plan)
    };
    (simple.chain([by_roles, by_rows.clone()]).find(leads)).unwrap_or(ReadOptions {
        cells: plan.cells,
        ..by_rows
    })
}
