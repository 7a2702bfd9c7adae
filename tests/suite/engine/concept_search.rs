//! Counting, streaming and pruning the triadic concepts, against brute force.

use std::ops::ControlFlow::{Break, Continue};
use std::sync::atomic::AtomicBool;

use crate::common::oracle::subsets;
use crate::common::{contexts, running_example, seeded};
use proptest::prelude::*;
use tribase::concepts::{Concept, ConceptSearch};
use tribase::context::{Context, Set};
use tribase::export::ListError;
use tribase::run::{Control, Stop};

/// The cube without its diagonal, whose concepts share each index out among the three sides.
fn without_diagonal(side: usize) -> Context {
    let mut context = Context::random([side; 3], 1.0, 1).unwrap();
    (0..side).for_each(|index| context.set([index; 3], false));
    context
}

fn is_large(concept: &Concept, least: [usize; 3]) -> bool {
    (0..3).all(|side| concept.sides()[side].len() >= least[side])
}

fn by_definition(context: &Context) -> Vec<Concept> {
    let [objects, _, conditions] = context.shape();
    let boxes = subsets(objects).flat_map(|extent| {
        subsets(conditions).map(move |modus| Concept {
            intent: context.intent(&extent, &modus),
            extent: extent.clone(),
            modus,
        })
    });
    let mut all: Vec<Concept> = boxes
        .filter(|one| context.extent(&one.intent, &one.modus) == one.extent)
        .filter(|one| context.modus(&one.extent, &one.intent) == one.modus)
        .collect();
    all.sort_by_key(|concept| (concept.modus.clone(), concept.intent.clone()));
    all
}

fn assert_finds(context: &Context, least: [usize; 3], mut expected: Vec<Concept>) {
    expected.retain(|concept| is_large(concept, least));
    let (search, control) = (
        ConceptSearch::new(context).at_least(least),
        &Control::unlimited(),
    );
    let (stream, mut found) = (search.stream(control).unwrap(), Vec::new());
    let outcome = stream.for_each(control, |concept| {
        found.push(concept.clone());
        Continue(())
    });
    assert!(outcome.is_ok() && stream.is_sorted());
    assert_eq!(found, expected, "{least:?}");
    assert_eq!(search.count(control), Ok(expected.len() as u64));
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn large_concepts_are_those_of_the_definition(
        context in prop_oneof![contexts([6, 5, 4]), contexts([4, 7, 5]), contexts([5, 3, 6])],
    ) {
        let all = by_definition(&context);
        for code in 0..64 {
            assert_finds(&context, [code % 4, code / 4 % 4, code / 16], all.clone());
        }
    }
}

#[test]
fn pruning_loses_nothing_on_wider_tables() {
    for (shape, density) in [
        ([70, 66, 3], 0.2),
        ([14, 12, 9], 0.6),
        ([5, 300, 270], 0.01),
    ] {
        let context = Context::random(shape, density, 1).unwrap();
        let all = tribase::concepts(&context).unwrap();
        for least in [
            [1, 1, 1],
            [4, 3, 1],
            [2, 2, 2],
            [0, 4, 0],
            [3, 0, 3],
            [1, 5, 4],
        ] {
            assert_finds(&context, least, all.clone());
        }
    }
}

/// The 3^30 concepts are far beyond the limit on steps, so only pruning can answer.
#[test]
fn least_sizes_prune_the_search() {
    let cube = without_diagonal(30);
    // Each index is missing from exactly one side, so the sides have 60 members in all.
    for least in [[29, 29, 0], [29, 0, 29], [0, 29, 29]] {
        let search = ConceptSearch::new(&cube).at_least(least);
        assert_eq!(
            search.count(&Control::unlimited()),
            Ok(1 + 2 * 30 + 30 * 29)
        );
    }
}

#[test]
fn a_size_beyond_the_table_leaves_nothing() {
    assert_finds(&running_example(), [usize::MAX, 0, 0], Vec::new());
}

#[test]
fn a_list_that_is_searched_for_twice_is_sorted_too() {
    let cube = without_diagonal(12);
    assert_finds(&cube, [0; 3], tribase::concepts(&cube).unwrap());
}

#[test]
fn a_list_too_long_to_sort_starts_at_once_and_says_if_it_breaks_off() {
    let cube = without_diagonal(20);
    let control = Control::unlimited();
    let stream = ConceptSearch::new(&cube).stream(&control).unwrap();
    assert!(!stream.is_sorted());
    let mut seen = 0;
    let outcome = stream.for_each(&control, |concept| {
        let missing = concept.sides().map(|side| &Set::full(20) - side);
        assert_eq!(missing.iter().map(Set::len).sum::<usize>(), 20);
        seen += 1;
        if seen < 1000 { Continue(()) } else { Break(()) }
    });
    assert_eq!((outcome, seen), (Ok(()), 1000));

    let (cancel, mut json) = (AtomicBool::new(true), Vec::new());
    let outcome = stream.write_json(&mut json, &Control::unlimited().cancelled_by(&cancel));
    assert!(matches!(outcome, Err(ListError::Stopped(Stop::Cancelled))));
    assert!(serde_json::from_slice::<serde_json::Value>(&json).is_err());
}
