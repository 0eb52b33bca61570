//! Mends numbers and their units.

use cityschema_gml::{Class, Spelling};
use cityschema_xml::numbers::parse_double;
use cityschema_xml::tree::{NodeId, NodeKind};

use crate::checks::schema::units::only_unit;
use crate::mend::stage::Scene;
use crate::mend::text::{Edit, Source};

/// `node` is an attribute, or a text with one number or a list of them.
pub fn replace_commas(source: &Source<'_>, node: NodeId) -> Option<Vec<Edit>> {
    let view = source.view;
    let holder = if view.tree.kind(node) == NodeKind::Attribute { node } else { source.element_of(node)? };
    let range = source.value(holder)?;
    let text = source.text[range.clone()].replace(',', ".");
    let numbers: Vec<f64> = text.split_ascii_whitespace().map(parse_double).collect::<Option<_>>()?;
    // Whole numbers in pairs, as `gml:coordinates` writes them, look the same. They seldom make whole points.
    if view.class(holder) == Class::Coordinates(Spelling::PosList)
        && !numbers.len().is_multiple_of(view.declared_dimension(holder).unwrap_or(3))
    {
        return None;
    }
    Some(vec![Edit::replace(range, text)])
}

pub fn add_unit(scene: &Scene<'_>, measure: NodeId) -> Option<Vec<Edit>> {
    let source = &scene.source;
    // Any other attribute may be the unit under a wrong name, and say another.
    if source.view.tree.attached(measure).next().is_some() {
        return None;
    }
    let unit = only_unit(&scene.policy.settings().profile, source.view.local(measure))?;
    Some(vec![source.add_attribute(measure, "uom", unit)])
}
