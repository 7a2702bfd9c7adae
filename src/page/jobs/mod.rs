//! The one door to the engine for the worker: a job goes in as bytes, and replies come out.
//!
//! The bytes are not a stable format. The page only ever talks to a worker of its own build.

mod bases;
mod diagrams;
mod exploration;
mod files;
mod inspect;
mod memory;
mod optimum;
mod printouts;
mod proofs;
mod protocol;

pub use bases::{BaseJob, BaseRecipe, BaseSummary, BaseUpdate, Stages, VerifyJob};
pub use diagrams::{DrawnTriadic, LineDiagramJob, Subject, TriadicJob};
pub use exploration::{ExplorationJob, Explored};
pub use files::{Drawing, ReadJob, RestoreJob, WriteJob};
pub use inspect::{
    AugmentJob, ConceptList, ConceptOrder, ConceptsJob, DeriveJob, Derived, ListedConcept,
    Measured, MeasuresJob, NeedlessJob, OverviewJob, RuleOrder, RulesJob,
};
pub use memory::Memory;
pub use optimum::{Improvement, OptimumJob, QuickOptimumJob};
pub use printouts::{StepProofsJob, Worksheet, WorksheetJob};
pub use proofs::{AskJob, Asked, HintJob, MoveJob, ProofJob, QuizJob, StepJob};
pub use protocol::{Failure, Job, Reply, Request, Runner, encode};

/// The worker that runs a job. Each is a program of its own, with only the code for its jobs.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Host {
    /// The least that puts a base on screen, since the first load waits for it.
    Base,
    /// Fetched once a base is on screen. It runs the job of `Base` too.
    Engine,
    /// Fetched only when a file is first read or written.
    Files,
}

/// Numbers the jobs, for the page that sends them and the worker that runs them alike.
macro_rules! jobs {
    ($($host:ident, $serve:ident, else $others:path: [$($job:ident),* $(,)?];)*) => {
        #[expect(clippy::enum_variant_names, reason = "each is named after its job")]
        enum Number { $($($job,)*)* }

        $(
            $(impl Request for $job {
                const NUMBER: u8 = Number::$job as u8;
                const HOST: Host = Host::$host;
            })*

            /// Runs the job that [`encode`] wrote, and sends each [`Reply`] as bytes.
            pub fn $serve(request: &[u8], memory: &mut Memory, send: &dyn Fn(Vec<u8>)) {
                match request {
                    $([$job::NUMBER, body @ ..] => protocol::run::<$job>(body, memory, send),)*
                    _ => $others(request, memory, send),
                }
            }
        )*
    };
}

fn refuse(_: &[u8], _: &mut Memory, send: &dyn Fn(Vec<u8>)) {
    protocol::refuse(send);
}

jobs! {
    Base, serve_base, else refuse: [BaseJob];
    Engine, serve, else serve_base: [
        AskJob,
        AugmentJob,
        ConceptsJob,
        DeriveJob,
        QuickOptimumJob,
        HintJob,
        LineDiagramJob,
        MeasuresJob,
        MoveJob,
        NeedlessJob,
        OptimumJob,
        OverviewJob,
        ProofJob,
        QuizJob,
        RulesJob,
        StepJob,
        StepProofsJob,
        ExplorationJob,
        TriadicJob,
        VerifyJob,
        WorksheetJob,
    ];
    Files, serve_files, else refuse: [
        ReadJob,
        RestoreJob,
        WriteJob,
    ];
}
