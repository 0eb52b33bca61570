//! A texture or a material targets surfaces, and a surface has one of each for a theme and a side.

use std::borrow::Cow;

use cityschema_gml::Class;
use cityschema_rules::shorten;
use cityschema_xml::Offset;
use cityschema_xml::tree::NodeId;
use cityschema_xsd::validate::Fingerprint;

use super::texture_coordinates::{
    self, DANGLING_APPEARANCE, TEXTURE_COORDINATES, TEXTURE_REPEAT, TEXTURE_RING, expect_target, missing,
};
use crate::checks::groups::{Cause, with_other_targets};
use crate::checks::ledger::{Expectation, Fault, Lookup};
use crate::checks::references::external::EXTERNAL_LINK;
use crate::checks::{Context, Hook, Pass};
use crate::document::View;
use crate::findings::{Check, Message};

const ONE_APPEARANCE: Check = Check::named("one-appearance");
const TEXTURE_TARGET: Check = Check::named("texture-target");
const GEOREFERENCED_TARGET: Check = Check::named("georeferenced-target");
const MATERIAL_TARGET: Check = Check::named("material-target");

pub const PASS: Pass = Pass {
    reports: &[
        ONE_APPEARANCE,
        TEXTURE_TARGET,
        GEOREFERENCED_TARGET,
        MATERIAL_TARGET,
        TEXTURE_COORDINATES,
        TEXTURE_REPEAT,
        TEXTURE_RING,
        DANGLING_APPEARANCE,
        EXTERNAL_LINK,
    ],
    hooks: &[Hook::Index(texture_coordinates::remember_rings), Hook::Member(check)],
};

/// A texture or a material.
struct SurfaceData {
    node: NodeId,
    is_texture: bool,
    /// What a surface may have only one of, in words: `a texture on its front in the theme "summer"`.
    slot: String,
}

/// One use of it.
struct Target<'a> {
    node: NodeId,
    link: Cow<'a, str>,
    /// The check that holds it to be a surface. Each kind of surface data has a requirement of its own for that.
    check: Check,
    /// The property that holds its texture coordinates, if it has any.
    parameterization: Option<NodeId>,
}

/// A use on a surface that has another texture or material already.
struct Clash {
    node: NodeId,
    id: String,
}

fn check(context: &mut Context<'_, '_>) {
    let view = context.view;
    for (node, class) in view.member_nodes() {
        if class == Class::SurfaceData {
            check_surface_data(context, node);
        }
    }
    for link in context.links {
        if let Some(node) = link.in_member
            && view.class(node) == Class::SurfaceData
        {
            check_linked_surface_data(context, link.property, node);
        }
    }
}

fn check_surface_data(context: &mut Context<'_, '_>, node: NodeId) {
    let view = context.view;
    let data = SurfaceData::read(&view, node, view.holder(node));
    let mut clashes = Vec::new();
    for target in data.targets(&view) {
        let expectation = IsSurface { check: target.check, surface_data: view.tree.offset(node) };
        let Some(id) = expect_target(context, target.node, &target.link, expectation) else {
            continue;
        };
        if !take_slot(context, &data, &id) {
            clashes.push(Clash { node: target.node, id: id.to_string() });
        }
        if let Some(property) = target.parameterization
            && let Some(list) = view.object_of(property)
            && view.is_in_member(list)
        {
            texture_coordinates::check_list(context, list, &id);
        }
    }
    report_clashes(context, &data, &clashes);
}

/// An appearance that links to a texture or a material gives it to the same surfaces in its own theme.
fn check_linked_surface_data(context: &mut Context<'_, '_>, property: NodeId, node: NodeId) {
    let view = context.view;
    let data = SurfaceData::read(&view, node, view.tree.parent(property));
    let is_in_own_theme = data.slot == SurfaceData::read(&view, node, view.holder(node)).slot;
    if is_in_own_theme || !holds_surface_data(&view, property) {
        return;
    }
    let mut clashes = Vec::new();
    for target in data.targets(&view) {
        if let Some(id) = view.home.link_target(target.link.trim_ascii()).meant_id()
            && !take_slot(context, &data, &id)
        {
            clashes.push(Clash { node: property, id: id.into_owned() });
        }
    }
    report_clashes(context, &data, &clashes);
}

/// Returns whether the surface had room for it.
fn take_slot(context: &mut Context<'_, '_>, data: &SurfaceData, id: &str) -> bool {
    if !context.findings.wants(ONE_APPEARANCE) {
        return true;
    }
    let offset = context.view.tree.offset(data.node);
    let key = Fingerprint::of(&format!("{id} {}", data.slot));
    // One texture may name a surface twice; that is no second texture.
    context.ledger.appearance_by_surface.insert(key, offset).is_none_or(|first| first == offset)
}

fn report_clashes(context: &mut Context<'_, '_>, data: &SurfaceData, clashes: &[Clash]) {
    let [first, others @ ..] = clashes else {
        return;
    };
    context.report(ONE_APPEARANCE, first.node, || {
        let text = format!("\"{}\" already has {}", shorten(&first.id), shorten(&data.slot));
        with_other_targets(Message::new(text), others.len() as u64)
    });
}

impl SurfaceData {
    fn read(view: &View<'_>, node: NodeId, appearance: Option<NodeId>) -> Self {
        let is_texture = view.child_named(node, "imageURI").is_some();
        let is_front = view.child_named(node, "isFront").map(|flag| view.tree.string_value(flag));
        let is_back = is_front.is_some_and(|flag| matches!(flag.trim_ascii(), "false" | "0"));
        let kind = if is_texture { "texture" } else { "material" };
        let side = if is_back { "back" } else { "front" };
        let theme = appearance.and_then(|appearance| theme(view, appearance)).unwrap_or_default();
        let slot = format!("a {kind} on its {side} in the theme \"{}\"", theme.trim_ascii());
        Self { node, is_texture, slot }
    }

    fn targets<'a>(&self, view: &View<'a>) -> Vec<Target<'a>> {
        let mut targets = Vec::new();
        for node in view.children_named(self.node, "target") {
            // Up to 2.0, the target of a ParameterizedTexture has a uri, and holds the coordinates.
            let is_parameterized = view.attribute(node, "uri").is_some();
            targets.push(self.target(view, node, is_parameterized, Some(node)));
        }
        // In 3.0, it lies beside them in a TextureAssociation.
        for property in view.children_named(self.node, "textureParameterization") {
            for association in view.tree.child_elements(property) {
                for node in view.children_named(association, "target") {
                    let parameterization = view.child_named(association, "textureParameterization");
                    targets.push(self.target(view, node, true, parameterization));
                }
            }
        }
        targets
    }

    fn target<'a>(
        &self,
        view: &View<'a>,
        node: NodeId,
        is_parameterized: bool,
        parameterization: Option<NodeId>,
    ) -> Target<'a> {
        let check = match (self.is_texture, is_parameterized) {
            (true, true) => TEXTURE_TARGET,
            (true, false) => GEOREFERENCED_TARGET,
            (false, _) => MATERIAL_TARGET,
        };
        let link = match view.attribute(node, "uri") {
            Some(uri) => uri.into(),
            None => view.tree.string_value(node),
        };
        Target { node, link, check, parameterization }
    }
}

fn holds_surface_data(view: &View<'_>, property: NodeId) -> bool {
    matches!(view.local(property), "surfaceDataMember" | "surfaceData")
}

fn theme<'a>(view: &View<'a>, appearance: NodeId) -> Option<Cow<'a, str>> {
    // The theme precedes the surface data, of which there may be a great many.
    let children = view.tree.child_elements(appearance);
    let mut leading = children.take_while(|&child| !holds_surface_data(view, child));
    let theme = leading.find(|&child| view.local(child) == "theme")?;
    Some(view.tree.string_value(theme))
}

struct IsSurface {
    check: Check,
    /// Where the texture or the material starts.
    surface_data: Offset,
}

impl Expectation for IsSurface {
    fn judge(&self, lookup: &Lookup<'_>) -> Option<Fault> {
        let Some(target) = lookup.target else {
            return Some(missing(lookup, self.check));
        };
        if lookup.class()?.is_surface() {
            return None;
        }
        let message = lookup.wrong_kind(target, "but an appearance needs a surface or a MultiSurface");
        let cause = Cause { surface_data: self.surface_data, kind: target.name };
        Some(Fault::grouped(self.check, cause, message))
    }
}
