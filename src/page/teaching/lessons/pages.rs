//! The words of the lessons. Stored progress names a lesson's pages by number, so none may move.
//! `tests/suite/page/lessons.rs` checks every answer and every claim.

use super::{
    Lesson, Page, Prediction, Scene, certificates, diagram, exploration, scaling, verdicts,
};
use crate::basis::Method;
use crate::logic::Kind;

pub(super) const PAGE: Page = Page {
    text: "",
    prediction: None,
    task: "",
    moral: "",
    scene: Scene::Table,
    kind: Kind::Cai,
    method: Method::Completed,
    judge: |_| None,
};

pub static LESSONS: [Lesson; 12] = [
    Lesson {
        id: "table",
        title: "The table",
        summary: "Objects, attributes, conditions, and the implications that they obey.",
        example: "animals",
        pages: &[
            Page {
                text: "A [triadic context] says which objects have which attributes under which conditions. Here a frog swims when young, and swims and walks as an adult. The table obeys [implications], such as: whatever flies as an adult also walks.",
                task: "Break that implication with one click in the table. A click on a name in a cell switches it on or off.",
                moral: "One exception is enough, and the list of implications changed at once.",
                judge: |seen| verdicts::rule_is_broken(seen, "flies -> walks @ adult"),
                ..PAGE
            },
            Page {
                text: "Fix one condition, and an ordinary cross table remains: a [slice]. `One slice`, in the menu above the table, shows it. In the slice `young`, nobody flies.",
                prediction: Some(Prediction {
                    question: "Among the young, does whatever flies also swim?",
                    answers: &[
                        (
                            "No",
                            "To say no, you need a young animal that flies and does not swim. Is there one?",
                        ),
                        ("Yes", "Nobody flies, so nobody is an exception."),
                        (
                            "Neither",
                            "An implication holds unless something breaks it, so the table always decides.",
                        ),
                    ],
                    right: 1,
                }),
                task: "Now make it false, with one click.",
                moral: "Before your click, it held just because nothing tested it. Such an implication has the support 0.",
                judge: |seen| verdicts::rule_is_broken(seen, "flies -> swims @ young"),
                ..PAGE
            },
        ],
    },
    Lesson {
        id: "concepts",
        title: "Derivation and concepts",
        summary: "From two sets to the third, and boxes that cannot grow.",
        example: "animals",
        pages: &[
            Page {
                text: "Pick attributes and conditions, and the [derivation operator] finds the objects that have all of them under all of them. Whatever those objects share there is the [closure] of your attributes.",
                task: "Find an attribute and an age for which some animals turn up, and the closure is larger than what you picked.",
                moral: "Whatever a closure adds is an implication of the table.",
                scene: Scene::Derive,
                judge: verdicts::closure_grows,
                ..PAGE
            },
            Page {
                text: "Attributes and conditions, with the objects that have them, form a full box. A box that cannot grow in any direction is a [concept]. Its attributes × conditions are called a [feature].",
                task: "Find a concept in which as many animals as possible share something at both ages.",
                moral: "No further animal, attribute or age fits this box. “All concepts” lists the others.",
                scene: Scene::Derive,
                judge: verdicts::widest_lifelong_concept,
                ..PAGE
            },
        ],
    },
    Lesson {
        id: "kinds",
        title: "Kinds of implication",
        summary: "Valid or not, and how CAI differ from BCAI.",
        example: "market",
        pages: &[
            Page {
                text: "An [implication] says that whatever has the premise also has the conclusion. A [CAI] claims this under each of its conditions, one at a time. One [counterexample] refutes it.",
                prediction: Some(Prediction {
                    question: "Which stall refutes `apples -> pears` on Saturday?",
                    answers: &[
                        (
                            "North",
                            "It has apples, and pears too. It supports the implication.",
                        ),
                        ("East", "It has the premise, and lacks the conclusion."),
                        (
                            "West",
                            "It has no apples on Saturday, so the implication says nothing about it.",
                        ),
                    ],
                    right: 1,
                }),
                task: "Ask an implication between two fruits that the south stall refutes. Type it, or click the names.",
                moral: "The table marks what each counterexample lacks.",
                scene: Scene::Ask,
                judge: verdicts::south_stall_refutes,
                ..PAGE
            },
            Page {
                text: "A [BCAI] takes its conditions all at once: a stall counts as having a fruit only if it has it on all the days named. [ACI] and [BACI] are the same two ideas with attributes and conditions exchanged.",
                task: "On no single day does one fruit bring another. Find the valid BCAI that leads from one fruit to another.",
                moral: "It is valid, though it fails on each single day. That is why the conditions of a BCAI may never be split.",
                scene: Scene::Ask,
                kind: Kind::Bcai,
                judge: verdicts::fruit_brings_fruit,
                ..PAGE
            },
        ],
    },
    Lesson {
        id: "augmentation",
        title: "Augmentation and quasi-features",
        summary: "Where the paper finds its implications.",
        example: "paper",
        pages: &[
            Page {
                text: "In the paper’s table, clients order goods from suppliers. An [augmentation] of the table imagines one more client, whose row is a block of goods × suppliers. If that block is the only new [feature], it is a [quasi-feature].",
                task: "Find a quasi-feature of one good and one supplier. Look for something that no client orders alone.",
                moral: "Exactly one concept is new. No real client orders only this there, so the block stands for an implication.",
                scene: Scene::Augment,
                judge: verdicts::small_quasi_feature,
                ..PAGE
            },
            Page {
                text: "Not every block is that modest. It can cut across other boxes, and the pieces become features too.",
                task: "Find a block that creates more than one feature. Two goods and one supplier are enough.",
                moral: "The paper’s method passes over such blocks. Remember that: the lesson on completeness returns to it.",
                scene: Scene::Augment,
                judge: verdicts::block_is_not_alone,
                ..PAGE
            },
        ],
    },
    Lesson {
        id: "pseudo-features",
        title: "Pseudo-features",
        summary: "Keeping only what does not follow.",
        example: "paper",
        pages: &[Page {
            text: "Each [relevant] quasi-feature gives an implication, 21 in all here, but many repeat each other. Dropping those that follow from the rest leaves the [pseudo-features]. The sign [∅] is the empty premise.",
            prediction: Some(Prediction {
                question: "`∅ -> ad` is kept under P. Is `b -> abd` needed there too?",
                answers: &[
                    (
                        "Yes",
                        "Everyone has a and d there. Does a client with b need an implication of their own?",
                    ),
                    ("No", "What everyone has, those with b have too."),
                ],
                right: 1,
            }),
            task: "Choose an implication that is dropped because of `∅ -> a` under R alone.",
            moral: "Every dropped one has a short proof like this, from the pseudo-features alone.",
            scene: Scene::PseudoFeatures,
            judge: verdicts::dropped_for_one_reason,
            ..PAGE
        }],
    },
    Lesson {
        id: "rules",
        title: "The rules",
        summary: "Shortening a set without changing what it says.",
        example: "paper",
        pages: &[
            Page {
                text: "A few rules shorten a set and keep its meaning. By [@accumulation], a conclusion can leave out what others supply; [@simplification] does the same for a premise. Each step shows its rule beside the instance.",
                prediction: Some(Prediction {
                    question: "Under P, `∅ -> ad` holds. What can `c -> abcd` shrink to?",
                    answers: &[
                        (
                            "c → ad",
                            "That is the part which is said already. And then who says b?",
                        ),
                        (
                            "c → b",
                            "The premise has c, and the other implication supplies a and d.",
                        ),
                        (
                            "Nothing",
                            "No other implication under P gives b, so that much must stay.",
                        ),
                    ],
                    right: 1,
                }),
                task: "Step forward with the → key or the button, and stop at the first step that makes one card of two.",
                moral: "Conditional composition says once what holds under two conditions.",
                scene: Scene::Steps,
                judge: verdicts::two_cards_merge,
                ..PAGE
            },
            Page {
                text: "The same rules prove whatever is valid. The paper’s own example is an [ACI], which leads from suppliers to suppliers: for some goods, whoever orders them from P orders them from K too.",
                task: "Ask `P -> K` under as many goods as you can while it stays valid.",
                moral: "Each line of the proof is given by the base, or follows from earlier lines by one named rule.",
                scene: Scene::Ask,
                kind: Kind::Aci,
                judge: verdicts::widest_aci,
                ..PAGE
            },
        ],
    },
    Lesson {
        id: "completeness",
        title: "Completeness",
        summary: "What the published method misses.",
        example: "paper",
        pages: &[
            Page {
                text: "A set is [complete] when every valid implication follows from it. All that the paper’s method gives is valid, but it can miss things: a premise that the base needs may fail the quasi-feature test.",
                task: "For books, two suppliers together lead to a third, and the published base cannot derive it. Find it: study clients 1 and 4.",
                moral: "Real clients support it, it is valid, and the published base cannot derive it.",
                scene: Scene::Ask,
                kind: Kind::Aci,
                method: Method::Published,
                judge: verdicts::beyond_the_paper,
                ..PAGE
            },
            Page {
                text: "The repair is simple. Compare with the [canonical base], which is always complete, and add whatever does not follow. Here that is four implications, and the number on each card is its [support].",
                prediction: Some(Prediction {
                    question: "Could we leave out those that no client supports?",
                    answers: &[
                        (
                            "Yes",
                            "They are valid all the same: they say that a combination never occurs without the rest.",
                        ),
                        (
                            "No",
                            "Complete means that all valid ones follow, supported or not.",
                        ),
                    ],
                    right: 1,
                }),
                task: "Find the method that keeps the paper’s construction and leaves nothing out. It is under `How it is found`.",
                moral: "The completed method adds these four. It is the default.",
                scene: Scene::Missing,
                kind: Kind::Aci,
                method: Method::Published,
                judge: verdicts::is_completed,
            },
        ],
    },
    Lesson {
        id: "optimality",
        title: "Optimality",
        summary: "Why nothing left to shorten is not yet shortest.",
        example: "gardens",
        pages: &[
            Page {
                text: "Bases are compared by [count] and by [size]. Simplification stops when no single move makes the set smaller. The plot behind the slider shows the size at each step.",
                prediction: Some(Prediction {
                    question: "Is the set then as small as it can be?",
                    answers: &[
                        (
                            "Always",
                            "Think of a valley: every step leads up, and still there may be a deeper one beyond.",
                        ),
                        ("Not always", "A smaller set may lie beyond a larger one."),
                    ],
                    right: 1,
                }),
                task: "Go on past the simplified base, find a step that makes the set larger, and read what it is for.",
                moral: "It prepares a move that saves more than it cost. Its goal says how much.",
                scene: Scene::Steps,
                judge: verdicts::size_rises,
                ..PAGE
            },
            Page {
                text: "A base is [optimal] when no equivalent set is smaller. Tribase proves a lower bound, and uses the word only when the base meets it. On a large table it may say “size 214, at least 203” instead.",
                prediction: Some(Prediction {
                    question: "Does the base of least size have the fewest implications too?",
                    answers: &[
                        (
                            "Always",
                            "Two long conclusions can share a part. Saying it once makes three cards, with fewer names.",
                        ),
                        (
                            "Not always",
                            "More cards can have fewer names, so each measure has its own search.",
                        ),
                    ],
                    right: 1,
                }),
                task: "Find out whether this table can do with fewer implications. The choice is under `How it is found`.",
                moral: "Now the count is proved least. You have seen every stage of a base; in Practice you build one yourself.",
                scene: Scene::Result,
                judge: verdicts::count_is_least,
                ..PAGE
            },
        ],
    },
    certificates::LESSON,
    scaling::LESSON,
    diagram::LESSON,
    exploration::LESSON,
];
