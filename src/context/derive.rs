//! The derivation operators.

use super::{Context, Set};

impl Context {
    /// The attributes that `object` has under all of `conditions`: its row in that slice.
    #[doc(hidden)]
    pub fn slice_row(&self, object: usize, conditions: &Set) -> Set {
        conditions
            .iter()
            .fold(Set::full(self.shape()[1]), |row, c| {
                &row & &self.cell(object, c)
            })
    }

    /// The objects that have all of `attributes` under all of `conditions`.
    pub fn extent(&self, attributes: &Set, conditions: &Set) -> Set {
        (0..self.shape()[0])
            .filter(|&g| {
                conditions
                    .iter()
                    .all(|c| attributes.iter().all(|m| self.has([g, m, c])))
            })
            .collect()
    }

    /// The attributes that all of `objects` have under all of `conditions`.
    pub fn intent(&self, objects: &Set, conditions: &Set) -> Set {
        objects
            .iter()
            .fold(Set::full(self.shape()[1]), |shared, g| {
                &shared & &self.slice_row(g, conditions)
            })
    }

    /// The conditions under which all of `objects` have all of `attributes`.
    pub fn modus(&self, objects: &Set, attributes: &Set) -> Set {
        (0..self.shape()[2])
            .filter(|&c| {
                objects
                    .iter()
                    .all(|g| attributes.iter().all(|m| self.has([g, m, c])))
            })
            .collect()
    }

    /// The closure of `attributes` in the slice of `conditions`.
    ///
    /// ```
    /// use tribase::{Alphabet, Dimension, parse_set};
    ///
    /// let table = tribase::read_json(include_str!("../../assets/examples/running-example.json"))?;
    /// let books = parse_set(&table, Dimension::Attribute, "b")?;
    /// let under = parse_set(&table, Dimension::Condition, "P")?;
    ///
    /// let names = |side, set| Alphabet::new(&table, side).plain(&set);
    /// assert_eq!(names(Dimension::Object, table.extent(&books, &under)), "1, 3, 4");
    /// assert_eq!(names(Dimension::Attribute, table.closure(&books, &under)), "abd");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn closure(&self, attributes: &Set, conditions: &Set) -> Set {
        self.intent(&self.extent(attributes, conditions), conditions)
    }

    /// The pairs of `attributes` × `conditions`.
    #[doc(hidden)]
    pub fn product(&self, attributes: &Set, conditions: &Set) -> Set {
        conditions
            .iter()
            .flat_map(|c| attributes.iter().map(move |m| self.pair(m, c)))
            .collect()
    }

    /// The objects of each (attribute, condition) pair, by its [`Context::pair`].
    pub(crate) fn pair_extents(&self) -> Vec<Set> {
        let [objects, attributes, conditions] = self.shape();
        let mut extents = vec![Set::new(); attributes * conditions];
        for object in 0..objects {
            (self.row(object).iter()).for_each(|pair| extents[pair].insert(object));
        }
        extents
    }
}
