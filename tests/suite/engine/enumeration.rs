//! Concepts, quasi-features and canonical bases against fixed figures and against brute force.

use std::collections::BTreeSet;

use crate::common::oracle::{Deriver, is_valid, strongest_valid, subsets};
use crate::common::{cases, contexts, seeded};
use proptest::prelude::*;
use tribase::basis::{SliceCache, canonical_bcai, canonical_cai};
use tribase::concepts::{Concept, QuasiFeature, concepts, quasi_features};
use tribase::context::{Context, Set};
use tribase::logic::{Implication, Kind};
use tribase::run::Control;

fn cai(context: &Context) -> Vec<Implication> {
    canonical_cai(context, &mut SliceCache::default(), &Control::unlimited()).unwrap()
}

fn bcai(context: &Context, max_under: usize) -> Vec<Implication> {
    canonical_bcai(context, max_under, &Control::unlimited()).unwrap()
}

fn quasi(context: &Context, max_under: usize) -> Vec<QuasiFeature> {
    quasi_features(context, max_under, &Control::unlimited()).unwrap()
}

/// Tries every set of objects with every set of conditions, so the attributes may be many.
fn concepts_by_definition(context: &Context) -> Vec<Concept> {
    let [objects, _, conditions] = context.shape();
    let mut all = Vec::new();
    for extent in subsets(objects) {
        for modus in subsets(conditions) {
            let intent = context.intent(&extent, &modus);
            if context.extent(&intent, &modus) == extent && context.modus(&extent, &intent) == modus
            {
                let extent = extent.clone();
                all.push(Concept {
                    extent,
                    intent,
                    modus,
                });
            }
        }
    }
    all.sort_by_key(|concept| (concept.modus.clone(), concept.intent.clone()));
    all
}

fn features(context: &Context) -> BTreeSet<(Set, Set)> {
    let all = concepts_by_definition(context).into_iter();
    all.map(|concept| (concept.intent, concept.modus))
        .filter(|(intent, modus)| !intent.is_empty() && !modus.is_empty())
        .collect()
}

fn filled(shape: [usize; 3], holds: impl Fn([usize; 3]) -> bool) -> Context {
    let mut context = Context::random(shape, 1.0, 0).unwrap();
    for triple in context.clone().triples() {
        context.set(triple, holds(triple));
    }
    context
}

fn quasi_features_by_definition(context: &Context) -> Vec<QuasiFeature> {
    let [objects, attributes, conditions] = context.shape();
    let old = features(context);
    let mut all = Vec::new();
    for under in subsets(conditions).skip(1) {
        for premise in subsets(attributes) {
            let closure = context.closure(&premise, &under);
            let augmented = filled([objects + 1, attributes, conditions], |[g, m, c]| {
                context.has([g, m, c]) || g == objects && premise.contains(m) && under.contains(c)
            });
            let itself = BTreeSet::from([(premise.clone(), under.clone())]);
            if closure != premise && (premise.is_empty() || &features(&augmented) - &old == itself)
            {
                let under = under.clone();
                all.push(QuasiFeature {
                    premise,
                    under,
                    closure,
                });
            }
        }
    }
    all.sort_by_key(|q| {
        (
            q.under.len(),
            q.under.clone(),
            q.premise.len(),
            q.premise.clone(),
        )
    });
    all
}

/// Takes the candidates smallest first, and keeps each one to whose premise the earlier ones add nothing.
fn canonical_by_definition(context: &Context, kind: Kind) -> Vec<Implication> {
    let mut candidates = strongest_valid(context, kind);
    candidates
        .retain(|i| i.premise != i.conclusion && (kind.is_biedermann() || i.under.len() == 1));
    candidates.sort_by_key(|i| {
        (
            i.under.len(),
            i.under.clone(),
            i.premise.len(),
            i.premise.clone(),
        )
    });
    let mut base = Vec::new();
    for candidate in candidates {
        let mut deriver = Deriver::new(kind, &base);
        let follows = |m| deriver.derives(&candidate.concluding(Set::single(m)));
        if !candidate.proper().conclusion.iter().any(follows) {
            base.push(candidate);
        }
    }
    base
}

#[test]
fn counts_match_the_reference_cases() {
    for case in cases() {
        let found = concepts(&case.context, &Control::unlimited()).unwrap();
        assert_eq!(found.len(), case.expected["concepts"], "{}", case.name);
        for kind in [Kind::Cai, Kind::Aci, Kind::Bcai, Kind::Baci] {
            let context = kind.orient(&case.context).unwrap();
            let counts = if kind.is_biedermann() {
                [
                    quasi(&context, usize::MAX).len(),
                    bcai(&context, usize::MAX).len(),
                ]
            } else {
                [quasi(&context, 1).len(), cai(&context).len()]
            };
            let keys = ["relevant_quasi_features", "canonical_count"];
            let expected = keys.map(|key| case.figure(kind.id(), key));
            assert_eq!(counts, expected, "{}, {kind:?}", case.name);
        }
    }
}

#[test]
fn quasi_features_of_a_wide_chain_are_a_prefix_and_a_later_attribute() {
    for width in [70, 130] {
        let chain = filled([width + 1, width, 1], |[g, m, _]| m < g);
        let found: Vec<_> = quasi(&chain, 1)
            .into_iter()
            .map(|q| (q.premise, q.closure))
            .collect();
        let pair = |prefix, last| (Set::full(prefix).with(last), Set::full(last + 1));
        let expected: Vec<_> = (0..width)
            .flat_map(|prefix| (prefix + 1..width).map(move |last| pair(prefix, last)))
            .collect();
        assert!(found == expected, "width {width}");
    }
}

#[test]
fn an_edit_recomputes_one_slice() {
    let mut context = Context::random([12, 70, 4], 0.1, 3).unwrap();
    let (mut cache, control) = (SliceCache::default(), Control::unlimited());
    canonical_cai(&context, &mut cache, &control).unwrap();
    assert_eq!(cache.reused(), 0);
    context.set([5, 66, 2], !context.has([5, 66, 2]));
    let edited = canonical_cai(&context, &mut cache, &control).unwrap();
    assert_eq!(cache.reused(), 3);
    assert!(edited == cai(&context));
}

/// A few objects, and many attributes that repeat a few columns.
fn wide_contexts() -> impl Strategy<Value = Context> {
    let width = prop::sample::select(vec![64, 65, 130, 256, 257, 400]);
    (contexts([4, 5, 3]), width, any::<u64>()).prop_map(|(narrow, width, seed)| {
        let [objects, _, conditions] = narrow.shape();
        let mut random = fastrand::Rng::with_seed(seed);
        let origins: Vec<u32> = (0..width).map(|_| random.u32(0..5)).collect();
        filled([objects, width, conditions], |[g, m, c]| {
            narrow.has([g, origins[m] as usize, c])
        })
    })
}

proptest! {
    #![proptest_config(seeded(120))]

    #[test]
    fn concepts_are_those_of_the_definition(context in contexts([6, 6, 6])) {
        prop_assert_eq!(concepts(&context, &Control::unlimited()).unwrap(), concepts_by_definition(&context));
    }

    #[test]
    fn quasi_features_are_those_of_the_definition(context in contexts([4, 4, 4]), cap in 0..5usize) {
        let mut expected = quasi_features_by_definition(&context);
        prop_assert_eq!(&quasi(&context, usize::MAX), &expected);
        expected.retain(|q| q.under.len() <= cap);
        prop_assert_eq!(quasi(&context, cap), expected);
    }

    #[test]
    fn the_cai_base_is_that_of_the_definition(context in contexts([12, 7, 3])) {
        prop_assert_eq!(cai(&context), canonical_by_definition(&context, Kind::Cai));
    }

    #[test]
    fn the_bcai_base_is_that_of_the_definition(context in contexts([6, 4, 5]), cap in 0..5usize) {
        let mut expected = canonical_by_definition(&context, Kind::Bcai);
        prop_assert_eq!(&bcai(&context, usize::MAX), &expected);
        expected.retain(|i| i.under.len() <= cap);
        prop_assert_eq!(bcai(&context, cap), expected);
    }

    #[test]
    fn a_cache_never_changes_the_base(tables in prop::collection::vec(contexts([2, 3, 3]), 6)) {
        let mut cache = SliceCache::default();
        for context in &tables {
            prop_assert_eq!(canonical_cai(context, &mut cache, &Control::unlimited()).unwrap(), cai(context));
        }
    }
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn wide_concepts_are_those_of_the_definition(context in wide_contexts()) {
        prop_assert_eq!(concepts(&context, &Control::unlimited()).unwrap(), concepts_by_definition(&context));
    }

    /// Valid, complete, and each premise closed under the others: that is the canonical base.
    #[test]
    fn wide_bases_are_canonical(context in wide_contexts()) {
        let [objects, attributes, conditions] = context.shape();
        let base = bcai(&context, usize::MAX);
        prop_assert!(base.iter().filter(|i| i.under.len() == 1).eq(&cai(&context)));
        for (at, member) in base.iter().enumerate() {
            prop_assert!(is_valid(&context, Kind::Bcai, member));
            if at % 37 == 0 {
                let others = [&base[..at], &base[at + 1..]].concat();
                let mut deriver = Deriver::new(Kind::Bcai, &others);
                let follows = |m| deriver.derives(&member.concluding(Set::single(m)));
                prop_assert!(!member.proper().conclusion.iter().any(follows));
            }
        }
        let mut deriver = Deriver::new(Kind::Bcai, &base);
        for under in subsets(conditions).skip(1) {
            let intents = subsets(objects).map(|extent| context.intent(&extent, &under));
            for intent in intents.collect::<BTreeSet<_>>() {
                for premise in (0..attributes).step_by(21).map(|m| intent.with(m)) {
                    let closure = context.closure(&premise, &under);
                    prop_assert!(deriver.derives(&Implication::new(premise, closure, under.clone())));
                }
            }
        }
    }
}
