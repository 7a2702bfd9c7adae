//! Sets of implications with no table, against brute force.

use std::time::Duration;

use proptest::prelude::*;
use tribase::*;

use super::certificates::holds;
use super::optimum::least_by_brute_force;
use crate::common::oracle::{Deriver, equivalent, has_all, is_valid, strongest_valid, subsets};
use crate::common::{contexts, running_example};

fn kinds() -> impl Strategy<Value = Kind> {
    prop::sample::select(Kind::ALL.to_vec())
}

/// Names for which a row has at most nine cells, so that all rows can be tried.
fn names(kind: Kind) -> Context {
    let shape = if kind == Kind::Axci {
        [0, 2, 2]
    } else {
        [0, 3, 3]
    };
    Context::random(shape, 0.0, 0).unwrap()
}

fn implication(context: &Context, kind: Kind, masks: [u8; 4]) -> Implication {
    let (elements, conditions) = kind.universe(context);
    let set = |mask: u8, len| (0..len).filter(|i| mask >> i & 1 == 1).collect::<Set>();
    let under = if kind == Kind::Axci { 1 } else { masks[3] };
    Implication::new(
        set(masks[0] & masks[1], elements),
        set(masks[2], elements),
        set(under, conditions),
    )
}

fn set_of(context: &Context, kind: Kind, masks: &[[u8; 4]]) -> ImplicationSet {
    let members = masks.iter().map(|&masks| implication(context, kind, masks));
    ImplicationSet::new(context.clone(), kind, members.collect()).unwrap()
}

fn masks() -> impl Strategy<Value = Vec<[u8; 4]>> {
    prop::collection::vec(any::<[u8; 4]>(), 0..8)
}

/// The table of all rows that keep every member.
fn models(set: &ImplicationSet) -> Context {
    let [_, attributes, conditions] = set.context.shape();
    let table_of = |rows: &[Set]| {
        let mut table = Context::random([rows.len(), attributes, conditions], 0.0, 0).unwrap();
        rows.iter()
            .enumerate()
            .for_each(|(g, row)| table.add_pairs(g, row));
        table
    };
    let keeps_all = |row: &Set| {
        let table = table_of(std::slice::from_ref(row));
        set.members
            .iter()
            .all(|member| is_valid(&table, set.kind, member))
    };
    table_of(&Vec::from_iter(
        subsets(attributes * conditions).filter(keeps_all),
    ))
}

fn read(text: &str, kind: Kind) -> ImplicationSet {
    let mut options = SetOptions::default();
    options.kind = Some(kind);
    read_set(text, &options).unwrap().set
}

fn parsed(set: &ImplicationSet, text: &str) -> Implication {
    read_implication(&set.context, set.kind, text).unwrap()
}

proptest! {
    #![proptest_config(crate::common::seeded(200))]

    #[test]
    fn what_follows_has_a_proof_and_what_is_not_entailed_a_countermodel(kind in kinds(), given in masks(), questions in masks()) {
        let set = set_of(&names(kind), kind, &given);
        let models = models(&set);
        for asked in set_of(&set.context, kind, &questions).members {
            let consequence = set.ask(&asked).unwrap();
            prop_assert_eq!(consequence.follows(), Deriver::new(kind, &set.members).derives(&asked));
            prop_assert_eq!(consequence.is_entailed(), is_valid(&models, kind, &asked));
            prop_assert_eq!(consequence.follows(), consequence.stopping_short().count() == 0);
            match &consequence.evidence {
                Evidence::Proof(proof) => {
                    let typed = set.notation().derivation(proof).join("\n");
                    let checked = set.check_derivation(&typed).unwrap();
                    prop_assert_eq!(checked.proves(), Some(&asked), "{}\n{:?}", typed, checked);
                }
                Evidence::Countermodel(table) => {
                    prop_assert!(table.shape()[0] == 1 && !is_valid(table, kind, &asked));
                    prop_assert!(set.members.iter().all(|member| is_valid(table, kind, member)));
                }
                Evidence::EntailedOnly => prop_assert!(kind.is_biedermann()),
            }
            for closure in &consequence.closures {
                let to = |from: &Set, set: &Set, under: &Set| Implication::new(from.clone(), set.clone(), under.clone());
                let mut reached = asked.premise.clone();
                for round in &closure.rounds {
                    prop_assert!(!set.refutes_by(&reached, &closure.under, &asked));
                    prop_assert!(!round.added.is_empty() && round.added.is_disjoint(&reached));
                    match &round.by {
                        Firing::Member(index) => {
                            let member = &set.members[*index];
                            prop_assert!(kind.is_on(&member.under, &closure.under) && member.premise.is_subset(&reached));
                            prop_assert_eq!(&round.added, &(&member.conclusion - &reached));
                        }
                        Firing::Composition(parts) => {
                            prop_assert_eq!(&parts.iter().fold(Set::new(), |all, part| &all | part), &closure.under);
                            let mut deriver = Deriver::new(kind, &set.members);
                            prop_assert!(parts.iter().all(|part| *part != closure.under && deriver.derives(&to(&reached, &round.added, part))));
                        }
                    }
                    reached |= &round.added;
                    prop_assert_eq!(&reached, &round.set);
                }
                let mut deriver = Deriver::new(kind, &set.members);
                let whole: Set = (0..4).filter(|&m| deriver.derives(&to(&asked.premise, &Set::single(m), &closure.under))).collect();
                prop_assert!(reached == whole && closure.set == whole);
                prop_assert_eq!(set.refutes_by(&whole, &closure.under, &asked), !asked.conclusion.is_subset(&whole));
            }
        }
    }

    #[test]
    fn redundancy_and_equivalence_agree_with_the_rules(kind in kinds(), one in masks(), other in masks()) {
        let [one, other] = [one, other].map(|masks| set_of(&names(kind), kind, &masks));
        let control = &Control::unlimited();
        let those = |set: &ImplicationSet, test: &dyn Fn(usize) -> bool| Vec::from_iter((0..set.members.len()).filter(|&index| test(index)));
        let follows = |from: &ImplicationSet, goal| Deriver::new(kind, &from.members).derives(goal);
        prop_assert_eq!(one.redundant(control).unwrap(), those(&one, &|index| follows(&one.without(index), &one.members[index])));
        let comparison = one.compare(&other, control).unwrap();
        prop_assert_eq!(&comparison.only_own, &those(&one, &|index| !follows(&other, &one.members[index])));
        prop_assert_eq!(&comparison.only_other, &those(&other, &|index| !follows(&one, &other.members[index])));
        prop_assert_eq!(comparison.is_equivalent(), equivalent(kind, &one.members, &other.members));
    }

    #[test]
    fn the_least_equivalent_set_is_least_and_certified(kind in kinds(), given in masks(), by_count in any::<bool>()) {
        let set = set_of(&names(kind), kind, &given);
        let mut options = Options::default();
        options.objective = if by_count { Objective::Count } else { Objective::Size };
        options.time_limit = Duration::from_secs(600);
        let base = set.base(&options, &Control::unlimited()).unwrap();
        let universe = kind.universe(&set.context);
        prop_assert!(equivalent(kind, &set.members, &base.implications) && !base.is_complete());
        prop_assert_eq!(options.objective.measure(kind, &base.implications), least_by_brute_force(kind, universe, &set.members, options.objective));
        let certificate = verify(&set.context, &base, &Control::unlimited()).unwrap().certificate.unwrap().unwrap();
        prop_assert!(holds(kind, universe, &set.members, &certificate));
    }

    #[test]
    fn exactly_what_a_set_entails_is_valid_in_its_table(kind in kinds(), given in masks()) {
        let set = set_of(&names(kind), kind, &given);
        let table = set.table(&Control::unlimited()).unwrap();
        prop_assert_eq!(strongest_valid(&table, kind), strongest_valid(&models(&set), kind));
    }

    #[test]
    fn a_review_agrees_with_the_table(kind in kinds(), table in contexts([5, 3, 2]), given in masks(), kept in any::<u16>()) {
        let mut set = set_of(&table, kind, &given);
        let least = crate::common::base(&table, kind, Method::Completed, Stage::Optimal);
        set.members.extend((least.implications.iter().enumerate()).filter(|(index, _)| *index != usize::from(kept % 8)).map(|(_, one)| one.clone()));
        let review = set.review(Duration::from_secs(600), &Control::unlimited()).unwrap();
        let (valid, invalid): (Vec<_>, Vec<_>) = set.members.iter().cloned().partition(|one| is_valid(&table, kind, one));
        prop_assert_eq!(Vec::from_iter(review.invalid.iter().map(|one| set.members[one.member].clone())), invalid);
        for InvalidMember { member, counterexamples, .. } in &review.invalid {
            let (member, example) = (&set.members[*member], &counterexamples[0]);
            let has = |side| has_all(&table, kind, example.object, side, &example.under);
            prop_assert!(has(&member.premise) && !has(&member.conclusion));
        }
        let coverage = review.coverage.unwrap();
        let mut deriver = Deriver::new(kind, &valid);
        prop_assert_eq!(coverage.missing.is_empty(), deriver.derives_all(&strongest_valid(&table, kind)));
        prop_assert!(coverage.missing.iter().all(|one| is_valid(&table, kind, one) && !deriver.derives(one)));
        prop_assert_eq!(coverage.least_size(), Some(least.size()));
    }
}

#[test]
fn a_biedermann_implication_can_be_entailed_and_not_follow() {
    let set = read("(a→b)₁₂, (a→c)₂₃, (b→d)₁, (bc→d)₂, (c→d)₃", Kind::Bcai);
    assert_eq!((set.members.len(), set.context.shape()), (5, [0, 4, 3]));
    assert_eq!(
        set.ask(&parsed(&set, "(a→d)₁₂₃")).unwrap().evidence,
        Evidence::EntailedOnly
    );
}

#[test]
fn the_published_base_has_a_countermodel_for_what_it_misses() {
    let table = running_example();
    let published = crate::common::base(&table, Kind::Aci, Method::Published, Stage::Simplified);
    let set = ImplicationSet::new(table, Kind::Aci, published.implications.clone()).unwrap();
    assert!(
        published
            .missing()
            .iter()
            .all(|one| !set.ask(one).unwrap().is_entailed())
    );
    let asked = parsed(&set, "NK -> P @ b");
    assert_eq!(set.ask(&asked).unwrap().closures[0].set, asked.premise);
}

#[test]
fn a_wrong_line_is_told_why_and_any_right_proof_counts() {
    let set = read(
        "a -> b @ PN; b -> c @ P; b -> c @ N; c -> d @ P; b -> c @ R",
        Kind::Cai,
    );
    let verdict = |last: &str| {
        let typed = format!(
            "1. a -> b @ PN\n2. b -> c @ P (given)\n3. a -> b @ P\n4. b -> c @ N\n5. b -> c @ R\n6. {last}"
        );
        let mut checked = set.check_derivation(&typed).unwrap();
        assert_eq!(
            checked.proves().is_some(),
            checked.lines[5].verdict.is_ok(),
            "{checked:?}"
        );
        checked
            .lines
            .remove(5)
            .verdict
            .map(|chain| Vec::from_iter(chain.iter().map(|one| one.rule)))
    };
    assert_eq!(
        verdict("a -> c @ P (Transitivity, from 2 and 3)"),
        Ok(vec![Rule::Transitivity])
    );
    assert_eq!(
        verdict("a -> c @ P by pseudo-transitivity"),
        Ok(vec![Rule::Pseudotransitivity])
    );
    assert_eq!(verdict("a -> bc @ P"), Ok(vec![Rule::Accumulation]));
    assert_eq!(
        verdict(
            r"$b \overset{PNR}{\rightarrow} c$, from 2,4 5 and \textbf{[Conditional composition]};"
        ),
        Ok(vec![Rule::ConditionalComposition; 2])
    );
    assert!(
        matches!(verdict("a -> c @ P by Additivity from 3, 2"), Err(Flaw::OtherRule(other)) if other.rule == Rule::Transitivity)
    );
    assert_eq!(
        verdict("a -> d @ P by Transitivity from 3, 2"),
        Err(Flaw::NoInstance)
    );
    assert_eq!(verdict("a -> c @ P (given)"), Err(Flaw::NotGiven));
    assert_eq!(
        verdict("a -> c @ P by Transitivity from 3, 6"),
        Err(Flaw::BadCitation)
    );
    assert!(matches!(verdict("a -> d @ N"), Err(Flaw::DoesNotFollow(why)) if !why.is_entailed()));
    assert!(matches!(verdict("a -> x @ N"), Err(Flaw::Unreadable(_))));
    assert!(set.check_derivation(&"a -> a\n".repeat(201)).is_err());
}

#[test]
fn a_set_with_too_many_closed_sets_gets_no_table() {
    let pairs: Vec<String> = (0..40)
        .map(|index| format!("m{index} -> n{index}"))
        .collect();
    let set = read(&pairs.join("\n"), Kind::Cai);
    assert!(matches!(
        set.table(&Control::unlimited()),
        Err(Stop::Limit(_))
    ));
}
