//! The steps from GML 3.1.1 to 3.2.

use crate::tree::{NodeId, Tree};
use crate::work::Work;

impl Work<'_> {
    /// The boundary of a solid must be a Shell, and stand in it.
    pub(super) fn shell(&mut self, property: NodeId, solid: NodeId) -> Option<()> {
        let surface = self.object_of(property);
        if self.tree.first_child(property).is_none() && self.tree[property].link.is_none() {
            self.dissolve(property, solid);
            return Some(());
        }
        let fit = self.find_place(property, solid)?;
        if let Some(composite) = surface.filter(|&surface| self.local(surface) == "CompositeSurface")
            && self.tree[property].link.is_none()
        {
            self.put(property, solid, fit);
            self.move_as(composite, property, "Shell");
            self.fill(composite);
            self.fill(property);
            return Some(());
        }
        let boundary = self.add_slot(solid, fit.slot);
        self.tree.insert_before(property, boundary);
        self.tree.move_remarks(property, boundary);
        let shell = self.add(boundary, "Shell");
        self.move_as(property, shell, "surfaceMember");
        self.fill(property);
        Some(())
    }

    /// `X`, `Y` and `Z` become a list.
    pub(super) fn coord(&mut self, coord: NodeId, parent: NodeId) -> Option<()> {
        let fit = self.find_place(coord, parent).filter(|_| self.tree[coord].was_valid)?;
        self.flatten_coord(coord);
        self.convert_into(coord, parent, fit);
        Some(())
    }

    pub(super) fn flatten_coord(&mut self, coord: NodeId) {
        let axes = self.tree.child_list(coord);
        let values: Vec<&str> = axes.iter().map(|&axis| self.tree.text(axis).trim_ascii()).collect();
        let text = values.join(" ");
        self.tree.set_text(coord, &text);
        for axis in axes {
            self.tree.detach(axis);
        }
    }

    /// In GML 3.2 the property takes only an element that is declared as metadata.
    pub(super) fn metadata(&mut self, property: NodeId, parent: NodeId) -> Option<()> {
        let content = self.tree.only_child(property)?;
        if parent == Tree::ROOT
            && self.local(content) == "EngineeringCRS"
            && self.slot(parent, "engineeringCRS").is_some_and(|slot| self.has_room(parent, slot))
        {
            self.move_as(property, parent, "engineeringCRS");
            self.fill(property);
            return Some(());
        }
        let fit = self.find_place(property, parent)?;
        self.put(property, parent, fit);
        if self.find_fit(content, property).is_none() {
            let wrapper = self.add(property, "GenericMetaData");
            self.convert(content, wrapper);
        }
        self.fill(property);
        Some(())
    }
}
