//! Work adds up across windows, and no undo reaches further than it says.

use std::collections::BTreeMap;

use tribase::basis::{Method, Stage};
use tribase::context::Dimension;
use tribase::exploration::{Opening, begin};
use tribase::logic::{Kind, Move, Step};
use tribase::page::state::{Origin, State};
use tribase::page::teaching::{EXAMPLES, LADDER, Notebook, Reply, new_question};

use super::{flip, flipped, page_with_own_table};
use crate::common::storage::Memory;
use crate::common::{base, running_example};

#[test]
fn two_windows_add_to_each_others_lessons_and_rungs() {
    let memory = Memory::default();
    let mut windows = [State::new(&memory), State::new(&memory)];
    for (index, window) in windows.iter_mut().enumerate() {
        window.open_lesson(index, 0);
        window.finish_task();
        window.mark_solved(index);
    }
    for window in windows {
        assert!((0..2).all(|index| window.has_done(index, 0) && window.has_solved(index)));
        assert!(!window.has_done(2, 0) && !window.has_solved(2));
    }
}

#[test]
fn two_windows_add_to_each_others_moves_and_starting_again_loses_none() {
    let table = running_example();
    let trace = base(&table, Kind::Cai, Method::Canonical, Stage::Start).trace;
    let blank = Notebook::new(&table, Kind::Cai, &trace.start);
    let memory = Memory::default();
    let mut windows = [State::new(&memory), State::new(&memory)];
    for (window, member) in windows.iter_mut().zip(blank.start()) {
        let step = Step::new(Move::Drop, vec![member.clone()], Vec::new());
        window.write_notebook(&blank, &|notebook| notebook.make(step.clone()));
    }
    assert_eq!(windows[0].notebook(&blank).moves().len(), 2);
    for _ in 0..2 {
        assert_eq!(windows[0].start_again(&blank).moves(), []);
    }
    assert_eq!(windows[1].abandoned(&blank).moves().len(), 2);
}

#[test]
fn released_storage_opens_whole() {
    let memory = Memory::default();
    let library = include_str!("../../../fixtures/version-1/library.json");
    let mut values: BTreeMap<String, String> = serde_json::from_str(library).unwrap();
    values.insert("tribase.lessons".into(), "1.1 3.2 ".into());
    values.insert(
        "tribase.practice.solved".into(),
        format!("{}\n", LADDER[1].title),
    );
    values.insert("tribase.practice.score".into(), "3 5".into());
    memory.values.replace(values.clone());
    let page = State::new(&memory);
    assert_eq!(page.table().title(), "Café survey");
    assert!(page.has_done(0, 0) && page.has_done(2, 1) && !page.has_done(2, 0));
    assert!(page.has_solved(1) && page.earlier_score() == Some((3, 5)));
    assert_eq!(*memory.values.borrow(), values);
}

#[test]
fn the_quiz_repeats_no_question_counts_each_once_and_keeps_tables_apart() {
    let memory = Memory::default();
    let mut page = State::new(&memory);
    for number in 1..=60 {
        let record = page.quiz_record(Kind::Cai);
        let (asked, _) = new_question(page.table(), Kind::Cai, (number, 0), &record).unwrap();
        assert!(!record.has(&asked));
        for is_right in [number <= 10, true] {
            let reply = Some((Reply::RefutedBy(1), is_right));
            page.write_quiz_record(Kind::Cai, |record| record.note(&asked, reply));
        }
    }
    page.caption(|table| table.set_title("Another title"));
    assert_eq!(page.quiz_record(Kind::Cai).score(), (10, 60));
    assert_eq!(page.quiz_record(Kind::Aci).score(), (0, 0));
    page.open_example(&EXAMPLES[1]);
    assert_eq!(page.quiz_record(Kind::Cai).score(), (0, 0));
}

#[test]
fn a_notices_undo_takes_back_what_it_announced_or_nothing() {
    let memory = Memory::default();
    let mut page = page_with_own_table(&memory);
    let whole = page.table().clone();
    let less = whole.with_removed(Dimension::Object, 0);
    page.remove(less.clone(), "Deleted.".to_owned());
    page.take_remedy("Deleted.");
    assert_eq!(page.table(), &whole);
    page.remove(less.clone(), "Deleted.".to_owned());
    flip(&mut page);
    assert_eq!(page.notices(), []);
    page.take_remedy("Deleted.");
    assert_eq!(**page.table(), flipped(&less, [0, 0, 0]));
}

#[test]
fn a_hidden_table_is_not_revealed_by_undo_or_back_and_its_rows_are_not_edited() {
    let memory = Memory::default();
    let mut page = page_with_own_table(&memory);
    let before = page.place();
    page.open(Origin::Own, begin(page.table(), Kind::Cai, Opening::Hidden));
    page.explore(
        page.table()
            .with_added(Dimension::Object, "Revealed")
            .unwrap(),
    );
    let game = page.table().clone();
    flip(&mut page);
    assert_eq!(page.table(), &game);
    for _ in 0..3 {
        page.undo();
    }
    page.return_to(&before);
    assert!(page.hidden_table().is_some() && !page.can_undo());
}

#[test]
fn a_dragged_diagram_is_found_again_exactly() {
    let memory = Memory::default();
    let coordinates = [0.1 + 0.2, -7.0 / 3.0];
    State::new(&memory).arrange(7, &coordinates);
    let mut page = State::new(&memory);
    assert_eq!(
        (page.arrangement(7), page.arrangement(8)),
        (coordinates.to_vec(), vec![])
    );
    page.arrange(7, &[]);
    assert!(page.arrangement(7).is_empty());
}
