//! The two acts, asking first, and what a panel opens on.

use tribase::basis::Method;
use tribase::formats::pack;
use tribase::page::state::{ExerciseView, Panel, Position, State};
use tribase::page::teaching::{EXAMPLES, LADDER};

use super::{Page, compute, flip, page_with_own_table, reloaded, search};
use crate::common::running_example;
use crate::common::storage::Memory;

fn settle(page: &mut Page<'_>) {
    let round = page.base_round();
    compute(page, round);
    search(page);
}

fn play(page: &mut Page<'_>) {
    page.toggle_play();
    while page.time_left().is_some() {
        page.play_on();
    }
}

fn figures(page: &Page<'_>) -> (usize, usize) {
    let figures = page.base_at_rest().unwrap().claims.figures;
    (figures.count, figures.size)
}

#[test]
fn play_stops_after_each_act() {
    let memory = Memory::default();
    let mut page = State::new(&memory);
    settle(&mut page);
    for end in [Position::Interval, Position::Result] {
        play(&mut page);
        assert_eq!((page.position(), page.view().playing), (end, false));
    }
}

#[test]
fn as_published_opens_on_the_printed_figures_and_a_released_link_on_the_least() {
    let memory = Memory::default();
    let mut page = State::new(&memory);
    page.choose(|view| view.method = Method::Published);
    settle(&mut page);
    assert_eq!(figures(&page), (7, 24));
    assert!(page.base_recipe().unwrap().found.is_none());
    page.follow_link(&format!(
        "#tribase=1&method=published&table={}",
        pack(&running_example())
    ));
    assert_eq!(figures(&page), (5, 21));
}

#[test]
fn asking_first_holds_each_result_back_for_one_click_also_through_a_reload() {
    let memory = Memory::default();
    let mut page = State::new(&memory);
    settle(&mut page);
    page.choose(|view| view.asks_first = true);
    page.go(Position::Jumped(2));
    play(&mut page);
    assert_eq!(reloaded(&page, &memory).position(), Position::Asked(3));
    page.click_forward();
    assert_eq!(page.position(), Position::Stepped(3));
    page.click_forward();
    assert_eq!(page.position(), Position::Asked(4));
}

#[test]
fn only_an_edit_has_a_base_before_it() {
    let memory = Memory::default();
    let mut page = State::new(&memory);
    settle(&mut page);
    let first = page.base().current().unwrap().traced.best();
    flip(&mut page);
    settle(&mut page);
    assert_eq!(page.base_before_edit().unwrap().best(), first);
    page.open_example(&EXAMPLES[0]);
    settle(&mut page);
    assert!(page.base_before_edit().is_none());
}

#[test]
fn practice_opens_on_the_easiest_unsolved_rung_and_gives_the_table_back() {
    let memory = Memory::default();
    let mut page = State::new(&memory);
    let first = page.table().clone();
    page.mark_solved(0);
    let ways_out: [fn(&mut Page<'_>); 2] = [
        |page| page.open_panel(Panel::Ask),
        |page| page.open_exercise(ExerciseView::Quiz),
    ];
    for leave in ways_out {
        page.open_panel(Panel::Practice);
        assert!(LADDER[1].example().has_crosses_of(page.table()));
        leave(&mut page);
        assert_eq!(page.table(), &first);
    }
    let mut page = page_with_own_table(&memory);
    let own = page.table().clone();
    page.open_panel(Panel::Practice);
    assert_eq!(page.table(), &own);
}
