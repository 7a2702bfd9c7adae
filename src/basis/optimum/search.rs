//! The stages of the search, each of which goes on where the one before gave no proof.

use super::closures::MAX_ELEMENTS;
use super::column_generation::Pool;
use super::holes::Problem;
use super::incumbent::{Objective, Optimum, Record};
use super::model::{Effort, Model, too_many};
use super::rounds::{Aim, Rounds};
use crate::enumeration::Budget;
use crate::logic::{Implication, Kind};
use crate::run::{Control, Limit, Phase, StopReason};

/// A longer base is not searched.
const MAX_IMPLICATIONS: usize = 150_000;

/// Ends a search that has no deadline, after an hour or two.
const MAX_STEPS: u64 = 4_000_000_000_000;

/// For a small size among the bases of least count, which is preferred but not proved.
const SIZE_TIE_STEPS: u64 = 200_000_000;

/// Makes one more implication dearer than most savings in size.
const COUNT_WEIGHT: usize = 16;

/// For a base near the start among the least ones: enough to find the nearest at classroom size.
const NEARNESS_STEPS: u64 = 60_000_000;

/// Column generation gives way after this many passes that bring nothing, each longer than the last.
const IDLE_PASSES: usize = 3;
const FIRST_TURNS: usize = 4;

/// The least set equivalent to `base`, which is returned as it is unless a better one is found.
/// Of several, it prefers the one that keeps most members of `base`.
///
/// `universe` is [`Kind::universe`]. `improved` hears of each better base or bound. Unless the
/// control ends the search, the result depends on the other arguments alone.
pub fn optimum(
    kind: Kind,
    universe: (usize, usize),
    base: &[Implication],
    objective: Objective,
    control: &Control,
    improved: &mut dyn FnMut(&Optimum),
) -> Optimum {
    let mut record = Record::new(kind, objective, base, improved);
    record.offer_bounds(evident_bounds(kind, base));
    let outcome = search(kind, universe.0, base, &mut record, control);
    Optimum {
        stop: outcome.err().filter(|_| !record.best.proved),
        ..record.best
    }
}

fn search(
    kind: Kind,
    elements: usize,
    base: &[Implication],
    record: &mut Record,
    control: &Control,
) -> Result<(), StopReason> {
    if base.len() > MAX_IMPLICATIONS {
        let (count, most) = (base.len(), MAX_IMPLICATIONS);
        return Err(Limit::OptimumImplications { count, most }.into());
    }
    if elements > MAX_ELEMENTS {
        let (count, most) = (elements, MAX_ELEMENTS);
        return Err(Limit::OptimumElements { count, most }.into());
    }
    let budget = &mut Budget::new(control, Phase::Optimum, MAX_STEPS);
    let mut problem = Problem::new(kind, elements, base, budget)?;
    record.offer_bounds(problem.simple_bounds());
    if !record.best.proved {
        problem.add_first_holes(budget)?;
    } else if record.objective == Objective::Size {
        return Ok(());
    }
    let rounds = &mut Rounds { problem, record };
    let outcome = match rounds.record.objective {
        Objective::Size if rounds.problem.is_shared() => least_size(rounds, budget),
        Objective::Count if rounds.problem.is_shared() => {
            rounds.repeat(Aim::Bound, &Model::by_count, budget)
        }
        Objective::Size => rounds.repeat(Aim::Bound, &Model::by_conclusions, budget),
        // The simple bound on the count is exact here, and a base of least size meets it.
        Objective::Count => rounds.repeat(Aim::Search(usize::MAX), &Model::by_conclusions, budget),
    };
    if rounds.record.best.proved {
        break_ties(rounds, base);
    }
    outcome
}

/// Where one implication can serve several levels.
fn least_size(rounds: &mut Rounds, budget: &mut Budget) -> Result<(), StopReason> {
    let listed = |longest, effort| {
        move |problem: &mut Problem, budget: &mut Budget| {
            Model::by_size(problem, longest, effort, budget)
        }
    };
    // On most tables the reductions leave little of these lists, however long they are.
    for longest in 1..=3 {
        match rounds.quickly(&listed(longest, Effort::Low), budget) {
            Ok(true) => continue,
            Err(StopReason::Limit(_)) if longest == 1 => {
                rounds.repeat(Aim::Bound, &Model::sides_apart, budget)?
            }
            Ok(false) | Err(StopReason::Limit(_)) => {}
            Err(stop) => return Err(stop),
        }
        break;
    }
    generate(rounds, budget)?;
    // Only a whole list can raise the bound above that of the linear relaxation.
    for longest in [1, 2, 3, 5, usize::MAX] {
        rounds.repeat(Aim::Bound, &listed(longest, Effort::Full), budget)?;
    }
    Err(too_many())
}

/// Takes the bound from the linear relaxation, and looks for a base among what that finds cheap.
fn generate(rounds: &mut Rounds, budget: &mut Budget) -> Result<(), StopReason> {
    let (mut pool, mut idle) = (Pool::default(), 0);
    while idle < IDLE_PASSES && !rounds.record.best.proved {
        let gap = |record: &Record| record.value() - record.best.lower_bound;
        let before = gap(rounds.record);
        pool.extend(rounds.best_members());
        pool.relax(&mut rounds.problem, rounds.record, budget)?;
        let mut core = pool.core(rounds.record.best.lower_bound + idle, budget)?;
        while !rounds.record.best.proved {
            core.extend(rounds.best_members());
            core.sort_unstable();
            core.dedup();
            let model = Model::of(&mut rounds.problem, &core, budget)?;
            let round = rounds.once(Aim::Search(FIRST_TURNS << idle), model, budget)?;
            pool.extend(round.drafted.iter().cloned());
            core.extend(round.drafted);
            if !round.found_holes || round.bound >= rounds.record.value() {
                break;
            }
        }
        idle = if gap(rounds.record) < before {
            0
        } else {
            idle + 1
        };
    }
    Ok(())
}

/// Chooses among the least bases. Steps bound this and the clock does not, so that a proof always
/// ends in the same base. Running out of them only ends the choice.
fn break_ties(rounds: &mut Rounds, start: &[Implication]) {
    let control = &Control::unlimited();
    let budget = |steps| Budget::new(control, Phase::Optimum, steps);
    let is_by_count = rounds.record.objective == Objective::Count;
    let extra = if is_by_count { COUNT_WEIGHT } else { 0 };
    if is_by_count {
        let small =
            |problem: &mut Problem, budget: &mut Budget| {
                if !problem.is_shared() {
                    return Model::by_conclusions(problem, budget);
                }
                Ok(Model::by_size(problem, 3, Effort::Full, budget)?
                    .with_costs(|size, _| size + extra))
            };
        let budget = &mut budget(SIZE_TIE_STEPS);
        let _ = (rounds.problem.add_first_holes(budget))
            .and_then(|()| rounds.repeat(Aim::Base, &small, budget));
    }
    if rounds.record.best.implications == start {
        return;
    }
    let (start, budget) = (rounds.problem.members(start), &mut budget(NEARNESS_STEPS));
    let both = [rounds.best_members(), start.clone()].concat();
    // Mixing the two bases is cheap at any size. Trying all implications is not, so it comes second.
    let mixed = |problem: &mut Problem, budget: &mut Budget| {
        Ok(Model::of(problem, &both, budget)?.favouring(&start, extra))
    };
    let any = |problem: &mut Problem, budget: &mut Budget| {
        let mut model = Model::by_size(problem, usize::MAX, Effort::Low, budget)?;
        model.add_members(problem, &start, budget)?;
        Ok(model.favouring(&start, extra))
    };
    let _ = (rounds.repeat(Aim::Base, &mixed, budget))
        .and_then(|()| rounds.repeat(Aim::Base, &any, budget));
}

/// Bounds on count and size that need no closure: whatever is concluded, and each condition under
/// which something is, must be written at least once.
fn evident_bounds(kind: Kind, base: &[Implication]) -> (usize, usize) {
    let mut written = Implication::default();
    for member in base.iter().map(Implication::proper) {
        if !member.conclusion.is_empty() && !member.under.is_empty() {
            written.conclusion |= &member.conclusion;
            written.under |= &member.under;
        }
    }
    (
        usize::from(!written.under.is_empty()),
        kind.size([&written]),
    )
}
