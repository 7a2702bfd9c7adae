//! The jobs that look at the table, sent as bytes the way the page sends them.

use std::sync::Arc;

use crate::common::worker::run;
use crate::common::{letters, running_example};
use tribase::concepts::Standing;
use tribase::context::Dimension::{self, Attribute, Condition, Object};
use tribase::context::{Context, Set};
use tribase::lattice::{Finder, Lock};
use tribase::logic::Kind;
use tribase::page::jobs::{
    AugmentJob, ConceptOrder, ConceptsJob, DeriveJob, LineDiagramJob, MeasuresJob, OverviewJob,
    Subject,
};
use tribase::parse_implication;

fn set(side: Dimension, names: &str) -> Set {
    letters(&running_example(), side, names)
}

fn concepts(search: &str, order: ConceptOrder, min_size: [usize; 3]) -> ConceptsJob {
    ConceptsJob {
        context: running_example().into(),
        search: search.to_owned(),
        order,
        min_size,
        finder: Finder::default(),
    }
}

#[test]
fn the_page_lists_the_concepts_of_the_library_largest_first() {
    let job = concepts("", ConceptOrder::Volume, [0; 3]);
    let list = run(&job).unwrap();
    assert_eq!(job.tally(&list), "33 concepts");
    let mut expected = tribase::concepts(&job.context).unwrap();
    expected.sort_by_key(|concept| {
        std::cmp::Reverse(concept.sides().map(Set::len).iter().product::<usize>())
    });
    let listed = (list.listed.iter()).map(|one| (one.objects, &one.intent, &one.modus));
    let expected = (expected.iter()).map(|one| (one.extent.len(), &one.intent, &one.modus));
    assert!(listed.eq(expected));
}

#[test]
fn concepts_are_searched_and_held_to_least_sizes() {
    let job = concepts("abd P", ConceptOrder::Side(Object), [0; 3]);
    let list = run(&job).unwrap();
    assert_eq!(job.tally(&list), "3 of 33 concepts");
    assert_eq!(list.listed[0].first_objects, [0, 2, 3]);
    for (search, min_size, tally) in [
        ("", [6, 0, 0], "0 concepts with at least 6 objects"),
        (
            "nobody",
            [3, 3, 1],
            "0 of 1 concept with at least 3 objects, 3 attributes and 1 condition",
        ),
    ] {
        let job = concepts(search, ConceptOrder::Volume, min_size);
        assert_eq!(job.tally(&run(&job).unwrap()), tally);
    }
}

#[test]
fn a_long_list_is_counted_whole_and_says_that_it_is_cut() {
    let mut cube = Context::random([12; 3], 1.0, 1).unwrap();
    (0..12).for_each(|index| cube.set([index; 3], false));
    let job = ConceptsJob {
        context: cube.into(),
        ..concepts("", ConceptOrder::Volume, [0; 3])
    };
    let list = run(&job).unwrap();
    assert_eq!(
        job.tally(&list),
        "531441 concepts; the first 100000 are listed"
    );
    assert_eq!((list.listed[0].objects, list.listed[0].modus.len()), (8, 8));
}

#[test]
fn derivation_gives_the_third_side_and_ignores_names_that_are_gone() {
    let derived = run(&DeriveJob {
        context: running_example().into(),
        sets: [
            Set::new(),
            set(Attribute, "b").with(40),
            set(Condition, "P"),
        ],
        target: Object,
    });
    let derived = derived.unwrap();
    assert_eq!(derived.sets[0], set(Object, "134"));
    assert_eq!(derived.closure, set(Attribute, "abd"));
    assert!(!derived.is_concept);
}

#[test]
fn a_trial_row_is_judged() {
    let context = Arc::new(running_example());
    let chosen = (set(Attribute, "d"), set(Condition, "P"));
    let trial = run(&AugmentJob {
        pairs: context.product(&chosen.0, &chosen.1),
        chosen: chosen.clone(),
        context,
    });
    let trial = trial.unwrap();
    assert_eq!((trial.concepts_before, trial.concepts_after), (33, 34));
    assert_eq!(trial.new_features, [chosen]);
    assert!(matches!(trial.standing, Standing::QuasiFeature { .. }));
}

#[test]
fn the_finder_marks_what_the_remaining_concepts_agree_on() {
    let mut job = concepts("", ConceptOrder::Volume, [0; 3]);
    job.finder.cycle(Attribute, 2);
    job.finder.cycle(Condition, 1);
    (0..2).for_each(|_| job.finder.cycle(Attribute, 0));
    let list = run(&job).unwrap();
    assert_eq!(job.tally(&list), "1 of 33 concepts");
    assert_eq!(
        list.agreed.inside,
        [set(Object, "2"), set(Attribute, "bcd"), set(Condition, "N")]
    );
    assert_eq!(list.agreed.outside[0], set(Object, "1345"));
}

#[test]
fn the_list_sorts_by_the_measures_that_a_chosen_concept_shows() {
    let orders = [
        ConceptOrder::Stability,
        ConceptOrder::Separation,
        ConceptOrder::Generators,
    ];
    for (measure, order) in orders.into_iter().enumerate() {
        let job = concepts("", order, [1; 3]);
        let value = |one: &tribase::page::jobs::ListedConcept| {
            let feature = (one.intent.clone(), one.modus.clone());
            let texts = run(&MeasuresJob {
                context: job.context.clone(),
                feature,
            })
            .unwrap()
            .texts
            .unwrap();
            assert_eq!(one.measure.as_ref(), Some(&texts[measure].value));
            let numbers = texts[measure]
                .value
                .split('/')
                .map(|number| number.parse::<f64>().unwrap());
            numbers.reduce(|part, whole| part / whole).unwrap()
        };
        let values: Vec<f64> = run(&job).unwrap().listed.iter().map(value).collect();
        assert!(values.is_sorted_by(|a, b| a >= b) && values[0] > values[values.len() - 1]);
    }
}

#[test]
fn a_lattice_is_drawn_or_refused_by_its_limit() {
    let lattice = |context: Context, set| {
        run(&LineDiagramJob {
            context: context.into(),
            subject: Subject::Lattice(Lock {
                side: Condition,
                set,
            }),
            spelling: tribase::Spelling::Names,
        })
    };
    let small = lattice(running_example(), set(Condition, "N")).unwrap();
    assert_eq!(small.nodes.len(), 6);
    let large = lattice(
        Context::random([40, 20, 1], 0.5, 1).unwrap(),
        Set::single(0),
    );
    assert!(
        large
            .unwrap_err()
            .message
            .contains("more than 200 concepts")
    );
}

#[test]
fn the_overview_tries_each_condition_alone() {
    let context = Arc::new(running_example());
    let holds = run(&OverviewJob {
        implications: vec![parse_implication(&context, Kind::Cai, "∅ -> a @ P").unwrap()],
        kind: Kind::Cai,
        context,
    });
    assert_eq!(holds.unwrap(), [set(Condition, "PRK")]);
}
