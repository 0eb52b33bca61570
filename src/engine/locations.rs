//! Turns the line and column of a finding into an XPath. It costs memory for every element, so it is optional.

use cityschema_xml::Position;

use crate::document::Reader;

#[derive(Default)]
pub struct Locations {
    /// In document order.
    elements: Vec<Element>,
    open: Vec<OpenElement>,
}

struct Element {
    start: Position,
    parent: Option<usize>,
    /// Among its siblings, from 1.
    ordinal: u32,
}

struct OpenElement {
    index: usize,
    children: u32,
}

impl Locations {
    pub fn start_element(&mut self, reader: &Reader<'_>) {
        self.open.truncate(reader.depth() - 1);
        let mut element = Element { start: reader.position(reader.offset()), parent: None, ordinal: 1 };
        if let Some(parent) = self.open.last_mut() {
            parent.children += 1;
            element.parent = Some(parent.index);
            element.ordinal = parent.children;
        }
        self.open.push(OpenElement { index: self.elements.len(), children: 0 });
        self.elements.push(element);
    }

    /// The path of the last element that starts at or before a place.
    pub fn path(&self, line: u64, column: u64) -> String {
        let started = self.elements.partition_point(|element| element.start <= Position { line, column });
        let mut steps = Vec::new();
        let mut current = started.checked_sub(1);
        while let Some(index) = current {
            steps.push(format!("*[{}]", self.elements[index].ordinal));
            current = self.elements[index].parent;
        }
        steps.reverse();
        format!("/{}", steps.join("/"))
    }
}
