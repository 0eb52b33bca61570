//! Keeps relative paths working when the output lies in another folder.

use std::sync::Arc;

use crate::tree::{Text, Tree};
use crate::work::Work;

/// The elements whose text names a file.
const FILE_ELEMENTS: [&str; 7] =
    ["imageURI", "textureMap", "libraryObject", "fileLocation", "pointFile", "fileName", "fileReference"];
/// The attribute that may name a code list.
const CODE_SPACE: &str = "codeSpace";

/// Gives what a reference to a file must become, or `None` to leave it.
pub type Relocate = Arc<dyn Fn(&str) -> Option<String> + Send + Sync>;

impl Work<'_> {
    pub fn relocate(&mut self, relocate: &Relocate) {
        let nodes: Vec<_> = self.tree.subtree(Tree::ROOT).collect();
        for node in nodes {
            if let Some(link) = self.tree[node].link {
                self.tree[node].link = Some(self.relocated(link, relocate));
            }
            if !self.tree[node].text.is_empty() && FILE_ELEMENTS.contains(&self.local(node)) {
                self.tree[node].text = self.relocated(self.tree[node].text, relocate);
            }
            for index in 0..self.tree[node].attributes.len() {
                let attribute = self.tree[node].attributes[index];
                if self.names.local(attribute.name) == CODE_SPACE {
                    self.tree[node].attributes[index].value = self.relocated(attribute.value, relocate);
                }
            }
        }
    }

    fn relocated(&mut self, reference: Text, relocate: &Relocate) -> Text {
        let old = self.tree.str(reference).trim_ascii();
        if old.starts_with('#') {
            return reference;
        }
        match relocate(old) {
            Some(new) => self.tree.store(&new),
            None => reference,
        }
    }
}
