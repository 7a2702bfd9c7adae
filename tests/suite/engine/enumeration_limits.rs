//! Enumeration past its limits stops and names the limit.

use std::time::Duration;

use tribase::basis::{SliceCache, canonical_bcai, canonical_cai, largest_cap};
use tribase::concepts::{concepts, quasi_features};
use tribase::context::Context;
use tribase::run::{Control, StopReason};

fn is_limit<T>(result: Result<T, StopReason>) -> bool {
    matches!(result, Err(StopReason::Limit(_)))
}

#[test]
fn quasi_features_are_refused_where_they_are_too_many() {
    let control = Control::unlimited();
    let empty = Context::random([3, 60, 1], 0.0, 1).unwrap();
    assert!(is_limit(quasi_features(&empty, 1, &control)));
    let many_conditions = Context::random([3, 2, 1000], 0.5, 1).unwrap();
    assert!(is_limit(quasi_features(
        &many_conditions,
        usize::MAX,
        &control
    )));
    assert!(quasi_features(&many_conditions, 1, &control).is_ok());
    let within_reach = Context::random([50, 16, 6], 0.5, 1).unwrap();
    assert!(quasi_features(&within_reach, 1, &control).is_ok());
}

#[test]
fn the_largest_cap_is_the_last_that_is_accepted() {
    let control = Control::unlimited();
    let context = Context::random([6, 3, 100], 0.5, 1).unwrap();
    assert_eq!(largest_cap(&context), 2);
    assert!(canonical_bcai(&context, 2, &control).is_ok());
    assert!(is_limit(canonical_bcai(&context, 3, &control)));
}

#[test]
fn many_conditions_are_no_obstacle_where_few_sets_of_them_matter() {
    let context = Context::random([4, 3, 40], 0.0, 1).unwrap();
    assert_eq!(largest_cap(&context), 40);
    let base = canonical_bcai(&context, usize::MAX, &Control::unlimited()).unwrap();
    assert_eq!(base.len(), 3 * 40);
}

#[test]
fn a_deadline_stops_every_enumeration() {
    let context = Context::random([300, 300, 3], 0.8, 1).unwrap();
    let control = Control::unlimited().within(Duration::ZERO);
    let cache = &mut SliceCache::default();
    assert_eq!(concepts(&context, &control), Err(StopReason::Time));
    assert_eq!(quasi_features(&context, 1, &control), Err(StopReason::Time));
    assert_eq!(
        canonical_cai(&context, cache, &control),
        Err(StopReason::Time)
    );
    assert_eq!(canonical_bcai(&context, 3, &control), Err(StopReason::Time));
}

#[test]
fn a_count_is_not_refused_for_the_size_of_its_table() {
    let mut diagonal = {
        let names: Vec<String> = (0..1024).map(|index| format!("n{index}")).collect();
        Context::new(&names, &names, &names).unwrap()
    };
    (0..1024).for_each(|index| diagonal.set([index; 3], true));
    let count = tribase::ConceptSearch::new(&diagonal).count(&Control::unlimited());
    assert_eq!(count, Ok(1024 + 3));
}
