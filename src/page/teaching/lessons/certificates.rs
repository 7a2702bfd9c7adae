//! The lesson on why no base is shorter: first for the count, where each hole has one coin.

use super::pages::PAGE;
use super::{Lesson, Outcome, Page, Prediction, Scene, Seen};
use crate::basis::{Objective, Payment};

pub(super) const LESSON: Lesson = Lesson {
    id: "certificates",
    title: "Why no base is shorter",
    summary: "A proof of optimality that you can check by hand.",
    example: "gardens",
    pages: &[
        Page {
            text: "A [hole] is a row that the table’s implications forbid. A base must rule out every hole: one of its cards must have its premise there, and not its conclusion. Here a few holes carry one coin each.",
            task: "Choose a card, and find its hole as the ghost row under the table.",
            moral: "Each card rules out one of these holes, and no two cards share one.",
            scene: Scene::Prices(Objective::Count),
            judge: |seen| seen.payment.map(|_| Outcome::Done),
            ..PAGE
        },
        Page {
            text: "These holes are chosen so that no valid implication rules out two of them. Tribase has tried all valid implications.",
            prediction: Some(Prediction {
                question: "Could a base have fewer cards than there are coins?",
                answers: &[
                    (
                        "Perhaps",
                        "Then one of its cards would have to rule out two of the holes.",
                    ),
                    ("No", "Each of these holes needs a card of its own."),
                ],
                right: 1,
            }),
            task: "Try to beat it. Make a valid implication that collects as many coins as any can.",
            moral: "One coin is the most. So no base has fewer implications than there are coins.",
            scene: Scene::Challenge(Objective::Count),
            judge: |seen| {
                judged(seen, |payment| {
                    (payment.worth < payment.cost)
                        .then_some("It is valid, but it rules out none of these holes.")
                })
            },
            ..PAGE
        },
        Page {
            text: "For the [size], holes get different prices, and an implication costs its size. No valid one collects more than it costs, and a base must collect all the coins. Such prices are a [certificate].",
            task: "Make a valid implication that is paid less than it costs.",
            moral: "No optimal base has this card: in one, each card is paid exactly its size.",
            scene: Scene::Challenge(Objective::Size),
            judge: |seen| {
                judged(seen, |payment| {
                    (payment.worth == payment.cost)
                        .then_some("That one is paid exactly. Try a longer premise.")
                })
            },
            ..PAGE
        },
    ],
};

fn judged(seen: &Seen<'_>, fault: fn(&Payment) -> Option<&'static str>) -> Option<Outcome> {
    let (_, answer) = seen.asked?;
    let fault = match answer.verdict.is_valid() {
        true => fault(seen.payment?),
        false => Some("That one is not valid, so no base has it."),
    };
    Some(fault.map_or(Outcome::Done, |why| Outcome::Wrong(why.to_owned())))
}
