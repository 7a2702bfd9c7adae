//! A set against itself, against another set, and against its table.

use serde::{Deserialize, Serialize};

use super::ImplicationSet;
use crate::basis::{BaseError, Bound, Figures, Method, Options, SliceCache, compute};
use crate::enumeration::Budget;
use crate::logic::{Counterexample, Implication, Supports, Supposing, Theory, judge};
use crate::run::{Control, Phase, Stop, StopReason};

/// About ten seconds.
const MAX_STEPS: u64 = 10_000_000_000;
const BYTES_PER_COUNTEREXAMPLE: usize = 64;

/// Where two sets part. Both lists hold indices of members.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Comparison {
    /// The members of the first that do not follow from the second.
    pub only_own: Vec<usize>,
    /// The members of the second that do not follow from the first.
    pub only_other: Vec<usize>,
}

impl Comparison {
    /// Whether each follows from the other.
    pub fn is_equivalent(&self) -> bool {
        self.only_own.is_empty() && self.only_other.is_empty()
    }
}

/// What the table says of a set.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct TableReview {
    /// The members that do not hold.
    pub invalid: Vec<InvalidMember>,
    /// How far the others go, unless the table's own base is out of reach.
    pub coverage: Result<Coverage, BaseError>,
}

/// A member that does not hold in the table.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct InvalidMember {
    /// Its index.
    pub member: usize,
    /// There is at least one.
    pub counterexamples: Vec<Counterexample>,
}

/// The valid members of a set, beside a complete base.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Coverage {
    /// The members of the canonical base that do not follow from them. They are complete if there is none.
    pub missing: Vec<Implication>,
    /// The complete base of least size that was found.
    pub best: Figures,
    /// How near that is to the least, if the search was within reach.
    pub bound: Option<Bound>,
}

impl Coverage {
    /// The size of a least complete base, if it is proved.
    pub fn least_size(&self) -> Option<usize> {
        self.bound
            .as_ref()
            .filter(|bound| bound.proved)
            .map(|_| self.best.size)
    }
}

impl ImplicationSet {
    /// The indices of the members that follow from the others. Of two that give each other, only one can go.
    pub fn redundant(&self, control: &Control) -> Result<Vec<usize>, Stop> {
        let theory = self.theory();
        let is_redundant =
            |index, member: &_| theory.would_derive(member, Supposing::without(&[index]));
        Ok(those(&self.members, &theory, is_redundant, control)?)
    }

    /// Compares it with the members of another set of the same names and kind, as [`read_sets`](crate::read_sets) gives them.
    pub fn compare(&self, other: &Self, control: &Control) -> Result<Comparison, Stop> {
        if (self.kind, &self.context) != (other.kind, &other.context) {
            return Err(Stop::Limit(
                "only sets with the same names and kind can be compared".to_owned(),
            ));
        }
        Ok(Comparison {
            only_own: not_following(&self.members, &other.theory(), control)?,
            only_other: not_following(&other.members, &self.theory(), control)?,
        })
    }

    /// Judges it by its [`context`](Self::context). The search for the least size gets `time_limit`.
    pub fn review(
        &self,
        time_limit: std::time::Duration,
        control: &Control,
    ) -> Result<TableReview, Stop> {
        let (context, kind) = (&self.context, self.kind);
        let supports = Supports::new(context, kind);
        let budget = &mut Budget::new(control, Phase::Review, MAX_STEPS);
        let objects = context.shape()[0];
        let mut valid = Vec::new();
        let mut invalid = Vec::new();
        for (member, implication) in self.members.iter().enumerate() {
            let names = implication.premise.len() + implication.conclusion.len();
            budget.progress = (member, self.members.len());
            budget.spend((names * implication.under.len()).saturating_mul(16 + objects / 16))?;
            if supports.is_valid(implication) {
                valid.push(implication.clone());
                continue;
            }
            budget.spend((16 * objects).saturating_mul(kind.universe(context).1))?;
            let counterexamples = judge(context, kind, implication).counterexamples;
            budget.hold(counterexamples.len(), BYTES_PER_COUNTEREXAMPLE)?;
            invalid.push(InvalidMember {
                member,
                counterexamples,
            });
        }
        let options = Options {
            kind,
            method: Method::Canonical,
            time_limit,
            ..Options::default()
        };
        let coverage =
            compute(context, &options, &mut SliceCache::default(), control).and_then(|base| {
                let canonical = &base.trace.start;
                let missing = not_following(
                    canonical,
                    &Theory::new(kind, self.elements(), &valid),
                    control,
                )?;
                Ok(Coverage {
                    missing: missing
                        .into_iter()
                        .map(|index| canonical[index].proper())
                        .collect(),
                    best: Figures::of(kind, &base.implications),
                    bound: base.optimum,
                })
            });
        Ok(TableReview { invalid, coverage })
    }
}

fn not_following(
    members: &[Implication],
    theory: &Theory,
    control: &Control,
) -> Result<Vec<usize>, StopReason> {
    those(
        members,
        theory,
        |_, member| !theory.derives(member),
        control,
    )
}

/// The indices of the members that pass a test, which works on `theory`.
fn those(
    members: &[Implication],
    theory: &Theory,
    test: impl Fn(usize, &Implication) -> bool,
    control: &Control,
) -> Result<Vec<usize>, StopReason> {
    let mut budget = Budget::new(control, Phase::Review, MAX_STEPS);
    let mut found = Vec::new();
    for (index, member) in members.iter().enumerate() {
        budget.progress = (index, members.len());
        budget.spend(theory.take_steps())?;
        found.extend(test(index, member).then_some(index));
    }
    Ok(found)
}
