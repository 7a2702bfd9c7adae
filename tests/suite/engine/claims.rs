//! What is said of a base is true, and the verification catches a base that is not what it claims.

use crate::common::oracle::{Deriver, strongest_valid};
use crate::common::{base, base_of, running_example};
use proptest::prelude::*;
use tribase::wording::confidence_text;
use tribase::*;

fn verified(context: &Context, base: &Base) -> Result<bool, Fault> {
    verify(context, base, &Control::unlimited()).map(|found| found.is_whole())
}

/// What a sentence claims, whatever its words.
fn numbers(sentence: &str) -> Vec<usize> {
    let runs = sentence.split(|letter: char| !letter.is_ascii_digit());
    runs.filter_map(|digits| digits.parse().ok()).collect()
}

fn capped(name: &str) -> (Context, Base) {
    let bytes = std::fs::read(crate::common::files::fixture(&format!(
        "inputs/capped/{name}.json"
    )))
    .unwrap();
    let context = read(&bytes, None).unwrap().context;
    let base = base_of(&context, |options| {
        (options.kind, options.max_conditions) = (Kind::Bcai, Some(3))
    });
    (context, base)
}

#[test]
fn under_a_cap_nothing_is_called_complete_or_optimal() {
    for name in ["nothing-missing", "negative-reduction"] {
        let (context, base) = capped(name);
        let claims = base.claims();
        assert_eq!(claims.completeness, Completeness::UpTo { cap: 3 });
        let said = [
            claims.to_string(),
            claims.on_pseudo_features().unwrap(),
            claims.on_emptiness(),
        ];
        for sentence in said {
            assert!(numbers(&sentence).contains(&3), "{sentence}");
            assert!(
                !sentence
                    .replace("completed method", "")
                    .contains("complete")
                    && !sentence.contains("optimal"),
                "{sentence}"
            );
        }
        assert!(claims.is_least() && !claims.badge().unwrap().contains("optimal"));
        assert!(!claims.on_reduction().unwrap_or_default().contains(" -"));
        assert_eq!(verified(&context, &base), Ok(true));
    }
}

#[test]
fn a_reduction_compares_sets_that_say_the_same() {
    let reduction = |method| {
        base(&running_example(), Kind::Cai, method, Stage::Optimal)
            .claims()
            .on_reduction()
            .unwrap()
    };
    assert_eq!(numbers(&reduction(Method::Published)), [21, 94, 76, 78]);
    assert_eq!(numbers(&reduction(Method::Completed))[..2], [24, 109]);
}

#[test]
fn an_empty_published_base_is_not_called_trivial() {
    let mut context = Context::new(&["1", "2", "3", "4"], &["a", "b", "c"], &["P", "Q"]).unwrap();
    for (g, m) in [(0, 0), (1, 1), (2, 2), (3, 0), (3, 1), (3, 2)] {
        (0..2).for_each(|c| context.set([g, m, c], true));
    }
    let base = base(&context, Kind::Cai, Method::Published, Stage::Optimal);
    assert_eq!(base.implications, []);
    assert_eq!(numbers(&base.claims().on_emptiness()), [6]);
}

#[test]
fn confidence_is_rounded_to_the_nearest_percent() {
    assert_eq!(numbers(&confidence_text(5, 4)), [20, 1, 5]);
    assert_eq!(numbers(&confidence_text(3, 1)), [67, 2, 3]);
    let context = running_example();
    let asked = parse_implication(&context, Kind::Cai, "-> c @ K").unwrap();
    assert_eq!(judge(&context, Kind::Cai, &asked).confidence(), 0.2);
}

#[test]
fn the_verification_names_each_kind_of_fault() {
    let context = running_example();
    let parsed = |text| parse_implication(&context, Kind::Cai, text).unwrap();
    let fault = |method, stage, spoil: &dyn Fn(&mut Base)| {
        let mut base = base(&context, Kind::Cai, method, stage);
        assert_eq!(verified(&context, &base), Ok(true));
        spoil(&mut base);
        verified(&context, &base).unwrap_err()
    };
    let best = |spoil: &dyn Fn(&mut Base)| fault(Method::Completed, Stage::Optimal, spoil);
    assert_eq!(
        best(&|base| base.trace.start[1] = parsed("a -> b @ P")),
        Fault::InvalidStart(2)
    );
    assert_eq!(
        best(&|base| base.trace.steps[1].removing.clear()),
        Fault::RefusedStep(2, Refusal::MissingDerivation)
    );
    assert_eq!(
        best(&|base| base.trace.steps[1].action = Move::Compose),
        Fault::RefusedStep(2, Refusal::WrongMove)
    );
    assert_eq!(best(&|base| drop(base.trace.steps.pop())), Fault::WrongEnd);
    assert_eq!(
        best(&|base| base.optimum.as_mut().unwrap().lower_bound -= 1),
        Fault::WrongBound
    );
    let published = |spoil: &dyn Fn(&mut Base)| fault(Method::Published, Stage::Start, spoil);
    assert_eq!(
        published(&|base| base.method = Method::Completed),
        Fault::Incomplete
    );
    assert_eq!(
        published(&|base| base
            .construction
            .as_mut()
            .unwrap()
            .missing
            .push(parsed("-> a @ P"))),
        Fault::NotMissing
    );
}

#[test]
fn a_verification_that_is_cut_short_says_so() {
    let context = Context::random([30, 12, 3], 0.5, 1).unwrap();
    let base = base(&context, Kind::Cai, Method::Canonical, Stage::Start);
    let found = verify(
        &context,
        &base,
        &Control::unlimited().within(std::time::Duration::ZERO),
    )
    .unwrap();
    assert_eq!(found.unfinished, Some(Stop::Time));
    assert!(!found.is_whole() && found.to_string().contains(&Stop::Time.to_string()));
}

proptest! {
    #![proptest_config(crate::common::seeded(200))]

    #[test]
    fn the_verification_accepts_exactly_the_complete_sets(
        context in crate::common::contexts([6, 4, 3]),
        kind in prop::sample::select(Kind::ALL[..4].to_vec()),
        method in prop::sample::select(Method::ALL.to_vec()),
        pick in any::<prop::sample::Index>(),
    ) {
        prop_assert_eq!(verified(&context, &base(&context, kind, method, Stage::Optimal)), Ok(true));
        let mut thinned = base(&context, kind, Method::Completed, Stage::Start);
        if !thinned.implications.is_empty() {
            thinned.implications.remove(pick.index(thinned.implications.len()));
            thinned.trace.start.clone_from(&thinned.implications);
            let is_complete = Deriver::new(kind, &thinned.implications).derives_all(&strongest_valid(&context, kind));
            prop_assert_eq!(verified(&context, &thinned), if is_complete { Ok(true) } else { Err(Fault::Incomplete) });
        }
    }
}
