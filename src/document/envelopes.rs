//! The envelopes of features, and their corners.

use cityschema_gml::Class;
use cityschema_xml::tree::NodeId;

use super::View;

impl<'a> View<'a> {
    /// What the `gml:boundedBy` of a feature holds. That may also be a `gml:Null`, which has no corners.
    pub fn envelope(&self, feature: NodeId) -> Option<NodeId> {
        // The envelope is among the first children; a model or a group may have a great many others.
        let mut headers = self.tree.child_elements(feature).take_while(|&child| self.is_header(child));
        let bounded_by = headers.find(|&header| self.tree.name(header) == self.plan.vocabulary.bounded_by)?;
        self.tree.child_elements(bounded_by).next()
    }

    /// The envelope that a node of the member brings with it: its own if it is a feature, or the root's if it is the
    /// header with that. A walk over all members so meets each envelope once.
    #[inline]
    pub fn envelope_at(&self, node: NodeId, class: Class) -> Option<NodeId> {
        if class.is_feature() {
            return self.envelope(node);
        }
        if node == self.member && self.tree.name(node) == self.plan.vocabulary.bounded_by {
            return self.tree.child_elements(node).next();
        }
        None
    }

    /// The elements with the coordinates of an envelope: one for each corner, or one `gml:coordinates` for both.
    pub fn corner_elements(&self, envelope: NodeId) -> impl Iterator<Item = NodeId> + use<'a> {
        let view = *self;
        self.tree
            .child_elements(envelope)
            .filter(move |&child| matches!(view.class(child), Class::Coordinates(_)))
    }

    /// `None` unless it has two corners that can be read.
    pub fn corners(&self, envelope: NodeId) -> Option<Corners> {
        let mut points = Vec::new();
        let mut has_heights = true;
        for element in self.corner_elements(envelope) {
            let positions = self.positions_at(element)?;
            positions.append_to(&mut points).ok()?;
            has_heights &= positions.dimension() > 2;
        }
        let [lower, upper] = points[..] else {
            return None;
        };
        Some(Corners { lower, upper, dimension: if has_heights { 3 } else { 2 } })
    }
}

/// In the file's coordinates.
#[derive(Clone, Copy)]
pub struct Corners {
    pub lower: [f64; 3],
    pub upper: [f64; 3],
    /// The axes that they bound: 2 or 3.
    pub dimension: usize,
}

/// Where the geometry lies that an envelope is meant to hold.
#[derive(Clone, Copy, Default)]
pub struct Content {
    /// The least and the greatest value on each axis, in the file's coordinates.
    pub limits: Option<[[f64; 3]; 2]>,
    /// Whether there is more, which the envelope is known to hold.
    pub has_more_within: bool,
    /// Whether the envelope has been found too small for it.
    pub is_not_held: bool,
}

impl Content {
    pub fn add(&mut self, points: &[[f64; 3]], has_more_within: bool) {
        self.has_more_within |= has_more_within;
        for &point in points {
            let [lower, upper] = self.limits.get_or_insert([point; 2]);
            for (axis, value) in point.into_iter().enumerate() {
                lower[axis] = lower[axis].min(value);
                upper[axis] = upper[axis].max(value);
            }
        }
    }
}
