//! A computed base: its way from the starting set to the best one found.

use std::sync::Arc;

use tribase::basis::{Grounds, Method, Timeline};
use tribase::context::Context;
use tribase::formats::Notation;
use tribase::jobs::{BaseJob, BaseSummary};
use tribase::logic::{Implication, Kind};

/// The answer to a [`BaseJob`].
pub struct Computed {
    pub job: BaseJob,
    pub summary: BaseSummary,
    /// Up to the simplified base.
    pub timeline: Timeline,
}

/// Positions run through the simplification and on through the steps to the best base.
#[derive(Clone)]
pub struct Course {
    pub computed: Arc<Computed>,
    /// From the simplified base to a smaller one.
    pub onward: Option<Arc<Timeline>>,
}

// By identity: these are large, and never change.
impl PartialEq for Course {
    fn eq(&self, other: &Self) -> bool {
        let identity = |course: &Self| {
            (
                Arc::as_ptr(&course.computed),
                course.onward.as_ref().map(Arc::as_ptr),
            )
        };
        identity(self) == identity(other)
    }
}

impl Course {
    pub fn context(&self) -> &Arc<Context> {
        &self.computed.job.context
    }

    pub fn kind(&self) -> Kind {
        self.computed.job.options.kind
    }

    pub fn summary(&self) -> &BaseSummary {
        &self.computed.summary
    }

    pub fn is_published(&self) -> bool {
        self.summary().method == Method::Published
    }

    pub fn notation(&self) -> Notation<'_> {
        Notation::new(self.context(), self.kind())
    }

    /// How many indices premises and conclusions range over.
    pub fn elements(&self) -> usize {
        self.kind().universe(self.context()).0
    }

    /// The position of the simplified base.
    pub fn simplified(&self) -> usize {
        self.computed.timeline.steps()
    }

    /// The last position.
    pub fn steps(&self) -> usize {
        self.simplified() + self.onward.as_ref().map_or(0, |onward| onward.steps())
    }

    /// The timeline that holds a position, and the position within it.
    pub fn locate(&self, position: usize) -> (&Timeline, usize) {
        let position = position.min(self.steps());
        match &self.onward {
            Some(onward) if position > self.simplified() => (onward, position - self.simplified()),
            _ => (&self.computed.timeline, position),
        }
    }

    /// Count and size at a position.
    pub fn figures(&self, position: usize) -> (usize, usize) {
        let (timeline, position) = self.locate(position);
        timeline.figures(position)
    }

    pub fn members(&self, position: usize) -> Vec<Implication> {
        let (timeline, position) = self.locate(position);
        timeline.members(position).cloned().collect()
    }

    pub fn best(&self) -> Vec<Implication> {
        self.members(self.steps())
    }

    /// What proofs start from: the members of the best base that `is_relevant` accepts.
    pub fn grounds(&self, is_relevant: impl Fn(&Implication) -> bool) -> Grounds {
        let (timeline, last) = self.locate(self.steps());
        Grounds {
            kind: self.kind(),
            cap: self.summary().cap,
            implications: timeline
                .members(last)
                .filter(|member| is_relevant(member))
                .cloned()
                .collect(),
            published: self
                .summary()
                .stages
                .as_ref()
                .map(|stages| stages.pseudo_features().cloned().collect()),
        }
    }
}
