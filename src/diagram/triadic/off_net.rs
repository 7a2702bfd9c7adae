//! Keeps as many dots as it can where their lines meet.
//!
//! A trial admits the dots one by one, and learns an obstacle from each that fails. Some dot of every
//! obstacle must leave, so the least set that meets them all is a bound, and the next thing to try.

use fastrand::Rng;

use super::tableau::Tableau;
use super::{Cause, Net, Obstacle};
use crate::context::Set;
use crate::enumeration::Budget;
use crate::run::StopReason;

/// About a fifth of a second.
const MOST_STEPS: u64 = 90_000_000;
/// Of these, for the bound.
const MOST_PROVING_STEPS: usize = 2_000_000;

/// So many other ways to bend as few dots are tried, for the sake of a shorter side.
const RIVALS: usize = 16;

pub struct Found {
    pub bent: Set,
    pub is_fewest: bool,
    pub obstacle: Option<Obstacle>,
    /// Numbers that put the other dots on their lines, and every set below its supersets.
    pub point: Vec<f64>,
}

struct Search<'a> {
    net: &'a Net,
    /// With the corners admitted.
    start: Tableau,
    /// Without the corners, the smaller ones first.
    obstacles: Vec<Obstacle>,
    random: Rng,
}

pub fn search(net: &Net, budget: &mut Budget) -> Result<Found, StopReason> {
    let (corners, inner): (Vec<usize>, Vec<usize>) =
        (0..net.dots.len()).partition(|&dot| net.is_corner(dot));
    let mut search = Search {
        net,
        start: Tableau::new(net)?,
        obstacles: Vec::new(),
        random: Rng::with_seed(1),
    };
    for corner in corners {
        search.start.admit(net, corner, budget)?;
    }
    let tetrahedra = tetrahedra(net);
    tetrahedra
        .iter()
        .for_each(|obstacle| search.learn(obstacle.clone()));
    let (mut bent, mut tableau) = search.trial(&inner, budget)?;
    let (mut bound, mut proving_steps) = (0, Some(MOST_PROVING_STEPS));
    while bent.len() > bound && budget.steps() < MOST_STEPS {
        let mut orders = vec![search.near(&inner, &bent)];
        if let Some(steps) = &mut proving_steps {
            let sets: Vec<&Set> = search
                .obstacles
                .iter()
                .map(|obstacle| &obstacle.dots)
                .collect();
            match meeting_all(&sets, &Set::new(), bound, steps) {
                Ok(Some(leaving)) => orders.push(
                    search.shuffled(&inner, |dot| f64::from(u8::from(leaving.contains(dot)))),
                ),
                Ok(None) => {
                    bound += 1;
                    continue;
                }
                Err(OutOfSteps) => proving_steps = None,
            }
        }
        for order in orders {
            let tried = search.trial(&order, budget)?;
            if tried.0.len() <= bent.len() {
                (bent, tableau) = tried;
            }
        }
    }
    let mut point = tableau.lowest_point(net, budget)?;
    for _ in 0..RIVALS {
        if bent.is_empty() || budget.steps() >= MOST_STEPS {
            break;
        }
        let order = search.near(&inner, &bent);
        let (rival, tableau) = search.trial(&order, budget)?;
        if rival.len() <= bent.len() && rival != bent {
            let lowest = tableau.lowest_point(net, budget)?;
            if rival.len() < bent.len() || lowest[net.top(0)] < point[net.top(0)] {
                (bent, point) = (rival, lowest);
            }
        }
    }
    Ok(Found {
        is_fewest: bent.len() <= bound,
        bent,
        obstacle: tetrahedra.into_iter().chain(search.obstacles).next(),
        point,
    })
}

impl Search<'_> {
    /// The dots that could not be admitted in this order.
    fn trial(
        &mut self,
        order: &[usize],
        budget: &mut Budget,
    ) -> Result<(Set, Tableau), StopReason> {
        let (mut bent, mut tableau) = (Set::new(), self.start.clone());
        for &dot in order {
            if let Some(obstacle) = tableau.admit(self.net, dot, budget)? {
                bent.insert(dot);
                budget.spend(8 * self.obstacles.len())?;
                self.learn(obstacle);
            }
        }
        Ok((bent, tableau))
    }

    fn learn(&mut self, mut obstacle: Obstacle) {
        obstacle.dots = obstacle
            .dots
            .iter()
            .filter(|&dot| !self.net.is_corner(dot))
            .collect();
        if !(self.obstacles.iter()).any(|known| known.dots.is_subset(&obstacle.dots)) {
            self.obstacles
                .retain(|known| !obstacle.dots.is_subset(&known.dots));
            let place =
                (self.obstacles).partition_point(|known| known.dots.len() <= obstacle.dots.len());
            self.obstacles.insert(place, obstacle);
        }
    }

    /// By `rank`, with chance to decide between ranks less than 1 apart.
    fn shuffled(&mut self, dots: &[usize], rank: impl Fn(usize) -> f64) -> Vec<usize> {
        let mut ranked: Vec<(f64, usize)> = dots
            .iter()
            .map(|&dot| (rank(dot) + self.random.f64(), dot))
            .collect();
        ranked.sort_by(|a, b| a.0.total_cmp(&b.0));
        ranked.into_iter().map(|(_, dot)| dot).collect()
    }

    /// An order close to the best so far: one bent dot first, and then the others, the troublesome ones last.
    fn near(&mut self, dots: &[usize], bent: &Set) -> Vec<usize> {
        let mut trouble = vec![0.0; self.net.dots.len()];
        for Obstacle { dots, .. } in &self.obstacles {
            dots.iter()
                .for_each(|dot| trouble[dot] += 1.0 / (dots.len() * dots.len()) as f64);
        }
        let worst = trouble.iter().copied().fold(f64::MIN_POSITIVE, f64::max);
        let first = bent
            .iter()
            .nth(self.random.u32(..bent.len() as u32) as usize);
        self.shuffled(dots, |dot| match bent.contains(dot) {
            true if Some(dot) == first => -1.0,
            is_bent => trouble[dot] / worst + if is_bent { 2.0 } else { 0.0 },
        })
    }
}

struct OutOfSteps;

/// At most `most` dots, none of them `spared`, that meet every one of `sets`.
fn meeting_all(
    sets: &[&Set],
    spared: &Set,
    most: usize,
    steps: &mut usize,
) -> Result<Option<Set>, OutOfSteps> {
    *steps = steps.checked_sub(sets.len() + 1).ok_or(OutOfSteps)?;
    let open = || sets.iter().map(|&set| set - spared);
    let Some(smallest) = open().min_by_key(Set::len) else {
        return Ok(Some(Set::new()));
    };
    // Sets that share no dot need one each.
    let (apart, _) = open().fold((0, Set::new()), |(count, used), set| {
        match set.is_disjoint(&used) {
            true => (count + 1, &used | &set),
            false => (count, used),
        }
    });
    let mut spared = spared.clone();
    for dot in smallest.iter().filter(|_| apart <= most) {
        let rest: Vec<&Set> = sets
            .iter()
            .copied()
            .filter(|set| !set.contains(dot))
            .collect();
        if let Some(others) = meeting_all(&rest, &spared, most - 1, steps)? {
            return Ok(Some(others.with(dot)));
        }
        spared.insert(dot);
    }
    Ok(None)
}

/// Any two sides of a concept decide the third, so two dots that share a modus decide the other two.
fn tetrahedra(net: &Net) -> Vec<Obstacle> {
    let on = |extent, intent| (net.dots.iter()).position(|dot| dot[..2] == [extent, intent]);
    let mut found = Vec::new();
    for (a, one) in net.dots.iter().enumerate() {
        for (b, other) in net.dots.iter().enumerate().skip(a + 1) {
            if one[2] == other[2]
                && let (Some(c), Some(d)) = (on(one[0], other[1]), on(other[0], one[1]))
                && net.dots[c][2] == net.dots[d][2]
                && a < c.min(d)
            {
                found.push(Obstacle {
                    dots: [a, b, c, d].into_iter().collect(),
                    cause: Cause::Tetrahedron,
                });
            }
        }
    }
    found
}
