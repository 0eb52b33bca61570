//! Keeps the polygons that the checks have read, for the test that compares them with those of the types.

use std::cell::RefCell;

use crate::document::shapes::Shapes;
use crate::findings::report::Rings;

thread_local! {
    pub static READ: RefCell<Vec<Rings>> = const { RefCell::new(Vec::new()) };
}

pub fn record(shapes: &Shapes<'_>) {
    for polygon in shapes.polygons_read() {
        let in_file = |ring: &Vec<_>| ring.iter().map(|&point| polygon.frame.to_file(point)).collect();
        READ.with_borrow_mut(|read| read.push(polygon.rings.iter().map(in_file).collect()));
    }
}
