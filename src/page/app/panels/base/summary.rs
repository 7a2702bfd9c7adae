//! The cards at the two ends of the trace. Their claims are the engine's, in its words.

use crate::basis::{Claims, Completeness, Optimality};
use crate::english::{as_sentence, counted};
use crate::page::teaching::is_worked_in_the_paper;
use crate::run::Stop;
use crate::wording::base_caveat;
use leptos::prelude::*;

use super::goals::GoalsButton;
use crate::page::app::store::{Position, StageView, TracedBase, use_store};
use crate::page::app::ui::{rich, sentence_view, with_terms};
use crate::page::state::{Argument, BaseLife, SearchEnd, State};
use crate::page::teaching::Topic;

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
                            {rich(" The aim is to say the same with a smaller [size], by way of ")}
                            <GoalsButton label=Signal::derive(move || counted(
                                chapters.get(),
                                "goal",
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
    let claims = store.memo(|state| Some(state.base_at_rest()?.claims));
    let is_interval = Memo::new(move |_| store.position() == Position::Interval);
    let knows_completeness = store.knows(Topic::Completeness);
    let knows_optimality = store.knows(Topic::Optimality);
    let has_details = store.memo(|state| state.view().shows_options || state.view().presenting);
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
    let show_missing =
        move |_| store.change(|state| state.open_stage(StageView::Missing, Position::Opening));
    view! {
        <div class="line">
            <h2>{move || figures.get().map(|text| with_terms(&text, &["size"]))}</h2>
            {move || (knows_optimality.get() && !is_interval.get()).then(|| view! { <SearchState /> })}
        </div>
        <p hidden=move || !knows_completeness.get()>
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
        {move || caveat.get().map(|text| view! { <p class="caveat">{sentence_view(text)}</p> })}
        <p class="notes" hidden=move || !knows_completeness.get()>
            {worded(|claims| Some(claims.on_method().collect::<Vec<_>>().join(" ")))}
        </p>
        <p class="quiet certified" hidden=move || !has_details.get()>{worded(Claims::on_certificate)}</p>
        <p class="quiet reduction" hidden=move || !has_details.get()>{worded(Claims::on_reduction)}</p>
        {move || is_interval.get().then(|| view! { <WayOn /> })}
        <Invitation />
    }
}

/// Between the acts: why the set must first grow, and the way on.
#[component]
fn WayOn() -> impl IntoView {
    let store = use_store();
    move || {
        let traced = store.base.shown.get()?;
        let (first, _) = traced.chapter(traced.simplified() + 1)?;
        let best = traced.figures(traced.steps());
        let label = match traced.is_published() {
            true => format!("Go on to an equivalent set of {best}"),
            false => format!("Go on to {best}"),
        };
        Some(view! {
            <p class="way-on">
                {traced.follows_paper().then_some("Here the paper stops. ")}
                {traced.notation().turning_point(first)}" "
                <button type="button" class="link" on:click=move |_| store.change(State::step_forward)>
                    {label}
                </button>
            </p>
        })
    }
}

/// The way into the derivation, and what is verified of it.
#[component]
fn Invitation() -> impl IntoView {
    let store = use_store();
    let base = store.base;
    let text = move || {
        let steps = base.shown.get()?.at(store.position());
        let verified = base.verification.get();
        let noun = if verified.is_some() {
            "checked step"
        } else {
            "step"
        };
        let is_opening = store.view.position().get() == Position::Opening;
        let play = (steps > 0 && (is_opening || store.position() == Position::Result)).then(|| {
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
        store.view.follows_paper().set(true);
        store.go(Position::Linked(0));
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
    let store = use_store();
    let base = store.base;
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
    let is_searching = store.memo(|state| state.base().is_searching());
    let end = store.memo(|state| match state.base() {
        BaseLife::Simplified(_, end) => Some(end.clone()),
        _ => None,
    });
    // `None` once there is a proof; until then, what ended the last search.
    let open_bound = Memo::new(move |_| match &base.claims.read().as_ref()?.optimality {
        Some(bound) => (!bound.proved).then(|| bound.stop.clone()),
        None => Some(None),
    });
    let longer = move |why: &str| {
        view! {
            <span class="quiet">{why.to_owned()}</span>
            <button type="button" on:click=move |_| store.change(State::search_longer)>
                "Search longer"
            </button>
        }
        .into_any()
    };
    let stop = move |_| store.change(|state| state.end_search(SearchEnd::Stopped));
    let searching = move || {
        view! {
            <span class="searching">
                <span class="quiet">
                    {move || {
                        format!("Searching for up to {} s…", store.read(State::time_limit).as_secs())
                    }}
                </span>
                <button type="button" on:click=stop>
                    "Stop"
                </button>
            </span>
        }
    };
    let action = move || match (end.get(), open_bound.get()) {
        (_, None) => ().into_any(),
        _ if is_searching.get() => searching().into_any(),
        (None | Some(SearchEnd::NeverBegun), _) => ().into_any(),
        (Some(SearchEnd::Finished), Some(Some(Stop::Limit(limit)))) => {
            let text = as_sentence(format!("the search was cut short: {limit}"));
            view! { <span class="quiet">{text}</span> }.into_any()
        }
        (Some(SearchEnd::Finished), _) => longer("The time limit cut the search short."),
        (Some(SearchEnd::Stopped), _) => longer("The search was stopped."),
        (Some(SearchEnd::Failed(reason)), _) => {
            longer(&as_sentence(format!("the search has failed: {reason}")))
        }
    };
    let standing = Memo::new(move |_| base.claims.read().as_ref()?.standing());
    let knows_certificates = store.knows(Topic::Certificates);
    let why = move || {
        let text = match standing
            .get()
            .filter(|_| knows_certificates.get() && !is_searching.get())?
        {
            Optimality::Unproved { certified, .. } => certified.map(|_| "Why at least so much?")?,
            _ => "Why can it not be shorter?",
        };
        Some(view! {
            <button type="button" class="link push" on:click=move |_| store.change(|state| state.argue(Some(Argument::Hole)))>
                {text}
            </button>
        })
    };
    view! {
        {label}
        {action}
        {why}
    }
}
