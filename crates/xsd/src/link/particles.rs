//! Model groups, occurrence bounds and wildcards.

use std::sync::Arc;

use super::{Linker, Result, Site, Space};
use crate::QName;
use crate::model::{Compositor, Occurs, Particle, Processing, Term, Wildcard};
use crate::syntax::{Key, Tag};

/// A particle's size with its groups expanded. Groups within groups can make that explode.
#[derive(Clone, Copy, Default)]
pub(super) struct Size {
    particles: usize,
    depth: usize,
}

impl Size {
    const MAX_PARTICLES: usize = 20_000;
    const MAX_DEPTH: usize = 200;

    pub fn group(parts: impl IntoIterator<Item = Self>, site: Site<'_>) -> Result<Self> {
        let size = parts.into_iter().fold(Self { particles: 1, depth: 1 }, |all, part| Self {
            particles: all.particles + part.particles,
            depth: all.depth.max(part.depth + 1),
        });
        if size.particles > Self::MAX_PARTICLES || size.depth > Self::MAX_DEPTH {
            let message = format!(
                "the content model has more than {} particles or {} levels",
                Self::MAX_PARTICLES,
                Self::MAX_DEPTH
            );
            return Err(site.error(message));
        }
        Ok(size)
    }
}

#[derive(Clone)]
pub(super) struct Measured {
    pub particle: Particle,
    pub size: Size,
}

impl<'a> Linker<'a> {
    /// `None` for a particle that may not occur.
    pub(super) fn particle(&mut self, site: Site<'a>) -> Result<Option<Measured>> {
        let occurs = occurs(site)?;
        let leaf = Size { particles: 1, depth: 1 };
        let (term, size) = match (site.node.tag, site.node.reference(Key::Ref)) {
            (Tag::Element, Some(name)) => (Term::Element(self.named_element(site, name)?), leaf),
            (Tag::Element, None) => {
                let name = site.local_name(site.node.text(Key::Form).is_none());
                (Term::Element(self.declare_element(site, name, false)), leaf)
            }
            (Tag::Any, _) => (Term::Any(wildcard(site)), leaf),
            (Tag::Group, Some(name)) => {
                let group = self.named_group(site, name)?;
                (group.particle.term, group.size)
            }
            _ => self.nested(site, |linker| linker.model_group(site))?,
        };
        if matches!(term, Term::Group(Compositor::All, _)) && occurs.max.is_none_or(|max| max > 1) {
            return Err(site.error("xs:all cannot repeat").help("use a repeated xs:choice"));
        }
        Ok((occurs.max != Some(0)).then_some(Measured { particle: Particle { occurs, term }, size }))
    }

    fn model_group(&mut self, site: Site<'a>) -> Result<(Term, Size)> {
        let compositor = match site.node.tag {
            Tag::Choice => Compositor::Choice,
            Tag::All => Compositor::All,
            _ => Compositor::Sequence,
        };
        let mut parts = Vec::new();
        for child in site.children() {
            let Some(part) = self.particle(child)? else { continue };
            if matches!(part.particle.term, Term::Group(Compositor::All, _)) {
                return Err(child
                    .error("xs:all must be the whole content of a type")
                    .help("use xs:sequence or xs:choice in the group"));
            }
            if compositor == Compositor::All && part.particle.occurs.max != Some(1) {
                return Err(child
                    .error("a repeated element in xs:all is XML Schema 1.1, which is not supported")
                    .help("use a repeated xs:choice"));
            }
            parts.push(part);
        }
        let size = Size::group(parts.iter().map(|part| part.size), site)?;
        Ok((Term::Group(compositor, parts.into_iter().map(|part| part.particle).collect()), size))
    }

    pub(super) fn named_group(&mut self, site: Site<'a>, name: &QName) -> Result<Measured> {
        let definition = self.definition(site, Space::Group, name)?;
        if let Some(known) = self.groups.get(name) {
            return Ok(known.clone());
        }
        let body = definition.children().next().ok_or_else(|| definition.error("xs:group is incomplete"))?;
        let (term, size) = self.nested(definition, |linker| linker.model_group(body))?;
        let group = Measured { particle: Particle { occurs: Occurs::ONCE, term }, size };
        self.groups.insert(name.clone(), group.clone());
        Ok(group)
    }
}

fn occurs(site: Site<'_>) -> Result<Occurs> {
    // No document has 2^64 elements, so larger bounds lose nothing.
    let count = |text: &str| text.parse().unwrap_or(u64::MAX);
    let min = site.node.text(Key::MinOccurs).map_or(1, count);
    let max =
        site.node.text(Key::MaxOccurs).map_or(Some(1), |text| (text != "unbounded").then(|| count(text)));
    match max {
        Some(max) if max < min => Err(site
            .error(format!("minOccurs is {min}, but maxOccurs only {max}"))
            .help("raise maxOccurs, whose default is 1")),
        _ => Ok(Occurs { min, max }),
    }
}

pub(super) fn wildcard(site: Site<'_>) -> Wildcard {
    let own = &site.document.namespace;
    let (listed, excludes) = match site.node.text(Key::Namespace).unwrap_or("##any") {
        "##any" => (Vec::new(), true),
        "##other" => (vec![own.clone(), Arc::default()], true),
        list => {
            let namespace = |word: &str| match word {
                "##targetNamespace" => own.clone(),
                "##local" => Arc::default(),
                uri => uri.into(),
            };
            (list.split_whitespace().map(namespace).collect(), false)
        }
    };
    let processing = match site.node.text(Key::ProcessContents) {
        Some("lax") => Processing::Lax,
        Some("skip") => Processing::Skip,
        _ => Processing::Strict,
    };
    Wildcard { listed, excludes, processing }
}
