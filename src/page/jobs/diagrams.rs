//! Diagrams, laid out and named. The page only fits them to its frame.

use std::sync::Arc;

use serde::{Deserialize, Serialize};

use super::{Failure, Job, Runner};
use crate::context::{Context, Dimension, Set};
use crate::drawing::NamedTriadic;
use crate::lattice::{ConceptChoice, Lock, MAX_DRAWN};
use crate::logic::Kind;
use crate::notation::Spelling;
use crate::page::layout::LineDiagram;
use crate::theories::conditional_theories;

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct LineDiagramJob {
    pub context: Arc<Context>,
    pub subject: Subject,
    pub spelling: Spelling,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Subject {
    Lattice(Lock),
    Side(Dimension, ConceptChoice),
    /// Of CAI or of ACI.
    Theories(Kind),
}

impl Subject {
    /// Tells it from the other diagrams of its table, whatever the names there.
    pub fn id(&self) -> String {
        match self {
            Self::Lattice(Lock { side, set }) => {
                (set.iter()).fold(side.to_string(), |id, index| format!("{id}.{index}"))
            }
            Self::Side(side, _) => side.parts()[1].to_owned(),
            Self::Theories(kind) => kind.id().to_owned(),
        }
    }
}

impl Job for LineDiagramJob {
    type Output = LineDiagram;

    fn run(self, runner: Runner<'_, LineDiagram>) -> Result<LineDiagram, Failure> {
        let (context, spelling) = (&*self.context, self.spelling);
        Ok(match self.subject {
            Subject::Lattice(lock) => {
                LineDiagram::of_lock(context, &lock, &lock.lattice(context)?, spelling)
            }
            Subject::Side(side, choice) => {
                let order = choice.order(context, side, runner.control)?;
                LineDiagram::of_side(context, side, choice, &order, spelling)
            }
            Subject::Theories(kind) => {
                let theories =
                    conditional_theories(&*kind.orient(context)?, MAX_DRAWN, runner.control)?;
                LineDiagram::of_theories(context, kind, &theories, spelling)
            }
        })
    }
}

#[derive(Clone, PartialEq, Serialize, Deserialize)]
pub struct TriadicJob {
    pub context: Arc<Context>,
    pub choice: ConceptChoice,
    pub spelling: Spelling,
    /// The table before an edit or an augmentation, with the same attributes and conditions.
    pub before: Option<Arc<Context>>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct DrawnTriadic {
    pub named: NamedTriadic,
    /// The dots, with no side empty, whose intent and modus were those of no concept before.
    pub new: Set,
}

impl Job for TriadicJob {
    type Output = DrawnTriadic;

    fn run(self, runner: Runner<'_, DrawnTriadic>) -> Result<DrawnTriadic, Failure> {
        let named = NamedTriadic::new(&self.context, self.choice, self.spelling, runner.control)?;
        let net = &named.diagram.net;
        let is_new = |&dot: &usize| {
            let [_, intent, modus] = net.dots[dot].map(|line| net.set(line));
            let is_unknown = |before: &Arc<Context>| before.concept_with(intent, modus).is_none();
            !intent.is_empty() && !modus.is_empty() && self.before.as_ref().is_some_and(is_unknown)
        };
        let new = (0..net.dots.len()).filter(is_new).collect();
        Ok(DrawnTriadic { named, new })
    }
}
