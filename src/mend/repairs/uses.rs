//! The places at which a polygon is used: where it stands, and each link to it.

use std::cell::OnceCell;

use cityschema_gml::{Class, GeometryKind};
use cityschema_xml::tree::NodeId;
use foldhash::HashMap;

use crate::mend::text::Source;

pub struct Uses<'s, 'a> {
    source: &'s Source<'a>,
    /// The properties that link to each element.
    links: OnceCell<HashMap<NodeId, Vec<NodeId>>>,
}

#[derive(Clone, Copy)]
pub struct Use {
    /// The property that holds the polygon, or links to it.
    pub property: NodeId,
    pub polygon: NodeId,
    pub is_link: bool,
}

impl<'s, 'a> Uses<'s, 'a> {
    pub fn new(source: &'s Source<'a>) -> Self {
        Self { source, links: OnceCell::new() }
    }

    /// Where it stands comes first.
    pub fn of(&self, polygon: NodeId) -> Vec<Use> {
        let view = self.source.view;
        let links = self.links.get_or_init(|| {
            let mut links = HashMap::<NodeId, Vec<NodeId>>::default();
            for link in view.links() {
                if let Some(target) = link.in_member {
                    links.entry(target).or_default().push(link.property);
                }
            }
            links
        });
        let mut uses = Vec::new();
        if let Some(property) = view.tree.parent(polygon) {
            uses.push(Use { property, polygon, is_link: false });
        }
        for &property in links.get(&polygon).into_iter().flatten() {
            uses.push(Use { property, polygon, is_link: true });
        }
        uses
    }
}

impl Use {
    /// The element that stands for the polygon here.
    pub fn leaf(&self) -> NodeId {
        if self.is_link { self.property } else { self.polygon }
    }

    /// The element that is repeated for a further polygon at this place. `None` if only one can stand here.
    pub fn repeatable(&self, source: &Source<'_>) -> Option<NodeId> {
        let view = source.view;
        let mut property = self.property;
        let mut object = self.polygon;
        while view.local(property) == "baseSurface" {
            object = view.tree.parent(property)?;
            property = view.tree.parent(object)?;
        }
        match view.local(property) {
            "surfaceMember" | "polygonMember" => Some(property),
            "surfaceMembers" | "patches" | "polygonPatches" => Some(object),
            _ => None,
        }
    }

    /// The `OrientableSurface` that it is the base of.
    pub fn orientable(&self, source: &Source<'_>) -> Option<NodeId> {
        let parent = source.view.tree.parent(self.property)?;
        (source.view.class(parent) == Class::Geometry(GeometryKind::OrientableSurface)).then_some(parent)
    }

    pub fn is_in_solid(&self, source: &Source<'_>) -> bool {
        let mut ancestors = source.view.tree.ancestors_or_self(self.property);
        ancestors.any(|ancestor| source.view.class(ancestor) == Class::Geometry(GeometryKind::Solid))
    }
}
