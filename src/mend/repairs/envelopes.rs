//! Makes envelopes right.

use cityschema_xml::tree::NodeId;

use crate::checks::conformance::envelopes::points_for;
use crate::document::Corners;
use crate::mend::text::{Edit, PointList, Source, spell_like};

/// The least and the greatest value on each axis, in the file's coordinates.
#[derive(Clone, Copy)]
pub struct Limits {
    lower: [f64; 3],
    upper: [f64; 3],
}

impl Limits {
    /// Widens the limits, or starts them, by what an envelope is to hold of `content`.
    pub fn add(limits: &mut Option<Self>, source: &Source<'_>, envelope: NodeId, content: NodeId) {
        for point in points_for(&source.view, envelope, content) {
            let Self { lower, upper } = limits.get_or_insert(Self { lower: point, upper: point });
            for axis in 0..point.len() {
                lower[axis] = lower[axis].min(point[axis]);
                upper[axis] = upper[axis].max(point[axis]);
            }
        }
    }
}

pub fn swap_corners(source: &Source<'_>, envelope: NodeId) -> Option<Vec<Edit>> {
    let Corners { lower, upper, dimension } = source.view.corners(envelope)?;
    let list = PointList::of_geometry(source, envelope)?;
    let mut edits = Vec::new();
    for axis in (0..dimension).filter(|&axis| lower[axis] > upper[axis]) {
        let first = list.number_ranges(0).get(axis)?;
        let second = list.number_ranges(1).get(axis)?;
        edits.push(Edit::replace(first.clone(), &source.text[second.clone()]));
        edits.push(Edit::replace(second.clone(), &source.text[first.clone()]));
    }
    Some(edits)
}

pub fn hold_feature(source: &Source<'_>, envelope: NodeId) -> Option<Vec<Edit>> {
    let mut limits = None;
    Limits::add(&mut limits, source, envelope, source.view.holder(envelope)?);
    hold(source, envelope, limits?)
}

/// An envelope that meets its content only grows, as it may be meant to hold more: trees, or linked geometry. One that
/// lies elsewhere is replaced.
pub fn hold(source: &Source<'_>, envelope: NodeId, content: Limits) -> Option<Vec<Edit>> {
    let Corners { lower, upper, dimension } = source.view.corners(envelope)?;
    let list = PointList::of_geometry(source, envelope)?;
    let meets = (0..2).all(|axis| lower[axis] <= content.upper[axis] && content.lower[axis] <= upper[axis]);
    let mut edits = Vec::new();
    for axis in 0..dimension {
        let mut wanted = [content.lower[axis], content.upper[axis]];
        if meets {
            wanted = [wanted[0].min(lower[axis]), wanted[1].max(upper[axis])];
        }
        for (corner, old) in [lower[axis], upper[axis]].into_iter().enumerate() {
            if wanted[corner] != old {
                let number = spell_like(wanted[corner], list.decimals(axis), 0.0);
                edits.push(Edit::replace(list.number_ranges(corner).get(axis)?.clone(), number));
            }
        }
    }
    Some(edits)
}
