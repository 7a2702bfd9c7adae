//! Below a diagram: what is said of it, and the buttons that zoom and save it.

use leptos::prelude::*;
use tribase::jobs::WriteJob;
use tribase::screen::{Camera, DrawingFormat};

use crate::files::Exporter;
use crate::ui::ZoomButtons;

#[component]
pub fn Footer(
    camera: RwSignal<Camera>,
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
                    {[(DrawingFormat::Svg, "SVG"), (DrawingFormat::Tikz, "TikZ")].map(saver)}
                </div>
            </div>
        </div>
    }
}
