//! The triadic diagram in its frame, and what is pointed at in it.

use std::sync::Arc;

use crate::context::{Context, Dimension};
use crate::diagram::{Picture, path};
use crate::lattice::ConceptChoice;
use crate::page::jobs::TriadicJob;
use crate::page::layout::{Camera, Light, Spot, Spotlight};
use leptos::prelude::*;

use super::dots::Dots;
use super::wing::{Nodes, Strokes};
use crate::page::app::live::Field;
use crate::page::app::panels::diagrams::arrangement::Arrangement;
use crate::page::app::reactive::effect;
use crate::page::app::store::use_store;
use crate::page::app::ui::{ZoomPan, sentence_view, spelling};
use crate::page::app::workers::Answered;
use crate::page::app::workers::Query;
use crate::page::state::diagram_digest;

#[derive(Clone, Copy, PartialEq)]
pub enum Target {
    Dot(usize),
    Line(usize),
}

#[derive(Clone, Copy)]
pub struct Canvas {
    pub query: Query<TriadicJob>,
    pub picture: RwSignal<Option<Picture>>,
    pub camera: RwSignal<Camera>,
    /// The dot of the chosen concept.
    pub chosen: Memo<Option<usize>>,
    pub shows_obstacle: Field<bool>,
    pub(super) arrangement: Arrangement,
    pub(super) pointed: RwSignal<Option<Target>>,
    pub(super) is_dragging: RwSignal<bool>,
}

impl Canvas {
    /// `subject` gives the table, the one in which new dots are missing, and the concepts to draw.
    pub fn new(
        subject: impl Fn() -> (Arc<Context>, Option<Arc<Context>>, ConceptChoice)
        + Send
        + Sync
        + 'static,
    ) -> Self {
        let (store, spelling) = (use_store(), spelling());
        let query = Query::new(move || {
            let (context, before, choice) = subject();
            Some(TriadicJob {
                context,
                choice,
                spelling,
                before,
            })
        });
        let chosen = Memo::new(move |_| {
            let ((intent, modus), drawn) = (store.view.concept().get()?, query.last.get()?);
            drawn.output.named.diagram.net.dot_with(&intent, &modus)
        });
        let arrangement = Arrangement::new(move || {
            let Answered { job, output } = &*query.last.get()?;
            let first = output
                .named
                .diagram
                .numbers
                .iter()
                .map(|&number| number as f64);
            Some(diagram_digest(&job.context, "triadic", first))
        });
        let canvas = Self {
            query,
            picture: RwSignal::default(),
            camera: RwSignal::default(),
            chosen,
            shows_obstacle: store.view.shows_obstacle(),
            arrangement,
            pointed: RwSignal::default(),
            is_dragging: RwSignal::default(),
        };
        let frame = Memo::new(move |_| canvas.camera.get().frame());
        effect(move || {
            query.last.track();
            canvas.pointed.set(None);
        });
        effect(move || {
            let kept = arrangement.coordinates.get();
            let Some(drawn) = query.last.get() else {
                return canvas.picture.set(None);
            };
            let is_shown = |picture: &Picture| {
                Arc::ptr_eq(picture.diagram(), &drawn.output.named.diagram)
                    && picture.coordinates() == kept
            };
            if untrack(|| canvas.with(is_shown)) != Some(true) {
                let mut picture = drawn.output.named.picture(frame.get_untracked());
                picture.arrange(kept);
                canvas.picture.set(Some(picture));
            }
        });
        effect(move || {
            let frame = frame.get();
            canvas
                .picture
                .update(|picture| *picture = picture.as_ref().map(|picture| picture.fitted(frame)));
        });
        effect(move || {
            if let Some(stage) = canvas.with(Picture::stage) {
                canvas.camera.update(|camera| camera.set_drawing(stage));
            }
        });
        canvas
    }

    pub(super) fn with<T>(self, look: impl FnOnce(&Picture) -> T) -> Option<T> {
        self.picture.read().as_ref().map(look)
    }

    pub(super) fn keep_arrangement(self) {
        if let Some(coordinates) = untrack(|| self.with(Picture::coordinates)) {
            self.arrangement.keep(&coordinates);
        }
    }

    /// The sentence of what is pointed at, unless that is the chosen dot.
    fn remark(self) -> Option<String> {
        let drawn = self.query.last.get()?;
        let named = &drawn.output.named;
        match self.pointed.get()? {
            Target::Dot(dot) => named
                .spoken_dots
                .get(dot)
                .filter(|_| Some(dot) != self.chosen.get())
                .cloned(),
            Target::Line(line) => {
                let spoken = named.spoken_lines.get(line)?;
                let fixed = if self.with(|picture| picture.is_movable(line))? {
                    ""
                } else {
                    " The other lines hold it in place."
                };
                Some(format!("{spoken}{fixed}"))
            }
        }
    }

    fn spotlight(self, spot: Option<Spot>) -> Option<Spotlight> {
        let diagram = self.with(|picture| picture.diagram().clone())?;
        let net = &diagram.net;
        match (self.pointed.get(), spot, self.chosen.get()) {
            (Some(Target::Line(line)), ..) => Spotlight::on_line(net, line),
            (None, Some(spot), _) => Some(Spotlight::on_spot(net, spot)),
            (Some(Target::Dot(dot)), ..) | (.., Some(dot)) => Spotlight::on_dot(net, dot),
            _ => Spotlight::on_obstacle(&diagram).filter(|_| self.shows_obstacle.get()),
        }
    }

    fn light(self) -> Option<Light> {
        let diagram = untrack(|| self.with(|picture| picture.diagram().clone()));
        let (target, net) = (self.pointed.get()?, &diagram.as_ref()?.net);
        match target {
            Target::Dot(dot) => {
                (dot < net.dots.len()).then(|| Light::of_concept(&net.concept(dot)))
            }
            Target::Line(line) => (line < net.line_count())
                .then(|| Light::of_names(net.locate(line).0, net.set(line))),
        }
    }
}

#[component]
pub fn TriadicCanvas(
    canvas: Canvas,
    /// For an exercise: this stands out, and pointing gives nothing away.
    #[prop(optional, into)]
    fixed: Option<Signal<Spotlight>>,
) -> impl IntoView {
    let light = use_store().light;
    let spotlight = Memo::new(move |_| {
        fixed.map_or_else(
            || canvas.spotlight(light.spot.get()),
            |fixed| Some(fixed.get()),
        )
    });
    if fixed.is_none() {
        effect(move || light.pointed.set(canvas.light()));
        on_cleanup(move || light.pointed.set(None));
    }
    let lit = move |side: Dimension| {
        let strokes = move || {
            let (spotlight, picture) = (spotlight.get()?, canvas.picture.read());
            let (picture, net) = picture
                .as_ref()
                .map(|picture| (picture, &picture.diagram().net))?;
            let own = net.lines(side as usize);
            let lines = own.clone().filter(|&line| spotlight.lines.contains(line));
            let covers = net.covers().filter(|&(a, b)| {
                own.contains(&a) && spotlight.nodes.contains(a) && spotlight.nodes.contains(b)
            });
            let ways = lines.map(|line| [picture.course(line), vec![picture.node(line)]].concat());
            Some(path(ways.chain(
                covers.map(|(a, b)| vec![picture.node(a), picture.node(b)]),
            )))
        };
        view! { <path class=format!("lit-lines {side}") d=strokes /> }
    };
    // Drawn anew for each table, so that it fades in while the dots travel.
    let edition =
        Memo::new(move |_| canvas.with(|picture| Arc::as_ptr(picture.diagram()) as usize));
    let is_inert = fixed.is_some();
    view! {
        <ZoomPan label="Triadic diagram" camera=canvas.camera>
            <g
                class="triadic"
                class:dimmed=move || !is_inert && spotlight.read().is_some()
                class:dragging=canvas.is_dragging
                class:inert=is_inert
            >
                <For each=move || edition.get() key=|edition| *edition let:_>
                    <g class="scaffold">
                        {Dimension::ALL.map(|side| view! { <Strokes canvas side /> })}
                        {Dimension::ALL.map(lit)}
                        {Dimension::ALL.map(|side| view! { <Nodes canvas side spotlight /> })}
                    </g>
                </For>
                <Dots canvas spotlight is_inert />
            </g>
        </ZoomPan>
    }
}

/// It lies over the footer, so that pointing at the diagram does not resize that.
#[component]
pub fn Remark(canvas: Canvas) -> impl IntoView {
    move || {
        canvas
            .remark()
            .map(|text| view! { <p class="pointed-at">{sentence_view(text)}</p> })
    }
}
