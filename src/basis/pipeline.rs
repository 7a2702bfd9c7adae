//! From a context to a base, stage by stage.

use serde::{Deserialize, Serialize};

use super::simplify::simplify;
use super::{
    Construction, Method, Objective, Optimum, Options, SliceCache, Stage, Trace, canonical_bcai,
    canonical_cai, largest_cap, optimum, steps_towards,
};
use crate::concepts::quasi_features;
use crate::context::Context;
use crate::logic::{Implication, Kind, MAX_COMPOSED_CONDITIONS, Theory};
use crate::run::{Control, Limit, Stop, StopReason};

/// A starting set of a greater size is not simplified: that would take minutes.
pub const MAX_SIMPLIFIED_SIZE: usize = 1_500_000;

/// A set of valid implications, with all that is known about it.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub struct Base {
    /// The kind of its implications.
    pub kind: Kind,
    /// The method that was used, which is `Canonical` where `Completed` gave way.
    pub method: Method,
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
    #[doc(hidden)]
    pub trace: Trace,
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
    /// There are too many sets of conditions; [`Options::max_conditions`] helps.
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

    /// The members of the canonical base that do not follow. Only the published method misses any.
    pub fn missing(&self) -> &[Implication] {
        let published = self
            .construction
            .as_ref()
            .filter(|_| self.method == Method::Published);
        published.map_or(&[], |construction| &construction.missing)
    }

    /// Whether every valid implication of this kind follows.
    pub fn is_complete(&self) -> bool {
        self.cap.is_none() && self.missing().is_empty()
    }

    /// Continues the trace to `best`, which the search for the optimum has found.
    pub(crate) fn adopt(&mut self, elements: usize, best: &[Implication], bound: Bound) {
        let mut theory = Theory::new(self.kind, elements, &self.implications);
        self.trace.steps.extend(steps_towards(&mut theory, best));
        (self.implications, self.stage, self.optimum) =
            (sorted_members(&theory), Stage::Optimal, Some(bound));
    }
}

/// Computes a base. `cache` spares the slices that have not changed since its last use.
pub fn compute(
    context: &Context,
    options: &Options,
    cache: &mut SliceCache,
    control: &Control,
) -> Result<Base, BaseError> {
    let mut base = start(context, options, cache, control)?;
    if options.stage == Stage::Start {
        return Ok(base);
    }
    if base.size() > MAX_SIMPLIFIED_SIZE {
        base.notes.push(format!(
            "Simplification is out of reach: the starting set has size {}, and the limit is {MAX_SIMPLIFIED_SIZE}.",
            base.size()
        ));
        return Ok(base);
    }
    let universe = base.kind.universe(context);
    let mut theory = Theory::new(base.kind, universe.0, &base.implications);
    simplify(&mut theory, &mut base.trace.steps, control)?;
    (base.implications, base.stage) = (sorted_members(&theory), Stage::Simplified);
    if options.stage == Stage::Optimal {
        let timed = control.within(options.time_limit);
        let best = optimum(
            base.kind,
            universe,
            &base.implications,
            options.objective,
            &timed,
            &mut |_| {},
        );
        base.adopt(
            universe.0,
            &best.implications,
            Bound::of(&best, options.objective),
        );
    }
    Ok(base)
}

impl Bound {
    #[doc(hidden)]
    pub fn of(optimum: &Optimum, objective: Objective) -> Self {
        Self {
            objective,
            proved: optimum.proved,
            lower_bound: optimum.lower_bound,
            stop: optimum.stop.map(Stop::from),
        }
    }
}

fn start(
    context: &Context,
    options: &Options,
    cache: &mut SliceCache,
    control: &Control,
) -> Result<Base, BaseError> {
    let kind = options.kind;
    let mut method = match (kind, options.method) {
        (Kind::Axci, Method::Published) => return Err(BaseError::NoConstruction),
        (Kind::Axci, _) => Method::Canonical,
        (_, method) => method,
    };
    let oriented = kind.orient(context)?;
    let (elements, conditions) = kind.universe(context);
    let cap = options
        .max_conditions
        .filter(|&cap| kind.is_biedermann() && cap < conditions);
    let max_under = if kind.is_biedermann() {
        cap.unwrap_or(conditions)
    } else {
        1
    };
    let canonical = if kind.is_biedermann() {
        biedermann_base(&oriented, max_under, control)?
    } else {
        canonical_cai(&oriented, cache, control)?
    };
    let search = || {
        if max_under > MAX_COMPOSED_CONDITIONS {
            return Err(Limit::QuasiFeatureSets {
                most: MAX_COMPOSED_CONDITIONS,
            }
            .into());
        }
        quasi_features(&oriented, max_under, control)
    };
    let mut notes: Vec<String> = Vec::new();
    notes.extend(cap.map(|cap| {
        format!(
            "This base is partial: it covers sets of at most {cap} {}s.",
            kind.dimensions().1
        )
    }));
    let construction = match (method != Method::Canonical).then(search) {
        None => None,
        Some(Err(StopReason::Limit(limit))) if method == Method::Completed => {
            notes.push(format!("The canonical method was used, because {limit}."));
            method = Method::Canonical;
            None
        }
        Some(found) => Some(Construction::new(
            kind, elements, found?, &canonical, control,
        )?),
    };
    let implications = match &construction {
        None => canonical,
        Some(construction) if method == Method::Published => construction.pseudo_features(),
        Some(construction) => {
            [construction.pseudo_features(), construction.missing.clone()].concat()
        }
    };
    let trace = Trace {
        start: implications.clone(),
        steps: Vec::new(),
    };
    Ok(Base {
        kind,
        method,
        stage: Stage::Start,
        implications,
        optimum: None,
        cap,
        notes,
        construction,
        trace,
    })
}

fn biedermann_base(
    oriented: &Context,
    max_under: usize,
    control: &Control,
) -> Result<Vec<Implication>, BaseError> {
    let cap = largest_cap(oriented).min(MAX_COMPOSED_CONDITIONS);
    let found = canonical_bcai(oriented, max_under, control).and_then(|base| {
        match base.iter().map(|member| member.under.len()).max() {
            Some(largest) if largest > MAX_COMPOSED_CONDITIONS => Err(Limit::ComposedSets {
                needed: largest,
                most: MAX_COMPOSED_CONDITIONS,
            }
            .into()),
            _ => Ok(base),
        }
    });
    found.map_err(
        |reason| match (reason, cap.min(max_under.saturating_sub(1))) {
            (StopReason::Limit(_), cap @ 1..) => BaseError::NeedsCap {
                reason: reason.into(),
                cap,
            },
            _ => reason.into(),
        },
    )
}

fn sorted_members(theory: &Theory) -> Vec<Implication> {
    let mut members: Vec<Implication> =
        theory.members().map(|(_, member)| member.clone()).collect();
    members.sort_by(|a, b| {
        (a.premise.len(), &a.premise, &a.under).cmp(&(b.premise.len(), &b.premise, &b.under))
    });
    members
}
