//! A computed base with its way from the starting set to the best one found.

use std::sync::Arc;

use super::Position;
use crate::basis::{Chapter, Figures, Found, Method};
use crate::context::Context;
use crate::logic::{Implication, Kind, Step};
use crate::notation::Notation;
use crate::page::jobs::{BaseJob, BaseRecipe, BaseSummary};
use crate::page::playback::Timeline;

/// The answer to a [`BaseJob`].
pub struct Computed {
    pub job: BaseJob,
    pub summary: BaseSummary,
    /// Up to the simplified base.
    pub timeline: Timeline,
}

/// The way on from the simplified base to one that the search has found.
pub struct Onward {
    pub timeline: Timeline,
    pub found: Arc<Found>,
}

/// Positions run through the simplification and on through the steps to the best base.
#[derive(Clone)]
pub struct TracedBase {
    /// The table of the job, with the names and symbols that it has now.
    pub(super) context: Arc<Context>,
    pub computed: Arc<Computed>,
    pub onward: Option<Arc<Onward>>,
}

// By identity: these are large, and never change.
impl PartialEq for TracedBase {
    fn eq(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.context, &other.context) && self.has_same_steps(other)
    }
}

impl TracedBase {
    pub fn has_same_steps(&self, other: &Self) -> bool {
        Arc::ptr_eq(&self.computed, &other.computed)
            && self.onward.as_ref().map(Arc::as_ptr) == other.onward.as_ref().map(Arc::as_ptr)
    }

    /// What a position comes to here. It is never the opening, and the interval only before a second act.
    pub fn resolved(&self, position: Position) -> Position {
        match position {
            Position::Opening | Position::Interval if self.steps() == self.simplified() => {
                Position::Result
            }
            Position::Opening if self.is_published() => Position::Interval,
            Position::Opening => Position::Result,
            other => other,
        }
    }

    /// How many steps have been taken at a position.
    pub fn at(&self, position: Position) -> usize {
        match self.resolved(position) {
            Position::Interval => self.simplified(),
            position => position.step().unwrap_or(usize::MAX).min(self.steps()),
        }
    }

    /// The same up to the simplified base, which no search changes.
    pub fn before_search(self) -> Self {
        Self {
            onward: None,
            ..self
        }
    }

    /// What a worker needs to make the same again.
    pub fn recipe(&self) -> BaseRecipe {
        BaseRecipe {
            job: self.computed.job.clone(),
            found: self.onward.as_ref().map(|onward| onward.found.clone()),
        }
    }

    pub fn context(&self) -> &Arc<Context> {
        &self.context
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

    /// Whether the steps up to the simplified base are those that the paper prints.
    pub fn follows_paper(&self) -> bool {
        self.computed.job.follows_paper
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
        self.computed.timeline.last()
    }

    /// The last position.
    pub fn steps(&self) -> usize {
        self.timeline(usize::MAX).last()
    }

    /// The timeline that holds a position.
    pub fn timeline(&self, position: usize) -> &Timeline {
        match &self.onward {
            Some(onward) if position > self.simplified() => &onward.timeline,
            _ => &self.computed.timeline,
        }
    }

    pub fn timelines(&self) -> impl Iterator<Item = &Timeline> {
        let onward = self.onward.iter().map(|onward| &onward.timeline);
        [&self.computed.timeline].into_iter().chain(onward)
    }

    pub fn chapters(&self) -> impl Iterator<Item = &Chapter> {
        self.timelines().flat_map(|timeline| &timeline.chapters)
    }

    /// The chapter of the step that leads to a position, and its number from 1.
    pub fn chapter(&self, position: usize) -> Option<(&Chapter, usize)> {
        let index = position.checked_sub(1)?;
        (self.chapters().zip(1..)).find(|(chapter, _)| chapter.steps.contains(&index))
    }

    /// The step that leads to a position.
    pub fn step(&self, position: usize) -> Option<Step> {
        self.timeline(position).step(position)
    }

    pub fn figures(&self, position: usize) -> Figures {
        self.timeline(position).figures(position)
    }

    pub fn members(&self, position: usize) -> Vec<Implication> {
        let members = self.timeline(position).members(position);
        members.map(|listed| listed.implication.clone()).collect()
    }

    pub fn best(&self) -> Vec<Implication> {
        self.members(self.steps())
    }
}
