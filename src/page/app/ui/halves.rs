//! A step on the board: the rule that makes the change, and the one that shows that nothing is lost.

use leptos::prelude::*;

use super::board::Part;
use super::{Icon, IconButton, Setting, rule_term, sentence_view};
use crate::logic::{Half, Implication, Instance, Role, Step};
use crate::notation::Notation;
use crate::page::app::reactive::refocus;
use crate::page::layout::Light;

pub struct StagedStep<'a> {
    pub notation: Notation<'a>,
    pub step: &'a Step,
    pub halves: &'a [Half],
    /// For each half, which of its applications is shown, where the user has chosen one.
    pub chosen: [Option<usize>; 2],
    pub on_choose: Callback<(usize, usize)>,
    pub pointed: RwSignal<Option<Light>>,
    pub is_question: bool,
    /// How many of the cards that it uses besides are drawn.
    pub most_others: usize,
}

impl StagedStep<'_> {
    pub fn view(&self) -> AnyView {
        let part = |line: &Implication| self.part(line);
        let setting = Setting {
            notation: self.notation,
            pointed: Some(self.pointed),
            part: &part,
            is_question: self.is_question,
        };
        let half = |(index, (half, at)): (usize, (&Half, usize))| {
            view! {
                <section class="half-step" style=("--half", index.to_string())>
                    <div class="line half-head">
                        <p>{self.heading(half, &half.chain[at])}</p>
                        {(!self.is_question).then(|| stepper(at, half.chain.len(), self.choice(index)))}
                    </div>
                    {setting.board(&half.chain[at])}
                </section>
            }
        };
        view! {
            {self.shown().enumerate().map(half).collect_view()}
            {self.others_view(&setting)}
        }
        .into_any()
    }

    /// Each half on the board, with the place of its application.
    fn shown(&self) -> impl Iterator<Item = (&Half, usize)> {
        let halves = self
            .halves
            .iter()
            .take(if self.is_question { 1 } else { 2 });
        halves.zip(self.chosen).map(|(half, chosen)| {
            let chosen = chosen.filter(|&at| at < half.chain.len() && !self.is_question);
            (half, chosen.unwrap_or(half.key))
        })
    }

    fn choice(&self, half: usize) -> Callback<usize> {
        let on_choose = self.on_choose;
        Callback::new(move |at| on_choose.run((half, at)))
    }

    fn heading(&self, half: &Half, instance: &Instance) -> AnyView {
        let whole = self.notation.half(self.step, half);
        let deed = match whole.strip_prefix(half.rule.label()) {
            _ if self.is_question && half.role == Role::Makes => ": what does it give?",
            _ if self.is_question => ": which implication follows, and can go?",
            Some(deed)
                if *instance == half.chain[half.key]
                    || self.step.removed.len() > 2 && instance.rule == half.rule =>
            {
                deed
            }
            _ => ", on the way",
        };
        view! { {rule_term(instance.rule)}{sentence_view(deed)} }.into_any()
    }

    fn part(&self, line: &Implication) -> Part {
        let step = self.step;
        if step.removed.contains(line) {
            Some(("old", "old"))
        } else if step.added.contains(line) {
            Some(("added", "new"))
        } else {
            step.cited()
                .any(|cited| cited == line)
                .then_some(("cited", "stays"))
        }
    }

    /// The cards of the list that the step rests on, and that neither board has.
    fn others_view(&self, setting: &Setting<'_>) -> Option<AnyView> {
        let is_on_board = |line: &Implication| {
            self.shown()
                .map(|(half, at)| &half.chain[at])
                .any(|instance| instance.from.contains(line) || instance.result == *line)
        };
        let is_answer = self.is_question && self.step.added.is_empty();
        let is_few = self.step.removed.len() <= 2;
        let removed = self.step.removed.iter().filter(|_| is_few && !is_answer);
        let added = self
            .step
            .added
            .iter()
            .filter(|_| is_few && !self.is_question);
        let all = removed.chain(self.step.cited()).chain(added);
        let others: Vec<&Implication> = all.filter(|line| !is_on_board(line)).collect();
        let more = others.len().saturating_sub(self.most_others);
        let cards = others
            .iter()
            .take(self.most_others)
            .map(|line| setting.plain_card(line));
        (!others.is_empty()).then(|| {
            view! {
                <div class="others">
                    <small>"Also in this step"</small>
                    {cards.collect_view()}
                    {(more > 0).then(|| view! { <small class="more">{format!("{more} more, along the chain")}</small> })}
                </div>
            }
            .into_any()
        })
    }
}

/// Goes through a chain of applications, if there are several.
pub(super) fn stepper(at: usize, len: usize, choose: Callback<usize>) -> Option<AnyView> {
    (len > 1).then(|| {
        view! {
            <span class="line chain" role="group" aria-label="Chain of applications">
                <IconButton
                    shape=Icon::Back
                    label="Previous application"
                    on_press=move || refocus(|| choose.run((at + len - 1) % len))
                />
                {format!("{} of {len}", at + 1)}
                <IconButton
                    shape=Icon::Forward
                    label="Next application"
                    on_press=move || refocus(|| choose.run((at + 1) % len))
                />
            </span>
        }
        .into_any()
    })
}
