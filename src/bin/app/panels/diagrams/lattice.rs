//! Chooses a slice, and shows its concept lattice.

use std::sync::Arc;

use leptos::prelude::{Set as _, *};
use tribase::context::Set;
use tribase::formats::{Spelling, counted};
use tribase::jobs::LatticeJob;
use tribase::logic::Kind;
use tribase::screen::{Camera, NamedLattice};

use super::drawing::{Drawing, Meaning};
use crate::engine::{Answered, Query};
use crate::files::download;
use crate::reactive::effect;
use crate::store::use_store;
use crate::ui::{Fresh, Picker, Segmented, ZoomButtons, ZoomPan, rich, spelling};

#[component]
pub fn LatticeView() -> impl IntoView {
    let store = use_store();
    let (under, kind) = (
        store.selections.lattice_under,
        store.selections.lattice_kind,
    );
    let query = Query::new(store.notices, move || {
        Some(LatticeJob {
            context: store.context.get(),
            kind: kind.get(),
            under: under.get(),
        })
    });
    let choose = move |chosen: Kind| {
        kind.set(chosen);
        under.set(Set::single(0));
    };
    let camera = RwSignal::new(Camera::default());
    view! {
        <div class="line">
            <Segmented
                label="Slice by"
                choices=vec![(Kind::Bcai, "Conditions"), (Kind::Baci, "Attributes")]
                value=kind
                on_choose=choose
            />
            <Picker
                context=store.context
                label="under all of".to_owned()
                dimension=Signal::derive(move || Some(kind.get().dimensions().1))
                value=under
                on_toggle=move |index| under.update(|under| *under = under.toggled(index))
            />
        </div>
        <Fresh work=query.work>
            <For
                each=move || query.last.get()
                key=|answered| Arc::as_ptr(answered) as usize
                children=move |answered| view! { <SliceDiagram answered camera /> }
            />
        </Fresh>
    }
}

/// `camera` outlives it, so that the next one knows the size of its frame from the start.
#[component]
fn SliceDiagram(answered: Arc<Answered<LatticeJob>>, camera: RwSignal<Camera>) -> impl IntoView {
    let (pointed, spelling) = (use_store().light.pointed, untrack(spelling));
    let named = answered.named(spelling);
    let frame = Memo::new(move |_| camera.get().frame());
    let mut fitted_to = frame.get_untracked();
    let figure = RwSignal::new(named.figure(fitted_to));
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
    let meanings = (named.spoken().into_iter().zip(named.lights()))
        .map(|(spoken, light)| Meaning { spoken, light })
        .collect();
    let (kind, concepts) = (named.kind, counted(named.lattice.nodes.len(), "concept"));
    let save = move |_| {
        let svg = answered.named(spelling).svg(&figure.read_untracked());
        download(&answered.job.context, "lattice.svg", &svg);
    };
    view! {
        <ZoomPan label="Line diagram" camera>
            <Drawing figure meanings kind camera pointed />
        </ZoomPan>
        <div class="line">
            <p class="quiet grow diagram-caption">
                {concepts}{rich(" of this [slice]. An object has all that is written above it. ")}
                <span class="diagram-help">"Drag a node, or move it with the arrow keys."</span>
            </p>
            <ZoomButtons camera />
            <button type="button" on:click=save>
                "Save as SVG"
            </button>
        </div>
    }
}

impl Answered<LatticeJob> {
    fn named(&self, spelling: Spelling) -> NamedLattice<'_> {
        NamedLattice {
            lattice: &self.output,
            context: &self.job.context,
            kind: self.job.kind,
            under: &self.job.under,
            spelling,
        }
    }
}
