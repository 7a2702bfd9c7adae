//! The paper's running example: its figures, its printed sets, and what they miss.

use std::collections::BTreeSet;

use crate::common::oracle::equivalent;
use crate::common::running_example;
use tribase::basis::*;
use tribase::logic::{Implication, Kind};
use tribase::notation::parse_implication;

fn base(kind: Kind, method: Method, stage: Stage) -> Base {
    crate::common::base(&running_example(), kind, method, stage)
}

fn answer(kind: Kind, method: Method, asked: &Implication) -> Answer {
    let mut options = Options::default();
    (options.kind, options.method) = (kind, method);
    tribase::ask(
        &running_example(),
        &options,
        asked,
        &tribase::Control::unlimited(),
    )
}

fn parsed(kind: Kind, list: &str) -> Vec<Implication> {
    list.split_whitespace()
        .map(|text| parse_implication(&running_example(), kind, text).unwrap())
        .collect()
}

#[test]
fn the_pseudo_features_are_exactly_the_papers() {
    let unit_cai = "->@P ->@N ->@R ->@K c->@P d->@R c->@K c->@N b->@S c->@S";
    let unit_aci = "N->@a P->@b S->@b P->@c S->@c K->@d ->@a ->@d PNRS->@d";
    let printed = [
        (Kind::Cai, 21, unit_cai.to_owned(), 3),
        (Kind::Aci, 25, unit_aci.to_owned(), 4),
        (
            Kind::Bcai,
            33,
            format!("{unit_cai} abd->@RPK abc->@RPK ad->@PNRKS ab->@RPKS"),
            25,
        ),
        (
            Kind::Baci,
            35,
            format!("{unit_aci} P->@acd PRK->@abd PRK->@abc RPKS->@ab P->@abcd"),
            17,
        ),
    ];
    let products = |list: Vec<Implication>| {
        list.into_iter()
            .map(|i| (i.premise, i.under))
            .collect::<BTreeSet<_>>()
    };
    for (kind, quasi_features, pseudo_features, missing) in printed {
        let base = base(kind, Method::Published, Stage::Start);
        assert_eq!((base.missing().len(), base.is_complete()), (missing, false));
        assert_eq!(
            base.construction.unwrap().quasi_features.len(),
            quasi_features
        );
        assert_eq!(
            products(base.implications),
            products(parsed(kind, &pseudo_features)),
            "{kind:?}"
        );
    }
}

#[test]
fn the_published_bases_are_equivalent_to_the_printed_ones_and_no_larger() {
    let printed = [
        (
            Kind::Cai,
            "->ad@P ->d@N ->a@KR c->b@KPN d->b@R b->c@S c->abd@S",
            "abd->c@K abc->d@R ad->bc@S",
            24,
        ),
        (
            Kind::Aci,
            "N->S@a P->K@b S->KPNR@bc P->KNRS@c K->SR@d ->RPK@a ->PN@d RS->K@d",
            "NK->P@b NK->PRS@c RK->PNS@c NR->PKS@c",
            34,
        ),
    ];
    for (kind, printed, missing, size) in printed {
        let (base, printed) = (
            base(kind, Method::Published, Stage::Simplified),
            parsed(kind, printed),
        );
        assert_eq!(kind.size(&printed), size);
        let as_set = |list: &[Implication]| BTreeSet::from_iter(list.to_vec());
        let start = self::base(kind, Method::Published, Stage::Start);
        let worked = tribase::page::teaching::as_in_the_paper(&running_example(), start).unwrap();
        assert_eq!(as_set(&worked.implications), as_set(&printed));
        // For ACI the paper stops before the fixed point.
        assert!(kind == Kind::Aci || as_set(&base.implications) == as_set(&printed));
        assert!(equivalent(kind, &base.implications, &printed));
        assert!(
            base.implications.len() <= printed.len() && base.size() <= size,
            "{base:?}"
        );
        assert_eq!(
            BTreeSet::from_iter(base.missing().to_vec()),
            BTreeSet::from_iter(parsed(kind, missing))
        );
    }
}

#[test]
fn the_least_bases_are_reached_and_proved() {
    let least = [
        (Kind::Cai, Method::Completed, 7, 31),
        (Kind::Aci, Method::Completed, 9, 41),
        (Kind::Bcai, Method::Completed, 35, 144),
        (Kind::Baci, Method::Canonical, 28, 113),
        (Kind::Cai, Method::Published, 5, 21),
        (Kind::Aci, Method::Published, 7, 30),
    ];
    for (kind, method, count, size) in least {
        let base = base(kind, method, Stage::Optimal);
        assert_eq!((base.implications.len(), base.size()), (count, size));
        assert!(
            base.optimum
                .is_some_and(|bound| bound.proved && bound.lower_bound == size)
        );
    }
}

#[test]
fn the_papers_sample_proof_takes_about_five_lines() {
    // The paper proves it from its starting set, and Ask from the least base.
    let asked = &parsed(Kind::Aci, "P->K@abc")[0];
    let start = base(Kind::Aci, Method::Completed, Stage::Start).implications;
    let answer = answer(Kind::Aci, Method::Completed, asked);
    assert_eq!(
        (answer.stage, answer.follows_from_published),
        (Stage::Optimal, Some(true))
    );
    for proof in [
        answer.proof.ok(),
        checked_proof(Kind::Aci, 5, &start, asked).unwrap(),
    ] {
        assert!((3..=6).contains(&proof.unwrap().lines.len()));
    }
}

#[test]
fn a_supported_implication_does_not_follow_from_the_published_base() {
    let asked = &parsed(Kind::Aci, "NK->P@b")[0];
    for method in [Method::Completed, Method::Published] {
        let answer = answer(Kind::Aci, method, asked);
        assert_eq!(answer.verdict.support.iter().collect::<Vec<_>>(), [0, 3]);
        assert_eq!(answer.follows_from_published, Some(false));
        assert_eq!(
            answer.proof.err(),
            (method == Method::Published).then_some(Unproved::Missed)
        );
    }
}
