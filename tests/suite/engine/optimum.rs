//! The optimum against fixed figures and against brute force.

use std::collections::HashMap;
use std::sync::atomic::{AtomicBool, Ordering};
use std::time::Duration;

use crate::common::oracle::{Deriver, equivalent, subsets};
use crate::common::{cases, contexts, seeded};
use proptest::prelude::*;
use tribase::basis::{
    Method, Objective, Optimum, Options, SliceCache, canonical_bcai, compute, optimum,
};
use tribase::context::{Context, Set};
use tribase::logic::{Implication, Kind};
use tribase::run::{Control, StopReason};

fn canonical(context: &Context, kind: Kind) -> Vec<Implication> {
    let cap = if kind.is_biedermann() { usize::MAX } else { 1 };
    canonical_bcai(&kind.orient(context).unwrap(), cap, &Control::unlimited()).unwrap()
}

fn measure(kind: Kind, objective: Objective, base: &[Implication]) -> usize {
    match objective {
        Objective::Size => kind.size(base),
        Objective::Count => base.len(),
    }
}

/// Runs the search, and checks what it promises of every report and of the result.
fn search(
    kind: Kind,
    universe: (usize, usize),
    base: &[Implication],
    objective: Objective,
    control: &Control,
) -> Optimum {
    let mut reports = Vec::new();
    let best = optimum(kind, universe, base, objective, control, &mut |report| {
        reports.push(report.clone())
    });
    reports.push(best.clone());
    let (mut upper, mut lower, mut checked) = (measure(kind, objective, base), 0, base);
    for report in &reports {
        let value = measure(kind, objective, &report.implications);
        assert!(lower <= report.lower_bound && report.lower_bound <= value && value <= upper);
        assert_eq!(report.proved, report.lower_bound == value);
        assert!(report.implications == checked || equivalent(kind, &report.implications, base));
        (upper, lower, checked) = (value, report.lower_bound, &report.implications);
    }
    assert_eq!(best.proved, best.stop.is_none());
    best
}

fn proved(context: &Context, kind: Kind, objective: Objective) -> Vec<Implication> {
    let base = canonical(context, kind);
    let best = search(
        kind,
        kind.universe(context),
        &base,
        objective,
        &Control::unlimited(),
    );
    assert!(best.proved, "{:?}", best.stop);
    best.implications
}

pub fn least_by_brute_force(
    kind: Kind,
    universe: (usize, usize),
    base: &[Implication],
    objective: Objective,
) -> usize {
    let cost = |one: &Implication| measure(kind, objective, std::slice::from_ref(one));
    cheapest_by_brute_force(kind, universe, base, &cost)
}

/// The cheapest cover of all holes by all implications that follow, by exhaustive search.
fn cheapest_by_brute_force(
    kind: Kind,
    (elements, conditions): (usize, usize),
    base: &[Implication],
    cost: &dyn Fn(&Implication) -> usize,
) -> usize {
    fn cheapest(open: Set, columns: &[(usize, Set)], known: &mut HashMap<Set, usize>) -> usize {
        let Some(hole) = open.iter().next() else {
            return 0;
        };
        if let Some(&cost) = known.get(&open) {
            return cost;
        }
        let choices = columns.iter().filter(|(_, covered)| covered.contains(hole));
        let costs = choices.map(|(cost, covered)| cost + cheapest(&open - covered, columns, known));
        let least = costs.min().unwrap();
        known.insert(open, least);
        least
    }
    let grows = |deriver: &mut Deriver, set: &Set, under: &Set| {
        let to = |m| Implication::new(set.clone(), Set::single(m), under.clone());
        (0..elements).any(|m| !set.contains(m) && deriver.derives(&to(m)))
    };
    let mut deriver = Deriver::new(kind, base);
    let (mut holes, mut follow) = (Vec::new(), Vec::new());
    for under in subsets(conditions).skip(1) {
        let lower: Vec<_> = base.iter().filter(|i| i.under != under).cloned().collect();
        for set in subsets(elements) {
            let counts = under.len() == 1
                || kind.is_biedermann() && !grows(&mut Deriver::new(kind, &lower), &set, &under);
            if counts && grows(&mut deriver, &set, &under) {
                holes.push((set.clone(), under.clone()));
            }
            let conclusions = subsets(elements).skip(1).filter(|to| to.is_disjoint(&set));
            let candidates = conclusions.map(|to| Implication::new(set.clone(), to, under.clone()));
            follow.extend(candidates.filter(|i| deriver.derives(i)));
        }
    }
    let column = |i: &Implication| {
        let covers = |(set, level): &(Set, Set)| {
            kind.levels(&i.under).any(|own| own == *level)
                && i.premise.is_subset(set)
                && !i.conclusion.is_subset(set)
        };
        let covered = (0..holes.len()).filter(|&at| covers(&holes[at])).collect();
        (cost(i), covered)
    };
    let columns: Vec<_> = follow.iter().map(column).collect();
    cheapest(Set::full(holes.len()), &columns, &mut HashMap::new())
}

#[test]
fn the_least_figures_of_the_reference_cases_are_reached_and_proved() {
    for case in cases() {
        for kind in [Kind::Cai, Kind::Aci, Kind::Bcai, Kind::Baci] {
            let size = kind.size(&proved(&case.context, kind, Objective::Size));
            let count = proved(&case.context, kind, Objective::Count).len();
            let expected = ["least_size", "least_count"].map(|key| case.figure(kind.id(), key));
            assert_eq!([size, count], expected, "{}, {kind:?}", case.name);
        }
    }
}

#[test]
fn the_running_example_has_bases_that_are_least_in_both_measures() {
    let context = crate::common::running_example();
    for (kind, expected) in [
        (Kind::Cai, (7, 31)),
        (Kind::Aci, (9, 41)),
        (Kind::Bcai, (35, 144)),
        (Kind::Baci, (28, 113)),
    ] {
        for objective in [Objective::Size, Objective::Count] {
            let base = proved(&context, kind, objective);
            assert_eq!(
                (base.len(), kind.size(&base)),
                expected,
                "{kind:?}, {objective:?}"
            );
        }
    }
}

#[test]
fn the_published_bases_of_the_running_example_shrink_to_their_least() {
    for (kind, expected) in [(Kind::Cai, (5, 21)), (Kind::Aci, (7, 30))] {
        for objective in [Objective::Size, Objective::Count] {
            let mut options = Options::default();
            (options.kind, options.method, options.objective) =
                (kind, Method::Published, objective);
            options.time_limit = Duration::MAX;
            let (context, cache) = (crate::common::running_example(), &mut SliceCache::default());
            let base = compute(&context, &options, cache, &Control::unlimited()).unwrap();
            assert_eq!((base.implications.len(), base.size()), expected);
            assert!(base.optimum.unwrap().proved);
        }
    }
}

/// Sparse tables need long conclusions. The figures are from HiGHS, on all holes and all implications.
#[test]
fn sparse_tables_agree_with_an_integer_programming_solver() {
    for (shape, density, expected) in [
        ([6, 6, 3], 0.1, [61, 16, 121]),
        ([8, 6, 4], 0.2, [86, 20, 241]),
        ([12, 7, 3], 0.25, [118, 27, 249]),
        ([6, 5, 6], 0.15, [77, 16, 354]),
        ([3, 5, 4], 0.1, [39, 8, 120]),
    ] {
        let context = Context::random(shape, density, 1).unwrap();
        let goals = [
            (Kind::Cai, Objective::Size),
            (Kind::Cai, Objective::Count),
            (Kind::Bcai, Objective::Size),
        ];
        let least =
            |(kind, objective)| measure(kind, objective, &proved(&context, kind, objective));
        assert_eq!(goals.map(least), expected, "{shape:?}");
    }
}

/// Every subset of the twelve attributes is a hole here, so most are met only as they are left open.
#[test]
fn an_empty_table_gives_a_cycle_and_a_full_one_a_single_implication() {
    for (density, size) in [(0.0, 12 * 4), (1.0, 12 + 2)] {
        let context = Context::random([3, 12, 2], density, 1).unwrap();
        assert_eq!(
            Kind::Cai.size(&proved(&context, Kind::Cai, Objective::Size)),
            size
        );
    }
}

/// Their sets of conditions are far too many to list. The figures are from HiGHS, with a variable for
/// each premise and conclusion, and one more for each condition that they are used under.
#[test]
fn tables_with_many_conditions_agree_with_an_integer_programming_solver() {
    for (shape, density, seed, expected) in [
        ([6, 4, 24], 0.3, 1, 150),
        ([8, 4, 32], 0.2, 1, 175),
        ([5, 5, 14], 0.2, 1, 144),
        ([10, 4, 40], 0.4, 2, 187),
        ([4, 3, 60], 0.3, 1, 154),
        // A cycle of three implications, each under all thirty conditions.
        ([3, 3, 30], 0.0, 1, 3 * 32),
    ] {
        let context = Context::random(shape, density, seed).unwrap();
        let least = proved(&context, Kind::Cai, Objective::Size);
        assert_eq!(Kind::Cai.size(&least), expected, "{shape:?}");
    }
}

#[test]
fn a_deadline_that_passes_with_the_proof_does_not_change_the_base() {
    let context = Context::random([8, 6, 4], 0.3, 1).unwrap();
    for kind in [Kind::Cai, Kind::Bcai] {
        let base: Vec<_> = canonical(&context, kind)
            .iter()
            .map(Implication::proper)
            .collect();
        for objective in [Objective::Size, Objective::Count] {
            let flag = AtomicBool::new(false);
            let run = |control: &Control| {
                optimum(kind, (6, 4), &base, objective, control, &mut |report| {
                    flag.store(report.proved, Ordering::Relaxed)
                })
            };
            let cut = run(&Control::unlimited().cancelled_by(&flag));
            assert_eq!(cut, run(&Control::unlimited()), "{kind:?}, {objective:?}");
        }
    }
}

#[test]
fn a_proof_ends_in_the_same_base_whatever_the_time_limit() {
    let context = Context::random([12, 7, 6], 0.25, 2).unwrap();
    let base = canonical(&context, Kind::Cai);
    let control = Control::unlimited().within(Duration::from_secs(3600));
    let timed = search(Kind::Cai, (7, 6), &base, Objective::Size, &control);
    assert_eq!(
        timed.implications,
        proved(&context, Kind::Cai, Objective::Size)
    );
}

#[test]
fn a_search_that_is_cut_short_keeps_an_equivalent_base() {
    let context = Context::random([30, 12, 6], 0.5, 1).unwrap();
    let base = canonical(&context, Kind::Cai);
    for milliseconds in [0, 20, 100] {
        let control = Control::unlimited().within(Duration::from_millis(milliseconds));
        let best = search(Kind::Cai, (12, 6), &base, Objective::Size, &control);
        assert!(best.stop == Some(StopReason::Time) || best.proved && milliseconds > 0);
    }
}

#[test]
fn a_hopeless_search_names_its_limit() {
    let context = Context::random([3, 300, 1], 0.5, 1).unwrap();
    let base = canonical(&context, Kind::Cai);
    let best = search(
        Kind::Cai,
        (300, 1),
        &base,
        Objective::Size,
        &Control::unlimited(),
    );
    assert!(
        matches!(best.stop, Some(StopReason::Limit(limit)) if limit.to_string().contains("limit of 256"))
    );
    assert!(best.implications == base && best.lower_bound > 0);
}

fn kinds_and_objectives() -> impl Strategy<Value = (Kind, Objective)> {
    let kinds = prop::sample::select(vec![Kind::Cai, Kind::Cai, Kind::Bcai]);
    (
        kinds,
        prop::sample::select(vec![Objective::Size, Objective::Count]),
    )
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn the_optimum_of_a_context_is_that_of_brute_force(context in contexts([6, 4, 3]), (kind, objective) in kinds_and_objectives()) {
        let least = least_by_brute_force(kind, kind.universe(&context), &canonical(&context, kind), objective);
        prop_assert_eq!(measure(kind, objective, &proved(&context, kind, objective)), least);
    }

    /// Least in size, then in count, and then with the fewest members that the start lacks.
    #[test]
    fn of_several_optima_the_nearest_is_taken(context in contexts([6, 4, 3]), (kind, _) in kinds_and_objectives()) {
        let start: Vec<_> = canonical(&context, kind).iter().map(Implication::proper).collect();
        let cost = |one: &Implication| 1_000_000 * kind.size([one]) + 1_000 + usize::from(!start.contains(one));
        let universe = kind.universe(&context);
        let best = search(kind, universe, &start, Objective::Size, &Control::unlimited());
        let least = cheapest_by_brute_force(kind, universe, &start, &cost);
        prop_assert_eq!(best.implications.iter().map(cost).sum::<usize>(), least);
    }

    /// Any implications at all: incomplete, redundant or trivial ones too.
    #[test]
    fn the_optimum_of_any_set_is_that_of_brute_force(
        masks in prop::collection::vec([0..16u64, 0..16, 1..8], 0..8),
        (kind, objective) in kinds_and_objectives(),
    ) {
        let implication = |masks: &[u64; 3]| {
            let [premise, conclusion, under] = masks.map(|mask| Set::from_words(&[mask]));
            Implication::new(premise, conclusion, under)
        };
        let base: Vec<_> = masks.iter().map(implication).collect();
        let best = search(kind, (4, 3), &base, objective, &Control::unlimited());
        prop_assert!(best.proved);
        prop_assert_eq!(best.lower_bound, least_by_brute_force(kind, (4, 3), &base, objective));
    }

    #[test]
    fn the_optimum_of_pairs_is_that_of_brute_force(context in contexts([6, 2, 2])) {
        let (kind, objective) = (Kind::Axci, Objective::Size);
        let least = least_by_brute_force(kind, kind.universe(&context), &canonical(&context, kind), objective);
        prop_assert_eq!(kind.size(&proved(&context, kind, objective)), least);
    }
}
