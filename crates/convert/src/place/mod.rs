//! Finds a property for geometry that has lost its own. It waits until the member is mapped, so that geometry which
//! keeps its property comes first.
//!
//! The choices, best first: a property of the same object and LoD; the same for each part of an aggregate; a generic
//! boundary of the object, or the object that a boundary belongs to; the next LoD; a generic object of its own.

mod aggregates;
mod shape;
mod slots;

use cityschema_gml::{CityObjectKind, Class, SurfaceKind};
use cityschema_schemas::Version;
use cityschema_xml::Name;
use foldhash::HashMap;

use crate::log::{Kind, Topic};
use crate::map::Generic;
use crate::tree::{Node, NodeId, Tree};
use crate::work::Work;
pub use shape::{Primitive, Shape};
use slots::{Piece, Role};

/// For geometry whose property names none.
const USUAL_LOD: u8 = 2;
/// In CityGML 1.0 and 2.0, that of the inside of buildings.
const INTERIOR_LOD: u8 = 4;
const HIGHEST_LOD_OF_3: u8 = 3;

/// Geometry that waits for a property.
#[derive(Clone, Copy)]
pub struct Homeless {
    /// The property that holds it or links to it. It is a child of the owner meanwhile.
    carrier: NodeId,
    owner: NodeId,
    /// The property that it had in the source.
    origin: Name,
    lod: u8,
    /// Whether it is not the owner's own geometry, but that of an ADE's property or of a part.
    is_apart: bool,
}

/// What placing one member's geometry has found out and made so far.
#[derive(Default)]
struct Placing {
    /// The generic objects, by the object whose geometry they have, and the LoD or property of that.
    companions: HashMap<(NodeId, Option<u8>, Name), NodeId>,
    /// Whether an object has LoD3 beside its LoD4.
    has_lod3: HashMap<NodeId, bool>,
}

impl Work<'_> {
    /// The shape of what a property holds or links to. `None` if that is no geometry, or cannot be told.
    pub fn shape_in(&self, property: NodeId) -> Option<Shape> {
        if let Some((tree, object)) = self.subject(property) {
            let node = &tree[object];
            let side = if node.is_converted { &self.route.target } else { &self.route.source };
            let is_geometry = node.class.is_geometry() || node.class == Class::ImplicitGeometry;
            return is_geometry.then(|| Shape::of(side, self.names, node.name));
        }
        self.tree[property].link?;
        let declared = self.route.source.declared_content(self.tree[property].source_type?)?;
        Some(Shape::of(&self.route.source, self.names, declared)).filter(|&shape| shape != Shape::Other)
    }

    /// If the target has an object only in LoD4, the highest LoD that it or its boundaries have.
    pub fn lod_to_raise(&self, object: NodeId) -> Option<u8> {
        if self.route.source.version != Version::V3 || self.slot(object, "lod3Geometry").is_some() {
            return None;
        }
        let is_interior = self.slot(object, "lod4Geometry").is_some()
            || (self.slot(object, "lod4Solid").is_some() && self.slot(object, "lod3Solid").is_none());
        if !is_interior {
            return None;
        }
        self.own_geometry(object)
            .into_iter()
            .filter_map(|property| self.lod_in(self.tree[property].name))
            .max()
    }

    /// The properties with an LoD that an object and its boundaries have.
    fn own_geometry(&self, object: NodeId) -> Vec<NodeId> {
        let mut found = Vec::new();
        for property in self.tree.children(object) {
            if self.lod_in(self.tree[property].name).is_some() {
                found.push(property);
            } else if let Some(boundary) = self.object_of(property).filter(|&inner| self.is_boundary(inner)) {
                found.extend(self.own_geometry(boundary));
            }
        }
        found
    }

    /// Converts the geometry of a property, and leaves its place to be found later.
    pub fn defer(&mut self, property: NodeId, owner: NodeId) {
        let origin = self.known_name(property);
        let lod = self.lod_in(origin).unwrap_or_else(|| self.assume_lod(property, origin));
        self.wait(Homeless { carrier: property, owner, origin, lod, is_apart: false });
    }

    pub fn defer_as_interior(&mut self, property: NodeId, owner: NodeId) {
        if self.shape_in(property).is_none() {
            return self.keep(property, owner);
        }
        let origin = self.known_name(property);
        self.wait(Homeless { carrier: property, owner, origin, lod: INTERIOR_LOD, is_apart: false });
    }

    /// Takes a geometry out of content that becomes a generic attribute. Returns its id.
    pub fn set_aside(&mut self, geometry: NodeId, holder: NodeId) -> String {
        let id = self.ensure_id(geometry);
        let origin = self.tree.parent(geometry).map_or(Name::NONE, |property| self.known_name(property));
        let carrier = self.tree.push(Node::new(origin, self.tree[geometry].offset));
        self.tree[carrier].origin = origin;
        self.tree.append(holder, carrier);
        self.tree.append(carrier, geometry);
        let is_point = self.shape_in(carrier).and_then(Shape::primitive) == Some(Primitive::Point);
        let lod = match self.lod_in(origin) {
            Some(lod) => lod,
            None if is_point => 0,
            None => self.assume_lod(carrier, origin),
        };
        self.wait(Homeless { carrier, owner: holder, origin, lod, is_apart: true });
        id
    }

    fn assume_lod(&mut self, property: NodeId, origin: Name) -> u8 {
        let words = "{0} has no LoD, and is taken for LoD{a}";
        let topic = Topic { what: words, names: [origin, Name::NONE], numbers: [USUAL_LOD, 0] };
        self.warn_on(Kind::Invented, property, topic, words);
        USUAL_LOD
    }

    fn wait(&mut self, homeless: Homeless) {
        let Homeless { carrier, owner, .. } = homeless;
        self.tree.append(owner, carrier);
        if let Some(object) = self.tree.first_child(carrier)
            && !self.convert_alone(object)
        {
            return self.lose(carrier);
        }
        // All properties of geometry have the same attributes, so any stands for the one that it will be.
        let member = self.route.global("geometryMember");
        self.tree[carrier].target_type = member.and_then(|slot| slot.type_id);
        self.tree[carrier].is_converted = true;
        self.tree.set_text(carrier, "");
        self.convert_attributes(carrier);
        self.scratch.homeless.push(homeless);
    }

    pub fn place_geometry(&mut self) {
        let mut placing = Placing::default();
        for mut homeless in std::mem::take(&mut self.scratch.homeless) {
            if homeless.lod == INTERIOR_LOD && self.goes_to(Version::V3) {
                homeless.lod = HIGHEST_LOD_OF_3;
                homeless.is_apart |= self.has_lod3(self.space_of(homeless.owner), &mut placing);
            }
            self.place(homeless, &mut placing);
            self.remove_if_emptied(homeless.owner);
        }
    }

    fn has_lod3(&self, space: NodeId, placing: &mut Placing) -> bool {
        let is_lod3 = |property: NodeId| self.lod_in(self.known_name(property)) == Some(HIGHEST_LOD_OF_3);
        *placing.has_lod3.entry(space).or_insert_with(|| self.own_geometry(space).into_iter().any(is_lod3))
    }

    /// The object that a boundary or an opening belongs to, or else the object itself.
    fn space_of(&self, object: NodeId) -> NodeId {
        let mut objects = self.tree.lineage(object).filter(|&ancestor| self.is_city_object(ancestor));
        objects.find(|&ancestor| !self.is_boundary(ancestor)).unwrap_or(object)
    }

    /// A boundary that was there only to carry its geometry goes with that.
    fn remove_if_emptied(&mut self, owner: NodeId) {
        if self.is_boundary(owner)
            && self.tree.id(owner).is_none()
            && self.tree.first_child(owner).is_none()
            && let Some(property) = self.tree.parent(owner)
        {
            self.tree.detach(property);
        }
    }

    /// Returns the geometry in the property that has taken it, unless that only links.
    fn place(&mut self, homeless: Homeless, placing: &mut Placing) -> Option<NodeId> {
        let Some(shape) = self.shape_in(homeless.carrier) else {
            self.lose(homeless.carrier);
            return None;
        };
        let piece = Piece {
            carrier: homeless.carrier,
            shape,
            origin: homeless.origin,
            role: self.role(homeless.origin),
        };
        let mut property = None;
        if !homeless.is_apart {
            property = self.take_slot(piece, homeless.owner, homeless.lod);
        }
        if property.is_none() && self.goes_to(Version::V3) && shape.has_no_property_in_3() {
            return self.place_parts(homeless, shape, placing);
        }
        if property.is_none() && !homeless.is_apart {
            property = self.place_nearby(piece, homeless.owner, homeless.lod);
        }
        let Some(property) = property.or_else(|| self.place_in_companion(piece, homeless, placing)) else {
            self.lose(homeless.carrier);
            return None;
        };
        self.report_new_lod(property, homeless.origin);
        self.object_of(property)
    }

    fn role(&self, origin: Name) -> Role {
        Role::of(self.names.local(origin))
    }

    fn report_new_lod(&mut self, property: NodeId, origin: Name) {
        if let Some(old) = self.lod_in(origin)
            && let Some(new) = self.lod_in(self.tree[property].name)
            && old != new
        {
            let words = "geometry of LoD{a} has no place as such in {0}, and becomes LoD{b}";
            let owner = self.tree.parent(property).map_or(Name::NONE, |owner| self.tree[owner].name);
            let topic = Topic { what: words, names: [owner, Name::NONE], numbers: [old, new] };
            self.warn_on(Kind::Meaning, property, topic, words);
        }
    }

    fn place_parts(&mut self, homeless: Homeless, shape: Shape, placing: &mut Placing) -> Option<NodeId> {
        let carrier = homeless.carrier;
        let Some(aggregate) = self.object_of(carrier).or_else(|| Some(self.copy_target(carrier)?.0)) else {
            self.keep_as_generic(carrier, homeless.owner);
            return None;
        };
        let members = self.members_of(aggregate);
        if shape == Shape::Many(Primitive::Solid) && members.len() > 1 && self.turn_into_surfaces(aggregate) {
            let words = "{0} has several solids, and CityGML 3.0 a place for one, so they become surfaces";
            self.warn(Kind::Meaning, carrier, words, [homeless.origin, Name::NONE]);
            return self.place(homeless, placing);
        }
        let mut heir = None;
        for member in members {
            self.take_out(member, homeless.owner);
            let placed = self.place(Homeless { carrier: member, ..homeless }, placing);
            heir = heir.or(placed.filter(|&placed| self.tree.id(placed).is_none()));
        }
        if let Some(heir) = heir {
            self.tree.move_id(aggregate, heir);
        }
        self.retire(aggregate, homeless.owner);
        self.tree.detach(carrier);
        heir
    }

    fn place_nearby(&mut self, piece: Piece, owner: NodeId, lod: u8) -> Option<NodeId> {
        if let Some(property) = self.take_generic_boundary(piece, owner, lod) {
            let words = "{0} has no place in {1}, and goes into a GenericThematicSurface that bounds it";
            self.warn(Kind::Meaning, property, words, [piece.origin, self.tree[owner].name]);
            return Some(property);
        }
        if self.has_slot(piece, owner, lod) {
            return None;
        }
        self.take_slot_of_space(piece, owner, lod)
            .or_else(|| self.take_next_lod(piece, owner, lod))
            .or_else(|| self.take_point_cloud(piece, owner))
    }

    fn take_generic_boundary(&mut self, piece: Piece, owner: NodeId, lod: u8) -> Option<NodeId> {
        // The requirements of 3.0 allow these no boundary at all, though the schemas do.
        let mut classes =
            self.route.target.with_heads(self.tree[owner].name).map(|head| self.names.local(head));
        let is_unbounded =
            classes.any(|class| matches!(class, "AbstractVegetationObject" | "AbstractFurniture"));
        let is_surface =
            piece.shape.primitive() == Some(Primitive::Surface) && piece.role != Role::TerrainIntersection;
        if is_unbounded || !is_surface || self.slot(owner, "boundary").is_none() {
            return None;
        }
        let surface = self.add_path(owner, &["boundary", "GenericThematicSurface"]);
        self.take_slot(Piece { role: Role::Plain, ..piece }, surface, lod)
    }

    /// In 1.0 and 2.0, a building has the LoD0 and LoD1 that its boundaries have in 3.0.
    fn take_slot_of_space(&mut self, piece: Piece, boundary: NodeId, lod: u8) -> Option<NodeId> {
        let space = self.space_of(boundary);
        if space == boundary || lod >= USUAL_LOD || self.goes_to(Version::V3) {
            return None;
        }
        let is_roof =
            self.tree[boundary].class == Class::CityObject(CityObjectKind::Surface(SurfaceKind::Roof));
        let role = if is_roof && lod == 0 { Role::RoofEdge } else { piece.role };
        let property = self.take_slot(Piece { role, ..piece }, space, lod)?;
        if role != Role::RoofEdge {
            let words = "{0} has no place in {1}, and moves to the object that it bounds";
            self.warn(Kind::Meaning, boundary, words, [piece.origin, self.tree[boundary].name]);
        }
        Some(property)
    }

    /// Only an LoD that the object does not have is taken, so that two are never mixed.
    fn take_next_lod(&mut self, piece: Piece, owner: NodeId, lod: u8) -> Option<NodeId> {
        let lods = match piece.shape {
            Shape::One(Primitive::Point) => vec![0],
            // A footprint says nothing of heights, so it is no coarse form of LoD1.
            _ if lod == 0 && piece.role != Role::TerrainIntersection => Vec::new(),
            _ => [lod.checked_add(1), lod.checked_sub(1)].into_iter().flatten().collect(),
        };
        let old_lod = self.lod_in(piece.origin);
        for lod in lods {
            let is_taken = self.own_geometry(owner).into_iter().any(|property| {
                self.lod_in(self.tree[property].name) == Some(lod)
                    && self.lod_in(self.known_name(property)) != old_lod
                    && self.role(self.tree[property].name) == piece.role
            });
            if !is_taken && let Some(property) = self.take_slot(piece, owner, lod) {
                return Some(property);
            }
        }
        None
    }

    fn take_point_cloud(&mut self, piece: Piece, owner: NodeId) -> Option<NodeId> {
        let slot = self.slot(owner, "pointCloud").filter(|&slot| self.has_room(owner, slot))?;
        if piece.shape.primitive() != Some(Primitive::Point) {
            return None;
        }
        let holder = self.add_slot(owner, slot);
        let cloud = self.add(holder, "PointCloud");
        let property = self.take_free(piece, cloud, self.slot(cloud, "points")?)?;
        self.warn(
            Kind::Meaning,
            property,
            "the points of {0} become a point cloud",
            [piece.origin, Name::NONE],
        );
        Some(property)
    }

    fn place_in_companion(
        &mut self,
        piece: Piece,
        homeless: Homeless,
        placing: &mut Placing,
    ) -> Option<NodeId> {
        let Homeless { owner, origin, lod, .. } = homeless;
        // In 3.0 a solid and the surfaces that it links to must stay within one object.
        let whole = if self.goes_to(Version::V3) { self.space_of(owner) } else { owner };
        let is_ordinary = self.lod_in(origin).is_some() && piece.role == Role::Plain;
        let key = (whole, self.lod_in(origin), if is_ordinary { Name::NONE } else { origin });
        let piece = if piece.role == Role::RoofEdge { Piece { role: Role::Plain, ..piece } } else { piece };
        let earlier = placing.companions.get(&key).copied();
        let mut property =
            earlier.and_then(|companion| self.put_in_companion(piece, companion, whole != owner, lod));
        if property.is_none() {
            let member = self.add(Tree::ROOT, "cityObjectMember");
            let companion = self.add(member, self.generic_class(false));
            property = self.put_in_companion(piece, companion, whole != owner, lod);
            if property.is_none() {
                self.tree.detach(member);
                return None;
            }
            let whole_id = self.ensure_id(whole);
            let id = self.new_id(&whole_id);
            self.tree.set_id(companion, &id);
            placing.companions.insert(key, companion);
        }
        let holder = self.holder(property?)?;
        let owner_id = self.ensure_id(owner);
        self.write_generic(
            holder,
            Generic::uri(format!("{}Of", self.names.local(origin)), format!("#{owner_id}")),
        );
        let words = "{0} has no place in {1}, and goes into a generic object that links back to it";
        self.warn(Kind::Generic, owner, words, [origin, self.tree[owner].name]);
        property
    }

    fn put_in_companion(
        &mut self,
        piece: Piece,
        companion: NodeId,
        is_of_boundary: bool,
        lod: u8,
    ) -> Option<NodeId> {
        if is_of_boundary && let Some(property) = self.take_generic_boundary(piece, companion, lod) {
            return Some(property);
        }
        self.take_slot(piece, companion, lod)
            .or_else(|| self.take_generic_boundary(piece, companion, lod))
            .or_else(|| self.take_next_lod(piece, companion, lod))
            .or_else(|| self.take_point_cloud(piece, companion))
            .or_else(|| self.take_slot(piece, companion, lod.max(1)))
    }
}
