//! Runs jobs as the page does: as bytes, in a worker that remembers.

use std::cell::RefCell;

use tribase::page::jobs::{Failure, Host, Memory, Reply, Request, encode, serve, serve_files};

#[derive(Default)]
pub struct Worker(Memory);

impl Worker {
    /// All that the job sends, the result last.
    pub fn outputs<J: Request>(&mut self, job: &J) -> Result<Vec<J::Output>, Failure> {
        let replies = RefCell::new(Vec::new());
        let serve = if J::HOST == Host::Files {
            serve_files
        } else {
            serve
        };
        serve(&encode(job), &mut self.0, &|bytes| {
            replies.borrow_mut().push(Reply::decode(&bytes))
        });
        let replies = replies.into_inner();
        assert!(matches!(replies.last(), Some(Reply::Done(_))));
        let output = |reply| match reply {
            Reply::Progress(_) => None,
            Reply::Partial(output) => Some(Ok(output)),
            Reply::Done(outcome) => Some(outcome),
        };
        replies.into_iter().filter_map(output).collect()
    }
}

/// The result, from a fresh worker.
pub fn run<J: Request>(job: &J) -> Result<J::Output, Failure> {
    Ok(Worker::default().outputs(job)?.pop().unwrap())
}
