//! Makes envelopes right.

use cityschema_xml::tree::NodeId;

use crate::checks::conformance::envelopes::content_of;
use crate::document::{Content, Corners};
use crate::mend::text::{Edit, PointList, Source, spell_like};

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
    hold(source, envelope, content_of(&source.view, envelope)?)
}

/// An envelope that meets its content only grows, as it may be meant to hold more: trees, or linked geometry. One that
/// lies elsewhere is replaced.
pub fn hold(source: &Source<'_>, envelope: NodeId, content: Content) -> Option<Vec<Edit>> {
    let Corners { lower, upper, dimension } = source.view.corners(envelope)?;
    let list = PointList::of_geometry(source, envelope)?;
    let [least, most] = content.limits?;
    let meets =
        content.has_more_within || (0..2).all(|axis| lower[axis] <= most[axis] && least[axis] <= upper[axis]);
    let mut edits = Vec::new();
    for axis in 0..dimension {
        let mut wanted = [least[axis], most[axis]];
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
