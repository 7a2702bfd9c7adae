//! From a context to a base, stage by stage.

use serde::{Deserialize, Serialize};

use super::route::{mark_undoing, route};
use super::simplify::simplify;
use super::{
    Base, BaseError, Bound, Construction, Method, Optimum, Options, Shortfall, SliceCache, Stage,
    Trace, canonical_bcai, canonical_cai, largest_cap, optimum,
};
use crate::concepts::quasi_features;
use crate::context::Context;
use crate::enumeration::Budget;
use crate::logic::{Implication, Kind, MAX_COMPOSED_CONDITIONS, Theory};
use crate::run::{Control, Limit, Phase, StopReason};

/// A starting set of a greater size is not simplified: that would take minutes.
pub const MAX_SIMPLIFIED_SIZE: usize = 1_500_000;

/// Past about ten seconds of work, simplification ends with what it has.
const MAX_SIMPLIFYING_STEPS: u64 = 10_000_000_000;

/// Computes a base. `cache` spares the slices that have not changed since its last use.
pub fn compute(
    context: &Context,
    options: &Options,
    cache: &mut SliceCache,
    control: &Control,
) -> Result<Base, BaseError> {
    let mut base = compute_before_search(context, options, cache, control)?;
    base.finish(context, options, control)?;
    Ok(base)
}

/// As [`compute`], up to the simplified stage at most. The first worker needs no more code than this.
pub(crate) fn compute_before_search(
    context: &Context,
    options: &Options,
    cache: &mut SliceCache,
    control: &Control,
) -> Result<Base, BaseError> {
    let mut base = start(context, options, cache, control)?;
    if options.stage >= Stage::Simplified {
        base.simplify(context, control)?;
    }
    Ok(base)
}

/// What a search for the optimum has found, before there is a way to it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Found {
    pub implications: Vec<Implication>,
    pub bound: Bound,
}

#[doc(hidden)]
impl Base {
    /// Takes any set of implications, each once, to the stage that `options` name.
    pub(crate) fn from_given(
        context: &Context,
        kind: Kind,
        members: &[Implication],
        options: &Options,
        control: &Control,
    ) -> Result<Self, StopReason> {
        let mut seen = rustc_hash::FxHashSet::default();
        let start: Vec<Implication> = members
            .iter()
            .filter(|&one| seen.insert(one))
            .cloned()
            .collect();
        let mut base = Self {
            kind,
            method: Method::Canonical,
            is_given: true,
            stage: Stage::Start,
            implications: start.clone(),
            optimum: None,
            cap: None,
            notes: Vec::new(),
            shortfalls: Vec::new(),
            construction: None,
            trace: Trace::starting_from(start),
        };
        if options.stage >= Stage::Simplified {
            base.simplify(context, control)?;
        }
        base.finish(context, options, control)?;
        Ok(base)
    }

    /// From the simplified stage to the last, if that is wanted.
    fn finish(
        &mut self,
        context: &Context,
        options: &Options,
        control: &Control,
    ) -> Result<(), StopReason> {
        if options.stage < Stage::Optimal || self.stage < Stage::Simplified {
            return Ok(());
        }
        let found = self.search(context, options, None, control, &mut |_| {});
        self.adopt(context, &found, control)
    }

    /// From the start to the simplified stage, unless the set is too large.
    pub(crate) fn simplify(
        &mut self,
        context: &Context,
        control: &Control,
    ) -> Result<(), StopReason> {
        let budget = &mut Budget::new(control, Phase::Simplifying(1), MAX_SIMPLIFYING_STEPS);
        self.simplify_within(context, budget)
    }

    fn simplify_within(
        &mut self,
        context: &Context,
        budget: &mut Budget,
    ) -> Result<(), StopReason> {
        let (size, most) = (self.size(), MAX_SIMPLIFIED_SIZE);
        if size > most {
            self.note(Shortfall::NotSimplified { size, most });
            return Ok(());
        }
        let mut theory = self.theory(context);
        match simplify(&mut theory, &mut self.trace, budget) {
            Err(StopReason::Limit(limit)) => self.note(Shortfall::PartlySimplified(limit)),
            outcome => outcome?,
        }
        self.arrive(&theory, Stage::Simplified);
        Ok(())
    }

    /// Searches for the least equivalent set, going on from an `earlier` search if there was one.
    /// `improved` hears of each better set or bound.
    pub(crate) fn search(
        &self,
        context: &Context,
        options: &Options,
        earlier: Option<&Found>,
        control: &Control,
        improved: &mut dyn FnMut(Found),
    ) -> Found {
        let (kind, objective) = (self.kind, options.objective);
        let known_bound = earlier.map_or(0, |earlier| earlier.bound.lower_bound);
        let found = |best: &Optimum| {
            let lower_bound = best.lower_bound.max(known_bound);
            let proved = best.proved || lower_bound == objective.measure(kind, &best.implications);
            Found {
                implications: best.implications.clone(),
                bound: Bound {
                    objective,
                    proved,
                    lower_bound,
                    stop: best.stop.filter(|_| !proved).map(Into::into),
                },
            }
        };
        found(&optimum(
            kind,
            kind.universe(context),
            earlier.map_or(&self.implications, |earlier| &earlier.implications),
            objective,
            &control.within(options.time_limit),
            &mut |better| improved(found(better)),
        ))
    }

    /// Continues the trace to what the search has found, or to a nearer set that is no worse.
    pub(crate) fn adopt(
        &mut self,
        context: &Context,
        found: &Found,
        control: &Control,
    ) -> Result<(), StopReason> {
        let (mut theory, objective) = (self.theory(context), found.bound.objective);
        // A search that was ended early still has a result, and that must have its way.
        let control = &control.without_limits();
        route(
            &mut theory,
            &found.implications,
            objective,
            &mut self.trace,
            control,
        )?;
        self.arrive(&theory, Stage::Optimal);
        self.optimum = Some(found.bound.clone());
        Ok(())
    }

    pub(crate) fn theory(&self, context: &Context) -> Theory {
        Theory::new(self.kind, self.kind.universe(context).0, &self.implications)
    }

    pub(crate) fn arrive(&mut self, theory: &Theory, stage: Stage) {
        mark_undoing(self.kind, &mut self.trace.steps);
        (self.implications, self.stage) = (sorted_members(theory), stage);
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
        let found = quasi_features(&oriented, max_under, control)?;
        Construction::new(kind, elements, found, &canonical, control)
    };
    let side = kind.dimensions().1;
    let mut shortfalls = Vec::from_iter(cap.map(|cap| Shortfall::Capped { cap, side }));
    let construction = match (method != Method::Canonical).then(search) {
        None => None,
        Some(Err(StopReason::Limit(limit))) if method == Method::Completed => {
            shortfalls.push(Shortfall::CanonicalInstead(limit));
            method = Method::Canonical;
            None
        }
        Some(found) => Some(found?),
    };
    let implications = match &construction {
        None => canonical,
        Some(construction) if method == Method::Published => construction.pseudo_features(),
        Some(construction) => {
            [construction.pseudo_features(), construction.missing.clone()].concat()
        }
    };
    let trace = Trace::starting_from(implications.clone());
    Ok(Base {
        kind,
        method,
        is_given: false,
        stage: Stage::Start,
        implications,
        optimum: None,
        cap,
        notes: shortfalls.iter().map(Shortfall::to_string).collect(),
        shortfalls,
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

#[cfg(test)]
mod tests {
    use super::*;

    fn simplified(shape: [usize; 3], most_steps: u64) -> (Context, Base) {
        let (context, control) = (
            Context::random(shape, 0.5, 1).unwrap(),
            Control::unlimited(),
        );
        let options = Options {
            method: Method::Canonical,
            ..Options::default()
        };
        let mut base = start(&context, &options, &mut SliceCache::default(), &control).unwrap();
        let budget = &mut Budget::new(&control, Phase::Simplifying(1), most_steps);
        base.simplify_within(&context, budget).unwrap();
        (context, base)
    }

    #[test]
    fn past_its_limit_simplification_ends_with_a_sound_base_and_says_so() {
        let (context, base) = simplified([1, 12, 12], 200_000);
        assert!(matches!(
            base.shortfalls[..],
            [Shortfall::PartlySimplified(_)]
        ));
        assert!(base.size() < base.kind.size(&base.trace.start));
        let verification = crate::verify(&context, &base, &Control::unlimited());
        assert!(verification.unwrap().is_whole());
    }

    #[test]
    fn identical_slices_are_merged_in_steps_proportional_to_their_size() {
        let (_, base) = simplified([0, 512, 512], 500 * 512 * 512);
        assert_eq!((base.implications.len(), base.shortfalls.len()), (1, 0));
    }
}
