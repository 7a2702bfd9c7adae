//! The page's state, driven as the components drive it.

mod base_life;
mod chance;
mod links;
mod places;
mod player;
mod work;

use tribase::context::Context;
use tribase::page::jobs::BaseUpdate;
use tribase::page::playback::Timeline;
use tribase::page::state::{Origin, SearchEnd, State};

use crate::common::classroom_tables;
use crate::common::storage::Memory;
use crate::common::worker::{Worker, run};

type Page<'a> = State<&'a Memory>;

/// A page with a table of the user's own, whose names are words.
fn page_with_own_table(memory: &Memory) -> Page<'_> {
    let mut page = State::new(memory);
    page.open(Origin::Own, classroom_tables()[0].clone());
    page.settle();
    page
}

fn reloaded<'a>(page: &Page<'_>, memory: &'a Memory) -> Page<'a> {
    let mut again = State::new(memory);
    again.resume(&page.place());
    again
}

fn flipped(table: &Context, cell: [usize; 3]) -> Context {
    let mut edited = table.clone();
    edited.set(cell, !table.has(cell));
    edited
}

fn flip(page: &mut Page<'_>) {
    page.edit(flipped(page.table(), [0, 0, 0]));
}

/// Does what the first worker does. The answer is for the round given.
fn compute(page: &mut Page<'_>, round: u64) {
    let mut timeline = Timeline::default();
    for update in Worker::default().outputs(&page.start_base()).unwrap() {
        match update {
            BaseUpdate::Piece(piece) => timeline.append(piece),
            BaseUpdate::Summary(summary, _) => {
                page.receive_base(round, *summary, std::mem::take(&mut timeline), None);
            }
        }
    }
}

fn search(page: &mut Page<'_>) {
    let improvement = run(&page.search_job().unwrap()).unwrap();
    page.receive_improvement(page.base_round(), improvement);
    page.end_search(SearchEnd::Finished);
}
