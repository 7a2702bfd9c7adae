//! The jobs on bases and proofs give what the library and the command line give.

use std::sync::Arc;

use crate::common::worker::{Worker, run};
use crate::common::{base_of, running_example};
use tribase::basis::Form;
use tribase::export::Contents;
use tribase::notation::Spelling;
use tribase::page::jobs::*;
use tribase::page::playback::Timeline;
use tribase::*;

fn options(kind: Kind, method: Method) -> Options {
    let mut options = Options::default();
    (options.kind, options.method) = (kind, method);
    options
}

/// The steps, the claims and the recipe of what the page ends up showing.
fn on_the_page(worker: &mut Worker, job: BaseJob) -> (Vec<Step>, Claims, BaseRecipe) {
    let mut timeline = Timeline::default();
    for update in worker.outputs(&job).unwrap() {
        if let BaseUpdate::Piece(piece) = update {
            timeline.append(piece);
        }
    }
    let search = OptimumJob {
        earlier: BaseRecipe {
            job: job.clone(),
            found: None,
        },
        time_limit: std::time::Duration::from_secs(600),
    };
    let improvements = worker.outputs(&search).unwrap();
    let onward = improvements
        .iter()
        .rev()
        .find_map(|better| better.onward.as_ref());
    let last = onward.map_or(timeline.last(), Timeline::last);
    let steps = (1..=last).map(|at| timeline.step(at).or_else(|| onward?.step(at)).unwrap());
    let best = improvements.last().unwrap();
    (
        steps.collect(),
        best.claims.clone(),
        BaseRecipe {
            job,
            found: Some(best.found.clone()),
        },
    )
}

#[test]
fn the_page_shows_verifies_and_exports_the_base_of_the_library() {
    let mut worker = Worker::default();
    for context in [
        running_example(),
        Context::random([9, 6, 4], 0.5, 3).unwrap(),
    ]
    .map(Arc::new)
    {
        for kind in Kind::ALL[..4].iter().copied() {
            let base = base_of(&context, |options| options.kind = kind);
            let job = BaseJob {
                context: context.clone(),
                options: options(kind, Method::Completed),
                follows_paper: false,
            };
            let (steps, claims, recipe) = on_the_page(&mut worker, job);
            assert_eq!((&steps, &claims), (&base.trace.steps, &base.claims()));
            let verification = run(&VerifyJob(recipe.clone())).unwrap();
            assert!(verification.is_whole() && verification.steps == steps.len());
            let report = || BaseReport::new(&context, &base);
            let list = run(&WriteJob::List(
                recipe.clone(),
                Form::default(),
                ListFormat::Json,
                Spelling::Names,
            ));
            assert_eq!(list.unwrap().text, report().text(ListFormat::Json).unwrap());
            let document = run(&WriteJob::Derivation(
                recipe,
                Contents::ALL,
                None,
                Spelling::Names,
            ))
            .unwrap()
            .text;
            assert_eq!(document.matches("{Step ").count(), steps.len());
            for step in steps {
                let (elements, added) = (kind.universe(&context).0, step.added.len());
                assert_eq!(
                    run(&StepJob {
                        kind,
                        elements,
                        step
                    })
                    .unwrap()
                    .added
                    .len(),
                    added
                );
            }
        }
    }
}

#[test]
fn a_small_optimum_comes_with_its_base() {
    let (context, options) = (running_example().into(), Options::default());
    let job = BaseJob {
        context,
        options,
        follows_paper: false,
    };
    let Ok(BaseUpdate::Summary(_, Some(optimum))) = run(&QuickOptimumJob(job.clone())) else {
        panic!("no optimum")
    };
    assert_eq!(optimum.claims, base_of(&job.context, |_| {}).claims());
}

#[test]
fn a_worked_example_is_the_papers_and_goes_on_to_the_optimum() {
    for (kind, moves, printed, least) in [
        (Kind::Cai, 8, (7, 24), (5, 21)),
        (Kind::Aci, 4, (8, 34), (7, 30)),
    ] {
        let job = BaseJob {
            context: running_example().into(),
            options: options(kind, Method::Published),
            follows_paper: true,
        };
        let Ok(BaseUpdate::Summary(summary, _)) = run(&job) else {
            panic!("no summary")
        };
        assert_eq!(
            (summary.claims.figures.count, summary.claims.figures.size),
            printed
        );
        let printed_only = run(&VerifyJob(BaseRecipe {
            job: job.clone(),
            found: None,
        }))
        .unwrap();
        assert_eq!((printed_only.steps, printed_only.is_whole()), (moves, true));
        let (steps, claims, recipe) = on_the_page(&mut Worker::default(), job);
        assert_eq!((claims.figures.count, claims.figures.size), least);
        assert_eq!(run(&VerifyJob(recipe)).unwrap().steps, steps.len());
    }
}

#[test]
fn ask_and_check_give_one_answer_and_no_base_is_sent() {
    let (context, mut worker) = (Arc::new(running_example()), Worker::default());
    for (kind, text) in [
        (Kind::Cai, "b -> d @ S"),
        (Kind::Aci, "P -> K @ abc"),
        (Kind::Bcai, "ab -> d @ PN"),
        (Kind::Cai, "a -> b @ P"),
    ] {
        let (options, implication) = (
            options(kind, Method::Completed),
            parse_implication(&context, kind, text).unwrap(),
        );
        let expected = ask(&context, &options, &implication, &Control::unlimited());
        assert_eq!(expected.proof.is_ok(), expected.verdict.is_valid());
        let job = AskJob {
            context: context.clone(),
            options,
            implication,
        };
        for _remembered in [false, true] {
            assert_eq!(worker.outputs(&job).unwrap()[0].answer, expected);
        }
    }
}

#[test]
fn a_refusal_by_the_checker_is_reported_as_a_fault() {
    let context = running_example();
    let mut step = base_of(&context, |_| {}).trace.steps.swap_remove(1);
    step.removing.clear();
    let goal = step.removed[0].clone();
    let (kind, elements) = (Kind::Cai, 4);
    for failure in [
        run(&StepJob {
            kind,
            elements,
            step,
        })
        .unwrap_err(),
        run(&ProofJob {
            kind,
            elements,
            members: Vec::new(),
            goal,
        })
        .unwrap_err(),
    ] {
        assert!(
            failure.message.contains("fault in Tribase")
                && !failure.message.contains("does not follow")
        );
    }
}

#[test]
fn too_many_sets_fail_with_the_cap_that_helps() {
    let context = Context::random([8, 3, 40], 0.7, 1).unwrap().into();
    let job = BaseJob {
        context,
        options: options(Kind::Bcai, Method::Completed),
        follows_paper: false,
    };
    assert!(matches!(run(&job), Err(Failure { cap: Some(2..), .. })));
}
