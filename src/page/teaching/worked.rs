//! The paper's two worked examples, move by move as they are printed.

use super::example;
use crate::basis::{Base, Goal, Method, Stage, Trace, take};
use crate::context::Context;
use crate::logic::{Implication, Kind, Move, Step};
use crate::notation::parse_implication;

/// A move, with what it removes and what it adds. The paper names Accumulation and Decomposition
/// together where a conclusion is shortened.
type Printed = (Move, &'static [&'static str], &'static str);

const CAI: &[Printed] = &[
    (Move::ShortenConclusion, &["c -> abd @ P"], "c -> b @ P"),
    (Move::ShortenConclusion, &["d -> ab @ R"], "d -> b @ R"),
    (Move::ShortenConclusion, &["c -> ab @ K"], "c -> b @ K"),
    (Move::ShortenConclusion, &["c -> bd @ N"], "c -> b @ N"),
    (Move::Compose, &["-> a @ K", "-> a @ R"], "-> a @ KR"),
    (Move::Compose, &["c -> b @ K", "c -> b @ P"], "c -> b @ KP"),
    (
        Move::Compose,
        &["c -> b @ KP", "c -> b @ N"],
        "c -> b @ KPN",
    ),
    (Move::ShortenConclusion, &["b -> acd @ S"], "b -> c @ S"),
];

const ACI: &[Printed] = &[
    (Move::ShortenConclusion, &["N -> KPRS @ a"], "N -> S @ a"),
    (Move::ShortenConclusion, &["K -> PNRS @ d"], "K -> SR @ d"),
    (Move::ShortenPremise, &["PNRS -> K @ d"], "RS -> K @ d"),
    (
        Move::Compose,
        &["S -> KPNR @ b", "S -> KPNR @ c"],
        "S -> KPNR @ bc",
    ),
];

/// Whether the paper works this case: its own table, whatever the names, as CAI or ACI.
pub fn is_worked_in_the_paper(context: &Context, kind: Kind, method: Method) -> bool {
    matches!((kind, method), (Kind::Cai | Kind::Aci, Method::Published))
        && example("paper").has_crosses_of(context)
}

/// Takes a base at its start to the paper's result, if the paper works that case.
pub fn as_in_the_paper(context: &Context, mut base: Base) -> Option<Base> {
    if !is_worked_in_the_paper(context, base.kind, base.method) {
        return None;
    }
    let (kind, paper) = (base.kind, example("paper").context());
    let parsed = |text: &&str| parse_implication(&paper, kind, text).ok();
    base.implications = base.implications.iter().map(Implication::proper).collect();
    base.trace = Trace::starting_from(base.implications.clone());
    let mut theory = base.theory(context);
    for &(action, removed, added) in if kind == Kind::Cai { CAI } else { ACI } {
        let removed = removed.iter().map(parsed).collect::<Option<_>>()?;
        let step = take(
            &mut theory,
            Step::new(action, removed, vec![parsed(&added)?]),
        );
        let goal = match action {
            Move::Compose => Goal::Twins,
            Move::ShortenPremise => Goal::Premises,
            _ => Goal::Conclusions,
        };
        base.trace.add_chapter(kind, goal, vec![step]);
    }
    base.arrive(&theory, Stage::Simplified);
    Some(base)
}
