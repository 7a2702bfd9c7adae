//! "Simplify it yourself": the student's set, score, hints and feedback.

use std::sync::Arc;

use leptos::prelude::*;
use tribase::basis::Objective;
use tribase::formats::{counted, step_sentence};
use tribase::jobs::{HintJob, MoveJob};
use tribase::logic::{Implication, Step};
use tribase::teach::Attempt;

use super::Notebook;
use super::moves::MoveBuilder;
use crate::engine::{Query, Status};
use crate::panels::base::{implication_tile, tile_width};
use crate::reactive::{effect, focus_soon};
use crate::store::{Course, Light, use_store};
use crate::ui::{Listing, SharedListing, Tile, Tiles, WorkStatus};

/// More than this is no exercise to do by hand.
const MOST_IMPLICATIONS: usize = 300;

struct Worksheet {
    course: Course,
    members: Vec<Implication>,
}

impl Listing for Worksheet {
    fn len(&self) -> usize {
        self.members.len()
    }

    fn width(&self) -> f64 {
        tile_width(&self.course.notation(), self.members.iter())
    }

    fn tile(&self, index: usize) -> Tile {
        implication_tile(&self.course.notation(), &self.members[index], None)
    }

    fn light(&self, index: usize) -> Option<Light> {
        Some(Light::Implication(
            self.course.kind(),
            self.members[index].clone(),
        ))
    }
}

#[component]
pub fn Simplify() -> impl IntoView {
    let base = use_store().base;
    let computed = Memo::new(move |_| {
        base.course.get().map(|course| Course {
            onward: None,
            ..course
        })
    });
    move || {
        let course = computed.get()?;
        Some(match course.figures(0).0 {
            count if count > MOST_IMPLICATIONS => {
                view! {
                    <p class="callout">
                        {format!(
                            "This table starts from {count} implications; the exercise takes at most {MOST_IMPLICATIONS}.",
                        )}
                    </p>
                }.into_any()
            }
            _ => view! { <Exercise course /> }.into_any(),
        })
    }
}

#[component]
fn Exercise(course: Course) -> impl IntoView {
    let store = use_store();
    let (kind, start) = (
        course.kind(),
        course
            .members(0)
            .iter()
            .map(Implication::proper)
            .collect::<Vec<_>>(),
    );
    let course = StoredValue::new(course);
    let context = move || course.read_value().context().clone();
    let Notebook {
        start: noted,
        moves: steps,
        hints,
        ..
    } = expect_context();
    if *noted.read_value() != (kind, start.clone()) {
        noted.set_value((kind, start.clone()));
        steps.set(Vec::new());
        hints.set(0);
    }
    let members = Memo::new(move |_| {
        steps
            .read()
            .iter()
            .fold(start.clone(), |members, step| step.applied_to(&members))
    });
    let picked = RwSignal::new(Vec::<Implication>::new());
    let (attempt, wants_hint) = (RwSignal::new(None::<Attempt>), RwSignal::new(false));
    let moved = Query::new(store.notices, move || {
        Some(MoveJob {
            context: context(),
            kind,
            members: members.get(),
            attempt: attempt.get()?,
        })
    });
    let hint = Query::new(store.notices, move || {
        let best = store.base.course.get().filter(|_| wants_hint.get())?.best();
        Some(HintJob {
            context: context(),
            kind,
            members: members.get(),
            best,
        })
    });
    let change = move |change: &dyn Fn(&mut Vec<Step>)| {
        attempt.set(None);
        wants_hint.set(false);
        picked.set(Vec::new());
        steps.update(change);
    };
    effect(move || {
        if let Some(accepted) = moved.last.get() {
            change(&|steps| steps.push(accepted.output.0.clone()))
        }
    });
    effect(move || {
        if let Some(hint) = hint.last.get() {
            picked.set(hint.output.0.removed.clone())
        }
    });

    let pick = move |index: usize| {
        let Some(member) = members.read_untracked().get(index).cloned() else {
            return;
        };
        attempt.set(None);
        picked.update(
            |picked| match picked.iter().position(|other| *other == member) {
                Some(place) => drop(picked.remove(place)),
                None => *picked = picked.last().cloned().into_iter().chain([member]).collect(),
            },
        );
    };
    let selected = Signal::derive(move || {
        picked
            .read()
            .iter()
            .filter_map(|one| members.read().iter().position(|member| member == one))
            .collect()
    });
    let listing = Signal::derive(move || {
        Some(Arc::new(Worksheet {
            course: course.get_value(),
            members: members.get(),
        }) as SharedListing)
    });
    let ask_hint = move |_| {
        attempt.set(None);
        hints.update(|hints| *hints += usize::from(!wants_hint.get_untracked()));
        wants_hint.set(true);
    };
    let describe = move |step: &Step| {
        format!(
            "{}: {}",
            step.rule.name(),
            step_sentence(&course.read_value().notation(), step)
        )
    };
    let feedback = move || match (moved.work.status.get(), hint.current()) {
        (Status::Failed(failure), _) => view! {
            <span class="badge bad">"Not allowed"</span>
            <span>{failure.message}</span>
        }
        .into_any(),
        (_, Some(hint)) => {
            let step = hint.output.0.clone();
            let derived = step
                .added
                .first()
                .filter(|_| step.removed.is_empty())
                .map(|new| format!(" Add {}", course.read_value().notation().text(new)));
            let text = format!("{}{}", describe(&step), derived.unwrap_or_default());
            let take = move |_| {
                change(&|steps| steps.push(step.clone()));
                focus_soon("#hint");
            };
            view! {
                <span class="badge">"Hint"</span>
                <span>
                    {text}" "<button type="button" class="link" on:click=take>
                        "Make this move"
                    </button>
                </span>
            }
            .into_any()
        }
        _ => steps
            .read()
            .last()
            .map(|step| {
                view! {
                    <span class="badge good">"Accepted"</span>
                    <span>{describe(step)}</span>
                }
            })
            .into_any(),
    };
    let is_refused = Memo::new(move |_| matches!(*moved.work.status.read(), Status::Failed(_)));
    view! {
        <div class="line">
            <Score members />
            <span class="quiet push">
                {move || {
                    format!(
                        "{}, {}",
                        counted(steps.read().len(), "move"),
                        counted(hints.get(), "hint"),
                    )
                }}
            </span>
            <button type="button" id="hint" on:click=ask_hint>
                "Hint"
            </button>
            <button
                type="button"
                disabled=move || steps.read().is_empty()
                on:click=move |_| change(&|steps| drop(steps.pop()))
            >
                "Take back"
            </button>
            <button
                type="button"
                disabled=move || steps.read().is_empty()
                on:click=move |_| change(&Vec::clear)
            >
                "Start again"
            </button>
        </div>
        <Tiles
            pointed=store.light.pointed
            label="Your implications"
            listing
            selected
            on_choose=pick
            empty="There is nothing to simplify.".to_owned()
        />
        <div class="explanation roomy">
            <MoveBuilder
                picked
                on_attempt=move |made| {
                    wants_hint.set(false);
                    attempt.set(Some(made));
                }
            />
            <p class="feedback" role="status">
                {feedback}
            </p>
            {move || (!is_refused.get()).then(|| view! { <WorkStatus work=moved.work /> })}
            <WorkStatus work=hint.work />
        </div>
    }
}

/// The student's figure against the proved optimum, or against what is known of it.
#[component]
fn Score(members: Memo<Vec<Implication>>) -> impl IntoView {
    let base = use_store().base;
    let score = move || {
        let (course, bound) = (base.course.get()?, base.bound.get());
        let ((count, size), members) = (course.figures(course.steps()), members.read());
        let (figure, own, best) = match bound.as_ref().map(|bound| bound.objective) {
            Some(Objective::Count) => ("count", members.len(), count),
            _ => ("size", course.kind().size(members.iter()), size),
        };
        let is_proved = bound.is_some_and(|bound| bound.proved);
        let solved = (own <= best).then(|| {
            view! {
                <span class="badge good">
                    {if is_proved { "Solved" } else { "As small as the best found" }}
                </span>
            }
        });
        Some(view! {
            <p class="heading">
                {format!(
                    "Your {figure} {own}, {} {best}",
                    if is_proved { "proved optimum" } else { "best found" },
                )}
            </p>
            {solved}
        })
    };
    view! {
        <div class="line score" role="status">
            {score}
        </div>
    }
}
