//! Everything there is to say about one implication.

use serde::{Deserialize, Serialize};

use super::{Base, Construction};
use crate::context::Context;
use crate::logic::{
    Checker, Derivation, Implication, Kind, MAX_COMPOSED_CONDITIONS, Theory, Verdict, judge, prove,
};

/// What the table and a base say about an implication.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Answer {
    pub verdict: Verdict,
    /// A derivation from the base that the checker has accepted.
    pub proof: Option<Derivation>,
    /// Why a valid implication has no proof, as a sentence.
    pub unproved: Option<String>,
    /// Whether the paper's base derives it; `None` if it is invalid or that base is not known.
    pub follows_from_published: Option<bool>,
}

impl Answer {
    /// The table's verdict alone.
    pub fn without_base(context: &Context, kind: Kind, asked: &Implication) -> Self {
        Self {
            verdict: judge(context, kind, asked),
            proof: None,
            unproved: None,
            follows_from_published: None,
        }
    }
}

/// The part of a base that an answer rests on.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Grounds {
    pub kind: Kind,
    pub cap: Option<usize>,
    pub implications: Vec<Implication>,
    /// The pseudo-features, where they are known.
    pub published: Option<Vec<Implication>>,
}

/// Judges `asked`, and proves it from `base.implications` if it is valid.
pub fn answer(context: &Context, base: &Base, asked: &Implication) -> Answer {
    let published = base
        .construction
        .as_ref()
        .map(Construction::pseudo_features);
    Grounds {
        kind: base.kind,
        cap: base.cap,
        implications: base.implications.clone(),
        published,
    }
    .answer(context, asked)
}

impl Grounds {
    pub fn answer(&self, context: &Context, asked: &Implication) -> Answer {
        let (kind, elements) = (self.kind, self.kind.universe(context).0);
        let mut answer = Answer::without_base(context, kind, asked);
        if !answer.verdict.is_valid() {
            return answer;
        }
        let side = kind.dimensions().1;
        if kind.is_biedermann() && asked.under.len() > MAX_COMPOSED_CONDITIONS {
            answer.unproved = Some(format!(
                "No proof is sought under more than {MAX_COMPOSED_CONDITIONS} {side}s at once."
            ));
            return answer;
        }
        let past_cap = self.cap.filter(|&cap| asked.under.len() > cap);
        let published = self.published.as_ref().filter(|_| past_cap.is_none());
        answer.follows_from_published =
            published.map(|members| Theory::new(kind, elements, members).derives(asked));
        answer.proof = checked_proof(kind, elements, &self.implications, asked);
        answer.unproved = answer.proof.is_none().then(|| match past_cap {
            Some(cap) => format!("The base is partial: it covers sets of at most {cap} {side}s."),
            None => "This base has no proof of it; the completed base has one.".to_owned(),
        });
        answer
    }
}

/// A derivation of `goal` from `members`, only if the checker accepts it.
pub fn checked_proof(
    kind: Kind,
    elements: usize,
    members: &[Implication],
    goal: &Implication,
) -> Option<Derivation> {
    let relevant: Vec<Implication> = members
        .iter()
        .filter(|member| !member.under.is_disjoint(&goal.under))
        .cloned()
        .collect();
    let proof = prove(&Theory::new(kind, elements, &relevant), goal)?;
    Checker::new(kind, elements, &relevant)
        .check(&proof, goal)
        .is_ok()
        .then_some(proof)
}
