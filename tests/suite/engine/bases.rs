//! The three methods, simplification and the trace against brute force.

use std::sync::Arc;

use crate::common::base;
use crate::common::oracle::{Deriver, equivalent, is_valid, strongest_valid, subsets};
use crate::common::worker::Worker;
use proptest::prelude::*;
use tribase::basis::*;
use tribase::context::{Context, Set};
use tribase::logic::*;
use tribase::page::jobs::AskJob;
use tribase::run::Control;

fn problems() -> impl Strategy<Value = (Context, Kind, Method)> {
    let four_kinds = prop::sample::select(Kind::ALL[..4].to_vec());
    prop_oneof![
        4 => (crate::common::contexts([7, 5, 4]), four_kinds, prop::sample::select(Method::ALL.to_vec())),
        1 => (crate::common::contexts([7, 3, 2]), Just(Kind::Axci), Just(Method::Canonical)),
    ]
}

fn replaced(base: &[Implication], old: &[&Implication], new: &[Implication]) -> Vec<Implication> {
    base.iter()
        .filter(|member| !old.contains(member))
        .chain(new)
        .cloned()
        .collect()
}

/// Every implication that is one element shorter.
fn shortenings(long: &Implication) -> Vec<Implication> {
    let premises = long.premise.iter().map(|m| Implication {
        premise: long.premise.without(m),
        ..long.clone()
    });
    let conclusions = long
        .conclusion
        .iter()
        .map(|m| long.concluding(long.conclusion.without(m)));
    let conditions = long.under.iter().map(|c| Implication {
        under: long.under.without(c),
        ..long.clone()
    });
    premises.chain(conclusions).chain(conditions).collect()
}

proptest! {
    #![proptest_config(crate::common::seeded(300))]

    #[test]
    fn bases_are_sound_and_complete_exactly_when_they_say_so((context, kind, method) in problems()) {
        let base = base(&context, kind, method, Stage::Optimal);
        prop_assert!(base.implications.iter().all(|member| is_valid(&context, kind, member)));
        let mut deriver = Deriver::new(kind, &base.implications);
        prop_assert_eq!(base.is_complete(), deriver.derives_all(&strongest_valid(&context, kind)));
        prop_assert!(base.is_complete() || method == Method::Published);
        prop_assert!(base.missing().iter().all(|missing| is_valid(&context, kind, missing) && !deriver.derives(missing)));
        prop_assert!(equivalent(kind, &base.implications, &with_single_conclusions(&base.implications)));
    }

    #[test]
    fn nothing_is_left_to_simplify((context, kind, method) in problems()) {
        let base = base(&context, kind, method, Stage::Simplified).implications;
        for member in &base {
            for short in shortenings(member) {
                prop_assert!(!equivalent(kind, &base, &replaced(&base, &[member], std::slice::from_ref(&short))), "{:?}", short);
            }
            for other in base.iter().filter(|other| *other < member) {
                let shared = &member.conclusion & &other.conclusion;
                let merged = Implication::new(&member.premise | &other.premise, shared.clone(), &member.under | &other.under);
                let mut parts = vec![merged, member.concluding(&member.conclusion - &shared), other.concluding(&other.conclusion - &shared)];
                parts.retain(|part| !part.conclusion.is_empty());
                let is_smaller = kind.size(&parts) < kind.size([member, other]);
                prop_assert!(!is_smaller || !equivalent(kind, &base, &replaced(&base, &[member, other], &parts)), "{:?}", parts);
                prop_assert!((&member.premise, &member.under) != (&other.premise, &other.under));
            }
        }
    }

    #[test]
    fn the_checker_rejects_a_tampered_step((context, kind, method) in problems(), pick in any::<prop::sample::Index>()) {
        let base = base(&context, kind, method, Stage::Simplified);
        let elements = kind.universe(&context).0;
        let mut set = base.trace.start.clone();
        for step in &base.trace.steps {
            let proof = justify(kind, elements, step).unwrap();
            let refused = |step: &Step, proof: &StepProof| Checker::new(kind, elements, &set).check_step(step, proof).is_err();
            prop_assert!(!refused(step, &proof));
            let mut unproved = proof.clone();
            unproved.removed.pop().or_else(|| unproved.added.pop());
            prop_assert!(refused(step, &unproved));
            // Change an added implication together with the last line of its derivation.
            if let Some(added) = step.added.first() {
                let forged = added.concluding(added.conclusion.toggled(pick.index(elements)));
                let (mut step, mut proof) = (step.clone(), proof.clone());
                proof.added[0].lines.last_mut().unwrap().implication = forged.clone();
                step.added[0] = forged;
                prop_assert!(refused(&step, &proof) || equivalent(kind, &set, &step.applied_to(&set)));
            }
            set = step.applied_to(&set);
        }
        // Nothing of a simplified base may go, whatever is claimed as its proof.
        for member in &set {
            let step = Step::new(Move::Drop, vec![member.clone()], vec![]);
            let itself = Derivation { lines: vec![Line { implication: member.clone(), reason: Reason::Given }] };
            let mut proof = StepProof::default();
            proof.removed.push(itself);
            prop_assert_eq!(Checker::new(kind, elements, &set).check_step(&step, &proof), Err(Refusal::NotGiven(1)));
        }
    }
}

proptest! {
    #![proptest_config(crate::common::seeded(60))]

    #[test]
    fn every_implication_gets_a_proof_or_a_counterexample(context in crate::common::contexts([6, 3, 3]), kind in prop::sample::select(Kind::ALL.to_vec())) {
        let (elements, conditions) = kind.universe(&context);
        let (context, mut worker, mut options) = (Arc::new(context), Worker::default(), Options::default());
        options.kind = kind;
        let conclusions: Vec<Set> = subsets(elements).filter(|set| elements <= 3 || set.len() == 1).collect();
        for (premise, under) in subsets(elements).flat_map(|x| subsets(conditions).map(move |c| (x.clone(), c))) {
            for conclusion in &conclusions {
                let asked = Implication::new(premise.clone(), conclusion.clone(), under.clone());
                let job = AskJob { context: context.clone(), options, implication: asked.clone() };
                let answer = worker.outputs(&job).unwrap().remove(0).answer;
                let is_proved = answer.proof.is_ok_and(|proof| {
                    let givens: Vec<Implication> = proof.givens().cloned().collect();
                    givens.iter().all(|given| is_valid(&context, kind, given)) && Checker::new(kind, elements, &givens).check(&proof, &asked).is_ok()
                });
                prop_assert_eq!(is_proved, is_valid(&context, kind, &asked));
                prop_assert_eq!(answer.verdict.counterexamples.is_empty(), is_valid(&context, kind, &asked));
            }
        }
    }
}

#[test]
fn every_reference_case_has_a_checked_trace() {
    for case in crate::common::cases() {
        for kind in Kind::ALL {
            let base = base(&case.context, kind, Method::Completed, Stage::Simplified);
            assert!(base.is_complete(), "{}", case.name);
            assert!(
                tribase::verify(&case.context, &base, &Control::unlimited()).is_ok(),
                "{}",
                case.name
            );
        }
    }
}

#[test]
fn bases_reach_past_one_word_of_attributes() {
    let context = Context::random([4, 70, 2], 0.5, 3).unwrap();
    let base = base(&context, Kind::Cai, Method::Canonical, Stage::Simplified);
    assert!(
        base.implications
            .iter()
            .any(|member| member.conclusion.iter().any(|m| m >= 64))
    );
    assert!(
        base.implications
            .iter()
            .all(|member| is_valid(&context, Kind::Cai, member))
    );
    assert!(
        tribase::verify(&context, &base, &Control::unlimited())
            .unwrap()
            .is_whole()
    );
}

#[test]
fn many_conditions_need_a_cap_and_give_a_partial_base() {
    let context = Context::random([8, 3, 40], 0.7, 1).unwrap();
    let mut options = Options::default();
    (options.kind, options.stage) = (Kind::Bcai, Stage::Simplified);
    let run = |options: &Options| {
        compute(
            &context,
            options,
            &mut SliceCache::default(),
            &Control::unlimited(),
        )
    };
    assert!(matches!(
        run(&options),
        Err(BaseError::NeedsCap { cap: 2.., .. })
    ));
    options.max_conditions = Some(2);
    let base = run(&options).unwrap();
    assert!(!base.is_complete() && base.notes[0].contains("partial"));
    assert_eq!(
        base.implications
            .iter()
            .map(|member| member.under.len())
            .max(),
        Some(2)
    );
}
