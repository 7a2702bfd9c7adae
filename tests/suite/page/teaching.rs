//! What the examples claim, the exercises, and augmentation.

use crate::common::oracle::{is_valid, subsets};
use crate::common::{base, letters, running_example};
use proptest::prelude::*;
use tribase::basis::*;
use tribase::concepts::{Standing, augment, quasi_features};
use tribase::context::{Context, Dimension::*};
use tribase::formats::read_json;
use tribase::logic::*;
use tribase::notation::parse_implication;
use tribase::page::teaching::*;
use tribase::run::Control;

fn example_base(id: &str, stage: Stage) -> Base {
    let example = example(id);
    base(&example.context(), example.kind, example.method, stage)
}

fn holds(id: &str, kind: Kind, text: &str) -> bool {
    let context = example(id).context();
    is_valid(
        &context,
        kind,
        &parse_implication(&context, kind, text).unwrap(),
    )
}

#[test]
fn each_example_shows_what_it_claims() {
    let paper = example("paper").context();
    assert!(paper.triples().eq(running_example().triples()));
    let lettered = read_json(include_str!(
        "../../../assets/examples/running-example.json"
    ))
    .unwrap();
    assert!(paper.triples().eq(lettered.triples()));
    for side in tribase::Dimension::ALL {
        assert_eq!(paper.symbols(side), lettered.names(side));
    }
    assert!(holds("animals", Kind::Cai, "flies -> walks @ adult"));
    assert!(holds(
        "market",
        Kind::Bcai,
        "apples -> pears @ Saturday, Sunday"
    ));
    assert!(
        !holds("market", Kind::Cai, "apples -> pears @ Saturday")
            && !holds("market", Kind::Cai, "apples -> pears @ Sunday")
    );
    assert!(
        example_base("trains", Stage::Simplified)
            .implications
            .iter()
            .any(|rule| rule.under.len() == 3)
    );
    assert!(
        example_base("courses", Stage::Simplified)
            .trace
            .steps
            .iter()
            .any(|step| step.action == Move::ShortenConclusion)
    );
    assert!(!example_base("miss", Stage::Start).is_complete());
    assert!(
        example_base("gardens", Stage::Optimal).size()
            < example_base("gardens", Stage::Simplified).size()
    );
}

#[test]
fn no_smaller_table_makes_the_published_method_incomplete() {
    assert_eq!(
        example("miss").context().shape().iter().product::<usize>(),
        12
    );
    let shapes = (1..12).flat_map(|g| (1..12).flat_map(move |m| (1..12).map(move |c| [g, m, c])));
    for [g, m, c] in shapes.filter(|[g, m, c]| g * m * c < 12) {
        for cells in subsets(g * m * c) {
            let mut context = Context::random([g, m, c], 0.0, 0).unwrap();
            cells
                .iter()
                .for_each(|cell| context.set([cell % g, cell / g % m, cell / g / m], true));
            assert!(
                base(&context, Kind::Cai, Method::Published, Stage::Start).is_complete(),
                "{context:?}"
            );
        }
    }
}

#[test]
fn about_half_of_the_questions_are_valid() {
    let context = running_example();
    for kind in Kind::ALL {
        let valid = (0..100)
            .filter(|&number| is_valid(&context, kind, &question(&context, kind, number).unwrap()))
            .count();
        assert!((30..=70).contains(&valid), "{valid} for {kind:?}");
    }
    assert_eq!(question(&Context::default(), Kind::Cai, 0), None);
}

#[test]
fn augmenting_by_d_times_p_adds_one_concept() {
    let context = running_example();
    let run = |attributes, conditions| {
        let chosen = (
            letters(&context, Attribute, attributes),
            letters(&context, Condition, conditions),
        );
        augment(
            &context,
            &context.product(&chosen.0, &chosen.1),
            &chosen,
            &Control::unlimited(),
        )
        .unwrap()
    };
    let found = run("d", "P");
    assert_eq!(
        (
            found.concepts_before,
            found.concepts_after,
            found.new_features.len()
        ),
        (33, 34, 1)
    );
    assert_eq!(run("ad", "P").standing, Standing::Feature);
    assert_eq!(run("", "S").standing, Standing::Empty);
}

proptest! {
    #![proptest_config(crate::common::seeded(60))]

    #[test]
    fn augmentation_and_the_search_agree_on_quasi_features(context in crate::common::contexts([5, 3, 3])) {
        let listed = quasi_features(&context, usize::MAX, &Control::unlimited()).unwrap();
        for chosen in subsets(context.shape()[1]).flat_map(|a| subsets(context.shape()[2]).map(move |c| (a.clone(), c))) {
            let found = augment(&context, &context.product(&chosen.0, &chosen.1), &chosen, &Control::unlimited()).unwrap();
            let is_relevant = matches!(found.standing, Standing::QuasiFeature { implied_attributes, .. } if !implied_attributes.is_empty());
            prop_assert_eq!(is_relevant, listed.iter().any(|quasi| (&quasi.premise, &quasi.under) == (&chosen.0, &chosen.1)));
        }
    }
}
