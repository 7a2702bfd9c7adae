//! Everything there is to say about one implication.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::{Base, BaseError, Fault, Method, Options, SliceCache, Stage, compute};
use crate::context::{Context, Dimension};
use crate::logic::{
    Checker, Derivation, Implication, Kind, MAX_COMPOSED_CONDITIONS, Theory, Verdict, judge, prove,
};
use crate::run::Control;

/// Simplifying a larger set would hold up the answer, and the starting set proves as much.
const LARGEST_SIMPLIFIED_SIZE: usize = 5_000;
/// The search for the optimum gets about a fifth of a second, counted so that no clock decides.
const SEARCH_CHECKS: u64 = 2_000;

/// What the table and its base say about an implication.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Answer {
    /// What the table says.
    pub verdict: Verdict,
    /// A derivation that the checker has accepted, or why there is none.
    pub proof: Result<Derivation, Unproved>,
    /// The stage of the base that the proof starts from.
    pub stage: Stage,
    /// Whether the paper's base derives it; `None` if it is invalid or that base is not known.
    pub follows_from_published: Option<bool>,
}

/// Why an implication has no proof. It prints as a lower-case clause.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[non_exhaustive]
pub enum Unproved {
    /// It has a counterexample.
    #[error("it is not valid")]
    Invalid,
    /// It is a Biedermann implication under too many members of this dimension.
    #[error("no proof is sought under more than {MAX_COMPOSED_CONDITIONS} {0}s at once")]
    TooManyConditions(Dimension),
    /// There is no base to prove it from.
    #[error("no proof is given, because {0}")]
    NoBase(BaseError),
    /// The base is the published one, which misses it.
    #[error("this base has no proof of it; the completed base has one")]
    Missed,
    /// It does not fit the set that was asked.
    #[error("it is outside the set's names, or under more than {MAX_COMPOSED_CONDITIONS} at once")]
    Misfit,
    /// It should have one.
    #[error(transparent)]
    Fault(#[from] Fault),
}

/// Judges `asked`, and proves it if it is valid. Of `options`, the kind, method and objective count.
///
/// `base_for` is given the options of a base that is enough, and should call [`proving_base`].
pub(crate) fn answer(
    context: &Context,
    options: &Options,
    asked: &Implication,
    base_for: impl FnOnce(&Options) -> Result<Rc<Base>, BaseError>,
) -> Answer {
    let (kind, elements) = (options.kind, options.kind.universe(context).0);
    let verdict = judge(context, kind, asked);
    let base = if !verdict.is_valid() {
        Err(Unproved::Invalid)
    } else if kind.is_biedermann() && asked.under.len() > MAX_COMPOSED_CONDITIONS {
        Err(Unproved::TooManyConditions(kind.dimensions().1))
    } else {
        let enough = Options {
            stage: Stage::Start,
            time_limit: std::time::Duration::MAX,
            max_conditions: kind.is_biedermann().then_some(asked.under.len().max(1)),
            ..*options
        };
        base_for(&enough).map_err(Unproved::NoBase)
    };
    let published = (base.as_ref().ok()).and_then(|base| base.construction.as_ref());
    Answer {
        verdict,
        stage: base.as_ref().map_or(Stage::Start, |base| base.stage),
        follows_from_published: published
            .map(|paper| Theory::new(kind, elements, &paper.pseudo_features()).derives(asked)),
        proof: base.and_then(|base| {
            let lack = match base.method {
                Method::Published => Unproved::Missed,
                _ => Fault::NoProof.into(),
            };
            checked_proof(kind, elements, &base.implications, asked)?.ok_or(lack)
        }),
    }
}

/// The shortest stage of a base that is soon at hand, and the same on every machine.
pub(crate) fn proving_base(
    context: &Context,
    enough: &Options,
    cache: &mut SliceCache,
    control: &Control,
) -> Result<Base, BaseError> {
    let mut base = compute(context, enough, cache, control)?;
    if base.size() <= LARGEST_SIMPLIFIED_SIZE {
        base.simplify(context, control)?;
        let brief = control.within_checks(SEARCH_CHECKS);
        let found = base.search(context, enough, None, &brief, &mut |_| {});
        if found.bound.proved {
            base.adopt(context, &found, control)?;
        }
    }
    Ok(base)
}

/// A derivation of `goal` from `members` that the checker accepts; `None` if it does not follow.
pub fn checked_proof(
    kind: Kind,
    elements: usize,
    members: &[Implication],
    goal: &Implication,
) -> Result<Option<Derivation>, Fault> {
    let relevant: Vec<Implication> = members
        .iter()
        .filter(|member| !member.under.is_disjoint(&goal.under))
        .cloned()
        .collect();
    let theory = Theory::new(kind, elements, &relevant);
    match prove(&theory, goal) {
        Some(proof) => accepted(kind, elements, &relevant, proof, goal).map(Some),
        None if theory.derives(goal) => Err(Fault::NoProof),
        None => Ok(None),
    }
}

fn accepted(
    kind: Kind,
    elements: usize,
    members: &[Implication],
    proof: Derivation,
    goal: &Implication,
) -> Result<Derivation, Fault> {
    // The checker needs the members that the proof uses, and a base may have very many others.
    let is_given = |member: &&Implication| proof.givens().any(|given| given == *member);
    let used: Vec<Implication> = members.iter().filter(is_given).cloned().collect();
    let checked = Checker::new(kind, elements, &used).check(&proof, goal);
    checked.map(|()| proof).map_err(Fault::RefusedProof)
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::context::Set;
    use crate::logic::{Line, Reason, Refusal};

    #[test]
    fn a_refused_proof_is_a_fault_and_never_a_verdict() {
        let goal = Implication::new(Set::single(0), Set::single(1), Set::single(0));
        let lines = vec![Line {
            implication: goal.clone(),
            reason: Reason::Given,
        }];
        let fault = accepted(Kind::Cai, 2, &[], Derivation { lines }, &goal).unwrap_err();
        assert_eq!(fault, Fault::RefusedProof(Refusal::NotGiven(1)));
        assert!(
            Unproved::from(fault)
                .to_string()
                .contains("fault in Tribase")
        );
        assert_eq!(checked_proof(Kind::Cai, 2, &[], &goal), Ok(None));
    }
}
