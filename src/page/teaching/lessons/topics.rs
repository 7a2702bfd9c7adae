//! What a lesson's page may show: only the words and controls that lessons have introduced so far.

use super::LESSONS;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    Slices,
    Support,
    Kinds,
    Construction,
    Derivations,
    Completeness,
    Optimality,
    Certificates,
    /// What no lesson has: other panels and their views, and files.
    TheRest,
}

impl Topic {
    /// `at` is a lesson and its page.
    pub fn is_known_at(self, at: (usize, usize)) -> bool {
        let (id, page) = match self {
            Self::Slices | Self::Support => ("table", 1),
            Self::Kinds => ("kinds", 1),
            Self::Construction => ("pseudo-features", 0),
            Self::Derivations => ("rules", 0),
            Self::Completeness => ("completeness", 0),
            Self::Optimality => ("optimality", 0),
            Self::Certificates => ("certificates", 0),
            Self::TheRest => return false,
        };
        let lesson = LESSONS.iter().position(|lesson| lesson.id == id);
        lesson.is_some_and(|lesson| (lesson, page) <= at)
    }
}
