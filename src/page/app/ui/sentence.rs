//! Sentences with the user's names in them.

use std::sync::Arc;

use leptos::prelude::*;

use crate::context::Context;
use crate::page::layout::names_in_sentence;

#[derive(Clone, Copy)]
struct PageNames(Memo<Arc<Context>>);

/// Says whose names the sentences below the calling component speak of.
pub fn provide_names(table: Memo<Arc<Context>>) {
    provide_context(PageNames(table));
}

/// A sentence whose names a translation leaves alone.
pub fn sentence_view(text: impl AsRef<str>) -> AnyView {
    marked(text.as_ref())
}

fn marked(text: &str) -> AnyView {
    let names =
        use_context().map(|PageNames(table)| names_in_sentence(&table.get_untracked(), text));
    let mut parts = Vec::new();
    let mut end = 0;
    for name in names.unwrap_or_default() {
        let before = text[end..name.start].to_owned();
        end = name.end;
        parts.push(view! { {before}<bdi translate="no">{text[name].to_owned()}</bdi> });
    }
    view! { <span>{parts}{text[end..].to_owned()}</span> }.into_any()
}
