//! Every task of the lessons can be done, a wrong attempt is told why, and what they claim is true.

use crate::common::worker::run;
use crate::common::{base, base_of};
use tribase::concepts::augment;
use tribase::exploration::{Response, answer, begin};
use tribase::page::jobs::ExplorationJob;
use tribase::page::teaching::{LESSONS, Outcome, Scene, Seen, example};
use tribase::*;

/// What a student does.
enum Deed {
    Toggle([&'static str; 3]),
    Derive(&'static str, &'static str),
    Ask(&'static str),
    Augment(&'static str, &'static str),
    Choose(&'static str),
    /// Goes to the first step that passes the test.
    StepTo(fn(&Step) -> bool),
    Compute(Method, Objective),
    /// Puts on stage what this makes of the first member of the least base.
    Collect(fn(Implication) -> Implication),
    /// Chooses the concept with this intent and modus.
    Dot(&'static str, &'static str),
    /// Answers questions in turn: `true` confirms one, or predicts that it holds, and `false` does not.
    Explore(&'static [bool]),
}
use Deed::*;

fn outcome(lesson: usize, page: usize, deed: &Deed) -> Option<Outcome> {
    let (mut table, page) = (
        example(LESSONS[lesson].example).context(),
        &LESSONS[lesson].pages[page],
    );
    let (kind, control) = (page.kind, &Control::unlimited());
    if let Toggle(names) = deed {
        let triple = Dimension::ALL.map(|side| table.find(side, names[side as usize]).unwrap());
        table.set(triple, !table.has(triple));
    }
    let (table, blank) = (&table, Seen::only(&table, kind));
    let block = |m, c| {
        (
            parse_set(table, Dimension::Attribute, m).unwrap(),
            parse_set(table, Dimension::Condition, c).unwrap(),
        )
    };
    let parsed = |text| parse_implication(table, kind, text).unwrap();
    match *deed {
        Toggle(_) => (page.judge)(&blank),
        Derive(m, c) => {
            let (m, c) = block(m, c);
            (page.judge)(&Seen {
                derived: Some(&[table.extent(&m, &c), m, c]),
                ..blank
            })
        }
        Ask(text) => {
            let (mut options, asked) = (Options::default(), parsed(text));
            (options.kind, options.method) = (kind, page.method);
            (page.judge)(&Seen {
                asked: Some((&asked, &ask(table, &options, &asked, control))),
                ..blank
            })
        }
        Augment(m, c) => {
            let chosen = block(m, c);
            let found = augment(
                table,
                &table.product(&chosen.0, &chosen.1),
                &chosen,
                control,
            )
            .unwrap();
            (page.judge)(&Seen {
                augmented: Some(&found),
                ..blank
            })
        }
        Choose(text) => {
            let (chosen, paper) = (
                parsed(text),
                base(table, kind, page.method, Stage::Start)
                    .construction
                    .unwrap(),
            );
            assert!(paper.quasi_features.contains(&chosen), "{text}");
            (page.judge)(&Seen {
                chosen: Some((&chosen, paper.pseudo_features().contains(&chosen))),
                ..blank
            })
        }
        StepTo(is_it) => {
            let steps = base(table, kind, page.method, Stage::Optimal).trace.steps;
            (page.judge)(&Seen {
                step: steps.iter().find(|step| is_it(step)),
                ..blank
            })
        }
        Collect(made) => {
            let (Scene::Prices(objective) | Scene::Challenge(objective)) = page.scene else {
                panic!("no certificate")
            };
            let least = base_of(table, |options| options.objective = objective);
            let own = made(least.implications[0].clone());
            let payment = certify(table, &least, control).unwrap().payment(kind, &own);
            (page.judge)(&Seen {
                asked: Some((&own, &ask(table, &Options::default(), &own, control))),
                payment: Some(&payment),
                ..blank
            })
        }
        Dot(m, c) => {
            let (m, c) = block(m, c);
            (page.judge)(&Seen {
                concept: Some(&table.concept_with(&m, &c).unwrap()),
                ..blank
            })
        }
        Explore(replies) => {
            let Scene::Explore(opening) = page.scene else {
                panic!("no exploration")
            };
            let explored = |table: &Context| {
                run(&ExplorationJob {
                    context: table.clone().into(),
                    wished: None,
                })
                .unwrap()
            };
            let table = &replies
                .iter()
                .fold(begin(table, kind, opening), |table, &is_yes| {
                    let found = explored(&table);
                    let asked = found.status.question.unwrap().implication;
                    let holds_under = if is_yes {
                        asked.under.clone()
                    } else {
                        Set::new()
                    };
                    let response = match found.hidden {
                        Some(hidden) => Response {
                            predicted: Some(holds_under),
                            ..hidden
                        },
                        None => Response {
                            holds_under,
                            example: (!is_yes).then(|| ("worm".to_owned(), Set::new())),
                            predicted: None,
                        },
                    };
                    answer(&table, &asked, response).unwrap()
                });
            (page.judge)(&Seen {
                status: Some(&explored(table).status),
                ..Seen::only(table, kind)
            })
        }
        Compute(method, objective) => {
            let base = base_of(table, |options| {
                (options.kind, options.method, options.objective) = (kind, method, objective)
            });
            (page.judge)(&Seen {
                claims: Some(&base.claims()),
                ..blank
            })
        }
    }
}

fn trivial(member: Implication) -> Implication {
    Implication {
        premise: member.conclusion.clone(),
        ..member
    }
}

#[test]
fn every_task_can_be_done_and_a_wrong_attempt_is_told_why() {
    let attempts: [(Deed, &[(Deed, &str)]); 27] = [
        (
            Toggle(["salmon", "flies", "adult"]),
            &[
                (
                    Toggle(["salmon", "flies", "young"]),
                    "only of the column “adult”",
                ),
                (Toggle(["frog", "flies", "adult"]), "lack “walks”"),
            ],
        ),
        (
            Toggle(["tortoise", "flies", "young"]),
            &[(Toggle(["frog", "flies", "young"]), "lack “swims”")],
        ),
        (
            Derive("flies", "adult"),
            &[
                (Derive("flies", "young"), "No animal"),
                (Derive("swims", "young"), "frog, duck and salmon"),
            ],
        ),
        (
            Derive("swims", "young, adult"),
            &[
                (Derive("swims", "young"), "one age"),
                (Derive("", "young, adult"), "share nothing"),
                (Derive("swims, walks", "young, adult"), "More animals"),
            ],
        ),
        (
            Ask("pears -> apples"),
            &[
                (Ask("apples -> pears"), "says nothing about it"),
                (Ask("plums -> pears @ Sunday"), "supports"),
                (Ask("pears -> pears"), "repeats"),
            ],
        ),
        (
            Ask("apples -> pears"),
            &[
                (Ask("pears -> apples"), "south stall"),
                (Ask("apples, plums -> pears"), "more than one"),
            ],
        ),
        (
            Augment("d", "P"),
            &[
                (Augment("ad", "P"), "feature already"),
                (Augment("bd", "K"), "features, and"),
            ],
        ),
        (Augment("bd", "K"), &[(Augment("d", "P"), "only itself")]),
        (
            Choose("b -> ab @ R"),
            &[
                (Choose("-> a @ R"), "stays"),
                (Choose("b -> abd @ P"), "another supplier"),
            ],
        ),
        (
            StepTo(|step| step.action == Move::Compose),
            &[(StepTo(|_| true), "Not this one")],
        ),
        (
            Ask("P -> K @ abc"),
            &[(Ask("P -> K"), "lacks"), (Ask("P -> K @ a"), "more goods")],
        ),
        (
            Ask("NK -> P @ b"),
            &[
                (Ask("P -> K @ b"), "derives it"),
                (Ask("NK -> P @ c"), "no client supports"),
                (Ask("N -> P @ b"), "lacks"),
            ],
        ),
        (
            Compute(Method::Completed, Objective::Size),
            &[(Compute(Method::Canonical, Objective::Size), "never looks")],
        ),
        (
            StepTo(|step| step.purpose.is_some()),
            &[(StepTo(|_| true), "falls by")],
        ),
        (Compute(Method::Completed, Objective::Count), &[]),
        (Collect(|member| member), &[]),
        (
            Collect(|member| member),
            &[(Collect(trivial), "none of these")],
        ),
        (Collect(trivial), &[(Collect(|member| member), "exactly")]),
        (
            Ask("w6 -> w3"),
            &[
                (Ask("w3 -> w6"), "lacks"),
                (Ask("w6 -> c @ Tuesday"), "other weather"),
            ],
        ),
        (
            Ask("w6 -> c @ Tuesday"),
            &[
                (Ask("w6 -> w3"), "scale alone"),
                (Ask("s, c -> w3"), "No place"),
                (Ask("w6 -> c"), "lacks"),
            ],
        ),
        (
            Dot("swims", "young, adult"),
            &[(Dot("swims, walks, flies", "young, adult"), "No object has")],
        ),
        (
            Dot("walks", "young, adult"),
            &[(Dot("swims", "young, adult"), "frog, duck and salmon")],
        ),
        (
            Dot("swims, walks", "adult"),
            &[(Dot("walks, flies", "adult"), "duck and butterfly")],
        ),
        (
            Augment("flies", "adult"),
            &[
                (Augment("walks", "adult"), "has a dot already"),
                (Augment("swims, flies", "adult"), "cuts across"),
            ],
        ),
        (Explore(&[false]), &[(Explore(&[true]), "Has a snake?")]),
        (Explore(&[true]), &[]),
        (
            Explore(&[false, false]),
            &[(Explore(&[true]), "dog refutes it")],
        ),
    ];
    let pages: Vec<(usize, usize)> = (0..LESSONS.len())
        .flat_map(|lesson| (0..LESSONS[lesson].pages.len()).map(move |page| (lesson, page)))
        .collect();
    assert_eq!(pages.len(), attempts.len());
    for ((lesson, page), (right, wrong)) in pages.into_iter().zip(&attempts) {
        let (shown, table) = (
            &LESSONS[lesson].pages[page],
            example(LESSONS[lesson].example).context(),
        );
        assert_eq!((shown.judge)(&Seen::only(&table, shown.kind)), None);
        assert_eq!(
            outcome(lesson, page, right),
            Some(Outcome::Done),
            "{}",
            shown.task
        );
        for (deed, reason) in *wrong {
            let said = outcome(lesson, page, deed);
            assert!(
                matches!(&said, Some(Outcome::Wrong(why)) if why.contains(reason)),
                "{}: {said:?}",
                shown.task
            );
        }
    }
}

#[test]
fn the_right_predictions_are_right() {
    let verdict = |id, text| {
        let table = example(id).context();
        judge(
            &table,
            Kind::Cai,
            &parse_implication(&table, Kind::Cai, text).unwrap(),
        )
    };
    assert!(verdict("animals", "flies -> swims @ young").is_valid());
    let refuting = verdict("market", "apples -> pears @ Saturday").counterexamples;
    assert_eq!(
        refuting
            .iter()
            .map(|example| example.object)
            .collect::<Vec<_>>(),
        [1]
    );
    let paper = example("paper").context();
    let shrunk = parse_implication(&paper, Kind::Cai, "c -> b @ P").unwrap();
    assert!(
        base(&paper, Kind::Cai, Method::Completed, Stage::Simplified)
            .trace
            .steps
            .iter()
            .any(|step| step.added.contains(&shrunk))
    );
    let measures_differ = |seed| {
        let table = Context::random([5, 6, 3], 0.4, seed).unwrap();
        let [by_size, by_count] = [Objective::Size, Objective::Count]
            .map(|objective| base_of(&table, |options| options.objective = objective));
        by_count.implications.len() < by_size.implications.len() && by_size.size() < by_count.size()
    };
    assert!((0..200).any(measures_differ));
}
