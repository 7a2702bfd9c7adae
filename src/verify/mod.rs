//! Checks a base against its table. It shares no logic with the search: it reads the table cell by
//! cell, closes sets by the definitions, and leaves the steps to the checker.

mod closed_sets;
mod columns;
mod prices;

use std::fmt;

use rustc_hash::FxHashSet;
use serde::{Deserialize, Serialize};

use crate::basis::{Base, Certificate, Fault};
use crate::context::Context;
use crate::english::counted;
use crate::logic::Implication;
use crate::run::{Control, Phase, Stop, StopReason};
use closed_sets::{ClosedSets, MAX_STEPS};
use columns::Columns;
use prices::Check;
pub use prices::Rejection;

/// What [`verify`](crate::verify) has confirmed. It prints as a sentence.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Verification {
    /// How many steps were replayed, from a valid start to the reported base.
    pub steps: usize,
    /// Why what the base claims of its completeness could not be checked; `None` if it was.
    pub unfinished: Option<Stop>,
    /// Checked prices, or why there are none. `None` unless the optimum was sought.
    pub certificate: Option<Result<Certificate, Stop>>,
    /// Whether the base starts from a given set, so that there is no table to check it against.
    is_given: bool,
}

/// Why a base has no certificate. It prints as a lower-case clause.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize, thiserror::Error)]
#[non_exhaustive]
pub enum Uncertified {
    /// The base is at an earlier stage.
    #[error("the optimum was not sought")]
    NotSought,
    /// The work is past a limit, or was cancelled.
    #[error(transparent)]
    Stopped(Stop),
    /// It should have one.
    #[error(transparent)]
    Fault(Fault),
}

impl Verification {
    /// Whether every check of the base itself ran to its end. It may still lack a certificate.
    pub fn is_whole(&self) -> bool {
        self.unfinished.is_none()
    }
}

impl fmt::Display for Verification {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let steps = counted(self.steps, "step");
        match &self.unfinished {
            None if self.is_given => write!(
                out,
                "Verified: the checker accepts {steps} from the given set to the base."
            ),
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
    let columns = match base.is_given {
        true => Columns::without_objects(context, kind),
        false => Columns::new(context, kind),
    };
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
    let certificate = match certify(context, base, control) {
        Ok(certificate) => Some(Ok(certificate)),
        Err(Uncertified::NotSought) => None,
        Err(Uncertified::Stopped(stop)) => Some(Err(stop)),
        Err(Uncertified::Fault(fault)) => return Err(fault),
    };
    Ok(Verification {
        steps: trace.steps.len(),
        unfinished,
        certificate,
        is_given: base.is_given,
    })
}

/// Finds the dearest prices on holes for a base at its last stage, and checks them.
///
/// Their bound holds for all sets equivalent to the base. It is mostly the optimum, and may be less.
///
/// ```
/// use tribase::{Control, Optimality};
///
/// let table = tribase::read_json(include_str!("../../assets/examples/running-example.json"))?;
/// let base = tribase::base(&table, &tribase::Options::default())?;
/// let certificate = tribase::certify(&table, &base, &Control::unlimited())?;
///
/// assert_eq!((certificate.bound, certificate.denominator), (31, 1));
/// assert_eq!(base.claims().certified_by(&certificate).standing(), Some(Optimality::Certified));
/// for member in &base.implications {
///     let payment = certificate.payment(base.kind, member);
///     assert_eq!(payment.worth, payment.cost);
/// }
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub fn certify(
    context: &Context,
    base: &Base,
    control: &Control,
) -> Result<Certificate, Uncertified> {
    let objective = base
        .optimum
        .as_ref()
        .ok_or(Uncertified::NotSought)?
        .objective;
    let elements = base.kind.universe(context).0;
    let certificate =
        crate::basis::prices(base.kind, elements, &base.implications, objective, control)
            .map_err(|reason| Uncertified::Stopped(reason.into()))?;
    match check_certificate(context, base, &certificate, control) {
        Ok(()) if certificate.bound > objective.measure(base.kind, &base.implications) => {
            Err(Uncertified::Fault(Fault::WrongBound))
        }
        Ok(()) => Ok(certificate),
        Err(Rejection::Stopped(stop)) => Err(Uncertified::Stopped(stop)),
        Err(_) => Err(Uncertified::Fault(Fault::RefusedCertificate)),
    }
}

/// Accepts prices that prove their bound. It uses integers only, and shares nothing with the search.
///
/// For a complete base the table alone says what is valid; for any other, what follows from the base.
pub fn check_certificate(
    context: &Context,
    base: &Base,
    certificate: &Certificate,
    control: &Control,
) -> Result<(), Rejection> {
    let is_by_table = base.is_complete();
    let columns = match is_by_table {
        true => Columns::new(context, base.kind),
        false => Columns::without_objects(context, base.kind),
    };
    let mut check = Check {
        kind: base.kind,
        universe: base.kind.universe(context),
        closed_sets: ClosedSets::new(&columns, &base.implications, control, MAX_STEPS),
        is_by_table,
        certificate,
    };
    check.run()
}

fn completeness_fault(
    columns: &Columns,
    base: &Base,
    control: &Control,
) -> Result<Option<Fault>, StopReason> {
    if base.is_given {
        return Ok(None);
    }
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
