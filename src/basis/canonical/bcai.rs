//! The canonical base of BCAI.

use super::composed::Composed;
use super::condition_sets::{ConditionSets, condition_sets, has_too_many_pairs, set_limit};
use super::slice::{budget, slice_base};
use super::{SliceCache, canonical_cai};
use crate::context::{Context, with_width};
use crate::enumeration::{Budget, Cube, distinct};
use crate::logic::Implication;
use crate::run::{Control, Limit, StopReason};

/// For each set of one to `max_under` conditions, smaller sets first, the Duquenne–Guigues base of
/// its slice relative to what Conditional composition yields. A conclusion is the whole closure.
pub fn canonical_bcai(
    context: &Context,
    max_under: usize,
    control: &Control,
) -> Result<Vec<Implication>, StopReason> {
    let [_, attributes, conditions] = context.shape();
    match max_under.min(conditions) {
        0 => Ok(Vec::new()),
        1 => canonical_cai(context, &mut SliceCache::default(), control),
        _ if has_too_many_pairs(context) => Err(too_many_sets(context)),
        cap => with_width!(attributes, search(context, cap, &mut budget(control))),
    }
}

fn too_many_sets(context: &Context) -> StopReason {
    Limit::ConditionSets {
        most: set_limit(context),
    }
    .into()
}

fn search<const N: usize>(
    context: &Context,
    max_under: usize,
    budget: &mut Budget,
) -> Result<Vec<Implication>, StopReason> {
    let cube = Cube::<N>::new(context, [0, 1, 2], budget)?;
    let ConditionSets { sets, cap } = condition_sets(&cube, max_under, set_limit(context), budget)?;
    if cap < max_under {
        return Err(too_many_sets(context));
    }
    let mut base = Vec::new();
    for (done, under) in sets.iter().enumerate() {
        budget.progress = (done, sets.len());
        budget.spend(8 * cube.objects)?;
        let rows = distinct(cube.slice(under, budget)?.into_iter());
        let background = (under.len() > 1).then(|| Composed::new(&cube, under));
        base.extend(slice_base(
            rows,
            cube.attributes,
            under,
            background,
            budget,
        )?);
    }
    Ok(base)
}
