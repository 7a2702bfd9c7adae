//! "Read the diagram"

use crate::context::{Dimension, Set};
use crate::page::layout::Spotlight;
use crate::page::teaching::{READ_CONCEPTS, ReadingTask};
use leptos::prelude::*;

use crate::page::app::panels::diagrams::{Canvas, TriadicCanvas};

use crate::page::app::store::{Light, use_store};
use crate::page::app::ui::{Fresh, Picker, ZoomButtons, sentence_view};

#[component]
pub fn Reading() -> impl IntoView {
    let store = use_store();
    let number = store.view.reading();
    let picked = store.view.reading_picks();
    let is_checked = store.view.is_reading_checked();
    let canvas = Canvas::new(move || (store.context.get(), None, READ_CONCEPTS));
    let diagram = Memo::new(move |_| Some(canvas.query.last.get()?.output.named.diagram.clone()));
    let task = Memo::new(move |_| ReadingTask::new(&diagram.get()?.net, number.get()));
    // `Ok` for a right answer, and otherwise what is wrong with it.
    let outcome = Memo::new(move |_| {
        let drawn = canvas.query.last.get().filter(|_| is_checked.get())?;
        let table = store.context.get();
        let task = task.get().filter(|_| drawn.job.context == table)?;
        let mistake = task.mistake(&table, &drawn.output.named.diagram.net, &picked.get());
        Some(mistake.map_or(Ok(()), Err))
    });
    let toggle = move |index: usize| {
        is_checked.set(false);
        picked.update(|picked| *picked = picked.toggled(index));
    };
    let next = move |_| {
        if let Some(diagram) = diagram.get_untracked() {
            is_checked.set(false);
            picked.set(Set::new());
            number.set(ReadingTask::number_after(
                &diagram.net,
                number.get_untracked(),
            ));
        }
    };
    let check = move |_| is_checked.set(true);
    let is_right = move || outcome.get() == Some(Ok(()));
    let marked = Signal::derive(move || {
        let lit = || {
            Some(Spotlight::on_task(
                &diagram.get()?.net,
                task.get()?,
                outcome.read().is_some(),
            ))
        };
        lit().unwrap_or_default()
    });
    store.light.pin(move || {
        let (task, diagram) = task.get().zip(diagram.get()).filter(|_| is_right())?;
        Some(Light::of_concept(&diagram.net.concept(task.dot)))
    });
    let question = move || match (task.get(), diagram.read().is_some()) {
        (None, true) => "This table has only the three corners. Choose an example.".to_owned(),
        (task, _) => task.map(ReadingTask::question).unwrap_or_default(),
    };
    let feedback = move || match outcome.get() {
        Some(Ok(())) => view! {
            <span class="badge good">"Right"</span>
            " The table shows its box."
        }
        .into_any(),
        Some(Err(why)) => view! {
            <span class="badge bad">"Not quite"</span>
            " "
            {sentence_view(why)}
        }
        .into_any(),
        None => view! {
            <span class="quiet">
                {canvas.query.last.get().map(|drawn| drawn.output.named.tally.clone())}
            </span>
        }
        .into_any(),
    };
    view! {
        <Fresh work=canvas.query.work>
            <div class="line">
                <h2 class="grow">{question}</h2>
                <ZoomButtons camera=canvas.camera />
            </div>
            <TriadicCanvas canvas fixed=marked />
            <div class="line reading-answer">
                <Picker
                    context=store.context
                    label="It has".to_owned()
                    dimension=Signal::derive(move || Some(
                        task.get().map_or(Dimension::Object, |task| task.side),
                    ))
                    value=picked
                    on_toggle=toggle
                />
                <button type="button" class="push" class:primary=move || !is_right() on:click=check>
                    "Check"
                </button>
                <button type="button" class:primary=is_right on:click=next>
                    "Next dot"
                </button>
            </div>
            <p class="reading-feedback" role="status">
                {feedback}
            </p>
        </Fresh>
    }
}
