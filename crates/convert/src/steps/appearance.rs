//! The steps for textures and materials.

use cityschema_gml::{Class, GeometryKind};
use cityschema_schemas::Version;
use cityschema_xml::Name;

use crate::links::Linked;
use crate::log::Kind;
use crate::tree::NodeId;
use crate::work::Work;

/// The children of a parameterization that are its own. The others describe it as a GML object.
const PARAMETERS: [&str; 2] = ["textureCoordinates", "worldToTexture"];
/// A texture coordinate has this many values.
const TEXTURE_AXES: usize = 2;

impl Work<'_> {
    /// In 1.0 and 2.0 a texture's target and rings are attributes. In 3.0 they are elements of an association.
    pub(super) fn texture_target(&mut self, property: NodeId, texture: NodeId) -> Option<()> {
        if self.goes_to(Version::V3) {
            self.associate(property, texture)
        } else {
            self.dissociate(property, texture)
        }
    }

    fn associate(&mut self, property: NodeId, texture: NodeId) -> Option<()> {
        let fit = self.find_place(property, texture)?;
        let Some(parameters) = self.object_of(property).filter(|_| self.attribute(property, "uri").is_some())
        else {
            self.report_loss(
                property,
                "a target of a texture needs a surface and coordinates in CityGML 3.0".into(),
            );
            self.tree.detach(property);
            return Some(());
        };
        let target = self.take_attribute(property, "uri").unwrap_or_default();
        self.put(property, texture, fit);
        let association = self.add(property, "TextureAssociation");
        self.tree.move_id(parameters, association);
        self.add_text(association, "target", &target);
        let mut rings = Vec::new();
        for child in self.tree.child_list(parameters) {
            if !PARAMETERS.contains(&self.local(child)) {
                self.convert(child, association);
            } else if self.local(child) == "textureCoordinates" {
                rings.push(self.take_attribute(child, "ring").unwrap_or_default());
            } else {
                self.tree[parameters].attributes = std::mem::take(&mut self.tree[child].attributes);
            }
        }
        let holder = self.add(association, "textureParameterization");
        self.convert(parameters, holder);
        for ring in rings {
            self.add_text(parameters, "ring", &ring);
        }
        self.fill(property);
        Some(())
    }

    fn dissociate(&mut self, property: NodeId, texture: NodeId) -> Option<()> {
        let association = self.object_of(property)?;
        let target = self.child(association, "target")?;
        let holder = self.child(association, "textureParameterization")?;
        let parameters = self.object_of(holder)?;
        let lists = self.children_named(parameters, "textureCoordinates");
        let rings = self.children_named(parameters, "ring");
        let fit = self.find_place(property, texture).filter(|_| lists.len() == rings.len())?;
        self.put(property, texture, fit);
        self.convert_attributes(property);
        self.set_reference(property, "uri", target);
        self.tree.move_id(association, parameters);
        let system = std::mem::take(&mut self.tree[parameters].attributes);
        if let Some(matrix) = self.child(parameters, "worldToTexture") {
            self.tree[matrix].attributes = system;
        }
        self.move_as(parameters, property, self.local(parameters));
        for (list, ring) in lists.into_iter().zip(rings) {
            self.move_as(list, parameters, "textureCoordinates");
            self.set_reference(list, "ring", ring);
        }
        self.fill(parameters);
        self.tree.detach(holder);
        self.dissolve(association, parameters);
        Some(())
    }

    /// Makes the text of one element an attribute of another.
    fn set_reference(&mut self, node: NodeId, attribute: &str, element: NodeId) {
        let reference = self.tree.text(element).trim_ascii().to_owned();
        if self.set_attribute(node, attribute, &reference) {
            self.tree.detach(element);
        } else {
            self.lose(element);
        }
    }

    /// The deprecated module kept appearances within the geometry.
    pub(super) fn textured_surface(&mut self, surface: NodeId, parent: NodeId) -> Option<()> {
        let holder = self.holder(parent)?;
        let fit = self.find_place(surface, parent)?;
        let words = "{0} is gone in CityGML 3.0, so its materials and textures become an Appearance";
        self.warn(Kind::Meaning, surface, words, [self.known_name(surface), Name::NONE]);
        for property in self.children_named(surface, "appearance") {
            match self.object_of(property) {
                Some(data) => self.add_surface_data(data, surface, holder),
                None => self.lose(property),
            }
            self.tree.detach(property);
        }
        self.convert_into(surface, parent, fit);
        Some(())
    }

    fn add_surface_data(&mut self, data: NodeId, surface: NodeId, holder: NodeId) {
        let is_back =
            self.tree.parent(data).and_then(|property| self.attribute(property, "orientation")) == Some("-");
        let appearance = match self.scratch.appearance {
            Some((appearance, owner)) if owner == holder => appearance,
            _ => self.add_path(holder, &["appearance", "Appearance"]),
        };
        self.scratch.appearance = Some((appearance, holder));
        let property = self.add(appearance, "surfaceData");
        if self.local(data) == "SimpleTexture" {
            self.move_as(data, property, "ParameterizedTexture");
            self.convert_simple_texture(data, surface);
        } else {
            self.move_as(data, property, "X3DMaterial");
            let target = format!("#{}", self.ensure_id(surface));
            self.add_text(data, "target", &target);
        }
        if is_back {
            self.add_text(data, "isFront", "false");
        }
        self.fill(data);
    }

    fn convert_simple_texture(&mut self, texture: NodeId, surface: NodeId) {
        if let Some(image) = self.child(texture, "textureMap") {
            self.move_as(image, texture, "imageURI");
        }
        if let Some(repeat) = self.child(texture, "repeat") {
            let mode =
                if matches!(self.tree.text(repeat).trim_ascii(), "true" | "1") { "wrap" } else { "none" };
            self.move_as(repeat, texture, "wrapMode");
            self.tree.set_text(repeat, mode);
        }
        // Without rings, the coordinates have no place in a texture, and are kept like all that has none.
        let Some((coordinates, polygon)) =
            self.child(texture, "textureCoordinates").zip(self.base_polygon(surface))
        else {
            return;
        };
        let text = self.tree.text(coordinates).to_owned();
        let Some(lists) = self.split_by_rings(&text, polygon) else {
            return;
        };
        self.tree.detach(coordinates);
        let association = self.add_path(texture, &["textureParameterization", "TextureAssociation"]);
        let target = format!("#{}", self.ensure_id(polygon));
        self.add_text(association, "target", &target);
        let parameters = self.add_path(association, &["textureParameterization", "TexCoordList"]);
        for (ring, list) in lists {
            self.add_text(parameters, "textureCoordinates", &list);
            let reference = format!("#{}", self.ensure_id(ring));
            self.add_text(parameters, "ring", &reference);
        }
    }

    fn base_polygon(&self, surface: NodeId) -> Option<NodeId> {
        let property = self.child(surface, "baseSurface")?;
        let base = match self.linked(property) {
            Some(Linked::Here(base)) => base,
            _ => self.object_of(property)?,
        };
        (self.tree[base].class == Class::Geometry(GeometryKind::Polygon)).then_some(base)
    }

    /// Gives each ring as many texture coordinates as it has points, and the last what is left.
    fn split_by_rings(&self, text: &str, polygon: NodeId) -> Option<Vec<(NodeId, String)>> {
        let is_ring = |&node: &NodeId| self.tree[node].class == Class::Geometry(GeometryKind::LinearRing);
        let rings: Vec<NodeId> = self.tree.subtree(polygon).filter(is_ring).collect();
        let (&last, others) = rings.split_last()?;
        let values: Vec<&str> = text.split_ascii_whitespace().collect();
        let mut rest = values.as_slice();
        let mut lists = Vec::new();
        for &ring in others {
            let coordinates = self
                .tree
                .subtree(ring)
                .filter(|&node| matches!(self.tree[node].class, Class::Coordinates(_)));
            let points = coordinates.map(|list| Some(self.points_in(list)?.len())).sum::<Option<usize>>()?;
            let (own, after) = rest.split_at((points * TEXTURE_AXES).min(rest.len()));
            lists.push((ring, own.join(" ")));
            rest = after;
        }
        lists.push((last, rest.join(" ")));
        lists.retain(|(_, list)| !list.is_empty());
        (!lists.is_empty()).then_some(lists)
    }
}
