//! The lattice of conditional theories, after Ganter and Obiedkov.

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use crate::context::{Bits, Context, Set, with_width};
use crate::enumeration::{Budget, Candidate, Guide, Trie, by_premise, distinct, set_bytes, walk};
use crate::lattice::intersections;
use crate::logic::{Implication, Kind};
use crate::run::{Control, Limit, Phase, StopReason};

pub const MAX_THEORIES: usize = 4096;
/// Some seconds.
const MOST_STEPS: u64 = 6_000_000_000;

/// A closed set of conditions, and what is new under it. For ACI, read attributes for conditions.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ConditionalTheory {
    /// No further condition obeys all CAI that are valid under these.
    pub conditions: Set,
    /// The fewest implications that must be added to those of all larger sets.
    pub implications: Vec<Implication>,
}

/// What [`theories`](crate::theories()) finds.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Theories {
    /// CAI or ACI.
    pub kind: Kind,
    /// The larger sets of conditions come first.
    pub theories: Vec<ConditionalTheory>,
}

/// The larger sets of conditions come first. More than `most` theories are refused.
pub fn conditional_theories(
    context: &Context,
    most: usize,
    control: &Control,
) -> Result<Vec<ConditionalTheory>, StopReason> {
    let budget = &mut Budget::new(control, Phase::Theories, MOST_STEPS);
    with_width!(context.shape()[1], search(context, most, budget))
}

fn search<const N: usize>(
    context: &Context,
    most: usize,
    budget: &mut Budget,
) -> Result<Vec<ConditionalTheory>, StopReason> {
    let [objects, attributes, conditions] = context.shape();
    let slice = |c| distinct((0..objects).map(|g| Bits::<N>::of(&context.cell(g, c))));
    let slices: Vec<Vec<Bits<N>>> = (0..conditions).map(slice).collect();
    let closed = intersections(&scopes(&slices, attributes, budget)?, conditions, most);
    let mut closed: Vec<Set> = closed
        .ok_or(Limit::Theories { most })?
        .into_iter()
        .collect();
    closed.sort_by(|a, b| (b.len(), a).cmp(&(a.len(), b)));

    let mut theories: Vec<ConditionalTheory> = Vec::new();
    for under in &closed {
        budget.progress = (theories.len(), closed.len());
        let mut guide = NewImplications::<N> {
            known: Trie::new(),
            found: Vec::new(),
        };
        let larger = theories
            .iter()
            .filter(|theory| under.is_subset(&theory.conditions));
        for implication in larger.flat_map(|theory| &theory.implications) {
            budget.spend(32 * N)?;
            (guide.known).insert(
                Bits::of(&implication.premise),
                Bits::of(&implication.conclusion),
            );
        }
        let mut rows = distinct(under.iter().flat_map(|c| slices[c].iter().copied()));
        walk(&mut rows, attributes, &mut guide, budget)?;
        guide.known.release(budget);
        let implication =
            |(premise, conclusion)| Implication::new(premise, conclusion, under.clone());
        theories.push(ConditionalTheory {
            implications: by_premise(guide.found).map(implication).collect(),
            conditions: under.clone(),
        });
    }
    Ok(theories)
}

/// For each row r of any slice and each attribute m, the conditions under which r → m holds.
/// The closed sets are the intersections of these: if a condition does not obey the theory of some
/// others, one of its rows is the premise of an implication that shows it.
fn scopes<const N: usize>(
    slices: &[Vec<Bits<N>>],
    attributes: usize,
    budget: &mut Budget,
) -> Result<FxHashSet<Set>, StopReason> {
    let (all, mut scopes) = (Bits::<N>::below(attributes), FxHashSet::default());
    let rows = distinct(slices.iter().flatten().copied());
    let row_steps = N * slices.iter().map(Vec::len).sum::<usize>() + attributes * slices.len();
    budget.foresee(rows.len() as u64 * row_steps as u64)?;
    for row in rows {
        budget.spend(row_steps)?;
        let closure = |slice: &Vec<Bits<N>>| {
            (slice.iter()).fold(all, |shared, &other| {
                shared & other.or_all_unless(row.is_subset(other))
            })
        };
        let closures: Vec<Bits<N>> = slices.iter().map(closure).collect();
        for m in (all - row).iter() {
            if scopes.insert(
                (0..slices.len())
                    .filter(|&c| closures[c].contains(m))
                    .collect(),
            ) {
                budget.hold(1, set_bytes(slices.len().div_ceil(64)))?;
            }
        }
    }
    Ok(scopes)
}

/// Leads a walk through the sets that are closed under all that is known.
struct NewImplications<const N: usize> {
    known: Trie<N>,
    found: Vec<(Bits<N>, Bits<N>)>,
}

impl<const N: usize> Guide<N> for NewImplications<N> {
    fn saturate(
        &mut self,
        candidate: &Candidate<N>,
        budget: &mut Budget,
    ) -> Result<Bits<N>, StopReason> {
        let set = (self.known).close(candidate.set, |_| true, |set| candidate.is_settled_by(set));
        self.known.settle(budget)?;
        Ok(set)
    }

    fn visit(
        &mut self,
        set: Bits<N>,
        closure: Bits<N>,
        budget: &mut Budget,
    ) -> Result<Option<Bits<N>>, StopReason> {
        if set != closure {
            // What is known gives the rest of the set, so it need not be said.
            let premise = set.iter().fold(set, |premise, m| {
                let reached =
                    (self.known).close(premise.without(m), |_| true, |grown| grown == set);
                if reached == set {
                    premise.without(m)
                } else {
                    premise
                }
            });
            budget.hold(1, 3 * set_bytes(N))?;
            self.known.insert(set, closure);
            self.found.push((premise, closure - set));
        }
        Ok(Some(closure))
    }
}
