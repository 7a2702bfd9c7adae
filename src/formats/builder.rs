//! Collects names and triples into a context, within the limits.

use rustc_hash::FxHashMap;

use super::Reading;
use super::cxt::count;
use super::error::{ReadError, Result, shown};
use super::name_count::NameCount;
use crate::context::{Context, ContextError, Dimension, clean_name};
use crate::english::counted;

/// Names come first and triples after [`Builder::allocate`], so the table is never allocated
/// before its shape has passed the limits.
#[derive(Default)]
pub(super) struct Builder {
    names: [Vec<String>; 3],
    indices: [Indices; 3],
    context: Option<Context>,
    /// With repeats.
    stated: u64,
    pub name_count: NameCount,
}

/// The index of each spelling of a name.
#[derive(Default)]
struct Indices {
    /// Names of one byte are the most frequent per byte of a file, so they are not hashed.
    by_byte: Vec<Option<usize>>,
    by_text: FxHashMap<String, usize>,
}

impl Indices {
    #[inline(always)]
    fn get(&self, spelling: &str) -> Option<usize> {
        match *spelling.as_bytes() {
            [byte] => *self.by_byte.get(usize::from(byte))?,
            _ => self.by_text.get(spelling).copied(),
        }
    }

    fn insert(&mut self, spelling: &str, index: usize) {
        if let [byte] = *spelling.as_bytes() {
            self.by_byte.resize(128, None);
            self.by_byte[usize::from(byte)] = Some(index);
        } else {
            self.by_text.insert(spelling.to_owned(), index);
        }
    }
}

impl Builder {
    /// For files that declare no names: runs `pass` once to meet the names, lets `arrange` order
    /// them, and runs it again to set the triples. No list of triples is ever held.
    pub fn in_two_passes(
        reading: &mut Reading,
        pass: impl FnMut(&mut Self) -> Result<()>,
        arrange: impl FnOnce(&mut Self),
    ) -> Result<()> {
        Self::filled(pass, arrange).map(|builder| builder.finish(reading))
    }

    /// As [`Builder::in_two_passes`], for a reader that has more to do.
    pub fn filled(
        mut pass: impl FnMut(&mut Self) -> Result<()>,
        arrange: impl FnOnce(&mut Self),
    ) -> Result<Self> {
        let mut builder = Self::default();
        pass(&mut builder)?;
        arrange(&mut builder);
        builder.allocate()?;
        pass(&mut builder)?;
        Ok(builder)
    }

    pub fn names(&self, dimension: Dimension) -> &[String] {
        &self.names[dimension as usize]
    }

    pub fn is_allocated(&self) -> bool {
        self.context.is_some()
    }

    /// The index of a name, which is added if it is new. Names past the limit are only counted, and
    /// share the last index until [`Builder::check`] refuses them.
    #[inline]
    pub fn meet(&mut self, dimension: Dimension, raw: &str) -> Result<usize> {
        match self.indices[dimension as usize].get(raw) {
            Some(index) => Ok(index),
            None => self.meet_slowly(dimension, raw),
        }
    }

    #[cold]
    fn meet_slowly(&mut self, dimension: Dimension, raw: &str) -> Result<usize> {
        let name = clean_name(dimension, raw)?;
        let side = dimension as usize;
        let indices = &mut self.indices[side];
        if let Some(index) = indices.get(&name) {
            // Normalising is slow, so other spellings are remembered, within bounds.
            if indices.by_text.len() < 2 * dimension.limit() {
                indices.insert(raw, index);
            }
            return Ok(index);
        }
        let index = self.names[side].len();
        if index == dimension.limit() {
            self.name_count.count(dimension, &name);
            return Ok(index - 1);
        }
        indices.insert(&name, index);
        self.names[side].push(name);
        Ok(index)
    }

    /// As [`Builder::meet`], for a name that may stand only once.
    pub fn declare(&mut self, dimension: Dimension, raw: &str) -> Result<usize> {
        let known = self.names(dimension).len();
        let index = self.meet(dimension, raw)?;
        if index < known && !self.is_allocated() && !self.name_count.has(dimension) {
            let name = self.names(dimension)[index].clone();
            return Err(ContextError::RepeatedName(dimension, name).into());
        }
        Ok(index)
    }

    /// The index of a name that must have been declared.
    pub fn find(&self, dimension: Dimension, raw: &str) -> Result<usize> {
        let indices = &self.indices[dimension as usize];
        let index = match indices.get(raw) {
            None => indices.get(&clean_name(dimension, raw)?),
            found => found,
        };
        index.ok_or_else(|| {
            let name = shown(raw);
            ReadError::new(format!(
                "the {dimension} {name} is not in the list of {dimension}s"
            ))
        })
    }

    /// `order` lists all old indices in their new order.
    pub fn reorder(&mut self, dimension: Dimension, order: &[usize]) {
        let side = dimension as usize;
        let mut old = std::mem::take(&mut self.names[side]);
        self.indices[side] = Indices::default();
        for (new, &index) in order.iter().enumerate() {
            self.indices[side].insert(&old[index], new);
            self.names[side].push(std::mem::take(&mut old[index]));
        }
    }

    /// Refuses the names met so far if they are past a limit.
    pub fn check(&mut self) -> Result<()> {
        self.name_count.check(self.names.each_ref().map(Vec::len))
    }

    /// Puts the names in numerical order, where all are numbers without a sign.
    pub fn sort_numbers(&mut self) {
        for dimension in Dimension::ALL {
            let names = self.names(dimension);
            if names.iter().all(|name| count(name).is_some()) {
                let mut order: Vec<usize> = (0..names.len()).collect();
                order.sort_by_key(|&index| (names[index].len(), &names[index]));
                self.reorder(dimension, &order);
            }
        }
    }

    pub fn has(&self, triple: [usize; 3]) -> bool {
        (self.context.as_ref()).is_some_and(|context| context.has(triple))
    }

    pub fn allocate(&mut self) -> Result<()> {
        self.check()?;
        let [objects, attributes, conditions] = &self.names;
        self.context = Some(Context::new(objects, attributes, conditions)?);
        Ok(())
    }

    #[inline]
    pub fn add(&mut self, triple: [usize; 3]) {
        if let Some(context) = &mut self.context {
            context.set(triple, true);
            self.stated += 1;
        }
    }

    /// Puts an index on a list for [`Builder::add_product`], in bounded memory however often it comes.
    #[inline]
    pub fn list(&self, list: &mut Vec<usize>, index: usize) {
        if list.len() >= 2 * Dimension::Object.limit() {
            list.sort_unstable();
            list.dedup();
        }
        list.push(index);
    }

    /// Adds all of objects × attributes × conditions.
    #[inline]
    pub fn add_product(&mut self, [objects, attributes, conditions]: &[Vec<usize>; 3]) {
        let Some(context) = &mut self.context else {
            return;
        };
        let width = attributes.len() as u64 * conditions.len() as u64;
        self.stated = (self.stated).saturating_add(width.saturating_mul(objects.len() as u64));
        if let ([g], ..=64) = (&objects[..], width) {
            for &c in conditions {
                attributes
                    .iter()
                    .for_each(|&m| context.set([*g, m, c], true));
            }
        } else {
            let [attributes, conditions] =
                [attributes, conditions].map(|list| list.iter().copied().collect());
            let pairs = context.product(&attributes, &conditions);
            objects.iter().for_each(|&g| context.add_pairs(g, &pairs));
        }
    }

    /// For a list of concepts, whose boxes overlap as a matter of course.
    pub fn finish_concepts(self, reading: &mut Reading) {
        reading.context = self.context.unwrap_or_default();
        reading.layout = Some("a list of concepts".to_owned());
        reading.note("The table has the triples that these concepts cover. If the list was cut down, others may be missing.");
    }

    pub fn finish(self, reading: &mut Reading) {
        reading.context = self.context.unwrap_or_default();
        let repeats = self.stated - reading.context.triple_count() as u64;
        if repeats > 0 {
            reading.note(format!(
                "Repeated triples count once: {} merged.",
                counted(repeats, "repeat")
            ));
        }
    }
}
