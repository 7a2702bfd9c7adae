//! A reload, Back and Forward find the view and the work as they were left.

use fastrand::Rng;
use tribase::basis::Method;
use tribase::context::{Dimension, Set};
use tribase::logic::Kind;
use tribase::page::state::*;
use tribase::page::teaching::{EXAMPLES, LADDER, LESSONS};

use super::chance::act;
use super::{Page, flip, page_with_own_table, reloaded};
use crate::common::running_example;
use crate::common::storage::Memory;

fn lasting_part(view: &View) -> View {
    let mut part = View::default();
    part.take(view, &|rule| rule.reach >= Reach::Reload);
    part
}

fn work(page: &Page<'_>) -> impl PartialEq + std::fmt::Debug + use<> {
    let lessons = Vec::from_iter((0..LESSONS.len()).map(|lesson| page.has_done(lesson, 0)));
    (
        page.table().clone(),
        page.saved().entries(),
        page.quiz_record(Kind::Cai),
        lessons,
    )
}

#[test]
fn after_random_actions_a_reload_finds_the_same_view_and_work() {
    for seed in 0..600 {
        let random = &mut Rng::with_seed(seed);
        let memory = Memory::default();
        let mut page = page_with_own_table(&memory);
        let mut places = Vec::new();
        for _ in 0..random.usize(1..30) {
            act(&mut page, random, &places);
            places.push(page.place());
            if random.usize(..8) == 0 {
                page = reloaded(&page, &memory);
            }
        }
        let before = work(&page);
        let mut again = reloaded(&page, &memory);
        assert_eq!(work(&again), before, "seed {seed}");
        assert_eq!(*again.view(), lasting_part(page.view()), "seed {seed}");
        page.leave_visit();
        again.leave_visit();
        assert_eq!(again.table(), page.table(), "seed {seed}");
        assert_eq!(*again.view(), lasting_part(page.view()), "seed {seed}");
    }
}

#[test]
fn back_returns_to_the_panel_and_the_kind_and_undoes_no_work() {
    let memory = Memory::default();
    let mut page = page_with_own_table(&memory);
    let first = page.place();
    page.choose(|view| view.ask_text = "a -> b".to_owned());
    assert!(!page.has_moved());
    page.choose(|view| (view.panel, view.kind) = (Panel::Ask, Kind::Baci));
    assert!(page.has_moved());
    flip(&mut page);
    let (second, edited) = (page.place(), page.table().clone());
    page.return_to(&first);
    assert_eq!(
        (page.view().panel, page.view().kind),
        (Panel::Base, Kind::Cai)
    );
    assert_eq!((page.table(), &*page.view().ask_text), (&edited, "a -> b"));
    page.return_to(&second);
    assert_eq!(page.place(), second);
}

#[test]
fn back_returns_to_a_table_as_it_is_now_and_leaves_a_deleted_one_deleted() {
    let memory = Memory::default();
    let mut page = page_with_own_table(&memory);
    let (place, id) = (page.place(), page.open_document_id().to_owned());
    flip(&mut page);
    let edited = page.table().clone();
    page.open_example(&EXAMPLES[1]);
    page.return_to(&place);
    assert_eq!(page.table(), &edited);
    page.delete(&id);
    page.return_to(&place);
    assert_eq!(page.saved().entries(), []);
}

#[test]
fn an_undone_edit_of_a_shared_table_stays_undone() {
    let memory = Memory::default();
    let mut page = State::new(&memory);
    page.follow_link(&write_link(&running_example(), &View::default()));
    page.choose(|view| view.panel = Panel::Practice);
    flip(&mut page);
    page.undo();
    let again = reloaded(&page, &memory);
    assert_eq!(**again.table(), running_example());
    assert_eq!(
        (again.view().panel, again.saved().entries()),
        (Panel::Practice, vec![])
    );
}

#[test]
fn what_storage_has_refused_outlasts_a_reload() {
    let memory = Memory::default();
    let mut page = page_with_own_table(&memory);
    memory.is_full.set(true);
    page.caption(|table| table.set_description(&"A long description. ".repeat(20)));
    assert!(!page.is_stored());
    assert_eq!(reloaded(&page, &memory).table(), page.table());
}

#[test]
fn lessons_worked_examples_and_the_ladder_leave_the_own_table_as_it_was() {
    let visits: [fn(&mut Page<'_>); 3] = [
        |page| page.open_lesson(2, 0),
        |page| page.open_worked_example(Kind::Aci),
        |page| page.open_rung(4),
    ];
    for visit in visits {
        let memory = Memory::default();
        let mut page = page_with_own_table(&memory);
        page.choose(|view| (view.kind, view.slice) = (Kind::Baci, 2));
        let before = page.place();
        visit(&mut page);
        let mut again = reloaded(&page, &memory);
        again.leave_visit();
        assert_eq!(again.place(), before);
        page.return_to(&before);
        assert_eq!(page.place(), before);
    }
}

#[test]
fn the_ladder_keeps_its_method() {
    let memory = Memory::default();
    let mut page = State::new(&memory);
    page.open_rung(
        LADDER
            .iter()
            .position(|rung| rung.method == Method::Published)
            .unwrap(),
    );
    assert_eq!(reloaded(&page, &memory).view().method, Method::Published);
}

#[test]
fn choices_follow_their_names_through_edits_and_end_with_their_table() {
    let memory = Memory::default();
    let mut page = page_with_own_table(&memory);
    let pair = page.table().pair(2, 1);
    page.choose(|view| {
        (view.slice, view.example_pairs, view.stopped) = (1, Set::single(pair), true)
    });
    page.caption(|table| table.set_title("Another title"));
    page.edit(page.table().with_removed(Dimension::Attribute, 0));
    page.edit(page.table().with_moved(Dimension::Condition, 1, 2));
    assert_eq!(page.view().slice, 2);
    assert_eq!(
        page.view().example_pairs,
        Set::single(page.table().pair(1, 2))
    );
    assert!(page.view().stopped);
    page.open_example(&EXAMPLES[0]);
    assert_eq!(*page.view(), View::default());
}
