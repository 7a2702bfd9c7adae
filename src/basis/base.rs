//! A base, and why there may be none.

use serde::{Deserialize, Serialize};

use super::{
    Construction, Fault, Method, Objective, Shortfall, Stage, Trace, with_single_conclusions,
};
use crate::context::Context;
use crate::logic::{Implication, Kind, Step, StepProof};
use crate::run::{Stop, StopReason};

/// A set of valid implications, with all that is known about it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Base {
    /// The kind of its implications.
    pub kind: Kind,
    /// The method that was used, which is `Canonical` where `Completed` gave way.
    pub method: Method,
    /// Whether it starts from a given set, and not from a table. Then `method` means nothing.
    pub is_given: bool,
    /// The stage that was reached.
    pub stage: Stage,
    /// The result.
    pub implications: Vec<Implication>,
    /// The outcome of the search for the optimum, at that stage only.
    pub optimum: Option<Bound>,
    /// The cap on the number of conditions, where it left sets of conditions out.
    pub cap: Option<usize>,
    /// Where the result is not what was asked for, and why, as sentences.
    pub notes: Vec<String>,
    /// `None` for the canonical method.
    #[doc(hidden)]
    pub construction: Option<Construction>,
    /// The way from the starting set to the result.
    pub trace: Trace,
    /// What `notes` is worded from.
    pub(super) shortfalls: Vec<Shortfall>,
}

/// How near a base is known to be to the least equivalent one.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Bound {
    /// What was minimised.
    pub objective: Objective,
    /// Whether the base is proved to be least.
    pub proved: bool,
    /// No equivalent set is below this.
    pub lower_bound: usize,
    /// What cut the search short.
    pub stop: Option<Stop>,
}

/// Why there is no base at all.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[non_exhaustive]
pub enum BaseError {
    /// A×CI was asked for by the published method.
    #[error("the paper gives no construction for A×CI: its only method is canonical")]
    NoConstruction,
    /// There are too many sets of conditions; [`Options::max_conditions`](crate::Options::max_conditions) helps.
    #[error("{reason}; with at most {cap} in a set, a partial base is within reach")]
    NeedsCap {
        /// The limit that was passed.
        reason: Stop,
        /// The largest cap worth trying.
        cap: usize,
    },
    /// The work is past a limit.
    #[error(transparent)]
    Stopped(#[from] Stop),
}

#[doc(hidden)]
impl From<StopReason> for BaseError {
    fn from(reason: StopReason) -> Self {
        Self::Stopped(reason.into())
    }
}

impl Base {
    /// The sum of the sizes of all premises, conclusions and sets of conditions.
    pub fn size(&self) -> usize {
        self.kind.size(&self.implications)
    }

    /// An equivalent set in which every conclusion is one element.
    pub fn with_single_conclusions(&self) -> Vec<Implication> {
        with_single_conclusions(&self.implications)
    }

    /// The members of the canonical base that do not follow. Only the published method misses any.
    pub fn missing(&self) -> &[Implication] {
        let published = self
            .construction
            .as_ref()
            .filter(|_| self.method == Method::Published);
        published.map_or(&[], |construction| &construction.missing)
    }

    /// Each step of its trace with the proof, once the checker has accepted that. `context` is its table.
    ///
    /// ```
    /// let table = tribase::read_json(include_str!("../../assets/examples/running-example.json"))?;
    /// let base = tribase::base(&table, &tribase::Options::default())?;
    /// let notation = tribase::Notation::new(&table, base.kind);
    ///
    /// let (step, proof) = base.checked_steps(&table).nth(3).ok_or("no such step")??;
    /// let halves: Vec<String> = proof.halves().iter().map(|half| notation.half(step, half)).collect();
    /// assert_eq!(halves, ["Decomposition cuts d", "Accumulation gives it back"]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn checked_steps(
        &self,
        context: &Context,
    ) -> impl Iterator<Item = Result<(&Step, StepProof), Fault>> + use<'_> {
        self.trace.replay(self.kind, self.kind.universe(context).0)
    }

    pub(super) fn note(&mut self, shortfall: Shortfall) {
        self.notes.push(shortfall.to_string());
        self.shortfalls.push(shortfall);
    }
}
