//! The lessons. Each page sets the real panels up, and its goal reads the engine's answers.

use leptos::prelude::*;
use tribase::basis::{Method, Objective};
use tribase::concepts::Standing;
use tribase::context::Dimension;
use tribase::formats::{parse_implication, parse_set};
use tribase::logic::{Kind, Move, Reason, Rule};

use crate::store::{Light, Panel, StageView, Store};

pub struct Lesson {
    pub title: &'static str,
    pub summary: &'static str,
    pub example: &'static str,
    pub pages: &'static [Page],
}

pub struct Page {
    /// With `[terms]` and `` `formulas` ``.
    pub text: &'static str,
    pub task: &'static str,
    /// Shown once the goal is reached.
    pub moral: &'static str,
    pub panel: Panel,
    pub kind: Kind,
    pub method: Method,
    pub stage: StageView,
    pub step: Option<usize>,
    pub goal: fn(Store) -> Option<bool>,
}

const PAGE: Page = Page {
    text: "",
    task: "",
    moral: "",
    panel: Panel::Base,
    kind: Kind::Cai,
    method: Method::Completed,
    stage: StageView::Trace,
    step: None,
    goal: |_| None,
};

pub static LESSONS: [Lesson; 8] = [
    Lesson {
        title: "The table",
        summary: "Objects, attributes, conditions, and slices.",
        example: "animals",
        pages: &[
            Page {
                text: "A [triadic context] records which objects have which attributes under which conditions. Here the objects are animals, the attributes are ways of moving, and the conditions are ages: a frog swims when young, and swims and walks as an adult.",
                task: "Suppose that adult salmon could fly. Click the cell of `salmon` under `adult`, and switch `flies` on below the table.",
                moral: "The list beside the table changed at once. It holds the rules that the table obeys, and your salmon broke one.",
                goal: |store| {
                    Some(
                        has(store, ["salmon", "flies", "adult"])? && store.base.current().is_some(),
                    )
                },
                ..PAGE
            },
            Page {
                text: "Fix one condition, and an ordinary cross table remains: a [slice]. The three views above the table show the same facts from different sides.",
                task: "Choose `One slice`. In the slice `young`, cross `swims` for the `tortoise`.",
                moral: "One cross is one fact: an object, an attribute and a condition.",
                goal: |store| has(store, ["tortoise", "swims", "young"]),
                ..PAGE
            },
        ],
    },
    Lesson {
        title: "Derivation and concepts",
        summary: "From two sets to the third, and boxes that cannot grow.",
        example: "animals",
        pages: &[
            Page {
                text: "Choose some attributes and some conditions, and the [derivation operator] finds the objects that have all of them under all of them. Whatever those objects share there is the [closure] of your attributes.",
                task: "Pick the attribute `flies` and the condition `adult`.",
                moral: "The duck and the butterfly fly, and both walk too: the closure is larger than what you picked.",
                panel: Panel::Concepts,
                goal: |store| {
                    let derived = store.inquiries.derive.current()?;
                    let named = |side, text| parse_set(&derived.job.context, side, text).ok();
                    Some(
                        derived.job.sets[1] == named(Dimension::Attribute, "flies")?
                            && derived.job.sets[2] == named(Dimension::Condition, "adult")?,
                    )
                },
                ..PAGE
            },
            Page {
                text: "Your attributes and conditions, with the objects that have them, form a box. A box that is full and cannot grow in any direction is a [concept]. Its attributes × conditions are called a [feature].",
                task: "Your box can still grow. Add the attribute that the closure offers, or find any other concept with no empty side.",
                moral: "No further animal, attribute or age fits this box. “All concepts” lists the others.",
                panel: Panel::Concepts,
                goal: |store| {
                    store.inquiries.derive.current().map(|derived| {
                        derived.output.is_concept
                            && derived.output.sets.iter().all(|set| !set.is_empty())
                    })
                },
                ..PAGE
            },
        ],
    },
    Lesson {
        title: "Kinds of implication",
        summary: "Valid or not, and how CAI differ from BCAI.",
        example: "market",
        pages: &[
            Page {
                text: "An [implication] says that whatever has the premise also has the conclusion. A [CAI] claims this under each of its conditions, one at a time. One [counterexample] refutes it.",
                task: "Does a stall with apples always have pears? Ask `apples -> pears`, by typing or by clicking.",
                moral: "It fails on Saturday at the east stall, and on Sunday at the west stall.",
                panel: Panel::Ask,
                goal: |store| asked(store, Kind::Cai, "apples -> pears"),
                ..PAGE
            },
            Page {
                text: "A [BCAI] takes its conditions all at once: it speaks only of stalls that have apples on both days. [ACI] and [BACI] are the same two ideas with attributes and conditions exchanged, and an [A×CI] links single (attribute, condition) pairs.",
                task: "With `apples -> pears` as the question, switch the kind to `BCAI`.",
                moral: "Now it is valid, though it fails on each single day. That is why the conditions of a BCAI may never be split.",
                panel: Panel::Ask,
                goal: |store| asked(store, Kind::Bcai, "apples -> pears"),
                ..PAGE
            },
        ],
    },
    Lesson {
        title: "Augmentation and quasi-features",
        summary: "Where the paper finds its implications.",
        example: "paper",
        pages: &[
            Page {
                text: "This is the paper’s table: clients 1–5 order products a–d from suppliers P–S. An [augmentation] imagines one more client. If the only new [feature] is that client’s own row, the row is a [quasi-feature].",
                task: "Try the product `d × P`.",
                moral: "The 33 concepts became 34. No real client orders d from P without a, so this row stands for the implication d → a under P.",
                panel: Panel::Augment,
                goal: |store| {
                    let found = store.inquiries.augment.current()?;
                    let named = |side, text| parse_set(&found.job.context, side, text).ok();
                    let is_asked = found.output.product
                        == named(Dimension::Attribute, "d").zip(named(Dimension::Condition, "P"));
                    Some(is_asked && matches!(found.output.standing, Standing::QuasiFeature { .. }))
                },
                ..PAGE
            },
            Page {
                text: "Not every row is that modest. A row can cut across other boxes and create several features at once.",
                task: "Find a product that is neither a feature nor a quasi-feature. Try `bd × K`, after `Clear`.",
                moral: "The paper’s method passes over such rows. Remember that: the lesson on completeness returns to it.",
                panel: Panel::Augment,
                goal: |store| {
                    store
                        .inquiries
                        .augment
                        .current()
                        .map(|found| found.output.standing == Standing::NotAlone)
                },
                ..PAGE
            },
        ],
    },
    Lesson {
        title: "Pseudo-features",
        summary: "Keeping only what does not follow.",
        example: "paper",
        pages: &[Page {
            text: "Each [relevant] quasi-feature gives an implication, 21 in all here, but many repeat each other. Dropping those that follow from the rest leaves the [pseudo-features]. The sign [∅] is the empty premise.",
            task: "Choose one of the dropped implications, which have dashed frames, and read why it follows.",
            moral: "Every dropped one has a short proof like this, from the pseudo-features alone.",
            stage: StageView::PseudoFeatures,
            goal: |store| {
                let (course, Light::Implication(_, chosen)) =
                    (store.base.current()?, store.light.pinned.get()?)
                else {
                    return None;
                };
                Some(
                    course
                        .summary()
                        .stages
                        .as_ref()?
                        .pseudo_features()
                        .all(|kept| *kept != chosen),
                )
            },
            ..PAGE
        }],
    },
    Lesson {
        title: "The rules",
        summary: "Shortening a set without changing what it says.",
        example: "paper",
        pages: &[
            Page {
                text: "A few rules shorten a set and keep its meaning. [Decomposition] trims a conclusion, [Accumulation] shows that other implications supply a part of it, and [Simplification] trims a premise. The implications that justify a step light up first.",
                task: "Step forward with the → key or the button, until [Conditional composition] merges two implications.",
                moral: "What holds under two conditions is now said once. Every step you saw was replayed by a checker.",
                step: Some(0),
                goal: |store| {
                    let course = store.base.current()?;
                    let (timeline, position) = course.locate(store.player.position.get().step()?);
                    Some(timeline.moment(position)?.rule == Move::ConditionalComposition)
                },
                ..PAGE
            },
            Page {
                text: "The same rules prove whatever is valid. The paper’s own example is an [ACI]: whoever orders a, b or c from P orders it from K too.",
                task: "Ask `P -> K @ abc`, and follow the proof.",
                moral: "Each line is either given by the base or follows from earlier lines by one named rule.",
                panel: Panel::Ask,
                kind: Kind::Aci,
                goal: |store| {
                    let proof = store.inquiries.ask.current()?.output.answer.proof.clone()?;
                    Some(proof.lines.iter().any(|line| {
                        matches!(line.reason, Reason::By(Rule::ConditionalComposition, _))
                    }))
                },
                ..PAGE
            },
        ],
    },
    Lesson {
        title: "Completeness",
        summary: "What the published method misses.",
        example: "paper",
        pages: &[
            Page {
                text: "A set is [complete] when every valid implication follows from it. All that the paper’s method gives is valid, but it can miss things: a premise that the base needs may fail the quasi-feature test.",
                task: "This is the base as published. Ask `NK -> P @ b`.",
                moral: "Clients 1 and 4 order b from N and K, and both order it from P. It is valid, and the published base cannot derive it.",
                panel: Panel::Ask,
                kind: Kind::Aci,
                method: Method::Published,
                goal: |store| {
                    let follows = store
                        .inquiries
                        .ask
                        .current()?
                        .output
                        .answer
                        .follows_from_published?;
                    Some(asked(store, Kind::Aci, "NK -> P @ b")? && !follows)
                },
                ..PAGE
            },
            Page {
                text: "The repair is simple. Compare with the [canonical base], which is always complete, and add whatever does not follow.",
                task: "Look through the four missing implications, then switch the method to `Completed`.",
                moral: "The completed method keeps the paper’s construction and adds these four. It is the default.",
                kind: Kind::Aci,
                method: Method::Published,
                stage: StageView::Missing,
                goal: |store| {
                    let course = store.base.current()?;
                    Some(
                        course.kind() == Kind::Aci
                            && course.summary().method == Method::Completed
                            && course.summary().complete,
                    )
                },
                ..PAGE
            },
        ],
    },
    Lesson {
        title: "Optimality",
        summary: "Why nothing left to shorten is not yet shortest.",
        example: "gardens",
        pages: &[
            Page {
                text: "Bases are compared by [count] and by [size]. Simplification stops when no step makes the set smaller, and that need not be the smallest. The plot behind the slider shows the size at each step.",
                task: "Step through the trace until the size goes up.",
                moral: "To get lower, the search first adds an implication that follows, and then drops those that it makes redundant.",
                step: Some(0),
                goal: |store| {
                    let (course, step) =
                        (store.base.current()?, store.player.position.get().step()?);
                    Some(course.figures(step).1 > course.figures(step.checked_sub(1)?).1)
                },
                ..PAGE
            },
            Page {
                text: "A base is [optimal] when no equivalent set is smaller. Tribase proves a lower bound, and uses the word only when the base meets it. On a large table it may say “size 214, at least 203” instead.",
                task: "Open `Options`, and minimise the `count` instead of the size.",
                moral: "The count is proved least as well. You have now seen every stage of a base; the Practice panel lets you build one yourself.",
                goal: |store| {
                    store
                        .base
                        .bound
                        .get()
                        .map(|bound| bound.proved && bound.objective == Objective::Count)
                },
                ..PAGE
            },
        ],
    },
];

fn has(store: Store, names: [&str; 3]) -> Option<bool> {
    let context = store.context.read();
    let [g, m, c] = Dimension::ALL.map(|side| context.find(side, names[side as usize]));
    Some(context.has([g?, m?, c?]))
}

/// Whether the engine has answered exactly this question.
fn asked(store: Store, kind: Kind, text: &str) -> Option<bool> {
    let job = &store.inquiries.ask.current()?.job;
    Some(job.kind == kind && parse_implication(&job.context, kind, text).ok()? == job.implication)
}
