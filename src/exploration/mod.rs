//! Triadic exploration, after Ganter and Obiedkov, and Felde and Stumme.
//!
//! There is no state but the table and its [`Journal`]. The next question is worked out from these
//! each time, so any answer can be taken back and any edit taken in.

mod expert;
mod moves;
mod objection;
mod questions;
mod status;

pub use expert::{Asked, Exploration, hidden_response};
pub use moves::{Opening, Response, answer, begin, put_off, take_back, withdraw};
pub use objection::{Objection, pairs, refuted_under};
pub use status::{Conflict, ExplorationStatus, Question, status};

use crate::context::{Journal, Record};
use crate::logic::{Implication, Kind};

impl Journal {
    pub fn kind(&self) -> Kind {
        if self.is_exchanged {
            Kind::Aci
        } else {
            Kind::Cai
        }
    }

    /// What the answers have confirmed.
    pub fn confirmed(&self) -> impl Iterator<Item = Implication> {
        let confirming = self
            .answered
            .iter()
            .filter(|record| !record.holds_under.is_empty());
        confirming.map(Record::confirmed)
    }
}

impl Record {
    /// A question with no answer yet.
    fn of(question: &Implication) -> Self {
        Self {
            premise: question.premise.clone(),
            conclusion: question.conclusion.clone(),
            under: question.under.clone(),
            ..Self::default()
        }
    }

    pub fn question(&self) -> Implication {
        Implication::new(
            self.premise.clone(),
            self.conclusion.clone(),
            self.under.clone(),
        )
    }

    /// Whether the answer was predicted rightly. `None` without a prediction.
    pub fn is_foreseen(&self) -> Option<bool> {
        Some(*self.predicted.as_ref()? == self.holds_under)
    }

    pub fn confirmed(&self) -> Implication {
        self.question().restricted(self.holds_under.clone())
    }
}
