//! Every sentence on completeness and optimality, for the page, the exports and the command line.

use std::fmt;

use super::{Claims, Completeness, Figures, Optimality, Shortfall};
use crate::english::{as_sentence, counted, percent};

impl fmt::Display for Figures {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(
            out,
            "{}, total size {}",
            counted(self.count, "implication"),
            self.size
        )
    }
}

impl fmt::Display for Claims {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let sentences = [format!("{}.", self.figures), self.on_completeness()];
        let all = (sentences.into_iter().chain(self.on_optimality()))
            .chain(self.on_certificate())
            .chain(self.on_method());
        out.write_str(&all.collect::<Vec<_>>().join(" "))
    }
}

impl Claims {
    /// All the ways in which the base falls short of a complete and least one.
    pub fn caveats(&self) -> Vec<String> {
        let missing = match self.completeness {
            Completeness::Incomplete { missing, .. } => Some(format!(
                "The published method misses {} of the canonical base{}.",
                counted(missing, "valid implication"),
                self.scope()
            )),
            _ => None,
        };
        let cut_short = self.on_optimality().filter(|_| !self.is_least());
        let notes = self.shortfalls.iter().map(Shortfall::to_string);
        notes.chain(cut_short).chain(missing).collect()
    }
}

#[doc(hidden)]
impl Claims {
    pub fn on_completeness(&self) -> String {
        let (kind, scope) = (self.kind.label(), self.scope());
        match self.completeness {
            Completeness::Complete => {
                format!("The set is complete: every valid {kind} follows from it.")
            }
            Completeness::AsGiven => "The set is equivalent to the given one.".to_owned(),
            Completeness::UpTo { .. } => format!(
                "The set is partial: every valid {kind}{scope} follows from it, and larger sets were not looked at."
            ),
            Completeness::Incomplete { missing, .. } => format!(
                "The set is sound, but not complete: it cannot derive {} of the canonical base{scope}.",
                counted(missing, "valid implication")
            ),
        }
    }

    /// `None` unless the optimum was sought.
    pub fn on_optimality(&self) -> Option<String> {
        let bound = self.optimality.as_ref()?;
        let measure = bound.objective.id();
        Some(match (bound.proved, self.completeness) {
            (true, Completeness::Complete) => format!("Its {measure} is proved optimal."),
            (true, _) => format!("No equivalent set has a smaller {measure}."),
            (false, _) => {
                let reason = bound.stop.as_ref().map(|stop| format!(", because {stop}"));
                as_sentence(format!(
                    "the search for a smaller base was cut short{}: {}",
                    reason.unwrap_or_default(),
                    self.badge()?
                ))
            }
        })
    }

    /// `None` unless there is a certificate.
    pub fn on_certificate(&self) -> Option<String> {
        let objective = self.optimality.as_ref()?.objective;
        let (measure, certified) = (objective.id(), self.certified?);
        Some(match self.standing()? {
            Optimality::Certified => {
                format!(
                    "Checked prices on holes certify that no equivalent set has a {measure} below {certified}."
                )
            }
            Optimality::Searched { .. } => format!(
                "Checked prices on holes certify a {measure} of at least {certified}, and no prices prove more. That {} is least rests on the search.",
                self.figures.by(objective)
            ),
            Optimality::Unproved { .. } => {
                format!("Checked prices on holes certify a {measure} of at least {certified}.")
            }
        })
    }

    /// "proved optimal", "least among equivalent sets" or "size 214, at least 203".
    pub fn badge(&self) -> Option<String> {
        let bound = self.optimality.as_ref()?;
        let measure = self.figures.by(bound.objective);
        Some(match (bound.proved, self.completeness) {
            (true, Completeness::Complete) => "proved optimal".to_owned(),
            (true, _) => "least among equivalent sets".to_owned(),
            (false, _) => format!(
                "{} {measure}, at least {}",
                bound.objective.id(),
                bound.lower_bound
            ),
        })
    }

    /// The best set that is known, in a word or two.
    pub fn rank(&self) -> &'static str {
        match (self.is_least(), self.completeness) {
            (true, Completeness::Complete) => "optimal",
            (true, _) => "least equivalent",
            (false, _) => "best found",
        }
    }

    /// Where the method or the stage is not the one that was asked for.
    pub fn on_method(&self) -> impl Iterator<Item = String> {
        (self.shortfalls.iter())
            .filter(|shortfall| !matches!(shortfall, Shortfall::Capped { .. }))
            .map(Shortfall::to_string)
    }

    /// What it means that the base has no implication.
    pub fn on_emptiness(&self) -> String {
        match self.completeness {
            Completeness::Incomplete { missing, .. } => format!(
                "The published method finds no implication here, and misses {}.",
                counted(missing, "valid one")
            ),
            Completeness::AsGiven => {
                "No implication is needed: all that was given is trivial.".to_owned()
            }
            _ => format!(
                "No implication is needed: all that is valid here{} is trivial.",
                self.scope()
            ),
        }
    }

    /// How the pseudo-features stand to the canonical base, if they were computed.
    pub fn on_pseudo_features(&self) -> Option<String> {
        let scope = self.scope();
        Some(match (self.missed?, self.completeness) {
            (0, Completeness::Complete) => {
                "On this table the pseudo-features are complete already.".to_owned()
            }
            (0, _) => format!(
                "The pseudo-features miss nothing{scope}. Larger sets were not looked at, so more may be missing."
            ),
            (missed, completeness) => format!(
                "The paper’s construction cannot derive {} of the canonical base{scope}. {}",
                counted(missed, "valid implication"),
                match completeness {
                    Completeness::Incomplete { .. } => {
                        "“As published” leaves them out, as the paper does."
                    }
                    _ => "The completed method adds them.",
                }
            ),
        })
    }

    /// The paper's reduction rates, against a set that says the same. `None` if nothing changed.
    pub fn on_reduction(&self) -> Option<String> {
        let source = match (self.missed, self.completeness) {
            (_, Completeness::AsGiven) => "the given set",
            (None, _) => "the canonical base",
            (Some(0), _) | (_, Completeness::Incomplete { .. }) => "the quasi-features",
            _ => "the quasi-features and what they miss",
        };
        let change = |measure: &str, before: usize, after: usize| match before.checked_sub(after) {
            Some(0) => format!("the {measure} is the same"),
            Some(fall) => format!("the {measure} fell by {}", percent(fall, before)),
            None => format!("the {measure} rose by {}", after - before),
        };
        let (before, after) = (self.unreduced, self.figures);
        (before != after).then(|| {
            format!(
                "From {source} ({before}), {} and {}.",
                change("count", before.count, after.count),
                change("size", before.size, after.size)
            )
        })
    }

    /// " under at most 3 conditions", where there is a cap.
    fn scope(&self) -> String {
        let side = self.kind.dimensions().1.noun();
        let scope = |cap: usize| format!(" under at most {}", counted(cap, side));
        self.completeness.cap().map(scope).unwrap_or_default()
    }
}
