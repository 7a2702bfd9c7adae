//! A rule beside its instance, premises over a bar, as a lecturer would write it.

use leptos::prelude::{Set as _, *};

use super::math::{arrow_view, formula_view};
use super::{operators_view, spelling};
use crate::context::{Dimension, Set};
use crate::logic::{Implication, Instance, Rule, Schema, Term, Variable};
use crate::notation::{Alphabet, Notation};
use crate::page::layout::Light;
use crate::page::playback::{Board, Formula, Run, term_parts};

/// The part that an implication plays outside the rule: a class, and a word for its corner.
pub type Part = Option<(&'static str, &'static str)>;

pub struct Setting<'a> {
    /// Already spelled, which on a crowded stage may differ from the page.
    pub notation: Notation<'a>,
    /// Where to put the light of what is pointed at, if the instance is of the open table.
    pub pointed: Option<RwSignal<Option<Light>>>,
    pub part: &'a dyn Fn(&Implication) -> Part,
    /// Whether the result, and all that would give it away, is hidden.
    pub is_question: bool,
}

impl Setting<'_> {
    pub fn board(&self, instance: &Instance) -> AnyView {
        let board = Board::new(instance);
        let premise = |(line, formula): (&Implication, &Formula)| match self.is_question {
            true => self.plain_card(line),
            false => self.card(line, self.formula(line, formula)),
        };
        let premises = instance.from.iter().zip(&board.from).map(premise);
        let result = match self.is_question {
            true => view! { <span class="card-on-stage unknown">"?"</span> }.into_any(),
            false => self.card(
                &instance.result,
                self.formula(&instance.result, &board.result),
            ),
        };
        view! {
            <div class="board" data-rule=instance.rule.id()>
                {pattern_view(instance.rule, &self.notation)}
                {fraction("instance", premises.collect(), result)}
                {(!self.is_question).then(|| self.values(instance))}
            </div>
        }
        .into_any()
    }

    pub fn plain_card(&self, line: &Implication) -> AnyView {
        let plain = |names: &Set| {
            vec![Run {
                names: names.clone(),
                variables: Vec::new(),
                tag: String::new(),
                is_dropped: false,
            }]
        };
        let formula = [&line.premise, &line.conclusion, &line.under].map(plain);
        self.card(line, self.formula(line, &formula))
    }

    fn card(&self, line: &Implication, formula: AnyView) -> AnyView {
        let (class, word) = (self.part)(line).unwrap_or_default();
        let pointed = self.pointed;
        let light = Light::Implication(self.notation.kind, line.clone());
        view! {
            <span
                class=format!("card-on-stage {class}")
                data-part=(!word.is_empty()).then_some(word)
                data-listed=self.notation.spelled(spelling()).text(line)
                on:pointerenter=move |_| pointed.iter().for_each(|pointed| pointed.set(Some(light.clone())))
                on:pointerleave=move |_| pointed.iter().for_each(|pointed| pointed.set(None))
            >
                {formula}
            </span>
        }
        .into_any()
    }

    fn formula(&self, line: &Implication, [premise, conclusion, under]: &Formula) -> AnyView {
        let notation = self.notation;
        let side = |alphabet: &Alphabet<'_>, runs: &[Run]| {
            let last = runs.len() - 1;
            let run = |(index, run): (usize, &Run)| {
                let class = run
                    .variables
                    .iter()
                    .fold("run".to_owned(), |class, variable| {
                        format!("{class} of-{}", variable.id())
                    });
                let has_comma = index < last && !alphabet.is_compact();
                view! {
                    <span class=class class:dropped=run.is_dropped data-tag=(!run.tag.is_empty()).then(|| run.tag.clone())>
                        {names_view(alphabet, &run.names)}
                    </span>
                    {has_comma.then_some(", ")}
                }
            };
            view! { <span class=set_class(alphabet)>{runs.iter().enumerate().map(run).collect_view()}</span> }.into_any()
        };
        let sides = [
            side(&notation.elements, premise),
            side(&notation.elements, conclusion),
        ];
        let under = notation.under.map(|alphabet| side(&alphabet, under));
        formula_view(&notation, line, sides, under)
    }

    fn values(&self, instance: &Instance) -> AnyView {
        let notation = self.notation;
        let value = |(variable, value): &(Variable, Set)| {
            let alphabet = if variable.is_under() {
                notation.under?
            } else {
                notation.elements
            };
            Some(view! {
                <span class="value" class:empty=value.is_empty() data-variable=variable.id() tabindex="-1">
                    {variable_view(*variable)}" = "
                    <span class=set_class(&alphabet)>{names_view(&alphabet, value)}</span>
                </span>
            })
        };
        view! { <p class="values math" translate="no">{instance.bindings.0.iter().map(value).collect_view()}</p> }.into_any()
    }
}

/// A rule over its variables, with the arrow of a kind.
pub fn pattern_view(rule: Rule, notation: &Notation<'_>) -> AnyView {
    let term = |term: Term| {
        let (variables, sign) = term_parts(term);
        let part = |(index, variable): (usize, Variable)| {
            view! { {(index > 0).then(|| operators_view(sign))}{variable_view(variable)} }
        };
        let alone =
            variables
                .is_empty()
                .then_some(if term == Term::Everything { "M" } else { "∅" });
        view! { <span class="set">{alone}{variables.into_iter().enumerate().map(part).collect_view()}</span> }.into_any()
    };
    let line = |schema: &Schema| {
        let sides = [term(schema.premise), term(schema.conclusion)];
        let under = notation.under.map(|_| term(schema.under));
        view! { <span class="math implication">{arrow_view(notation.kind, sides, under)}</span> }
            .into_any()
    };
    let pattern = rule.pattern();
    view! {
        <div class="pattern" translate="no" role="math" aria-label=rule.statement()>
            {fraction("", pattern.from.iter().map(line).collect(), line(&pattern.result))}
            {(rule == Rule::Simplification).then(|| view! { <small class="math">{operators_view("if X ⊆ Z, X∩Y = ∅")}</small> })}
        </div>
    }
    .into_any()
}

fn fraction(class: &'static str, over: Vec<AnyView>, under: AnyView) -> AnyView {
    view! {
        <div class=format!("fraction {class}")>
            <div class="over">{over}</div>
            <div class="under">{under}</div>
        </div>
    }
    .into_any()
}

fn variable_view(variable: Variable) -> AnyView {
    let (letter, number) = variable.id().split_at(1);
    view! {
        <var class=format!("of-{}", variable.id()) data-variable=variable.id()>
            {letter}{(!number.is_empty()).then(|| view! { <small>{number}</small> })}
        </var>
    }
    .into_any()
}

fn set_class(alphabet: &Alphabet<'_>) -> String {
    format!(
        "set {}",
        alphabet.dimension().map_or("pairs", Dimension::noun)
    )
}

/// A condition, if the names are pairs, and each name with its index.
type NameGroup = (Option<String>, Vec<(usize, String)>);

/// Every name of the set, each by itself, so that it can travel. Pairs are gathered by their condition.
fn names_view(alphabet: &Alphabet<'_>, names: &Set) -> AnyView {
    if names.is_empty() {
        return view! { <span class="empty">"∅"</span> }.into_any();
    }
    let side = alphabet.dimension().map_or("pair", Dimension::noun);
    let mut groups: Vec<NameGroup> = Vec::new();
    for index in names.iter() {
        let (label, condition) = match alphabet.pair_names(index) {
            Some([attribute, condition]) => (attribute.into_owned(), Some(condition.into_owned())),
            None => (alphabet.label(index).into_owned(), None),
        };
        match groups.iter_mut().find(|(own, _)| *own == condition) {
            Some((_, labels)) => labels.push((index, label)),
            None => groups.push((condition, vec![(index, label)])),
        }
    }
    let group = |(place, (condition, labels)): (usize, NameGroup)| {
        let are_letters = match condition {
            Some(_) => labels.iter().all(|(_, label)| label.chars().count() == 1),
            None => alphabet.is_compact(),
        };
        let has_braces = condition.is_some() && !are_letters && labels.len() > 1;
        let class = condition.is_some().then_some("attribute");
        let name = |(place, (index, label)): (usize, (usize, String))| {
            view! {
                {(place > 0 && !are_letters).then_some(", ")}
                <bdi class=class data-name=format!("{side}-{index}")>{label}</bdi>
            }
        };
        view! {
            {(place > 0).then_some(", ")}
            {has_braces.then_some("{")}
            {labels.into_iter().enumerate().map(name).collect_view()}
            {has_braces.then_some("}")}
            {condition.map(|condition| view! { ":"<bdi class="condition">{condition}</bdi> })}
        }
    };
    groups
        .into_iter()
        .enumerate()
        .map(group)
        .collect_view()
        .into_any()
}
