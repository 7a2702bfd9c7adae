//! What the stage draws of an instance is that instance.

use proptest::prelude::*;
use tribase::basis::{Method, Stage};
use tribase::context::Set;
use tribase::logic::{Implication, Instance, Kind, Rule, judge};
use tribase::page::playback::{Board, Formula};
use tribase::page::teaching::sample_of;

use crate::common::{base, contexts, running_example, seeded};

fn assert_drawn_truly(instance: &Instance) {
    let board = Board::new(instance);
    let lines = instance.from.iter().chain([&instance.result]);
    let formulas: Vec<&Formula> = board.from.iter().chain([&board.result]).collect();
    assert_eq!(formulas.len(), instance.from.len() + 1);
    for (line, formula) in lines.zip(formulas) {
        let sides = |line: &Implication| {
            [
                line.premise.clone(),
                line.conclusion.clone(),
                line.under.clone(),
            ]
        };
        for ((runs, names), kept) in formula.iter().zip(sides(line)).zip(sides(&instance.result)) {
            let mut drawn: Vec<usize> = runs.iter().flat_map(|run| run.names.iter()).collect();
            drawn.sort_unstable();
            assert_eq!(drawn, Vec::from_iter(names.iter()));
            for run in runs {
                let value = |variable| instance.bindings.get(variable).unwrap();
                assert!(
                    run.variables
                        .iter()
                        .all(|&variable| run.names.is_subset(value(variable)))
                );
                assert!(
                    run.names.is_empty()
                        || !run.variables.is_empty()
                        || instance.rule == Rule::NonConstraint
                );
                assert!(!run.is_dropped || run.names.is_disjoint(&kept));
            }
        }
    }
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn each_name_stands_once_under_variables_that_hold_it(table in contexts([6, 4, 3]), kind in prop::sample::select(Kind::ALL.to_vec())) {
        let base = base(&table, kind, Method::Canonical, Stage::Optimal);
        for checked in base.checked_steps(&table) {
            let halves = checked.unwrap().1.halves();
            halves.iter().flat_map(|half| &half.chain).for_each(assert_drawn_truly);
        }
    }
}

#[test]
fn the_glossary_has_a_true_instance_of_each_rule() {
    for rule in Rule::ALL {
        let instance = sample_of(rule).unwrap();
        let pattern = rule.pattern();
        let schemas = pattern.from.iter().chain([&pattern.result]);
        for (schema, line) in schemas.zip(instance.from.iter().chain([&instance.result])) {
            assert_eq!(
                schema.value(&instance.bindings, &Set::full(4)).as_ref(),
                Some(line)
            );
            assert!(judge(&running_example(), Kind::Cai, line).is_valid());
        }
        assert_drawn_truly(&instance);
    }
}
