//! The cards at the two ends of the trace. Their claims are the engine's, in its words.

use crate::basis::{Claims, Completeness};
use crate::english::{as_sentence, counted};
use crate::page::teaching::is_worked_in_the_paper;
use crate::run::Stop;
use crate::wording::base_caveat;
use leptos::prelude::*;

use super::chapters::ChaptersButton;
use crate::page::app::store::{Position, StageView, TracedBase, use_store};
use crate::page::app::ui::{WorkStatus, rich, with_terms};
use crate::page::app::workers::Status;

#[component]
pub fn StartCard() -> impl IntoView {
    let shown = use_store().base.shown;
    let source = move |traced: &TracedBase| match &traced.summary().stages {
        None => "The [canonical base] of the table.",
        _ if traced.follows_paper() => {
            "The paper’s worked example begins here, with one implication for each [pseudo-feature]."
        }
        Some(stages) if traced.is_published() || stages.missing.is_empty() => {
            "Each [pseudo-feature] with its [closure], as in the paper."
        }
        Some(_) => {
            "Each [pseudo-feature] with its [closure], and then the implications that they miss."
        }
    };
    let chapters = Memo::new(move |_| {
        shown
            .read()
            .as_ref()
            .map_or(0, |traced| traced.chapters().count())
    });
    let has_chapters = Memo::new(move |_| chapters.get() > 0);
    view! {
        <h2>"The starting set"</h2>
        <p class="sentence">
            {move || shown.read().as_ref().map(|traced| rich(source(traced)))}
            {move || {
                has_chapters
                    .get()
                    .then(|| {
                        view! {
                            {rich(" The aim is to say the same with a smaller [size], in ")}
                            <ChaptersButton label=Signal::derive(move || counted(
                                chapters.get(),
                                "chapter",
                            )) />
                            "."
                        }
                    })
            }}
        </p>
    }
}

#[component]
pub fn Summary() -> impl IntoView {
    let store = use_store();
    let claims = store.base.claims;
    // Most edits leave most of these as they are, and then nothing is drawn again.
    let worded = move |words: fn(&Claims) -> Option<String>| {
        Memo::new(move |_| claims.read().as_ref().and_then(words))
    };
    let figures = worded(|claims| Some(claims.figures.to_string()));
    let completeness = worded(|claims| Some(claims.on_completeness()));
    let misses = Memo::new(move |_| {
        let completeness = claims.read().as_ref().map(|claims| claims.completeness);
        matches!(completeness, Some(Completeness::Incomplete { .. }))
    });
    let caveat = Memo::new(move |_| base_caveat(store.base.shown.read().as_ref()?.context()));
    let show_missing = move |_| {
        store.player.go(Position::Result);
        store.player.stage.set(StageView::Missing);
    };
    view! {
        <div class="line">
            <h2>{move || figures.get().map(|text| with_terms(&text, &["size"]))}</h2>
            <SearchState />
        </div>
        <p>
            {move || {
                completeness.get().map(|text| with_terms(&text, &["complete", "canonical base"]))
            }}" "
            {move || {
                misses
                    .get()
                    .then(|| {
                        view! {
                            <button type="button" class="link" on:click=show_missing>
                                "See what it misses"
                            </button>
                        }
                    })
            }}
        </p>
        {move || caveat.get().map(|text| view! { <p class="caveat">{text}</p> })}
        <p class="notes">
            {worded(|claims| Some(claims.on_method().collect::<Vec<_>>().join(" ")))}
        </p>
        <p class="quiet reduction">{worded(Claims::on_reduction)}</p>
        <Invitation />
    }
}

/// The way into the derivation, and what is verified of it.
#[component]
fn Invitation() -> impl IntoView {
    let store = use_store();
    let (base, follows_paper) = (store.base, store.view.follows_paper);
    let text = move || {
        let (steps, verified) = (base.shown.read().as_ref()?.steps(), base.verified());
        let noun = if verified.is_some() {
            "checked step"
        } else {
            "step"
        };
        let play = (steps > 0).then(|| {
            format!(
                "Press play to watch it being derived in {}. ",
                counted(steps, noun)
            )
        });
        let doubt = verified
            .filter(|found| !found.is_whole())
            .map(|found| found.to_string());
        Some(play.unwrap_or_default() + &doubt.unwrap_or_default())
    };
    let offers_paper = Memo::new(move |_| {
        base.shown.read().as_ref().is_some_and(|traced| {
            !traced.follows_paper()
                && is_worked_in_the_paper(traced.context(), traced.kind(), traced.summary().method)
        })
    });
    let follow = move |_| {
        follows_paper.set(true);
        store.seek(StageView::Trace, Some(0));
    };
    view! {
        <p class="invitation">
            {text}
            {move || {
                offers_paper
                    .get()
                    .then(|| {
                        view! {
                            <button type="button" class="link" on:click=follow>
                                "Follow the paper’s own moves"
                            </button>
                        }
                    })
            }}
        </p>
    }
}

/// What is proved about the optimum, and the way to stop or prolong the search.
#[component]
fn SearchState() -> impl IntoView {
    let base = use_store().base;
    let badge = Memo::new(move |_| {
        let claims = base.claims.get()?;
        let proved_for = claims.optimality.as_ref().filter(|bound| bound.proved);
        Some((claims.badge()?, proved_for.map(|bound| bound.objective)))
    });
    let label = move || {
        let (badge, proved_for) = badge.get()?;
        Some(view! {
            <span class="badge" class:good=proved_for.is_some()>
                {with_terms(&badge, &["optimal"])}
            </span>
            {proved_for
                .map(|objective| {
                    view! { <span class="quiet">{format!("by {}", objective.id())}</span> }
                })}
        })
    };
    let status = Memo::new(move |_| match base.search.status.get() {
        Status::Running(_) => Status::Running(None),
        status => status,
    });
    // `None` once there is a proof; until then, what ended the last search.
    let open_bound = Memo::new(move |_| match &base.claims.read().as_ref()?.optimality {
        Some(bound) => (!bound.proved).then(|| bound.stop.clone()),
        None => Some(None),
    });
    let longer = move |why: &'static str| {
        view! {
            <span class="quiet">{why}</span>
            <button type="button" on:click=move |_| base.search_longer()>
                "Search longer"
            </button>
        }
        .into_any()
    };
    let searching = move || {
        view! {
            <span class="searching">
                <span class="quiet">
                    {move || {
                        format!("Searching for up to {} s…", base.time_limit.get().as_secs())
                    }}
                </span>
                <button type="button" on:click=move |_| base.search.cancel()>
                    "Stop"
                </button>
            </span>
        }
    };
    let action = move || match (status.get(), open_bound.get()) {
        (Status::Idle, _) | (_, None) => ().into_any(),
        (Status::Running(_), _) => searching().into_any(),
        (Status::Done, Some(Some(Stop::Limit(limit)))) => {
            let text = as_sentence(format!("the search was cut short: {limit}"));
            view! { <span class="quiet">{text}</span> }.into_any()
        }
        (Status::Done, _) => longer("The time limit cut the search short."),
        (Status::Cancelled, _) => longer("The search was stopped."),
        _ => view! { <WorkStatus work=base.search /> }.into_any(),
    };
    view! {
        {label}
        {action}
    }
}
