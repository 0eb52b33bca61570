//! The targets of textures and materials.

use std::borrow::Cow;

use cityschema_rules::profile::Check;
use cityschema_rules::shorten;
use cityschema_xml::tree::NodeId;
use cityschema_xsd::validate::Fingerprint;

use super::{Expect, Links, Target};
use crate::findings::Words;
use crate::vocabulary::{Class, Shape};

impl Links<'_, '_> {
    /// Remembers what a texture in another member will want to know of this one's rings and polygons.
    pub fn remember_rings(&mut self) {
        let is_boundary = |&(_, class): &(NodeId, Class)| {
            matches!(class, Class::Geometry(Shape::LinearRing | Shape::Polygon))
        };
        for (node, _) in self.view.classified().filter(is_boundary) {
            let Some(id) = self.view.id(node) else { continue };
            let own = self.bearer(node);
            if let Some(known) = self.ledger.ids.get_mut(Fingerprint::of(id)).filter(|known| known.count == 0)
            {
                (known.count, known.polygon) = (own.count, own.polygon);
            }
        }
    }

    pub(super) fn check_surface_data(&mut self, data: NodeId) {
        let view = self.view;
        let has = |local| view.children_named(data, local).next().is_some();
        let is_texture = has("imageURI");
        let coat = self.coat(data, is_texture);
        // In 3.0, a ParameterizedTexture's target lies in a TextureAssociation.
        let associations = view
            .children_named(data, "textureParameterization")
            .flat_map(|property| view.tree.child_elements(property));
        for holder in [data].into_iter().chain(associations) {
            for target in view.children_named(holder, "target") {
                let uri = view.attribute(target, "uri");
                let check = match is_texture {
                    true if uri.is_some() || holder != data => Check::TextureTarget,
                    true => Check::GeoreferencedTarget,
                    false => Check::MaterialTarget,
                };
                let text = uri.map_or_else(|| view.tree.string_value(target), Cow::Borrowed);
                let Some(id) = self.local_id(target, &text) else { continue };
                self.demand(target, &id, self.own(&id), Expect::Surface(check));
                self.check_coat(data, target, &id, &coat);
                let property = if holder == data {
                    Some(target)
                } else {
                    view.children_named(holder, "textureParameterization").next()
                };
                if let Some(list) =
                    property.and_then(|property| view.object_of(property)).filter(|&list| view.is_own(list))
                {
                    self.check_coordinates(list, &id);
                }
            }
        }
    }

    /// The standard asks for the target's `gml:id`, so a `#` is optional.
    fn local_id<'t>(&mut self, node: NodeId, text: &'t str) -> Option<Cow<'t, str>> {
        match Target::of(text.trim_ascii()) {
            Target::Local(id) => Some(id),
            Target::Bare(id) => Some(id.into()),
            Target::Elsewhere => {
                self.pass_over(node, text);
                None
            }
        }
    }

    /// What a surface may have only one of, in words.
    fn coat(&self, data: NodeId, is_texture: bool) -> String {
        let view = self.view;
        let text = |node, local| {
            view.children_named(node, local)
                .next()
                .map(|child| view.tree.string_value(child).trim_ascii().to_owned())
        };
        let is_back = text(data, "isFront").is_some_and(|front| front == "false" || front == "0");
        // The theme precedes the surface data, of which there may be a great many.
        let appearance = view
            .tree
            .ancestors_or_self(data)
            .nth(2)
            .into_iter()
            .flat_map(|outer| view.tree.child_elements(outer));
        let theme = appearance
            .take_while(|&child| view.class(child) != Class::Property)
            .find(|&child| view.local(child) == "theme");
        format!(
            "a {} on its {} in the theme \"{}\"",
            if is_texture { "texture" } else { "material" },
            if is_back { "back" } else { "front" },
            theme.map(|theme| view.tree.string_value(theme)).unwrap_or_default().trim_ascii()
        )
    }

    fn check_coat(&mut self, data: NodeId, target: NodeId, id: &str, coat: &str) {
        let view = self.view;
        if !self.findings.wants(Check::OneAppearance) {
            return;
        }
        let offset = view.tree.offset(data).0;
        if self
            .ledger
            .coats
            .insert(Fingerprint::of(&format!("{id} {coat}")), offset)
            .is_some_and(|first| first != offset)
        {
            let message = format!("\"{}\" already has {}", shorten(id), shorten(coat));
            self.findings.native(Check::OneAppearance, || view.detail(target, Words::new(message, "")));
        }
    }

    fn check_coordinates(&mut self, list: NodeId, target: &str) {
        let view = self.view;
        let (mut rings, mut seen) = (view.children_named(list, "ring"), foldhash::HashSet::default());
        let mut count = 0;
        for coordinates in view.children_named(list, "textureCoordinates") {
            count += 1;
            let parsed = Some(view.tree.numbers(coordinates).len()).filter(|&values| values > 0);
            let values = parsed
                .unwrap_or_else(|| view.tree.string_value(coordinates).split_ascii_whitespace().count());
            let ring = view
                .attribute(coordinates, "ring")
                .map(Cow::Borrowed)
                .or_else(|| rings.next().map(|ring| view.tree.string_value(ring)));
            let problem = match ring {
                _ if values % 2 == 1 => format!("these {values} texture coordinates do not make pairs"),
                None => "no ring belongs to these texture coordinates".into(),
                // For compact surfaces, which have no rings.
                Some(ring) if ring.trim_ascii().is_empty() => continue,
                Some(ring) => {
                    let Some(id) = self.local_id(coordinates, &ring) else { continue };
                    self.demand(
                        coordinates,
                        &id,
                        self.own(&id),
                        Expect::Ring(values / 2, Fingerprint::of(target)),
                    );
                    if seen.insert(Fingerprint::of(&id)) {
                        continue;
                    }
                    format!("the ring \"{}\" has texture coordinates twice", shorten(&id))
                }
            };
            self.findings
                .native(Check::TextureCoordinates, || view.detail(coordinates, Words::new(problem, "")));
        }
        if let Some(ring) = rings.next() {
            self.findings.native(Check::TextureCoordinates, || {
                view.detail(ring, Words::new("this ring has no texture coordinates", ""))
            });
        }
        if count > 0 {
            self.demand(list, target, self.own(target), Expect::Rings(count));
        }
    }
}
