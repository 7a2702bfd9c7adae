//! A job that follows signals: whenever it changes, it is run again.

use std::sync::Arc;

use crate::page::jobs::{Job, Request};
use leptos::prelude::*;

use super::{Status, Work};

use crate::page::app::reactive::effect;

/// An output with the job that it answers, whose table gives it its names.
pub struct Answered<J: Job> {
    pub job: J,
    pub output: J::Output,
}

pub struct Query<J: Job + 'static> {
    /// The newest answer. It is stale unless `work` is done.
    pub last: RwSignal<Option<Arc<Answered<J>>>>,
    pub work: Work,
}

impl<J: Job> Clone for Query<J> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<J: Job> Copy for Query<J> {}

impl<J> Query<J>
where
    J: Request + Clone + PartialEq + Send + Sync + 'static,
    J::Output: Send + Sync,
{
    pub fn new(job: impl Fn() -> Option<J> + Send + Sync + 'static) -> Self {
        let query = Self {
            last: RwSignal::new(None),
            work: Work::new(),
        };
        let wanted = Memo::new(move |_| job());
        effect(move || match wanted.get() {
            Some(job) => {
                let asked = job.clone();
                query.work.start(&job, move |output| {
                    query.last.set(Some(Arc::new(Answered {
                        job: asked.clone(),
                        output,
                    })))
                });
            }
            None => {
                query.work.rest();
                query.last.set(None);
            }
        });
        effect(move || {
            if query
                .work
                .status
                .with(|status| matches!(status, Status::Failed(_)))
            {
                query.last.set(None);
            }
        });
        query
    }

    /// The answer to the present job, once it is there.
    pub fn current(self) -> Option<Arc<Answered<J>>> {
        self.last.get().filter(|_| self.work.is_done())
    }
}
