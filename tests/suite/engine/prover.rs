//! Derivability, the prover and the checker against brute force.

use crate::common::oracle::{Deriver, has_all, is_valid, subsets};
use proptest::prelude::*;
use tribase::context::Set;
use tribase::logic::*;

fn set(mask: u8) -> Set {
    (0..8).filter(|i| mask >> i & 1 == 1).collect()
}

fn implication(premise: u8, conclusion: u8, under: u8) -> Implication {
    Implication::new(set(premise), set(conclusion), set(under))
}

fn implications() -> impl Strategy<Value = Implication> {
    (0..16u8, 0..16u8, 0..16u8, 0..8u8).prop_map(|(a, b, y, c)| implication(a & b, y, c))
}

/// `from` as givens, then `result` by `rule`.
fn application(rule: Rule, from: &[Implication], result: &Implication) -> Derivation {
    let given = |implication: &Implication| Line {
        implication: implication.clone(),
        reason: Reason::Given,
    };
    let last = Line {
        implication: result.clone(),
        reason: Reason::By(rule, (0..from.len()).collect()),
    };
    Derivation {
        lines: from.iter().map(given).chain([last]).collect(),
    }
}

const RULES: [Rule; 11] = [
    Rule::NonConstraint,
    Rule::Reflexivity,
    Rule::Augmentation,
    Rule::Transitivity,
    Rule::Decomposition,
    Rule::Pseudotransitivity,
    Rule::Additivity,
    Rule::Accumulation,
    Rule::Simplification,
    Rule::ConditionalComposition,
    Rule::ConditionalDecomposition,
];

proptest! {
    #![proptest_config(crate::common::seeded(150))]

    #[test]
    fn exactly_what_is_derivable_gets_a_checked_proof(
        base in prop::collection::btree_set(implications(), 0..9),
        kind in prop::sample::select(vec![Kind::Cai, Kind::Bcai]),
    ) {
        let base: Vec<_> = base.into_iter().collect();
        let (theory, checker) = (Theory::new(kind, 4, &base), Checker::new(kind, 4, &base));
        let mut oracle = Deriver::new(kind, &base);
        for (premise, conclusion, under) in (0..16).flat_map(|x| (0..16).flat_map(move |y| (0..8).map(move |c| (x, y, c)))) {
            let goal = implication(premise, conclusion, under);
            let proof = prove(&theory, &goal);
            prop_assert_eq!(theory.derives(&goal), oracle.derives(&goal), "{:?}", goal);
            prop_assert_eq!(proof.is_some(), oracle.derives(&goal), "{:?}", goal);
            if let Some(proof) = proof {
                prop_assert_eq!(checker.check(&proof, &goal), Ok(()), "{:#?}", proof);
            }
        }
    }

    #[test]
    fn the_checker_accepts_no_unsound_application(
        from in prop::collection::vec(implications(), 0..3),
        same_conditions in any::<bool>(),
        kind in prop::sample::select(vec![Kind::Cai, Kind::Bcai]),
    ) {
        let mut from = from;
        if same_conditions {
            from.iter_mut().for_each(|given| given.under = set(3));
        }
        let checker = Checker::new(kind, 4, &from);
        let mut oracle = Deriver::new(kind, &from);
        for (premise, conclusion, under) in (0..16).flat_map(|x| (0..16).flat_map(move |y| (0..8).map(move |c| (x, y, c)))) {
            let result = implication(premise, conclusion, under);
            let accepted = RULES.iter().any(|&rule| checker.check(&application(rule, &from, &result), &result).is_ok());
            prop_assert!(!accepted || oracle.derives(&result), "{:?}", result);
        }
    }

    #[test]
    fn verdicts_agree_with_the_definition(context in crate::common::contexts([5, 3, 2]), kind in prop::sample::select(Kind::ALL.to_vec())) {
        let (elements, conditions) = kind.universe(&context);
        let supports = Supports::new(&context, kind);
        for under in subsets(conditions) {
            for (premise, conclusion) in subsets(elements).flat_map(|x| subsets(elements).step_by(3).map(move |y| (x.clone(), y))) {
                let asked = Implication::new(premise, conclusion, under.clone());
                let verdict = judge(&context, kind, &asked);
                prop_assert_eq!(verdict.is_valid(), is_valid(&context, kind, &asked));
                for example in &verdict.counterexamples {
                    prop_assert!(has_all(&context, kind, example.object, &asked.premise, &example.under));
                    prop_assert!(!has_all(&context, kind, example.object, &asked.conclusion, &example.under));
                    prop_assert!(example.under.is_subset(&under) && (!kind.is_biedermann() || example.under == under));
                }
                prop_assert!(!verdict.is_valid() || supports.count(&asked) == verdict.support.len());
            }
        }
    }
}

#[test]
fn the_checker_knows_the_rules_that_the_prover_never_writes() {
    let instances = [
        (
            Rule::Transitivity,
            [implication(1, 2, 1), implication(2, 4, 1)],
            implication(1, 4, 1),
        ),
        (
            Rule::Pseudotransitivity,
            [implication(1, 2, 1), implication(6, 8, 1)],
            implication(5, 8, 1),
        ),
    ];
    for (rule, from, result) in instances {
        assert_eq!(
            Checker::new(Kind::Cai, 4, &from).check(&application(rule, &from, &result), &result),
            Ok(())
        );
    }
}

#[test]
fn conditional_decomposition_is_refused_for_biedermann_kinds() {
    let (from, result) = ([implication(1, 2, 3)], implication(1, 2, 1));
    let proof = application(Rule::ConditionalDecomposition, &from, &result);
    let check = |kind| Checker::new(kind, 2, &from).check(&proof, &result);
    assert_eq!([Kind::Cai, Kind::Aci].map(check), [Ok(()), Ok(())]);
    assert_eq!(
        [Kind::Bcai, Kind::Baci].map(check),
        [
            Err(Refusal::SplitConditions(2)),
            Err(Refusal::SplitConditions(2))
        ]
    );
}

#[test]
fn a_line_may_not_cite_itself() {
    let goal = implication(1, 2, 1);
    let circular = Derivation {
        lines: vec![Line {
            implication: goal.clone(),
            reason: Reason::By(Rule::Decomposition, vec![0]),
        }],
    };
    assert_eq!(
        Checker::new(Kind::Cai, 2, &[]).check(&circular, &goal),
        Err(Refusal::BadCitation(1))
    );
}
