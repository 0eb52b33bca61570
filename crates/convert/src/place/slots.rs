//! Puts geometry into a property of one object and LoD: as it is, in another form, or beside what is there.

use cityschema_xml::Name;

use super::{Primitive, Shape};
use crate::log::Kind;
use crate::side::Slot;
use crate::tree::NodeId;
use crate::work::Work;

/// A geometry that is being placed.
#[derive(Clone, Copy)]
pub struct Piece {
    /// The property that holds it or links to it.
    pub carrier: NodeId,
    pub shape: Shape,
    /// The property that it had in the source.
    pub origin: Name,
    pub role: Role,
}

/// What a geometry is to its object.
#[derive(Clone, Copy, PartialEq, Eq)]
pub enum Role {
    Plain,
    TerrainIntersection,
    RoofEdge,
}

impl Role {
    pub fn of(property: &str) -> Self {
        if property.contains("TerrainIntersection") {
            Self::TerrainIntersection
        } else if property.ends_with("RoofEdge") {
            Self::RoofEdge
        } else {
            Self::Plain
        }
    }
}

impl Work<'_> {
    fn slots(&self, piece: Piece, owner: NodeId, lod: u8) -> Vec<Slot> {
        let children = self.tree[owner].target_type.into_iter().flat_map(|id| self.route.target.children(id));
        let is_meant =
            |slot: &Slot| self.lod_in(slot.name) == Some(lod) && self.role(slot.name) == piece.role;
        let mut slots: Vec<Slot> = children.filter(is_meant).collect();
        slots.sort_by_key(|slot| slot.position);
        slots
    }

    fn takes(&self, slot: Slot, element: &str) -> bool {
        slot.type_id.is_some_and(|type_id| self.route.target.child_by_local_name(type_id, element).is_some())
    }

    fn takes_as_it_is(&self, slot: Slot, piece: Piece) -> bool {
        match self.subject_kind(piece.carrier).map(|(name, _)| self.names.local(name)) {
            Some(element) if self.route.global(element).is_some() => self.takes(slot, element),
            _ => self.takes(slot, piece.shape.example()),
        }
    }

    /// Whether the object has a property for such geometry in this LoD, be it taken or not.
    pub(super) fn has_slot(&self, piece: Piece, owner: NodeId, lod: u8) -> bool {
        let aggregate = piece.shape.primitive().map(Primitive::aggregate);
        let suits =
            |slot| self.takes_as_it_is(slot, piece) || aggregate.is_some_and(|name| self.takes(slot, name));
        self.slots(piece, owner, lod).into_iter().any(suits)
    }

    /// Returns the owner's property that has the geometry now.
    pub(super) fn take_slot(&mut self, piece: Piece, owner: NodeId, lod: u8) -> Option<NodeId> {
        let slots = self.slots(piece, owner, lod);
        for &slot in &slots {
            if self.has_room(owner, slot)
                && let Some(property) = self.take_free(piece, owner, slot)
            {
                return Some(property);
            }
        }
        for &slot in &slots {
            if let Some(occupant) = self.occupant(owner, slot)
                && self.lod_in(self.known_name(occupant)) == self.lod_in(piece.origin)
                && let Some(property) = self.join(piece, owner, occupant, slot)
            {
                return Some(property);
            }
        }
        None
    }

    pub(super) fn take_free(&mut self, piece: Piece, owner: NodeId, slot: Slot) -> Option<NodeId> {
        if self.takes_as_it_is(slot, piece) || self.recast(piece, slot) {
            self.assign(piece.carrier, slot);
            self.tree[piece.carrier].origin = piece.origin;
            self.tree.append(owner, piece.carrier);
            return Some(piece.carrier);
        }
        let Shape::One(primitive) = piece.shape else {
            return None;
        };
        if !self.takes(slot, primitive.aggregate()) {
            return None;
        }
        let property = self.add_property(piece, owner, slot);
        let aggregate = self.add(property, primitive.aggregate());
        self.move_as(piece.carrier, aggregate, primitive.member());
        Some(property)
    }

    fn add_property(&mut self, piece: Piece, owner: NodeId, slot: Slot) -> NodeId {
        let property = self.add_slot(owner, slot);
        self.tree[property].origin = piece.origin;
        self.tree[property].offset = self.tree[piece.carrier].offset;
        self.tree.move_remarks(piece.carrier, property);
        property
    }

    /// Makes an aggregate the composite or the complex that a slot takes. Returns whether it has.
    fn recast(&mut self, piece: Piece, slot: Slot) -> bool {
        let (element, member) = match piece.shape {
            Shape::Many(Primitive::Surface) => ("CompositeSurface", "surfaceMember"),
            Shape::Many(Primitive::Curve) => ("GeometricComplex", "element"),
            _ => return false,
        };
        let Some(aggregate) = self.object_of(piece.carrier) else {
            return false;
        };
        if !self.takes(slot, element) || self.is_linked(aggregate) {
            return false;
        }
        let members = self.members_of(aggregate);
        if members.is_empty() {
            return false;
        }
        let old_name = self.tree[aggregate].name;
        self.rename(aggregate, element);
        if members.len() > 1 {
            let words = "{0} is written as {1}, whose members are meant to be connected";
            self.warn(Kind::Meaning, aggregate, words, [old_name, self.tree[aggregate].name]);
        }
        for carrier in members {
            self.move_as(carrier, aggregate, member);
        }
        true
    }

    /// Adds the geometry to that in a property. Returns the property that has both.
    fn join(&mut self, piece: Piece, owner: NodeId, occupant: NodeId, slot: Slot) -> Option<NodeId> {
        if let Some(primitive) = piece.shape.primitive()
            && self.shape_in(occupant) == Some(Shape::Many(primitive))
            && let Some(aggregate) =
                self.object_of(occupant).filter(|&aggregate| !self.is_referred_to(aggregate))
        {
            if piece.shape == Shape::One(primitive) {
                self.move_as(piece.carrier, aggregate, primitive.member());
                return Some(occupant);
            }
            if let Some(other) = self.object_of(piece.carrier).filter(|&other| !self.is_referred_to(other)) {
                for member in self.members_of(other) {
                    self.take_out(member, owner);
                    self.move_as(member, aggregate, primitive.member());
                }
                self.retire(other, owner);
                self.tree.detach(piece.carrier);
                return Some(occupant);
            }
        }
        if !self.takes(slot, "MultiGeometry") || piece.shape == Shape::Implicit {
            return None;
        }
        let is_ours = |&object: &NodeId| {
            self.local(object) == "MultiGeometry" && self.tree[object].origin == Name::NONE
        };
        if let Some(aggregate) = self.object_of(occupant).filter(is_ours) {
            self.move_as(piece.carrier, aggregate, "geometryMember");
            return Some(occupant);
        }
        let property = self.add_property(piece, owner, slot);
        let aggregate = self.add(property, "MultiGeometry");
        self.move_as(occupant, aggregate, "geometryMember");
        self.move_as(piece.carrier, aggregate, "geometryMember");
        Some(property)
    }
}
