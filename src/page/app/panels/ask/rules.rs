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
use crate::page::app::reactive::effect;
use crate::page::app::store::{Light, use_store};
use crate::page::app::ui::{
    Fresh, Listing, Select, SharedListing, Tile, Tiles, implication_view, options, rich,
};
use crate::page::app::workers::{Answered, Query};

const ORDERS: [(RuleOrder, &str); 3] = [
    (RuleOrder::Confidence, "confidence"),
    (RuleOrder::Support, "support"),
    (RuleOrder::Lift, "lift"),
];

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
            from: None,
        }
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
    let wished = store.view.linked("support", 0_usize);
    let support = Memo::new(move |_| match wished.get() {
        0 => objects.get().div_ceil(20),
        count => count.min(objects.get()),
    });
    let (confidence, order) = (
        store.view.linked("confidence", 50_usize),
        store.view.linked("rule-order", 0_usize),
    );
    let has_rules = Memo::new(move |_| store.view.kind.get() != Kind::Axci);
    let query = Query::new(store.notices, move || {
        has_rules.get().then(|| RulesJob {
            context: store.context.get(),
            kind: store.view.kind.get(),
            thresholds: Thresholds {
                support: support.get(),
                confidence: confidence.get().min(100) as f64 / 100.0,
            },
            order: ORDERS.get(order.get()).unwrap_or(&ORDERS[0]).0,
        })
    });
    let (chosen, mut had_list) = (store.selections.linked::<usize>("rule"), false);
    effect(move || {
        if std::mem::replace(&mut had_list, query.last.read().is_some()) {
            chosen.set(None);
        }
    });
    let subject = Memo::new(move |_| {
        let rules = &query.last.get()?.output.rules;
        let pointed = match store.light.pointed.get() {
            Some(Light::Implication(_, pointed)) => {
                rules.iter().find(|rule| rule.implication == pointed)
            }
            _ => None,
        };
        pointed.or(rules.get(chosen.get().unwrap_or(0))).cloned()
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
            <p class="sentence">{rule.sentence(&notation)}</p>
            <p class="quiet">{rich(&figures)}</p>
        })
    };
    let saver = move |format: ListFormat| {
        let save = move |_| {
            if let Some(list) = query.last.get_untracked() {
                let name = format!("{}-rules.{}", list.job.kind.id(), format.extension());
                exporter.write(
                    WriteJob::Rules(
                        list.job.clone(),
                        format,
                        store.view.spelling.get_untracked(),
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
            <Select
                label="Greatest first by"
                choices=options(ORDERS.map(|(_, word)| word))
                value=order
                on_choose=move |choice| order.set(choice)
            />
        </div>
        <p class="callout" hidden=has_rules>
            "There are no such rules for A×CI here. Choose another kind."
        </p>
        <Fresh work=query.work>
            <p role="status">
                <b>{move || query.last.get().map(|list| counted(list.len(), "rule"))}</b>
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
                label="Rules that almost hold"
                listing=Signal::derive(move || {
                    query.last.get().map(|answered| answered as SharedListing)
                })
                empty="No rule has this much support and confidence.".to_owned()
                selected=Signal::derive(move || Vec::from_iter(chosen.get()))
                on_choose=move |index| chosen.set(Some(index))
            />
            <div class="explanation roomy rule-reading">
                {reading} <p class="line quiet" role="group" aria-label="Export the rules">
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
