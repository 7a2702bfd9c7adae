//! Every line of every proof is exactly its rule under its bindings.

use proptest::prelude::*;
use tribase::logic::Checker;
use tribase::*;

use super::derivation::{problems, solved};
use crate::common::{base, running_example};

/// The rules once more, without their patterns: the lines over the bar, and then the one under it.
fn lines(rule: Rule, bindings: &Bindings, elements: usize) -> Option<Vec<Implication>> {
    use Variable::*;
    let values = [X, Y, Z, W, C, C1, C2].map(|one| bindings.get(one).cloned().unwrap_or_default());
    let [x, y, z, w, c, c1, c2] = &values;
    let under = |a: &Set, b: &Set, c: &Set| Implication::new(a.clone(), b.clone(), c.clone());
    let to = |a: &Set, b: &Set| under(a, b, c);
    Some(match rule {
        Rule::NonConstraint => vec![to(&Set::new(), &Set::full(elements))],
        Rule::Reflexivity => vec![to(x, x)],
        Rule::Augmentation => vec![to(x, y), to(&(x | z), &(y | z))],
        Rule::Transitivity => vec![to(x, y), to(y, z), to(x, z)],
        Rule::Decomposition => vec![to(x, &(y | z)), to(x, y)],
        Rule::Pseudotransitivity => vec![to(x, y), to(&(y | z), w), to(&(x | z), w)],
        Rule::Additivity => vec![to(x, y), to(x, z), to(x, &(y | z))],
        Rule::Accumulation => vec![to(x, &(y | z)), to(z, w), to(x, &(&(y | z) | w))],
        Rule::Simplification if !x.is_subset(z) || !x.is_disjoint(y) => return None,
        Rule::Simplification => vec![to(x, y), to(z, w), to(&(z - y), &(w - y))],
        Rule::ConditionalComposition => vec![
            under(x, y, c1),
            under(z, w, c2),
            under(&(x | z), &(y & w), &(c1 | c2)),
        ],
        Rule::ConditionalDecomposition => vec![under(x, y, &(c1 | c2)), under(x, y, c1)],
    })
}

/// Whether the bindings give the instance exactly, and do not with any one name less.
fn is_exact_and_least(instance: &Instance, elements: usize) -> bool {
    let wanted = [instance.from.clone(), vec![instance.result.clone()]].concat();
    let gives =
        |bindings: &Bindings| lines(instance.rule, bindings, elements).as_ref() == Some(&wanted);
    let is_needed = |variable: usize, name: usize| {
        let mut fewer = instance.bindings.clone();
        fewer.0[variable].1 = fewer.0[variable].1.without(name);
        !gives(&fewer)
    };
    let mut values = instance.bindings.0.iter().enumerate();
    gives(&instance.bindings)
        && values.all(|(variable, (_, value))| value.iter().all(|name| is_needed(variable, name)))
}

fn sets() -> impl Strategy<Value = Set> {
    prop::collection::vec(0..4usize, 0..4).prop_map(Set::from_iter)
}

proptest! {
    #![proptest_config(crate::common::seeded(300))]

    #[test]
    fn every_line_of_every_step_is_its_rule_under_its_bindings(problem in problems()) {
        let base = solved(&problem);
        let elements = base.kind.universe(&problem.0).0;
        for checked in base.checked_steps(&problem.0) {
            let (step, proof) = checked.unwrap();
            for derivation in proof.derivations() {
                prop_assert_eq!(derivation.instances().count() + derivation.givens().count(), derivation.lines.len());
                prop_assert!(derivation.instances().all(|one| is_exact_and_least(&one, elements)), "{:?}", derivation);
            }
            let halves = proof.halves();
            let roles = [(Role::Makes, &step.added), (Role::Restores, &step.removed)];
            let expected = roles.iter().filter(|(_, goals)| !goals.is_empty());
            prop_assert!(halves.iter().map(|half| half.role).eq(expected.clone().map(|(role, _)| *role)));
            for (half, (_, goals)) in halves.iter().zip(expected) {
                prop_assert_eq!(half.chain[half.key].rule, half.rule);
                prop_assert!(goals.iter().all(|goal| half.chain.iter().any(|one| one.result == *goal)));
            }
        }
    }

    #[test]
    fn any_instance_of_any_rule_is_bound_and_a_wrong_binding_is_refused(
        rule in prop::sample::select(Rule::ALL[1..].to_vec()),
        values in prop::array::uniform7(sets()),
        (variable, name) in (any::<prop::sample::Index>(), 0..4usize),
    ) {
        use Variable::*;
        let chosen = Bindings([X, Y, Z, W, C, C1, C2].into_iter().zip(values).collect());
        let Some(written) = lines(rule, &chosen, 4) else { return Ok(()) };
        let last = written.len() - 1;
        let reason = |index| if index < last { Reason::Given } else { Reason::By(rule, (0..last).collect()) };
        let line = |(index, implication)| Line { implication, reason: reason(index) };
        let derivation = Derivation { lines: written.iter().cloned().enumerate().map(line).collect() };
        let checker = Checker::new(Kind::Cai, 4, &written[..last]);
        prop_assert_eq!(checker.check(&derivation, &written[last]), Ok(()));

        let mut instance = derivation.instance(last).unwrap();
        prop_assert!(is_exact_and_least(&instance, 4), "{:?}", instance);
        let (_, value) = variable.get_mut(&mut instance.bindings.0);
        *value = value.toggled(name);
        prop_assert_eq!(checker.accepts(&instance), lines(rule, &instance.bindings, 4) == Some(written));
    }
}

#[test]
fn a_conclusion_is_cut_by_decomposition_and_given_back_by_one_accumulation() {
    let table = running_example();
    let base = base(&table, Kind::Cai, Method::Published, Stage::Simplified);
    let parsed = |text| parse_implication(&table, Kind::Cai, text).unwrap();
    for (short, supplier) in [("c -> b @ N", "-> d @ N"), ("c -> b @ P", "-> ad @ P")] {
        let mut steps = base.checked_steps(&table).map(Result::unwrap);
        let (_, proof) = steps
            .find(|(step, _)| step.added == [parsed(short)])
            .unwrap();
        let halves = proof.halves();
        let rules: Vec<_> = halves
            .iter()
            .map(|half| (half.rule, half.chain.len()))
            .collect();
        assert_eq!(rules, [(Rule::Decomposition, 1), (Rule::Accumulation, 1)]);
        assert_eq!(halves[1].chain[0].from, [parsed(short), parsed(supplier)]);
    }
}
