//! What the engine has established about a base, as data. `words.rs` alone puts it into English.

mod words;

use serde::{Deserialize, Serialize};

use super::{Base, Bound, Certificate, Method, Objective, Shortfall};
use crate::logic::{Implication, Kind};

/// All that may be said of a base. It prints as sentences.
///
/// ```
/// use tribase::{Completeness, Method, Options};
///
/// let table = tribase::read_json(include_str!("../../../assets/examples/running-example.json"))?;
/// let mut options = Options::default();
/// options.method = Method::Published;
///
/// let claims = tribase::base(&table, &options)?.claims();
/// assert_eq!(claims.completeness, Completeness::Incomplete { missing: 3, cap: None });
/// assert!(claims.to_string().contains("No equivalent set has a smaller size."));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Claims {
    /// The kind of its implications.
    pub kind: Kind,
    /// Its count and size.
    pub figures: Figures,
    /// Whether all that is valid follows from it.
    pub completeness: Completeness,
    /// How near it is to the least equivalent set, if that was sought.
    pub optimality: Option<Bound>,
    shortfalls: Vec<Shortfall>,
    /// How many members of the canonical base the pseudo-features miss, if they were computed.
    missed: Option<usize>,
    /// The unreduced set that says the same: the quasi-features and what was added to them, or
    /// else the canonical base.
    unreduced: Figures,
    /// The lower bound of a certificate.
    certified: Option<usize>,
}

/// On what it rests that no equivalent set is smaller.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Optimality {
    /// It is least, and checked prices prove that.
    Certified,
    /// It is least, by the word of the search.
    Searched {
        /// The lower bound that checked prices prove, if there are any.
        certified: Option<usize>,
    },
    /// A smaller set may exist.
    Unproved {
        /// No equivalent set is below this.
        lower_bound: usize,
        /// The lower bound that checked prices prove, if there are any.
        certified: Option<usize>,
    },
}

impl Optimality {
    /// The name in JSON.
    pub fn id(self) -> &'static str {
        match self {
            Self::Certified => "certified",
            Self::Searched { .. } => "searched",
            Self::Unproved { .. } => "unproved",
        }
    }
}

/// The two measures of a set of implications.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Figures {
    /// The number of implications.
    pub count: usize,
    /// The number of names in all premises, conclusions and sets of conditions.
    pub size: usize,
}

impl Figures {
    /// The one that `objective` minimises.
    pub fn by(self, objective: Objective) -> usize {
        match objective {
            Objective::Size => self.size,
            Objective::Count => self.count,
        }
    }

    #[doc(hidden)]
    pub fn of(kind: Kind, implications: &[Implication]) -> Self {
        Self {
            count: implications.len(),
            size: kind.size(implications),
        }
    }
}

/// Which valid implications follow from a base.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub enum Completeness {
    /// All of its kind.
    Complete,
    /// All under sets of up to a size. Larger sets were not looked at.
    UpTo {
        /// That size.
        cap: usize,
    },
    /// Not all.
    Incomplete {
        /// How many members of the canonical base do not follow.
        missing: usize,
        /// The size of the largest sets that were looked at, if not all were.
        cap: Option<usize>,
    },
    /// Those that follow from the given set that it starts from. No table was looked at.
    AsGiven,
}

impl Completeness {
    fn of(base: &Base) -> Self {
        match (base.missing().len(), base.cap) {
            _ if base.is_given => Self::AsGiven,
            (0, None) => Self::Complete,
            (0, Some(cap)) => Self::UpTo { cap },
            (missing, cap) => Self::Incomplete { missing, cap },
        }
    }

    fn cap(self) -> Option<usize> {
        match self {
            Self::Complete | Self::AsGiven => None,
            Self::UpTo { cap } => Some(cap),
            Self::Incomplete { cap, .. } => cap,
        }
    }
}

impl Base {
    /// Whether every valid implication of this kind follows.
    pub fn is_complete(&self) -> bool {
        Completeness::of(self) == Completeness::Complete
    }

    /// What the engine has established about it, with words for that.
    pub fn claims(&self) -> Claims {
        Claims::of(self)
    }
}

impl Claims {
    fn of(base: &Base) -> Self {
        let of = |implications| Figures::of(base.kind, implications);
        let unreduced = match &base.construction {
            None => of(&base.trace.start),
            Some(construction) if base.method == Method::Published => {
                of(&construction.quasi_features)
            }
            Some(construction) => {
                let (found, added) = (of(&construction.quasi_features), of(&construction.missing));
                Figures {
                    count: found.count + added.count,
                    size: found.size + added.size,
                }
            }
        };
        Self {
            kind: base.kind,
            figures: of(&base.implications),
            completeness: Completeness::of(base),
            optimality: base.optimum.clone(),
            shortfalls: base.shortfalls.clone(),
            missed: (base.construction.as_ref()).map(|construction| construction.missing.len()),
            unreduced,
            certified: None,
        }
    }

    /// With what a certificate of the same base proves, from [`certify`](crate::certify) or
    /// [`verify`](crate::verify). That may be more than a search that was cut short has proved.
    pub fn certified_by(mut self, certificate: &Certificate) -> Self {
        let is_alike = |bound: &&mut Bound| bound.objective == certificate.objective;
        if let Some(bound) = self.optimality.as_mut().filter(is_alike) {
            bound.lower_bound = bound.lower_bound.max(certificate.bound);
            if bound.lower_bound == self.figures.by(bound.objective) {
                (bound.proved, bound.stop) = (true, None);
            }
            self.certified = Some(certificate.bound);
        }
        self
    }

    /// `None` unless the optimum was sought.
    pub fn standing(&self) -> Option<Optimality> {
        let bound = self.optimality.as_ref()?;
        let certified = self.certified;
        Some(match bound.proved {
            true if certified == Some(self.figures.by(bound.objective)) => Optimality::Certified,
            true => Optimality::Searched { certified },
            false => Optimality::Unproved {
                lower_bound: bound.lower_bound,
                certified,
            },
        })
    }

    /// Whether no equivalent set is smaller, by proof.
    pub fn is_least(&self) -> bool {
        self.optimality.as_ref().is_some_and(|bound| bound.proved)
    }
}
