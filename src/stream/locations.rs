//! Turns the line and column of a finding into an XPath. It costs memory for every element, so it is optional.

use super::Reader;

#[derive(Default)]
pub struct Locations {
    /// In document order.
    elements: Vec<Element>,
    /// The index of each open element, and the number of its children so far.
    open: Vec<(usize, u32)>,
}

struct Element {
    start: (u64, u64),
    parent: Option<usize>,
    position: u32,
}

impl Locations {
    pub fn start(&mut self, reader: &Reader<'_>) {
        self.open.truncate(reader.depth() - 1);
        let (parent, position) = self.open.last_mut().map_or((None, 1), |(parent, children)| {
            *children += 1;
            (Some(*parent), *children)
        });
        let start = reader.position(reader.offset());
        self.open.push((self.elements.len(), 0));
        self.elements.push(Element { start: (start.line, start.column), parent, position });
    }

    /// The path of the last element that starts at or before a place.
    pub fn path(&self, line: u64, column: u64) -> String {
        let last = self.elements.partition_point(|element| element.start <= (line, column)).checked_sub(1);
        let upwards: Vec<usize> = std::iter::successors(last, |&index| self.elements[index].parent).collect();
        let path: String =
            upwards.iter().rev().map(|&index| format!("/*[{}]", self.elements[index].position)).collect();
        if path.is_empty() { "/".into() } else { path }
    }
}
