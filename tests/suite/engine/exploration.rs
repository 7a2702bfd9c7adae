//! Exploration: sound, complete, never asking what is settled, and kept with its table.

use crate::common::oracle::{Deriver, is_valid, strongest_valid};
use crate::common::worker::run;
use crate::common::{contexts, letters, running_example, seeded};
use proptest::prelude::*;
use tribase::Dimension::{Attribute, Condition, Object};
use tribase::exploration::*;
use tribase::formats::{WriteOptions, pack, unpack, write};
use tribase::page::jobs::{ExplorationJob, Explored};
use tribase::page::teaching::example;
use tribase::{
    Context, Control, Format, Implication, Kind, Notation, Set, parse_implication, read_json,
};

fn status_of(table: &Context, wished: Option<Implication>) -> Explored {
    let context = table.clone().into();
    run(&ExplorationJob { context, wished }).unwrap()
}

fn next(table: &Context) -> Implication {
    status_of(table, None).status.question.unwrap().implication
}

fn confirmed(table: &Context) -> Vec<Implication> {
    table.journal().unwrap().confirmed().collect()
}

fn confirm(table: &Context, text: &str) -> Context {
    let question = parse_implication(table, Kind::Cai, text).unwrap();
    let holds_under = question.under.clone();
    answer(
        table,
        &question,
        Response {
            holds_under,
            ..Response::default()
        },
    )
    .unwrap()
}

/// The row with these `attribute:condition` pairs.
fn row(table: &Context, pairs: &str) -> Set {
    parse_implication(table, Kind::Axci, &format!("{pairs} -> {pairs}"))
        .unwrap()
        .premise
}

#[test]
fn the_running_example_takes_at_most_eleven_questions() {
    let table = tribase::explore(&running_example(), Kind::Cai, &Control::unlimited()).examples;
    assert!(table.journal().unwrap().answered.len() <= 11);
    assert_eq!(
        tribase::base(&table, &tribase::Options::default())
            .unwrap()
            .size(),
        31
    );
}

#[test]
fn most_sets_of_many_conditions_are_skipped() {
    let expert = Context::random([6, 3, 40], 0.6, 1).unwrap();
    let table = tribase::explore(&expert, Kind::Cai, &Control::unlimited()).examples;
    assert!(table.journal().unwrap().answered.len() < 40);
    assert_eq!(status_of(&table, None).status.finished, Set::full(40));
}

#[test]
fn questions_are_plain_sentences() {
    let table = example("bodies").context();
    for (kind, text, expected) in [
        (
            Kind::Cai,
            "wings -> legs",
            "Does whatever has wings also have legs, under young and under adult?",
        ),
        (
            Kind::Cai,
            "-> legs, tail @ young",
            "Does every object have legs and tail, under young?",
        ),
        (
            Kind::Aci,
            "young -> adult @ legs",
            "Does whatever has legs under young also have it under adult?",
        ),
        (
            Kind::Aci,
            "-> adult @ legs, tail",
            "For each of legs and tail: does every object have it under adult?",
        ),
    ] {
        let question = parse_implication(&table, kind, text).unwrap();
        assert_eq!(Notation::new(&table, kind).question(&question), expected);
    }
    let in_verbs = example("animals").context();
    let question = parse_implication(&in_verbs, Kind::Cai, "flies -> walks @ adult").unwrap();
    assert_eq!(
        Notation::new(&in_verbs, Kind::Cai).question(&question),
        "Is it true that under adult, whatever “flies” also “walks”?"
    );
}

#[test]
fn a_row_is_refused_with_its_reason() {
    let table = confirm(
        &begin(&example("bodies").context(), Kind::Cai, Opening::Names),
        "wings -> legs",
    );
    let question = parse_implication(&table, Kind::Cai, "legs -> tail").unwrap();
    let objection = |name: &str, pairs, ticked: Set| {
        let response = Response {
            holds_under: ticked,
            example: Some((name.to_owned(), row(&table, pairs))),
            predicted: None,
        };
        answer(&table, &question, response).unwrap_err()
    };
    let parsed = |text| parse_implication(&table, Kind::Cai, text).unwrap();
    assert_eq!(
        objection("snake", "tail:young", Set::new()),
        Objection::LacksPremise(parsed("legs -> @ young"))
    );
    assert_eq!(
        objection("dog", "legs:adult, tail:adult", Set::new()),
        Objection::HasConclusion(parsed("legs -> tail @ adult"))
    );
    assert_eq!(
        objection("moth", "legs:young, wings:adult", Set::new()),
        Objection::BreaksAnswer(parsed("wings -> legs @ adult"))
    );
    assert_eq!(
        objection("ant", "legs:young, legs:adult", Set::single(0)),
        Objection::BreaksTick(parsed("legs -> tail @ young"))
    );
    assert!(matches!(
        objection(" ", "legs:young", Set::new()),
        Objection::Name(_)
    ));
    assert_eq!(
        answer(&table, &question, Response::default()),
        Err(Objection::SaysNothing)
    );
}

#[test]
fn a_new_row_has_what_the_question_and_the_answers_force() {
    let start = begin(&example("bodies").context(), Kind::Cai, Opening::Names);
    let table = confirm(&confirm(&start, "wings -> legs"), "-> tail @ young");
    let wished = parse_implication(&table, Kind::Cai, "wings -> tail").ok();
    let question = status_of(&table, wished).status.question.unwrap();
    assert_eq!(
        question.forced,
        [(1, row(&table, "tail:young, wings:adult, legs:adult"))]
    );
}

#[test]
fn a_question_that_is_put_off_comes_back_last() {
    let mut table = begin(&running_example(), Kind::Cai, Opening::Examples);
    let mut asked = Vec::new();
    let returning = loop {
        let question = status_of(&table, None).status.question.unwrap();
        if question.was_put_off {
            break question;
        }
        assert!(!asked.contains(&question.implication));
        table = put_off(&table, &question);
        asked.push(question.implication);
    };
    assert!(asked.len() > 2 && returning.implication == asked[0]);
    assert_ne!(next(&put_off(&table, &returning)), returning.implication);
    let status = status_of(&table, None).status;
    assert_eq!(
        (
            status.finished.len(),
            status.open_count,
            status.put_off_count
        ),
        (0, 13, asked.len())
    );
}

#[test]
fn an_answer_says_just_where_its_example_refutes_the_question() {
    let table = begin(&example("bodies").context(), Kind::Cai, Opening::Names);
    let said = |holds_under: &[usize], row: &[usize]| {
        let response = Response {
            holds_under: holds_under.iter().copied().collect(),
            example: Some(("eel".to_owned(), row.iter().copied().collect())),
            predicted: None,
        };
        let answered = answer(&table, &next(&table), response).unwrap();
        let journal = answered.journal().unwrap();
        journal.answered[0].answer_text(&answered, journal)
    };
    let all_when_young = [0, 1, 2].map(|m| table.pair(m, 0));
    assert_eq!(said(&[], &[]), "no, eel refutes it");
    assert_eq!(said(&[], &all_when_young), "no, eel refutes it under adult");
    assert_eq!(
        said(&[0], &all_when_young),
        "yes under young; eel refutes it under adult"
    );
}

#[test]
fn edits_are_taken_in_or_their_conflict_is_shown() {
    let table = confirm(
        &begin(&running_example(), Kind::Cai, Opening::Examples),
        "c -> b @ NK",
    );
    let said = |table: &Context| -> Vec<String> {
        confirmed(table)
            .iter()
            .map(|one| Notation::new(table, Kind::Cai).text(one))
            .collect()
    };
    let edited = table
        .with_renamed(Attribute, 1, "x")
        .unwrap()
        .with_moved(Attribute, 2, 0)
        .with_removed(Condition, 1);
    assert_eq!(
        said(&edited.with_added(Condition, "T").unwrap()),
        ["c -> x @ K"]
    );
    assert!(said(&table.with_removed(Attribute, 2)).is_empty());

    let mut broken = table.clone();
    broken.set([1, 1, 1], false);
    let status = status_of(&broken, None).status;
    assert_eq!(status.question, None);
    let Conflict {
        answer,
        counterexample,
    } = &status.conflicts[0];
    assert_eq!((*answer, counterexample.object), (0, 1));
    assert_eq!(counterexample.under, letters(&table, Condition, "N"));
    assert_eq!(counterexample.lacking, letters(&table, Attribute, "b"));
    let mended = withdraw(&broken, 0, &letters(&table, Condition, "N"));
    assert_eq!(said(&mended), ["c -> b @ K"]);
    assert!(status_of(&mended, None).status.question.is_some());
}

#[test]
fn the_hidden_table_follows_the_edits_of_names() {
    let table = begin(&running_example(), Kind::Cai, Opening::Hidden)
        .with_moved(Condition, 4, 0)
        .with_added(Attribute, "e")
        .unwrap();
    let (name, pairs) = status_of(&table, None).hidden.unwrap().example.unwrap();
    let expected = running_example()
        .with_moved(Condition, 4, 0)
        .with_added(Attribute, "e")
        .unwrap();
    assert_eq!((&*name, pairs), ("1", expected.row(0)));
}

/// A hidden expert, an answer of each sort, and a question that is put off.
fn midway() -> Context {
    let mut table = begin(&example("paper").context(), Kind::Aci, Opening::Hidden);
    for _ in 0..6 {
        let response = Response {
            predicted: Some(Set::single(0)),
            ..status_of(&table, None).hidden.unwrap()
        };
        table = answer(&table, &next(&table), response).unwrap();
    }
    put_off(&table, &status_of(&table, None).status.question.unwrap())
}

#[test]
fn an_exploration_is_saved_whole_and_other_formats_say_that_they_lose_it() {
    let table = midway();
    assert_eq!(unpack(&pack(&table)).unwrap(), table);
    let json = write(&table, Format::Json, &WriteOptions::default())
        .unwrap()
        .text;
    assert_eq!(read_json(&json).unwrap(), table);
    assert!(
        tribase::read(json.as_bytes(), None)
            .unwrap()
            .notes
            .is_empty()
    );
    let losses = write(&table, Format::Triples, &WriteOptions::default())
        .unwrap()
        .losses;
    assert!(losses.concat().contains("the answers of the exploration"));
    for (from, to, cause) in [
        (r#""kind": "aci""#, r#""kind": "bcai""#, "its kind must be"),
        (
            r#""counterexample":"1""#,
            r#""counterexample":"9""#,
            "there is no object “9”",
        ),
        (
            r#""hidden": "2"#,
            r#""hidden": "3"#,
            "its hidden table, it is damaged",
        ),
    ] {
        let error = read_json(&json.replacen(from, to, 1))
            .unwrap_err()
            .to_string();
        assert!(
            error.contains("the exploration cannot be read") && error.contains(cause),
            "{error}"
        );
    }
}

#[test]
fn the_stored_forms_of_version_3_open() {
    let file = read_json(include_str!("../../fixtures/version-3/exploration.json")).unwrap();
    assert_eq!(
        unpack(include_str!("../../fixtures/version-3/packed.txt")).unwrap(),
        file
    );
    let journal = file.journal().unwrap();
    assert_eq!(
        (
            journal.kind(),
            journal.answered.len(),
            journal.put_off.len()
        ),
        (Kind::Aci, 6, 1)
    );
    assert_eq!(
        **journal.hidden.as_ref().unwrap(),
        example("paper").context()
    );
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn a_table_is_asked_the_same_questions_as_a_person(expert in contexts([8, 5, 4]), is_exchanged in any::<bool>()) {
        let kind = if is_exchanged { Kind::Aci } else { Kind::Cai };
        let mut table = begin(&expert, kind, Opening::Hidden);
        while let Explored { status: ExplorationStatus { question: Some(question), .. }, hidden } = status_of(&table, None) {
            table = answer(&table, &question.implication, hidden.unwrap()).unwrap();
        }
        prop_assert_eq!(tribase::explore(&expert, kind, &Control::unlimited()).examples, table);
    }

    #[test]
    fn any_exploration_ends_sound_and_complete_and_asks_nothing_settled(
        expert in contexts([7, 4, 4]),
        is_exchanged in any::<bool>(),
        given in 0..4_usize,
        seed in any::<u64>(),
    ) {
        let (kind, mut random) = (if is_exchanged { Kind::Aci } else { Kind::Cai }, fastrand::Rng::with_seed(seed));
        let mut table = begin(&expert, kind, Opening::Hidden);
        for object in 0..given.min(expert.shape()[0]) {
            table = table.with_added(Object, &expert.names(Object)[object]).unwrap();
            table.add_pairs(object, &expert.row(object));
        }
        let (mut wished, mut detours) = (None, 8);
        loop {
            let Explored { status, hidden } = status_of(&table, wished.take());
            let Some(Question { implication: asked, forced, .. }) = status.question.clone() else {
                prop_assert!(status.is_done());
                break;
            };
            let known = confirmed(&table);
            let mut known = Deriver::new(kind, &known);
            prop_assert!(is_valid(&table, kind, &asked) && !asked.under.is_empty());
            prop_assert!(asked.under.iter().all(|c| !known.derives(&asked.restricted(Set::single(c)))));
            prop_assert!(asked.conclusion.iter().all(|m| !known.derives(&asked.concluding(Set::single(m)))));
            let response = hidden.unwrap();
            if let Some((_, row)) = &response.example {
                prop_assert!(forced.iter().any(|(_, pairs)| pairs.is_subset(row)));
            }
            let answers = &table.journal().unwrap().answered;
            let detour = random.u8(..6);
            detours -= i32::from(detour < 3);
            table = match detour {
                0 if detours > 0 => put_off(&table, status.question.as_ref().unwrap()),
                1 if detours > 0 && !answers.is_empty() => {
                    let revised = random.usize(..answers.len());
                    wished = Some(answers[revised].question());
                    take_back(&table, revised)
                }
                // A wrong yes, and its revision.
                2 if detours > 0 => {
                    let hasty = answer(&table, &asked, Response { holds_under: asked.under.clone(), ..Response::default() }).unwrap();
                    prop_assert!(status_of(&hasty, None).status.question.is_none_or(|other| other.implication != asked));
                    take_back(&hasty, answers.len())
                }
                _ => answer(&table, &asked, response).unwrap(),
            };
        }
        let known = confirmed(&table);
        prop_assert!(known.iter().all(|one| is_valid(&expert, kind, one)));
        let (valid, mut known) = (strongest_valid(&expert, kind), Deriver::new(kind, &known));
        prop_assert!(valid.iter().all(|one| known.derives(one)));
        prop_assert_eq!(strongest_valid(&table, kind), valid);
    }
}
