//! A student's moves, the hints, the ladder, and work that is kept.

use crate::common::oracle::equivalent;
use crate::common::{base, letters, running_example};
use proptest::prelude::*;
use tribase::page::teaching::{Attempt, Exercise, Grade, LADDER, Notebook};
use tribase::*;

/// The controls that a student would set to make `step`.
fn as_attempt(step: &Step) -> Attempt {
    let (old, new) = (
        step.source().unwrap(),
        step.added.first().cloned().unwrap_or_default(),
    );
    let chosen = match step.action {
        Move::ShortenConclusion => &old.conclusion - &new.conclusion,
        Move::LengthenConclusion => &new.conclusion - &old.conclusion,
        Move::ShortenPremise => &old.premise - &new.premise,
        Move::LengthenPremise => &new.premise - &old.premise,
        Move::DropConditions => &old.under - &new.under,
        Move::SplitConclusion => new.conclusion,
        Move::SplitConditions => new.under,
        _ => new.premise,
    };
    let keeps = step.removed.is_empty();
    let picked = if keeps {
        vec![old.clone()]
    } else {
        step.removed.clone()
    };
    Attempt {
        action: step.action,
        picked,
        chosen,
        keeps,
    }
}

/// Makes by hand each move that the hints give.
fn solved_by_hints(context: &Context, base: &Base) -> Notebook {
    let mut notebook = Notebook::new(context, base.kind, &base.trace.start);
    while notebook.moves().len() < 1000 {
        let members = notebook.members();
        let exercise = Exercise {
            context,
            kind: base.kind,
            members: &members,
        };
        notebook.ask_for_hint();
        if notebook.needs_plan() {
            notebook.adopt_plan(exercise.hint(&base.implications, Objective::Size).unwrap());
        }
        let Some((_, _, hinted)) = notebook.hint() else {
            break;
        };
        let made = exercise.attempt(&as_attempt(hinted)).unwrap();
        assert_eq!(
            (&made.removed, &made.added),
            (&hinted.removed, &hinted.added)
        );
        notebook.make(made);
    }
    notebook
}

#[test]
fn a_wrong_move_is_refused_with_its_reason() {
    let context = running_example();
    let parsed = |text| parse_implication(&context, Kind::Cai, text).unwrap();
    let members = [
        "-> a @ R",
        "d -> ab @ R",
        "-> a @ K",
        "-> d @ N",
        "c -> bd @ N",
        "-> ad @ P",
    ]
    .map(parsed);
    let attempt = |kind, action, picked: &[usize], chosen| {
        let attempt = Attempt {
            action,
            picked: picked.iter().map(|&i| members[i].clone()).collect(),
            chosen: letters(&context, Dimension::Attribute, chosen),
            keeps: false,
        };
        let exercise = Exercise {
            context: &context,
            kind,
            members: &members,
        };
        exercise.attempt(&attempt).map(|step| step.added)
    };
    assert_eq!(
        attempt(Kind::Cai, Move::ShortenConclusion, &[1], "a"),
        Ok(vec![parsed("d -> b @ R")])
    );
    assert_eq!(
        attempt(Kind::Cai, Move::Compose, &[0, 2], ""),
        Ok(vec![parsed("-> a @ RK")])
    );
    assert_eq!(
        attempt(Kind::Cai, Move::SplitConclusion, &[5], "a"),
        Ok(["-> a @ P", "-> d @ P"].map(parsed).into())
    );
    for (kind, action, picked, chosen, reason) in [
        (
            Kind::Cai,
            Move::ShortenConclusion,
            &[1][..],
            "b",
            "no longer reach b",
        ),
        (
            Kind::Cai,
            Move::ShortenPremise,
            &[1],
            "d",
            "Object 1 lacks b under R",
        ),
        (
            Kind::Cai,
            Move::LengthenConclusion,
            &[0],
            "b",
            "Object 1 lacks b under R",
        ),
        (
            Kind::Cai,
            Move::LengthenPremise,
            &[2],
            "b",
            "no longer reach a",
        ),
        (
            Kind::Cai,
            Move::Compose,
            &[3, 4],
            "",
            "would add no condition",
        ),
        (
            Kind::Cai,
            Move::Compose,
            &[2, 5],
            "",
            "no longer reach d. First split",
        ),
        (Kind::Cai, Move::Compose, &[2, 3], "", "share nothing"),
        (Kind::Cai, Move::Join, &[0], "", "takes two"),
        (
            Kind::Cai,
            Move::SplitConclusion,
            &[5],
            "ad",
            "Choose a part",
        ),
        (Kind::Cai, Move::Add, &[0], "a", "not one of the moves"),
        (
            Kind::Bcai,
            Move::DropConditions,
            &[0],
            "a",
            "no move for BCAI",
        ),
    ] {
        let refusal = attempt(kind, action, picked, chosen).unwrap_err();
        assert!(refusal.contains(reason), "{action:?}: {refusal}");
    }
}

#[test]
fn the_ladder_rises_from_two_moves() {
    let taken = LADDER.iter().map(|rung| {
        let context = rung.example().context();
        solved_by_hints(
            &context,
            &base(&context, rung.kind, rung.method, Stage::Optimal),
        )
        .moves()
        .len()
    });
    let stated: Vec<usize> = LADDER.iter().map(|rung| rung.moves).collect();
    assert_eq!(taken.collect::<Vec<_>>(), stated);
    assert!(stated[0] == 2 && stated.is_sorted());
}

#[test]
fn a_hint_comes_in_three_grades() {
    let context = running_example();
    let base = base(&context, Kind::Cai, Method::Completed, Stage::Optimal);
    let mut notebook = Notebook::new(&context, base.kind, &base.trace.start);
    let exercise = Exercise {
        context: &context,
        kind: Kind::Cai,
        members: &notebook.members(),
    };
    notebook.ask_for_hint();
    notebook.adopt_plan(exercise.hint(&base.implications, Objective::Size).unwrap());
    for grade in [
        Grade::Where,
        Grade::WhichRule,
        Grade::TheMove,
        Grade::TheMove,
    ] {
        assert_eq!(notebook.hint().unwrap().0, grade);
        notebook.ask_for_hint();
    }
    assert_eq!(notebook.hints(), 3);
}

#[test]
fn stored_work_of_version_1_opens_and_damage_ends_it_early() {
    let set = |indices: &[usize]| Set::from_iter(indices.iter().copied());
    let start = [0, 1, 2].map(|c| Implication::new(set(&[2]), set(&[1]), set(&[c])));
    let blank = Notebook::new(
        &Context::random([1, 3, 3], 0.0, 0).unwrap(),
        Kind::Cai,
        &start,
    );
    assert_eq!(blank.key(), "cai.3.4e364185");
    let stored = "1 4\ncompose|2/1/0 2/1/1|2/1/0,1||\ncompose|2/1/0,1 2/1/2|2/1/0,1,2||";
    let resumed = blank.resumed(stored);
    assert_eq!(
        (
            resumed.members().len(),
            resumed.hints(),
            resumed.text().as_str()
        ),
        (1, 4, stored)
    );
    for (damaged, moves) in [
        (&stored[..50], 1),
        (&stored.replace("0,1,2", "0,1,9"), 1),
        (&stored.replace("2/1/1", "0/1/1"), 0),
        ("2 0", 0),
        ("", 0),
    ] {
        assert_eq!(blank.resumed(damaged).moves().len(), moves, "{damaged}");
    }
}

proptest! {
    #![proptest_config(crate::common::seeded(120))]

    #[test]
    fn the_hinted_moves_can_be_made_by_hand_and_reach_the_optimum(context in crate::common::contexts([7, 5, 3]), kind in prop::sample::select(Kind::ALL[..4].to_vec())) {
        let base = base(&context, kind, Method::Completed, Stage::Optimal);
        let notebook = solved_by_hints(&context, &base);
        prop_assert_eq!(kind.size(&notebook.members()), base.size());
        prop_assert!(equivalent(kind, &notebook.members(), &base.implications));
        let resumed = Notebook::new(&context, base.kind, &base.trace.start).resumed(&notebook.text());
        prop_assert_eq!(resumed.moves(), notebook.moves());
    }
}
