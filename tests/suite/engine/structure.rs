//! Orders, navigation, measures, needless names, conditional theories and association rules, against
//! reference figures and brute force.

use std::collections::BTreeSet;

use crate::common::oracle::{Deriver, is_valid, strongest_valid, subsets};
use crate::common::{contexts, letters, running_example, seeded, structure_cases, table_with};
use proptest::prelude::*;
use tribase::Dimension::{Attribute, Condition, Object};
use tribase::{Concept, Context, Control, Dimension, Implication, Kind, Set, concepts, judge};
use tribase::{associations::*, lattice::*, measures::*, theories::*};

const KINDS: [Kind; 4] = [Kind::Cai, Kind::Aci, Kind::Bcai, Kind::Baci];

fn rules(context: &Context, kind: Kind, support: usize, confidence: f64) -> Vec<AssociationRule> {
    let thresholds = Thresholds {
        support,
        confidence,
    };
    let list =
        association_rules(context, kind, thresholds, usize::MAX, &Control::unlimited()).unwrap();
    assert_eq!(list.cut_short, None);
    list.rules
}

fn theories(context: &Context) -> Vec<ConditionalTheory> {
    conditional_theories(context, MAX_THEORIES, &Control::unlimited()).unwrap()
}

fn generators(context: &Context) -> BTreeSet<(Set, Set)> {
    let gauge = Gauge::new(context, Effort::Thorough);
    let measures = concepts(context)
        .unwrap()
        .into_iter()
        .filter_map(|concept| gauge.measures(&concept));
    measures.flat_map(|measures| measures.generators).collect()
}

fn parts_of(set: &Set) -> impl Iterator<Item = Set> {
    let members: Vec<usize> = set.iter().collect();
    subsets(members.len()).map(move |places| places.iter().map(|place| members[place]).collect())
}

#[test]
fn the_reference_figures_are_met() {
    for case in structure_cases() {
        let (context, name) = (&case.context, &case.name);
        assert_eq!(
            generators(context).len(),
            case.expected["generators"],
            "{name}"
        );
        assert_eq!(theories(context).len(), case.expected["theories"], "{name}");
        for kind in KINDS {
            assert_eq!(
                rules(context, kind, 1, 0.0).len(),
                case.figure("rules", kind.id()),
                "{name}"
            );
        }
    }
}

#[test]
fn the_measures_of_the_running_example_are_those_of_triadic_miner() {
    let table = running_example();
    let texts = |intent, modus| {
        let concept = table
            .concept_with(
                &letters(&table, Attribute, intent),
                &letters(&table, Condition, modus),
            )
            .unwrap();
        let measures = Gauge::new(&table, Effort::Thorough)
            .measures(&concept)
            .unwrap();
        measures.texts(&concept).map(|text| text.value)
    };
    assert_eq!(texts("ab", "R")[0], "3/8");
    assert_eq!(texts("bd", "N")[1], "3/17");
}

#[test]
fn a_stability_out_of_reach_is_given_as_bounds_and_says_so() {
    let table = Context::random([15, 60, 1], 0.85, 1).unwrap();
    let whole = table
        .concept_with(
            &table.intent(&Set::full(15), &Set::single(0)),
            &Set::single(0),
        )
        .unwrap();
    let rough = Gauge::new(&table, Effort::Quick).measures(&whole).unwrap();
    let sparse = Context::random([22, 60, 1], 0.75, 1).unwrap();
    let top = sparse
        .concept_with(
            &sparse.intent(&Set::full(22), &Set::single(0)),
            &Set::single(0),
        )
        .unwrap();
    let [quick, thorough] =
        [Effort::Quick, Effort::Thorough].map(|effort| Gauge::new(&sparse, effort).stability(&top));
    assert!(
        quick.least < thorough.least && thorough.most < quick.most,
        "{quick:?} {thorough:?}"
    );
    let exact = Gauge::new(&table, Effort::Thorough)
        .stability(&whole)
        .exact()
        .unwrap();
    assert!(rough.stability.least <= exact && exact <= rough.stability.most);
    let bounded = Measures {
        stability: quick,
        ..rough
    };
    assert!(
        bounded.texts(&top)[0]
            .meaning
            .ends_with("these are bounds.")
    );
}

#[test]
fn extents_have_their_true_covers_though_they_are_not_closed_under_intersection() {
    let table = table_with([4, 2, 2], "111 211 212 222 311 322 421 422");
    let order = ConceptChoice::default()
        .order(&table, Object, &Control::unlimited())
        .unwrap();
    let [small, large] =
        ["2", "234"].map(|names| order.position(&letters(&table, Object, names)).unwrap());
    assert!(order.covers.contains(&(small, large)));
}

#[test]
fn a_search_for_rules_that_is_cut_short_says_so() {
    let thresholds = Thresholds {
        support: 1,
        confidence: 0.0,
    };
    let list = association_rules(
        &running_example(),
        Kind::Cai,
        thresholds,
        5,
        &Control::unlimited(),
    )
    .unwrap();
    assert_eq!(list.rules.len(), 5);
    assert!(list.shortfall().is_some_and(|note| note.contains('5')));
    assert!(conditional_theories(&running_example(), 18, &Control::unlimited()).is_err());
}

#[test]
fn the_largest_concepts_are_chosen_with_the_corners() {
    let table = Context::random([12, 8, 5], 0.6, 1).unwrap();
    let (all, control) = (concepts(&table).unwrap(), Control::unlimited());
    assert!(ConceptChoice::default().concepts(&table, &control).is_err());
    let cells = |concept: &Concept| concept.sides().map(Set::len).iter().product::<usize>();
    let chosen = ConceptChoice {
        min_size: [0; 3],
        largest: Some(10),
    }
    .concepts(&table, &control)
    .unwrap();
    assert_eq!(
        (chosen.concepts.len(), chosen.passed_over as usize),
        (13, all.len() - 13)
    );
    let least = chosen
        .concepts
        .iter()
        .map(cells)
        .filter(|&cells| cells > 0)
        .min()
        .unwrap();
    assert!(
        all.iter()
            .all(|concept| cells(concept) <= least || chosen.concepts.contains(concept))
    );
}

proptest! {
    #![proptest_config(seeded(150))]

    #[test]
    fn covers_have_nothing_between_and_labels_give_the_sets_back(context in contexts([7, 5, 4])) {
        for side in Dimension::ALL {
            let order = ConceptChoice::default().order(&context, side, &Control::unlimited()).unwrap();
            let sets: BTreeSet<Set> = concepts(&context).unwrap().iter().map(|concept| concept.sides()[side as usize].clone()).collect();
            prop_assert_eq!(order.sets.len(), sets.len());
            let below = |a: &Set, b: &Set| a != b && a.is_subset(b);
            for (a, small) in order.sets.iter().enumerate() {
                for (b, large) in order.sets.iter().enumerate() {
                    let covers = below(small, large) && !sets.iter().any(|between| below(small, between) && below(between, large));
                    prop_assert_eq!(order.covers.contains(&(a, b)), covers);
                }
                prop_assert_eq!(&order.within(a).iter().fold(Set::new(), |all, at| &all | &order.own(at)), small);
            }
        }
    }

    #[test]
    fn measures_follow_their_definitions(context in contexts([7, 4, 4])) {
        let gauge = Gauge::new(&context, Effort::Thorough);
        for concept @ Concept { extent, intent, modus } in &concepts(&context).unwrap() {
            let Some(measures) = gauge.measures(concept) else {
                prop_assert!(concept.sides().iter().any(|side| side.is_empty()));
                continue;
            };
            let survives = |kept: &Set| context.intent(kept, modus) == *intent && context.modus(kept, intent) == *modus;
            let share = parts_of(extent).filter(survives).count() as f64 / f64::from(1 << extent.len());
            prop_assert_eq!(measures.stability.exact(), Some(share));

            let around = context.triples().filter(|&[g, m, c]| extent.contains(g) || intent.contains(m) && modus.contains(c));
            prop_assert_eq!(measures.separation, ((extent.len() * intent.len() * modus.len()) as u64, around.count() as u64));

            let gives = |u: &Set, v: &Set| !u.is_empty() && !v.is_empty() && context.extent(u, v) == *extent;
            let is_least = |(u, v): &(Set, Set)| gives(u, v) && !u.iter().any(|m| gives(&u.without(m), v)) && !v.iter().any(|c| gives(u, &v.without(c)));
            let mut expected: Vec<(Set, Set)> = parts_of(intent).flat_map(|u| parts_of(modus).map(move |v| (u.clone(), v))).filter(is_least).collect();
            let mut found = measures.generators;
            expected.sort();
            found.sort();
            prop_assert!(measures.has_all_generators);
            prop_assert_eq!(found, expected);
        }
    }

    #[test]
    fn a_lock_leads_to_concepts_and_back_to_its_own(context in contexts([5, 4, 4])) {
        let all = concepts(&context).unwrap();
        for (concept, side) in all.iter().flat_map(|concept| Dimension::ALL.map(|side| (concept, side))) {
            let lock = Lock { side, set: concept.sides()[side as usize].clone() };
            let lattice = lock.lattice(&context).unwrap();
            prop_assert!(lattice.concepts.contains(concept));
            prop_assert!(lattice.concepts.iter().all(|node| all.contains(node) && lock.set.is_subset(node.sides()[side as usize])));
            let [rows, columns] = lock.others().map(|other| other as usize);
            let is_closed = |set: &Set| {
                let mut sets = [(); 3].map(|()| lock.set.clone());
                sets[columns] = set.clone();
                sets[rows] = context.completed(sets.clone(), lock.others()[0]).sides()[rows].clone();
                context.completed(sets, lock.others()[1]).sides()[columns] == set
            };
            prop_assert_eq!(lattice.concepts.len(), subsets(context.shape()[columns]).filter(is_closed).count());
            prop_assert_eq!(lattice.own_rows.iter().map(Set::len).sum::<usize>(), context.shape()[rows]);
        }
    }

    #[test]
    fn needless_names_can_go_and_leave_the_concepts_as_many(context in contexts([7, 4, 3])) {
        let found = needless_names(&context, &Control::unlimited()).unwrap();
        for side in Dimension::ALL {
            let slice = |index: usize| -> BTreeSet<[usize; 3]> {
                let own = context.triples().filter(|triple| triple[side as usize] == index);
                own.map(|mut triple| { triple[side as usize] = 0; triple }).collect()
            };
            let count = context.shape()[side as usize];
            for index in 0..count {
                let own = slice(index);
                let larger = (0..count).map(slice).filter(|other| own.is_subset(other) && *other != own);
                let is_full = own.len() * count == context.shape().iter().product::<usize>();
                let expected = is_full || (0..index).any(|other| slice(other) == own) || larger.reduce(|a, b| &a & &b) == Some(own);
                prop_assert_eq!(found.iter().any(|name| (name.side, name.index) == (side, index)), expected);
            }
        }
        let reduced = without_needless(&context, &found);
        prop_assert_eq!(concepts(&reduced).unwrap().len(), concepts(&context).unwrap().len());
    }

    #[test]
    fn theories_are_the_closed_sets_with_just_what_is_new(context in contexts([5, 4, 4])) {
        let (found, conditions) = (theories(&context), context.shape()[2]);
        let valid = strongest_valid(&context, Kind::Cai);
        let obeys = |c: usize, under: &Set| {
            let everything = Implication::new(Set::new(), Set::full(context.shape()[1]), Set::new());
            let mut theory = valid.iter().chain([&everything]).filter(|one| one.under == *under);
            theory.all(|one| is_valid(&context, Kind::Cai, &one.restricted(Set::single(c))))
        };
        let closed: BTreeSet<Set> = subsets(conditions).map(|under| (0..conditions).filter(|&c| obeys(c, &under)).collect()).collect();
        prop_assert_eq!(found.iter().map(|theory| theory.conditions.clone()).collect::<BTreeSet<_>>(), closed);
        for theory in &found {
            // All on one level, so that only what holds under the whole set is used.
            let level = |one: &Implication| one.restricted(Set::single(0));
            let above = found.iter().filter(|other| theory.conditions.is_subset(&other.conditions));
            let known: Vec<Implication> = above.flat_map(|other| &other.implications).map(level).collect();
            for one in valid.iter().filter(|one| one.under == theory.conditions) {
                prop_assert!(Deriver::new(Kind::Cai, &known).derives(&level(one)));
            }
            for new in &theory.implications {
                prop_assert_eq!(&judge(&context, Kind::Cai, new).holds_under, &theory.conditions);
                let others: Vec<Implication> = known.iter().filter(|one| **one != level(new)).cloned().collect();
                prop_assert!(!Deriver::new(Kind::Cai, &others).derives(&level(new)));
            }
        }
    }

    #[test]
    fn rules_have_exceptions_and_true_figures_and_thresholds_only_filter(context in contexts([9, 4, 4]), support in 1..4_usize, tenths in 0..10_usize) {
        for kind in KINDS {
            let mut all = rules(&context, kind, 1, 0.0);
            for rule in &all {
                let verdict = judge(&context, kind, &rule.implication);
                prop_assert!(!verdict.is_valid());
                prop_assert_eq!((rule.support, rule.premise_support), (verdict.support.len(), verdict.cases));
                let anyway = judge(&context, kind, &Implication { premise: Set::new(), ..rule.implication.clone() });
                prop_assert!((rule.lift - verdict.confidence() / anyway.confidence()).abs() < 1e-9);
            }
            all.retain(|rule| rule.support >= support && 10 * rule.support >= tenths * rule.premise_support);
            prop_assert_eq!(rules(&context, kind, support, tenths as f64 / 10.0), all);
        }
    }
}

#[test]
fn only_a_concept_of_the_table_has_measures() {
    let table = running_example();
    let concepts = tribase::concepts(&table).unwrap();
    let measured = |concept: &Concept| tribase::measures(&table, concept).is_some();
    assert_eq!(concepts.iter().filter(|one| measured(one)).count(), 30);

    let mut stranger = concepts.into_iter().find(measured).unwrap();
    stranger.extent = stranger.extent.toggled(0);
    assert!(!measured(&stranger));
    stranger.modus.insert(900);
    assert!(!measured(&stranger));
}
