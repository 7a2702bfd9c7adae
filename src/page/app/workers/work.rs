//! A line of work in which a newer job cancels the older one.

use std::cell::RefCell;
use std::rc::Rc;

use crate::page::jobs::{Failure, Reply, Request, encode};
use crate::run::Progress;
use leptos::prelude::*;

use super::thread::{Listener, Thread};
use crate::page::app::live::Live;

#[derive(Clone, Debug, PartialEq)]
pub enum Status {
    Idle,
    Running(Option<Progress>),
    Done,
    Cancelled,
    Failed(Failure),
    /// The worker died twice in a row.
    Broken(String),
}

#[derive(Clone, Copy)]
pub struct Work {
    pub status: RwSignal<Status>,
    thread: StoredValue<Option<Rc<Thread>>, LocalStorage>,
    /// Whether the worker stays with this work between jobs, for the sake of what it remembers.
    keeps_worker: bool,
    again: Trigger,
    /// Why the worker has died, until another has done its job.
    death: StoredValue<Option<String>>,
    live: Live,
}

impl Work {
    pub fn new() -> Self {
        Self::with(false)
    }

    pub fn keeping_its_worker() -> Self {
        Self::with(true)
    }

    fn with(keeps_worker: bool) -> Self {
        let thread = StoredValue::new_local(None);
        let work = Self {
            status: RwSignal::new(Status::Idle),
            thread,
            keeps_worker,
            again: Trigger::new(),
            death: StoredValue::new(None),
            live: expect_context(),
        };
        on_cleanup(move || work.release());
        work
    }

    /// Starts a job from inside an effect, which [`Work::retry`] runs again.
    pub fn start<J: Request>(self, job: &J, on_output: impl FnMut(J::Output) + 'static) {
        self.again.track();
        self.status.set(Status::Running(None));
        let own = self
            .thread
            .try_update_value(Option::take)
            .flatten()
            .filter(|thread| thread.withdraw() && thread.serves(J::HOST));
        let thread = match own.map_or_else(|| Thread::take(J::HOST), Ok) {
            Ok(thread) => thread,
            Err(reason) => return self.status.set(Status::Broken(reason)),
        };
        let on_output = RefCell::new(on_output);
        let listener: Listener =
            Rc::new(
                move |message| match message.map(|bytes| Reply::decode(&bytes)) {
                    Ok(Reply::Progress(progress)) => {
                        self.status.set(Status::Running(Some(progress)))
                    }
                    Ok(Reply::Partial(output)) => on_output.borrow_mut()(output),
                    Ok(Reply::Done(Ok(output))) => {
                        self.finish(Status::Done);
                        on_output.borrow_mut()(output);
                    }
                    Ok(Reply::Done(Err(failure))) => self.finish(Status::Failed(failure)),
                    Err(reason) => self.recover(reason),
                },
            );
        self.thread.set_value(Some(thread.clone()));
        thread.request(encode(job), listener);
    }

    pub fn cancel(self) {
        self.release();
        self.status.set(Status::Cancelled);
    }

    /// There is nothing to do.
    pub fn rest(self) {
        self.release();
        self.status.set(Status::Idle);
    }

    pub fn retry(self) {
        self.again.notify();
    }

    pub fn is_done(self) -> bool {
        self.status.with(|status| *status == Status::Done)
    }

    pub fn is_running(self) -> bool {
        self.status
            .with(|status| matches!(status, Status::Running(_)))
    }

    fn finish(self, status: Status) {
        self.thread
            .with_value(|thread| thread.iter().for_each(|thread| thread.finish()));
        if !self.keeps_worker {
            self.release();
        }
        if let Some(reason) = self.death.try_update_value(Option::take).flatten() {
            let text =
                format!("The engine stopped ({reason}) and was restarted. Your table is intact.");
            self.live.change(|state| state.warn(text));
        }
        self.status.set(status);
    }

    fn release(self) {
        if let Some(thread) = self.thread.try_update_value(Option::take).flatten() {
            thread.release();
        }
    }

    fn recover(self, reason: String) {
        self.release();
        if self.death.write_value().take().is_some() {
            self.status.set(Status::Broken(reason));
        } else {
            self.death.set_value(Some(reason));
            self.retry();
        }
    }
}
