//! What a worker remembers between jobs, so that no base has to travel to it.

use std::rc::Rc;

use super::BaseJob;
use crate::basis::{Base, BaseError, SliceCache};

#[derive(Default)]
pub struct Memory {
    pub(super) slices: SliceCache,
    /// The base on screen, before the search.
    pub(super) shown: LastBase,
    /// The base that proofs start from.
    pub(super) proving: LastBase,
}

#[derive(Default)]
pub(super) struct LastBase(Option<(BaseJob, Rc<Base>)>);

impl LastBase {
    /// The base that `compute` gives for `job`. The same job always gives the same base.
    pub fn of(
        &mut self,
        job: &BaseJob,
        compute: impl FnOnce() -> Result<Base, BaseError>,
    ) -> Result<Rc<Base>, BaseError> {
        let base = match self.0.take().filter(|(known, _)| known == job) {
            Some((_, base)) => base,
            None => Rc::new(compute()?),
        };
        self.0 = Some((job.clone(), base.clone()));
        Ok(base)
    }
}
