//! Any line diagram, from its job to its footer.

use std::sync::Arc;

use crate::diagram::Figure;
use crate::page::jobs::{self, LineDiagramJob, Subject, WriteJob};
use crate::page::layout::{Camera, Meaning};
use leptos::prelude::*;

use super::arrangement::Arrangement;
use super::drawing::{Board, Drawing};
use super::footer::Footer;
use crate::context::Dimension;
use crate::lattice::Lock;
use crate::page::app::reactive::effect;
use crate::page::app::store::use_store;
use crate::page::app::ui::{Fresh, ZoomPan, sentence_view, spelling};
use crate::page::app::workers::{Answered, Query};
use crate::page::state::{Pick, diagram_digest};

#[derive(Clone, Copy)]
pub struct LineQuery {
    pub query: Query<LineDiagramJob>,
    /// The node that is chosen.
    pub chosen: Memo<Option<usize>>,
    choose: Callback<usize>,
}

impl LineQuery {
    /// A concept stays chosen from one diagram to the next, and so does any node that stands for the same.
    pub fn new(subject: impl Fn() -> Subject + Send + Sync + 'static) -> Self {
        let (store, spelling) = (use_store(), spelling());
        let query = Query::new(move || {
            Some(LineDiagramJob {
                context: store.context.get(),
                subject: subject(),
                spelling,
            })
        });
        let concept = store.view.concept();
        let node = store.view.node();
        let chosen = Memo::new(move |_| {
            let (diagram, feature, node) = (query.last.get()?, concept.get(), node.get());
            (diagram.output.nodes.iter().enumerate()).position(|(index, own)| match &own.meaning {
                Meaning::Concept(own) => feature
                    .as_ref()
                    .is_some_and(|(intent, modus)| (intent, modus) == (&own.intent, &own.modus)),
                other => node == Some(Pick::Counted(index)) || node == Some(pick_of(other)),
            })
        });
        let choose = Callback::new(move |index: usize| {
            let diagram = query.last.get_untracked();
            match diagram
                .as_ref()
                .and_then(|diagram| diagram.output.nodes.get(index))
                .map(|node| &node.meaning)
            {
                Some(Meaning::Concept(own)) => {
                    concept.set(Some((own.intent.clone(), own.modus.clone())))
                }
                other => node.set(other.map(pick_of)),
            }
        });
        Self {
            query,
            chosen,
            choose,
        }
    }

    /// What the chosen node stands for, also as a sentence.
    pub fn meaning(self) -> Option<(Meaning, String)> {
        let node = self
            .query
            .last
            .get()?
            .output
            .nodes
            .get(self.chosen.get()?)?
            .clone();
        Some((node.meaning, node.spoken))
    }
}

fn pick_of(meaning: &Meaning) -> Pick {
    let (side, set) = match meaning {
        Meaning::Concept(concept) => (Dimension::Object, &concept.extent),
        Meaning::Part(lock) => (lock.side, &lock.set),
        Meaning::Theory(kind, theory) => (kind.dimensions().1, &theory.conditions),
    };
    Pick::Part(Lock {
        side,
        set: set.clone(),
    })
}

/// `children` are shown while a node is chosen, and `help` otherwise.
#[component]
pub fn LineView(
    lines: LineQuery,
    name: &'static str,
    help: ViewFn,
    children: ChildrenFn,
) -> impl IntoView {
    let store = use_store();
    let query = lines.query;
    let camera = RwSignal::new(Camera::default());
    let arrangement = Arrangement::new(move || {
        let Answered { job, output } = &*query.last.get()?;
        let first = output
            .nodes
            .iter()
            .flat_map(|node| [node.point.0, node.point.1]);
        Some(diagram_digest(&job.context, &job.subject.id(), first))
    });
    // The figure on screen, with all that was dragged.
    let shown = StoredValue::new(None::<RwSignal<Figure>>);
    let file = move |format| {
        let (Answered { job, output }, figure) =
            (&*query.last.get()?, shown.get_value()?.try_get()?);
        let drawing = Box::new(jobs::Drawing::Line(figure));
        Some(WriteJob::Drawing(
            store.captioned(&job.context),
            drawing,
            output.caption.clone(),
            format,
            job.spelling,
        ))
    };
    let has_choice = Memo::new(move |_| lines.chosen.get().is_some());
    let caption = move || {
        query
            .last
            .get()
            .map(|diagram| sentence_view(&diagram.output.caption))
    };
    view! {
        <Fresh work=query.work>
            <ZoomPan label="Line diagram" camera>
                <For
                    each=move || query.last.get()
                    key=|answered| Arc::as_ptr(answered) as usize
                    children=move |answered| view! { <Fitted answered lines camera arrangement shown /> }
                />
            </ZoomPan>
            <Footer camera arrangement name file>
                {move || match has_choice.get() {
                    true => children(),
                    false => view! { <p class="quiet">{caption}" "{help.run()}</p> }.into_any(),
                }}
            </Footer>
        </Fresh>
    }
}

#[component]
fn Fitted(
    answered: Arc<Answered<LineDiagramJob>>,
    lines: LineQuery,
    camera: RwSignal<Camera>,
    arrangement: Arrangement,
    shown: StoredValue<Option<RwSignal<Figure>>>,
) -> impl IntoView {
    let frame = Memo::new(move |_| camera.get().frame());
    let mut fitted_to = frame.get_untracked();
    let figure = RwSignal::new(answered.output.figure(fitted_to));
    shown.set_value(Some(figure));
    camera.update(Camera::show_all);
    effect(move || {
        if std::mem::replace(&mut fitted_to, frame.get()) != fitted_to {
            figure.update(|figure| *figure = figure.fitted(fitted_to));
        }
    });
    effect(move || {
        let stage = figure.read().stage();
        camera.update(|camera| camera.set_drawing(stage));
    });
    let first = figure.get_untracked();
    effect(move || {
        let kept = arrangement.coordinates.get();
        let wanted = if kept.is_empty() {
            first.coordinates()
        } else {
            kept
        };
        if wanted != figure.read_untracked().coordinates()
            && let Some(arranged) = first.arranged(&wanted, frame.get_untracked())
        {
            figure.set(arranged);
        }
    });
    let board = Board {
        figure,
        camera,
        pointed: use_store().light.pointed,
        chosen: lines.chosen,
        on_choose: lines.choose,
        on_moved: Callback::new(move |()| arrangement.keep(&figure.read_untracked().coordinates())),
    };
    view! { <Drawing board nodes=answered.output.nodes.clone() /> }
}
