//! Checks a base against its table. It shares no logic with the search: it reads the table cell by
//! cell, closes sets by the definitions, and leaves the steps to the checker.

mod closed_sets;
mod columns;

use std::fmt;

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use crate::basis::{Base, Fault};
use crate::context::Context;
use crate::english::counted;
use crate::logic::Implication;
use crate::run::{Control, Phase, Stop, StopReason};
use closed_sets::{ClosedSets, MAX_STEPS};
use columns::Columns;

/// What [`verify`](crate::verify) has confirmed. It prints as a sentence.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Verification {
    /// How many steps were replayed, from a valid start to the reported base.
    pub steps: usize,
    /// Why what the base claims of its completeness could not be checked; `None` if it was.
    pub unfinished: Option<Stop>,
}

impl Verification {
    /// Whether every check ran to its end.
    pub fn is_whole(&self) -> bool {
        self.unfinished.is_none()
    }
}

impl fmt::Display for Verification {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let steps = counted(self.steps, "step");
        match &self.unfinished {
            None => write!(
                out,
                "Verified: the start holds in the table, the checker accepts {steps} from there to the base, and the table confirms what the base claims of its completeness."
            ),
            Some(stop) => write!(
                out,
                "Partly verified: the start holds in the table, and the checker accepts {steps} from there to the base. Completeness was not checked again, because {stop}."
            ),
        }
    }
}

/// `control` hears of all the work, and can cut short the check of completeness.
pub fn verify(context: &Context, base: &Base, control: &Control) -> Result<Verification, Fault> {
    let (kind, trace) = (base.kind, &base.trace);
    let columns = Columns::new(context, kind);
    if let Some(index) = trace.start.iter().position(|one| !columns.is_valid(one)) {
        return Err(Fault::InvalidStart(index + 1));
    }
    let mut set: FxHashSet<&Implication> = trace.start.iter().collect();
    let listening = control.without_limits();
    for (done, checked) in base.checked_steps(context).enumerate() {
        listening
            .tick(Phase::Verifying, done, trace.steps.len())
            .ok();
        let (step, _) = checked?;
        step.removed.iter().for_each(|old| _ = set.remove(old));
        set.extend(&step.added);
    }
    if set.len() != base.implications.len() || set != base.implications.iter().collect() {
        return Err(Fault::WrongEnd);
    }
    if let Some(bound) = &base.optimum {
        let measure = bound.objective.measure(kind, &base.implications);
        if measure < bound.lower_bound || bound.proved && measure != bound.lower_bound {
            return Err(Fault::WrongBound);
        }
    }
    let unfinished = match completeness_fault(&columns, base, control) {
        Ok(Some(fault)) => return Err(fault),
        Ok(None) => None,
        Err(reason) => Some(reason.into()),
    };
    Ok(Verification {
        steps: trace.steps.len(),
        unfinished,
    })
}

fn completeness_fault(
    columns: &Columns,
    base: &Base,
    control: &Control,
) -> Result<Option<Fault>, StopReason> {
    let mut closed_sets = ClosedSets::new(columns, &base.implications, control, MAX_STEPS);
    if base.missing().is_empty() {
        return Ok((!closed_sets.agree(base.cap)?).then_some(Fault::Incomplete));
    }
    for missing in base.missing() {
        if !columns.is_valid(missing) || closed_sets.derives(missing)? {
            return Ok(Some(Fault::NotMissing));
        }
    }
    Ok(None)
}
