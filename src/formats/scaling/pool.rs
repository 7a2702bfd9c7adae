//! The values of several tables that are scaled together.

use std::cell::{Cell, RefCell};

use rustc_hash::FxHashMap;

use super::values::{ROOM, Values};

#[derive(Default)]
pub struct Pool {
    /// By name, and by whether that is a whole column's.
    values: RefCell<FxHashMap<(String, bool), Values>>,
    used: Cell<usize>,
    is_closed: Cell<bool>,
}

impl Pool {
    /// Takes in the values of one table; once it is closed, it gives that table the values of all.
    pub fn share(&self, name: &str, is_column: bool, own: &mut Values) {
        let mut all = self.values.borrow_mut();
        let all = all.entry((name.to_owned(), is_column)).or_default();
        if self.is_closed() {
            let gaps = own.gaps;
            *own = all.clone();
            own.gaps = gaps;
        } else {
            let mut room = ROOM - self.used.get();
            all.absorb(own, &mut room);
            self.used.set(ROOM - room);
        }
    }

    /// Says whether any table had values.
    pub fn close(&self) -> bool {
        self.is_closed.set(true);
        !self.values.borrow().is_empty()
    }

    pub fn is_closed(&self) -> bool {
        self.is_closed.get()
    }

    pub fn has(&self, name: &str) -> bool {
        self.values.borrow().contains_key(&(name.to_owned(), false))
    }
}
