//! Association rules. They look unlike implications, since none of them is valid.

use crate::associations::Thresholds;
use crate::english::{counted, percent};
use crate::export::ListFormat;
use crate::logic::Kind;
use crate::notation::Notation;
use crate::page::jobs::{RuleOrder, RulesJob, WriteJob};
use leptos::prelude::*;

use crate::page::app::files::Exporter;
use crate::page::app::panels::base::tile_width;

use crate::page::app::panels::Picked;
use crate::page::app::store::{Light, use_store};
use crate::page::app::ui::{
    Fresh, Listing, SharedListing, Tile, Tiles, WordSelect, implication_view, rich, sentence_view,
};
use crate::page::app::workers::{Answered, Query};
use crate::page::state::RULE_ORDERS;

impl Listing for Answered<RulesJob> {
    fn len(&self) -> usize {
        self.output.rules.len()
    }

    fn width(&self) -> f64 {
        let rules = self.output.rules.iter().map(|rule| &rule.implication);
        tile_width(&Notation::new(&self.job.context, self.job.kind), rules) + 2.6
    }

    fn tile(&self, index: usize) -> Tile {
        let (rule, notation) = (
            &self.output.rules[index],
            Notation::new(&self.job.context, self.job.kind),
        );
        let figure = match self.job.order {
            RuleOrder::Lift => format!("lift {:.2}", rule.lift),
            _ => format!("{} of {}", rule.support, rule.premise_support),
        };
        let view = view! {
            <div class="tile almost" aria-hidden="true">
                {implication_view(&notation, &rule.implication)}
                <span class="support" title=rule.figures()>
                    {figure}
                </span>
            </div>
        };
        Tile {
            view: view.into_any(),
            spoken: rule.sentence(&notation),
        }
    }

    fn spotlight(&self) -> Option<usize> {
        Some(0)
    }

    fn light(&self, index: usize) -> Option<Light> {
        Some(Light::Implication(
            self.job.kind,
            self.output.rules[index].implication.clone(),
        ))
    }
}

#[component]
pub fn Rules() -> impl IntoView {
    let (store, exporter) = (use_store(), expect_context::<Exporter>());
    let objects = Memo::new(move |_| store.context.read().shape()[0].max(1));
    // Until the slider is moved, the support is a twentieth of the objects.
    let wished = store.view.support();
    let support = Memo::new(move |_| match wished.get() {
        0 => objects.get().div_ceil(20),
        count => count.min(objects.get()),
    });
    let confidence = store.view.confidence();
    let order = store.view.rule_order();
    let has_rules = Memo::new(move |_| store.view.kind().get() != Kind::Axci);
    let query = Query::new(move || {
        has_rules.get().then(|| RulesJob {
            context: store.context.get(),
            kind: store.view.kind().get(),
            thresholds: Thresholds {
                support: support.get(),
                confidence: confidence.get() as f64 / 100.0,
            },
            order: order.get(),
        })
    });
    let listing = Signal::derive(move || query.last.get().map(|list| list as SharedListing));
    let picked = Picked::new(store.view.rule(), listing);
    let subject = Memo::new(move |_| {
        let rules = &query.last.get()?.output.rules;
        let pointed = match store.light.pointed.get() {
            Some(Light::Implication(_, pointed)) => {
                rules.iter().find(|rule| rule.implication == pointed)
            }
            _ => None,
        };
        pointed
            .or(rules.get(picked.index.get().unwrap_or(0)))
            .cloned()
    });
    store.light.pin(move || {
        Some(Light::Implication(
            query.current()?.job.kind,
            subject.get()?.implication,
        ))
    });
    let reading = move || {
        let (list, rule) = (query.last.get()?, subject.get()?);
        let notation = Notation::new(&list.job.context, list.job.kind);
        let figures = format!(
            "[Support] {}, [confidence] {}, [lift] {:.2}. The table strikes out what the exceptions lack.",
            rule.support,
            percent(rule.support, rule.premise_support),
            rule.lift
        );
        Some(view! {
            <p class="sentence">{sentence_view(rule.sentence(&notation))}</p>
            <p class="quiet">{rich(&figures)}</p>
        })
    };
    let saver = move |format: ListFormat| {
        let save = move |_| {
            if let Some(list) = query.last.get_untracked() {
                let name = format!("{}-rules.{}", list.job.kind.id(), format.extension());
                exporter.write(
                    WriteJob::Rules(
                        RulesJob {
                            context: store.captioned(&list.job.context),
                            ..list.job.clone()
                        },
                        format,
                        store.view.spelling().get_untracked(),
                    ),
                    &name,
                );
            }
        };
        view! {
            <button type="button" class="link" on:click=save>
                {format.label()}
            </button>
        }
    };
    view! {
        <div class="line thresholds">
            <Slider
                label="Support at least"
                least=1
                most=objects
                value=support
                text=Signal::derive(move || counted(support.get(), "object"))
                on_slide=move |count| wished.set(count)
            />
            <Slider
                label="Confidence at least"
                least=0
                most=100_usize
                value=confidence
                text=Signal::derive(move || format!("{}%", confidence.get()))
                on_slide=move |share| confidence.set(share)
            />
            <WordSelect label="Greatest first by" words=&RULE_ORDERS field=order />
        </div>
        <p class="callout" hidden=has_rules>
            "There are no association rules for A×CI here. Choose another kind."
        </p>
        <Fresh work=query.work>
            <p role="status">
                <b>{move || query.last.get().map(|list| counted(list.len(), "association rule"))}</b>
                {rich(
                    ". Each [association rule] has exceptions: none is valid, and nothing follows from them.",
                )}
            </p>
            {move || {
                query
                    .last
                    .get()?
                    .output
                    .shortfall()
                    .map(|text| view! { <p class="callout">{text}</p> })
            }}
            <Tiles
                pointed=store.light.pointed
                label="Association rules"
                listing
                empty="No association rule has this much support and confidence.".to_owned()
                selected=picked.selected()
                on_choose=move |index| picked.choose(Some(index))
            />
            <div class="explanation roomy rule-reading">
                {reading} <p class="line quiet" role="group" aria-label="Export the association rules">
                    "Export as"
                    {ListFormat::ALL.map(saver)}
                </p>
            </div>
        </Fresh>
    }
}

#[component]
fn Slider(
    label: &'static str,
    least: usize,
    #[prop(into)] most: Signal<usize>,
    #[prop(into)] value: Signal<usize>,
    text: Signal<String>,
    #[prop(into)] on_slide: Callback<(usize,)>,
) -> impl IntoView {
    view! {
        <label class="threshold">
            <span class="quiet">{label}" "<b>{text}</b></span>
            <input
                type="range"
                aria-label=label
                aria-valuetext=text
                min=least
                max=most
                prop:value=move || {
                    most.track();
                    value.get()
                }
                on:input=move |event| {
                    on_slide.run((event_target_value(&event).parse().unwrap_or(least),))
                }
            />
        </label>
    }
}
