//! Prices on holes against brute force.

use proptest::prelude::*;
use tribase::*;

use crate::common::oracle::{Deriver, subsets};
use crate::common::{base, base_of, classroom_tables, contexts, running_example};

fn certified(table: &Context, base: &Base) -> Certificate {
    certify(table, base, &Control::unlimited()).unwrap()
}

fn checked(table: &Context, base: &Base, certificate: &Certificate) -> Result<(), Rejection> {
    check_certificate(table, base, certificate, &Control::unlimited())
}

/// Whether the prices prove their bound for what follows from `members`, by the definitions.
pub fn holds(
    kind: Kind,
    (elements, conditions): (usize, usize),
    members: &[Implication],
    certificate: &Certificate,
) -> bool {
    let mut deriver = Deriver::new(kind, members);
    let mut closure = |set: &Set, under: &Set| -> Set {
        (0..elements)
            .filter(|&m| {
                deriver.derives(&Implication::new(
                    set.clone(),
                    Set::single(m),
                    under.clone(),
                ))
            })
            .collect()
    };
    for PricedHole { set, under, .. } in &certificate.holes {
        let parts: Vec<Set> = subsets(conditions)
            .skip(1)
            .filter(|part| part != under && part.is_subset(under))
            .collect();
        let is_composed = (0..elements).filter(|&m| !set.contains(m)).any(|m| {
            let giving = parts.iter().filter(|part| closure(set, part).contains(m));
            giving.fold(Set::new(), |all, part| &all | part) == *under
        });
        if closure(set, under) == *set || is_composed || under.len() > 1 && !kind.is_biedermann() {
            return false;
        }
    }
    for (premise, under) in
        subsets(elements).flat_map(|x| subsets(conditions).skip(1).map(move |c| (x.clone(), c)))
    {
        let most = &closure(&premise, &under) - &premise;
        for conclusion in subsets(elements).skip(1).filter(|set| set.is_subset(&most)) {
            let is_ruled_out = |hole: &&PricedHole| {
                let is_named = if kind.is_biedermann() {
                    hole.under == under
                } else {
                    hole.under.is_subset(&under)
                };
                is_named && premise.is_subset(&hole.set) && !conclusion.is_subset(&hole.set)
            };
            let worth: u64 = certificate
                .holes
                .iter()
                .filter(is_ruled_out)
                .map(|hole| hole.price)
                .sum();
            let valid = Implication::new(premise.clone(), conclusion.clone(), under.clone());
            if worth
                > certificate.objective.measure(kind, &[valid]) as u64 * certificate.denominator
            {
                return false;
            }
        }
    }
    certificate.bound as u64 == certificate.total().div_ceil(certificate.denominator)
}

fn problems() -> impl Strategy<Value = (Context, Base)> {
    let four_kinds = prop::sample::select(Kind::ALL[..4].to_vec());
    let tables = prop_oneof![
        5 => (contexts([7, 4, 4]), four_kinds, prop::sample::select(Method::ALL.to_vec())),
        1 => (contexts([6, 3, 2]), Just(Kind::Axci), Just(Method::Canonical)),
    ];
    let objectives = prop::sample::select(vec![Objective::Size, Objective::Count]);
    (tables, objectives, prop::option::weighted(0.2, 1..3usize)).prop_map(
        |((table, kind, method), objective, cap)| {
            let base = base_of(&table, |options| {
                (
                    options.kind,
                    options.method,
                    options.objective,
                    options.max_conditions,
                ) = (kind, method, objective, cap)
            });
            (table, base)
        },
    )
}

proptest! {
    #![proptest_config(crate::common::seeded(300))]

    #[test]
    fn each_certificate_holds_and_the_check_agrees_with_brute_force_on_a_spoilt_one(
        (table, base) in problems(),
        (pick, element, moves) in (any::<prop::sample::Index>(), any::<prop::sample::Index>(), any::<bool>()),
    ) {
        let (kind, universe) = (base.kind, base.kind.universe(&table));
        let mut certificate = certified(&table, &base);
        prop_assert!(holds(kind, universe, &base.implications, &certificate), "{:?}", certificate);
        prop_assert!(certificate.bound <= certificate.objective.measure(kind, &base.implications));
        if certificate.holes.is_empty() {
            return Ok(());
        }
        let hole = pick.get_mut(&mut certificate.holes);
        match moves {
            true => hole.set = hole.set.toggled(element.index(universe.0)),
            false => hole.price += 1,
        }
        certificate.bound = certificate.total().div_ceil(certificate.denominator) as usize;
        prop_assert_eq!(checked(&table, &base, &certificate).is_ok(), holds(kind, universe, &base.implications, &certificate));
    }
}

#[test]
fn the_bounds_of_the_reference_cases_never_exceed_the_oracles_optimum() {
    let mut compared = 0;
    for case in crate::common::cases() {
        for kind in Kind::ALL {
            let Some(least) = case.expected[kind.id()]["least_size"].as_u64() else {
                continue;
            };
            let base = base(&case.context, kind, Method::Completed, Stage::Optimal);
            assert!(
                certified(&case.context, &base).bound as u64 <= least,
                "{} {kind:?}",
                case.name
            );
            compared += 1;
        }
    }
    assert!(compared > 20);
}

#[test]
fn the_running_example_and_the_classroom_tables_are_paid_for_coin_by_coin() {
    let [wildlife, universities] = classroom_tables();
    let all = &Kind::ALL[..];
    for (table, kinds) in [
        (running_example(), all),
        (wildlife, all),
        (universities, &all[..2]),
    ] {
        for &kind in kinds {
            let base = base(&table, kind, Method::Completed, Stage::Optimal);
            let certificate = certified(&table, &base);
            assert_eq!(certificate.bound, base.size(), "{kind:?}");
            assert!(
                certificate.denominator == 1 || table != running_example(),
                "{kind:?}"
            );
            assert_eq!(
                base.claims().certified_by(&certificate).standing(),
                Some(Optimality::Certified)
            );
            let payments = Vec::from_iter(
                base.implications
                    .iter()
                    .map(|one| certificate.payment(kind, one)),
            );
            assert!(
                payments.iter().all(|payment| payment.worth == payment.cost),
                "{kind:?}"
            );
            assert_eq!(
                payments
                    .iter()
                    .map(|payment| payment.holes.len())
                    .sum::<usize>(),
                certificate.holes.len()
            );
        }
    }
}

#[test]
fn a_raised_price_a_closed_set_and_another_table_are_refused() {
    let table = running_example();
    let least = |table| base(table, Kind::Cai, Method::Completed, Stage::Optimal);
    let (base, certificate) = (least(&table), certified(&table, &least(&table)));
    assert!(certificate.holes.len() <= 17, "{}", certificate.holes.len());
    let spoilt = |spoil: &dyn Fn(&mut Certificate)| {
        let mut spoilt = certificate.clone();
        spoil(&mut spoilt);
        checked(&table, &base, &spoilt)
    };
    for hole in 0..certificate.holes.len() {
        let raised =
            spoilt(&|one| (one.holes[hole].price, one.bound) = (one.holes[hole].price + 1, 32));
        let Err(Rejection::Overpaid(overpaid)) = raised else {
            panic!("{raised:?}")
        };
        assert!(judge(&table, Kind::Cai, &overpaid).is_valid());
    }
    assert_eq!(
        spoilt(&|one| one.holes[2].set = Set::full(4)),
        Err(Rejection::NoHole(3))
    );
    assert_eq!(
        spoilt(&|one| one.holes[0].under = Set::single(99)),
        Err(Rejection::NoHole(1))
    );
    assert_eq!(spoilt(&|one| one.bound += 1), Err(Rejection::WrongSum));
    assert_eq!(spoilt(&|one| one.denominator = 0), Err(Rejection::WrongSum));
    let other = Context::random(table.shape(), 0.5, 1).unwrap();
    assert!(checked(&other, &least(&other), &certificate).is_err());
}

#[test]
fn prices_that_fall_short_are_reported_beside_the_search() {
    let falling_short = (1..400).find_map(|seed| {
        let table = Context::random([4, 5, 8], 0.3, seed).unwrap();
        let base = base(&table, Kind::Cai, Method::Canonical, Stage::Optimal);
        let certificate = certified(&table, &base);
        (certificate.bound < base.size()).then_some((table, base, certificate))
    });
    let (table, base, certificate) = falling_short.unwrap();
    assert!(holds(
        Kind::Cai,
        Kind::Cai.universe(&table),
        &base.implications,
        &certificate
    ));
    let claims = base.claims().certified_by(&certificate);
    let certified = Some(certificate.bound);
    assert_eq!(claims.standing(), Some(Optimality::Searched { certified }));
    let sentence = claims.on_certificate().unwrap();
    assert!(
        [certificate.bound, base.size()]
            .iter()
            .all(|figure| sentence.contains(&figure.to_string()))
    );
}

#[test]
fn past_the_limit_there_is_no_certificate_and_the_rest_is_verified() {
    let table = Context::random([1, 300, 1], 0.99, 1).unwrap();
    let base = base(&table, Kind::Cai, Method::Canonical, Stage::Optimal);
    let verification = verify(&table, &base, &Control::unlimited()).unwrap();
    assert!(matches!(
        verification.certificate,
        Some(Err(Stop::Limit(_)))
    ));
    assert!(verification.is_whole());

    let simplified = self::base(&table, Kind::Cai, Method::Canonical, Stage::Simplified);
    assert_eq!(
        certify(&table, &simplified, &Control::unlimited()),
        Err(Uncertified::NotSought)
    );
}
