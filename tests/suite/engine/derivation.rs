//! Every step is one rule on implications that are there, in chapters that each save something.

use crate::common::oracle::{Deriver, equivalent};
use crate::common::{base, base_of, running_example};
use proptest::prelude::*;
use serde_json::Value;
use tribase::page::playback::{Frame, Showing, Timeline, time_on_screen};
use tribase::*;

pub fn problems() -> impl Strategy<Value = (Context, Kind, Method, Objective)> {
    let four_kinds = prop::sample::select(Kind::ALL[..4].to_vec());
    let objective =
        || prop::sample::select(vec![Objective::Size, Objective::Size, Objective::Count]);
    prop_oneof![
        5 => (crate::common::contexts([8, 5, 4]), four_kinds, prop::sample::select(Method::ALL.to_vec()), objective()),
        1 => (crate::common::contexts([7, 3, 2]), Just(Kind::Axci), Just(Method::Canonical), objective()),
    ]
}

pub fn solved((context, kind, method, objective): &(Context, Kind, Method, Objective)) -> Base {
    base_of(context, |options| {
        (options.kind, options.method, options.objective) = (*kind, *method, *objective)
    })
}

fn inside(part: &Set, whole: &Set) -> bool {
    part != whole && part.is_subset(whole)
}

/// The rules once more, without the checker.
fn is_instance(kind: Kind, step: &Step) -> bool {
    let gives = |from: &[Implication], x: &Set, y: Set, c: &Set| {
        Deriver::new(kind, from).derives(&Implication::new(x.clone(), y, c.clone()))
    };
    let (old, new) = (
        step.source().unwrap(),
        step.added
            .first()
            .unwrap_or(&step.removed.first().cloned().unwrap_or_default())
            .clone(),
    );
    let others = &step.adding[usize::from(step.removed.is_empty())..];
    let (same_premise, same_under) = (old.premise == new.premise, old.under == new.under);
    let same_conclusion = new.conclusion == &old.conclusion - &new.premise;
    let all = |side: fn(&Implication) -> &Set| {
        step.added
            .iter()
            .fold(Set::new(), |all, one| &all | side(one))
    };
    let counts = (step.removed.len(), step.added.len());
    match (step.action, counts) {
        (Move::Trim, (gone, come)) => {
            gone == come
                && step
                    .removed
                    .iter()
                    .zip(&step.added)
                    .all(|(old, new)| *new == old.proper())
        }
        (Move::ShortenConclusion, (1, 1)) => {
            same_premise
                && same_under
                && inside(&new.conclusion, &old.conclusion)
                && gives(
                    &step.removing,
                    &(&new.premise | &new.conclusion),
                    old.conclusion.clone(),
                    &old.under,
                )
        }
        (Move::LengthenConclusion, (0 | 1, 1)) => {
            same_premise
                && same_under
                && inside(&old.conclusion, &new.conclusion)
                && gives(
                    others,
                    &(&old.premise | &old.conclusion),
                    new.conclusion.clone(),
                    &old.under,
                )
        }
        (Move::SplitConclusion, (0, 1) | (1, 2)) => {
            step.added.iter().all(|part| {
                *part == old.concluding(part.conclusion.clone())
                    && inside(&part.conclusion, &old.conclusion)
            }) && (counts.0 == 0 || all(|one| &one.conclusion) == old.conclusion)
        }
        (Move::SplitConditions, (0, 1) | (1, 2)) | (Move::DropConditions, (1, 1)) => {
            !kind.is_biedermann()
                && step.added.iter().all(|part| {
                    *part == old.restricted(part.under.clone()) && inside(&part.under, &old.under)
                })
                && (counts.1 == 1 || all(|one| &one.under) == old.under)
        }
        (Move::LengthenPremise, (0 | 1, 1)) => {
            same_under && same_conclusion && inside(&old.premise, &new.premise) && others.is_empty()
        }
        (Move::ShortenPremise | Move::ExchangePremise, (0 | 1, 1)) => {
            same_under
                && same_conclusion
                && inside(&new.premise, &old.premise) == (step.action == Move::ShortenPremise)
                && gives(others, &new.premise, old.premise.clone(), &old.under)
        }
        (Move::Compose, (2, 1)) => {
            let other = &step.removed[1];
            !kind.is_biedermann()
                && new.premise == &old.premise | &other.premise
                && new.conclusion == &old.conclusion & &other.conclusion
                && new.under == &old.under | &other.under
        }
        (Move::Join, (2, 1)) => {
            let other = &step.removed[1];
            *other == old.concluding(other.conclusion.clone())
                && new == old.concluding(&old.conclusion | &other.conclusion)
        }
        (Move::Drop, (1, 0)) => true,
        _ => false,
    }
}

proptest! {
    #![proptest_config(crate::common::seeded(500))]

    #[test]
    fn every_step_is_an_instance_of_its_rule(problem in problems()) {
        let (base, kind) = (solved(&problem), problem.1);
        let notation = Notation::new(&problem.0, kind);
        let mut set = base.trace.start.clone();
        for step in &base.trace.steps {
            prop_assert!(step.action != Move::Add && is_instance(kind, step), "{:?}", step);
            prop_assert!(step.removed.iter().chain(step.cited()).all(|one| set.contains(one)), "{:?}", step);
            let regained = [step.added.clone(), step.removing.clone()].concat();
            prop_assert!(Deriver::new(kind, &regained).derives_all(&step.removed), "{:?}", step);
            let sentence = notation.step(step).to_string();
            prop_assert!(step.cited().all(|cited| sentence.contains(&format!("[{}]", notation.text(cited)))), "{}", sentence);
            set = step.applied_to(&set);
        }
        prop_assert!(equivalent(kind, &base.trace.start, &set));
        prop_assert!(set.len() == base.implications.len() && set.iter().all(|one| base.implications.contains(one)));
        prop_assert_eq!(solved(&problem), base);
    }

    #[test]
    fn chapters_cover_the_steps_and_each_saves(problem in problems()) {
        let base = solved(&problem);
        let chapters = &base.trace.chapters;
        prop_assert!(chapters.iter().flat_map(|chapter| chapter.steps.clone()).eq(0..base.trace.steps.len()));
        let saved: isize = chapters.iter().map(|chapter| chapter.saved_size).sum();
        prop_assert_eq!(saved, base.kind.size(&base.trace.start) as isize - base.size() as isize);
        let saves = |chapter: &Chapter| chapter.saved_size > 0 || chapter.saved_count > 0 && (problem.3 == Objective::Count || chapter.saved_size == 0);
        prop_assert!(chapters.iter().all(saves), "{:?}", chapters);
    }

    #[test]
    fn the_first_act_undoes_nothing_and_ends_at_the_simplified_base(problem in problems()) {
        let trace = solved(&problem).trace;
        let simplified = base(&problem.0, problem.1, problem.2, Stage::Simplified).trace;
        prop_assert_eq!(&trace.steps[trace.act(Act::Simplification)], &simplified.steps[..]);
        prop_assert!(simplified.act(Act::Optimum).is_empty());
        for step in &simplified.steps {
            let is_the_papers = matches!(step.action, Move::Trim | Move::ShortenConclusion | Move::ShortenPremise | Move::Drop | Move::DropConditions | Move::SplitConclusion | Move::Compose | Move::Join);
            prop_assert!(is_the_papers && step.undoes.is_none(), "{:?}", step);
        }
        let mut set = trace.start.clone();
        for chapter in &trace.chapters {
            let before = problem.1.size(&set);
            let mut highest = before;
            for step in &trace.steps[chapter.steps.clone()] {
                set = step.applied_to(&set);
                highest = highest.max(problem.1.size(&set));
            }
            prop_assert_eq!(chapter.rise, highest - before);
            prop_assert_eq!(chapter.act == Act::Optimum, chapter.steps.start >= simplified.steps.len());
        }
    }

    #[test]
    fn a_card_stays_in_its_place_unless_the_step_acts_on_it(problem in problems()) {
        let base = solved(&problem);
        let supports = logic::Supports::new(&problem.0, base.kind);
        let timeline = Timeline::new(base.kind, &base.trace, 0, &supports);
        let cards = |timeline: &Timeline, position| -> Vec<Option<Implication>> {
            let frame = Frame::new(timeline, position, Showing::Motion, |_| true);
            frame.slots.iter().map(|slot| Some(timeline.rows[slot.as_ref()?.row].listed.implication.clone())).collect()
        };
        // The way on from the middle is laid out as the whole is.
        let middle = base.trace.steps.len() / 2;
        let onward = Timeline::new(base.kind, &base.trace, middle, &supports);
        for (step, position) in base.trace.steps.iter().zip(1..) {
            let (before, after) = (cards(&timeline, position - 1), cards(&timeline, position));
            for (slot, card) in before.iter().enumerate() {
                if card.as_ref().is_some_and(|card| !step.removed.contains(card)) {
                    prop_assert_eq!(card, &after[slot]);
                }
            }
            prop_assert_eq!(after.iter().flatten().count(), timeline.figures(position).count);
            prop_assert_eq!(timeline.step(position), Some(step.clone()));
            prop_assert!(position <= middle || cards(&onward, position) == after);
        }
    }
}

#[test]
fn no_trace_is_more_than_half_as_long_again_as_one_of_unexplained_steps() {
    // Steps of the release that could add any implication that follows, in a single step.
    let lengths: Value =
        serde_json::from_str(include_str!("../../fixtures/shortcut-lengths.json")).unwrap();
    let classroom = ["wildlife-6x5x3.csv", "universities-15x10x4.csv"].map(|name| {
        let bytes = std::fs::read(crate::common::files::fixture(&format!(
            "inputs/classroom/{name}"
        )))
        .unwrap();
        (name.to_owned(), read(&bytes, None).unwrap().context)
    });
    let cases = crate::common::cases()
        .into_iter()
        .map(|case| (case.name, case.context));
    for (name, context) in cases.chain(classroom) {
        let known = lengths[&name].as_object().unwrap();
        for kind in Kind::ALL
            .into_iter()
            .filter(|kind| known.contains_key(kind.id()))
        {
            let steps = base(&context, kind, Method::Completed, Stage::Optimal)
                .trace
                .steps;
            let most = known[kind.id()].as_u64().unwrap() as usize * 3 / 2;
            assert!(
                steps.len() <= most,
                "{name} {kind:?}: {} steps",
                steps.len()
            );
            assert!(
                steps.iter().all(|step| step.action != Move::Add),
                "{name} {kind:?}"
            );
        }
    }
}

#[test]
fn the_running_example_splits_and_composes_and_says_why() {
    let context = running_example();
    let trace = base(&context, Kind::Cai, Method::Completed, Stage::Optimal).trace;
    let notation = Notation::new(&context, Kind::Cai);
    assert!(trace.steps.len() <= 25);
    let heading =
        |chapter: &&Chapter| matches!(&chapter.goal, Goal::SayOnce(merged) if merged.len() == 2);
    let steps = &trace.steps[trace.chapters.iter().find(heading).unwrap().steps.clone()];
    let moves: Vec<Move> = steps.iter().map(|step| step.action).collect();
    assert_eq!(moves, [Move::SplitConclusion, Move::Compose, Move::Compose]);
    assert_eq!(notation.text(&steps[0].removed[0]), "∅ -> ad @ P");

    let restores = |step: &&Step| {
        step.added
            .iter()
            .any(|new| notation.text(new) == "b -> acd @ S")
    };
    let restoring = trace.steps.iter().rfind(restores).unwrap();
    let earlier = restoring.undoes.unwrap();
    assert_eq!(trace.steps[earlier - 1].removed, restoring.added);
    let sentence = notation.step(restoring).to_string();
    assert!(sentence.contains(&format!("step {earlier}")), "{sentence}");
    // Nobody reads more than four words a second.
    let words = sentence
        .split_whitespace()
        .filter(|word| word.chars().all(char::is_alphabetic))
        .count();
    assert!(time_on_screen(&notation, restoring, None).as_secs_f64() > 2.0 + words as f64 / 4.0);
}
