//! Below a diagram: what is said of it, and the buttons that zoom and save it.

use crate::drawing::DrawingFormat;
use crate::page::jobs::WriteJob;
use crate::page::layout::Camera;
use leptos::prelude::*;

use super::arrangement::Arrangement;
use crate::page::app::files::Exporter;
use crate::page::app::ui::{Icon, IconButton, ZoomButtons};

#[component]
pub fn Footer(
    camera: RwSignal<Camera>,
    arrangement: Arrangement,
    /// The end of the file's name.
    name: &'static str,
    #[prop(into)] file: Callback<(DrawingFormat,), Option<WriteJob>>,
    children: Children,
) -> impl IntoView {
    let exporter = expect_context::<Exporter>();
    let saver = move |(format, label): (DrawingFormat, &'static str)| {
        let save = move |_| {
            if let Some(job) = untrack(|| file.run((format,))) {
                exporter.write(job, &format!("{name}.{}", format.extension()));
            }
        };
        view! {
            <button
                type="button"
                aria-label=format!("Save as {label}")
                title=format!("Save as {label}")
                on:click=save
            >
                {label}
            </button>
        }
    };
    view! {
        <div class="diagram-foot">
            <div class="stack diagram-words">{children()}</div>
            <div class="diagram-tools">
                <ZoomButtons camera />
                <div class="zoom-buttons saving">
                    <IconButton
                        shape=Icon::Replay
                        label="Undo all dragging"
                        disabled=Signal::derive(move || arrangement.coordinates.read().is_empty())
                        on_press=move || arrangement.keep(&[])
                    />
                    {[(DrawingFormat::Svg, "SVG"), (DrawingFormat::Tikz, "TikZ")].map(saver)}
                </div>
            </div>
        </div>
    }
}
