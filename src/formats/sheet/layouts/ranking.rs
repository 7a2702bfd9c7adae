//! A reading is taken only if it stands above all others. Otherwise the user is asked.

use super::{Proposal, Standing, given_options, given_roles, proposals};
use crate::formats::error::{Alternative, ReadError, Result};
use crate::formats::sheet::describe::Head;
use crate::formats::sheet::plan::Plan;
use crate::formats::sheet::sample::Sample;
use crate::formats::{Cells, Note, ReadOptions, Scale, SheetRole, Switch};

const MAX_CANDIDATES: usize = 4;

pub struct Ranking {
    /// Those that are worth offering, the best first. There is at least one.
    offered: Vec<Proposal>,
    pub is_clear: bool,
}

impl Ranking {
    pub fn of(sample: &Sample<'_>) -> Result<Self> {
        Self::under(sample, &Head::all(sample), sample.options)
    }

    fn under(sample: &Sample<'_>, heads: &[Head<'_>], options: &ReadOptions) -> Result<Self> {
        given_options::check_columns(sample, options)?;
        let mut all = proposals(sample, heads, options);
        if options.roles.is_some() || options.rows.is_some() {
            all = vec![given_roles::propose(sample, &all, options)?];
        }
        let mut offered = given_options::agreeing(all, sample, options);
        let Some(best) = offered.first().map(|best| best.standing) else {
            let cause = match sample.width() {
                1 => "no format fits: there is just one column, with no comma, semicolon or tab",
                _ => "no layout of these rows agrees with all that was chosen",
            };
            let error = ReadError::on_line(sample.first().line, cause);
            return Err(error.suggesting(Switch::Format(None)));
        };
        offered.retain(|rival| rival.standing >= best.min(Standing::Possible));
        offered.truncate(MAX_CANDIDATES);
        let is_clear = offered.get(1).is_none_or(|rival| rival.standing < best)
            && (best > Standing::Possible || given_options::has_say(options));
        Ok(Self { offered, is_clear })
    }

    pub fn plan(&self) -> &Plan {
        &self.offered[0].plan
    }

    /// A layout that nearly any rows have says which other they could have.
    pub fn reservation(&self, sample: &Sample<'_>) -> Option<Note> {
        let mut rivals = self.offered.iter().map(|rival| &rival.plan);
        let rival = rivals
            .find(|rival| {
                rival.format() != self.plan().format() && rival.cells != Some(Cells::Values)
            })
            .filter(|_| self.offered[0].standing == Standing::Yielding)?;
        let text = format!("The rows could also be {}.", rival.described(sample));
        Some(Note::guess(text, Switch::Format(Some(rival.format()))))
    }

    pub fn candidates(&self, sample: &Sample<'_>) -> Vec<Alternative> {
        let heads = Head::all(sample);
        let candidate = |Proposal { plan, reason, .. }: &Proposal| {
            Alternative::new(
                plan.described(sample),
                reason,
                leading_to(plan, sample, &heads),
            )
        };
        self.offered.iter().map(candidate).collect()
    }

    pub fn question(&self, sample: &Sample<'_>) -> ReadError {
        let cause = match self.offered.len() {
            1 => "the layout of the rows is not certain",
            _ => "the rows can be read in more than one way",
        };
        let mut question = ReadError::asking(cause, self.candidates(sample));
        if (self.offered.iter()).any(|offer| offer.plan.cells == Some(Cells::Values)) {
            question.cause += ", and they may hold values that need scaling";
        }
        question
    }
}

/// The fewest options, added to those given, under which the plan is taken.
fn leading_to(plan: &Plan, sample: &Sample<'_>, heads: &[Head<'_>]) -> ReadOptions {
    let mut given = sample.options.clone();
    if plan.cells == Some(Cells::Values) && given.scales.is_empty() {
        given.scales.push(Scale::automatic());
    }
    let mut roles = plan.roles.clone();
    while roles.ends_with(&[SheetRole::Data; 2])
        || roles.ends_with(&[SheetRole::Skip])
            && !roles.ends_with(&[SheetRole::Data, SheetRole::Skip])
    {
        roles.pop();
    }
    let leads = |options: &ReadOptions| {
        Ranking::under(sample, heads, options)
            .is_ok_and(|ranking| ranking.is_clear && ranking.plan() == plan)
    };
    let mut simple = [(); 4].map(|()| given.clone());
    simple[1].format = Some(plan.format());
    simple[2].cells = plan.cells;
    simple[3].format = Some(plan.format());
    simple[3].header = Some(plan.header(sample).is_some());
    if let Some(options) = simple.into_iter().find(leads) {
        return options;
    }
    given.roles = Some(roles);
    if !leads(&given) {
        given.rows = Some(plan.rows.clone());
    }
    if !leads(&given) {
        given.cells = plan.cells;
    }
    given
}
