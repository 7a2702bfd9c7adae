//! Draws what loads on demand. Code that is reached only from here stays out of the first load.

use leptos::prelude::*;

use super::help::Help;
use crate::page::app::files::{NewTableDialog, Preview, RandomDialog, ShareDialog, TablesDialog};
use crate::page::app::on_demand::{Loaded, Loader, Part};
use crate::page::app::panels::argument::ArgumentView;
use crate::page::app::panels::ask::AskPanel;
use crate::page::app::panels::augment::AugmentPanel;
use crate::page::app::panels::base::{BasePanel, StepCard};
use crate::page::app::panels::concepts::ConceptsPanel;
use crate::page::app::panels::diagrams::DiagramsPanel;
use crate::page::app::panels::explore::ExplorePanel;
use crate::page::app::panels::learn::{Coach, LearnPanel};
use crate::page::app::panels::practice::PracticePanel;
use crate::page::app::store::{Dialog, Panel};

pub fn fetch(loader: Loader) {
    loader.await_code(code());
}

#[cfg(feature = "split")]
#[wasm_split_helpers::wasm_split(panels, fallible)]
fn code() -> Loaded {
    Ok(draw)
}

#[cfg(not(feature = "split"))]
async fn code() -> Loaded {
    Ok(draw)
}

fn draw(part: Part) -> AnyView {
    match part {
        Part::Panel(Panel::Base) => view! { <BasePanel /> }.into_any(),
        Part::Panel(Panel::Concepts) => view! { <ConceptsPanel /> }.into_any(),
        Part::Panel(Panel::Augment) => view! { <AugmentPanel /> }.into_any(),
        Part::Panel(Panel::Ask) => view! { <AskPanel /> }.into_any(),
        Part::Panel(Panel::Diagrams) => view! { <DiagramsPanel /> }.into_any(),
        Part::Panel(Panel::Explore) => view! { <ExplorePanel /> }.into_any(),
        Part::Panel(Panel::Practice) => view! { <PracticePanel /> }.into_any(),
        Part::Panel(Panel::Learn) => view! { <LearnPanel /> }.into_any(),
        Part::Dialog(Dialog::Tables) => view! { <TablesDialog /> }.into_any(),
        Part::Dialog(Dialog::NewTable) => view! { <NewTableDialog /> }.into_any(),
        Part::Dialog(Dialog::Random) => view! { <RandomDialog /> }.into_any(),
        Part::Dialog(Dialog::Share) => view! { <ShareDialog /> }.into_any(),
        Part::Dialog(Dialog::Help) => view! { <Help /> }.into_any(),
        Part::Step(step) => view! { <StepCard step /> }.into_any(),
        Part::Argument => view! { <ArgumentView /> }.into_any(),
        Part::Coach(lesson, page) => view! { <Coach lesson page /> }.into_any(),
        Part::Preview(sources, on_close) => view! { <Preview sources on_close /> }.into_any(),
    }
}
