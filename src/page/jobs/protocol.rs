//! What every job has in common.

use serde::de::DeserializeOwned;
use serde::{Deserialize, Serialize};

use super::Memory;
use crate::english::as_sentence;
use crate::run::{Control, Progress};

/// A piece of work, with all that it needs.
pub trait Job: Serialize + DeserializeOwned {
    type Output: Serialize + DeserializeOwned;

    fn run(self, runner: Runner<'_, Self::Output>) -> Result<Self::Output, Failure>;
}

/// A job that the worker knows.
pub trait Request: Job {
    const NUMBER: u8;
    const HOST: super::Host;
}

/// What a job may use as it runs.
pub struct Runner<'a, T> {
    pub control: &'a Control<'a>,
    pub memory: &'a mut Memory,
    /// Sends an output ahead of the last one.
    pub emit: &'a dyn Fn(T),
}

/// Any number of the first two, then `Done`.
#[derive(Debug, PartialEq, Serialize, Deserialize)]
pub enum Reply<T> {
    Progress(Progress),
    Partial(T),
    Done(Result<T, Failure>),
}

/// Why a job has no result.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Failure {
    /// Whole sentences.
    pub message: String,
    /// A cap on the number of conditions that would give a partial result.
    pub cap: Option<usize>,
}

impl Failure {
    pub fn new(clause: impl ToString) -> Self {
        Self {
            message: as_sentence(clause),
            cap: None,
        }
    }
}

impl<E: std::error::Error> From<E> for Failure {
    fn from(error: E) -> Self {
        Self::new(error)
    }
}

pub fn encode<J: Request>(job: &J) -> Vec<u8> {
    bytes(&(J::NUMBER, job))
}

impl<T: DeserializeOwned> Reply<T> {
    pub fn decode(bytes: &[u8]) -> Self {
        postcard::from_bytes(bytes).unwrap_or_else(|_| {
            Self::Done(Err(Failure::new("the engine's answer could not be read")))
        })
    }
}

pub(super) fn run<J: Job>(body: &[u8], memory: &mut Memory, send: &dyn Fn(Vec<u8>)) {
    let Ok(job) = postcard::from_bytes::<J>(body) else {
        return refuse(send);
    };
    let reply = |reply: Reply<J::Output>| send(bytes(&reply));
    let report = |progress| reply(Reply::Progress(progress));
    let emit = |output| reply(Reply::Partial(output));
    reply(Reply::Done(job.run(Runner {
        control: &Control::reporting(&report),
        memory,
        emit: &emit,
    })));
}

pub(super) fn refuse(send: &dyn Fn(Vec<u8>)) {
    send(bytes(&Reply::<()>::Done(Err(Failure::new(
        "the engine could not read its request",
    )))));
}

// Writing to memory cannot fail; if it did, the reader would refuse the empty message.
fn bytes(value: &impl Serialize) -> Vec<u8> {
    postcard::to_stdvec(value).unwrap_or_default()
}
