//! Model groups, occurrence bounds and wildcards.

use std::sync::Arc;

use super::elements::Scope;
use super::lookup::SymbolSpace;
use super::site::Site;
use super::{Linker, Result};
use crate::QName;
use crate::model::{Compositor, Occurs, Particle, Processing, Term, Wildcard};
use crate::syntax::{Key, Tag};

/// Few enough that each has a position in the automaton, which takes 16 bits.
const MAX_PARTICLES: usize = 20_000;
/// Particles are walked recursively, so this guards the stack.
const MAX_DEPTH: usize = 200;

/// A particle's size with its groups expanded. Groups within groups can make that explode.
#[derive(Clone, Copy, Default)]
pub(super) struct Size {
    particles: usize,
    depth: usize,
}

impl Size {
    /// The size of a particle that holds no others.
    const ONE: Self = Self { particles: 1, depth: 1 };

    /// The size of a group of these parts, or an error at `site` if that is too large.
    pub fn of_group(parts: impl IntoIterator<Item = Self>, site: Site<'_>) -> Result<Self> {
        let mut size = Self::ONE;
        for part in parts {
            size.particles += part.particles;
            size.depth = size.depth.max(part.depth + 1);
        }
        if size.particles > MAX_PARTICLES || size.depth > MAX_DEPTH {
            let message =
                format!("the content model has more than {MAX_PARTICLES} particles or {MAX_DEPTH} levels");
            return Err(site.error(message));
        }
        Ok(size)
    }
}

/// A particle with its size, which is kept since measuring would have to expand the groups.
#[derive(Clone)]
pub(super) struct SizedParticle {
    pub particle: Particle,
    pub size: Size,
}

impl SizedParticle {
    fn once(term: Term, size: Size) -> Self {
        Self { particle: Particle { occurs: Occurs::ONCE, term }, size }
    }
}

/// Whether a particle is an `xs:all`.
pub(super) fn is_all(particle: &Particle) -> bool {
    matches!(particle.term, Term::Group(Compositor::All, _))
}

impl<'a> Linker<'a> {
    /// `None` for a particle with `maxOccurs="0"`, which counts as absent.
    pub(super) fn particle(&mut self, site: Site<'a>) -> Result<Option<SizedParticle>> {
        let occurs = occurs(site)?;
        let mut sized = self.term(site)?;
        sized.particle.occurs = occurs;
        // `cos-all-limited.1`
        if is_all(&sized.particle) && occurs.max.is_none_or(|max| max > 1) {
            return Err(site.error("xs:all cannot repeat").help("use a repeated xs:choice"));
        }
        if occurs.max == Some(0) {
            return Ok(None);
        }
        Ok(Some(sized))
    }

    /// The term of a particle, as a particle that occurs once.
    fn term(&mut self, site: Site<'a>) -> Result<SizedParticle> {
        let leaf = match (site.node.tag, site.node.reference(Key::Ref)) {
            (Tag::Element, Some(name)) => Term::Element(self.named_element(site, name)?),
            (Tag::Element, None) => {
                Term::Element(self.declare_element(site, site.local_name(), Scope::Local))
            }
            (Tag::Any, _) => Term::Any(wildcard(site)),
            (Tag::Group, Some(name)) => return self.named_group(site, name),
            _ => return self.resolve_nested(site, |linker| linker.model_group(site)),
        };
        Ok(SizedParticle::once(leaf, Size::ONE))
    }

    /// An `xs:sequence`, `xs:choice` or `xs:all`, as a particle that occurs once.
    fn model_group(&mut self, site: Site<'a>) -> Result<SizedParticle> {
        let compositor = match site.node.tag {
            Tag::Choice => Compositor::Choice,
            Tag::All => Compositor::All,
            _ => Compositor::Sequence,
        };
        let mut parts = Vec::new();
        for child in site.children() {
            let Some(part) = self.particle(child)? else { continue };
            // `cos-all-limited.1`
            if is_all(&part.particle) {
                let error = child.error("xs:all must be the whole content of a type");
                return Err(error.help("use xs:sequence or xs:choice in the group"));
            }
            // `cos-all-limited.2`
            if compositor == Compositor::All && part.particle.occurs.max != Some(1) {
                let error =
                    child.error("a repeated element in xs:all is XML Schema 1.1, which is not supported");
                return Err(error.help("use a repeated xs:choice"));
            }
            parts.push(part);
        }
        let size = Size::of_group(parts.iter().map(|part| part.size), site)?;
        let particles = parts.into_iter().map(|part| part.particle).collect();
        Ok(SizedParticle::once(Term::Group(compositor, particles), size))
    }

    /// The group that `site` refers to by `name`, as a particle that occurs once.
    pub(super) fn named_group(&mut self, site: Site<'a>, name: &QName) -> Result<SizedParticle> {
        let definition = self.definition(site, SymbolSpace::Group, name)?;
        // A group is resolved only once, so that all references share its local elements.
        if let Some(known) = self.groups.get(name) {
            return Ok(known.clone());
        }
        let body = definition.children().next().ok_or_else(|| definition.error("xs:group is incomplete"))?;
        let group = self.resolve_nested(definition, |linker| linker.model_group(body))?;
        self.groups.insert(name.clone(), group.clone());
        Ok(group)
    }
}

pub(super) fn occurs(site: Site<'_>) -> Result<Occurs> {
    // No document has 2^64 elements, so larger bounds lose nothing.
    let count = |text: &str| text.parse().unwrap_or(u64::MAX);
    let min = site.node.text(Key::MinOccurs).map_or(1, count);
    let max = match site.node.text(Key::MaxOccurs) {
        None => 1,
        Some("unbounded") => return Ok(Occurs { min, max: None }),
        Some(text) => count(text),
    };
    // `p-props-correct.2.1`
    if max < min {
        let error = site.error(format!("minOccurs is {min}, but maxOccurs only {max}"));
        return Err(error.help("raise maxOccurs, whose default is 1"));
    }
    Ok(Occurs { min, max: Some(max) })
}

/// Reads an `xs:any` or `xs:anyAttribute`.
pub(super) fn wildcard(site: Site<'_>) -> Wildcard {
    let processing = match site.node.text(Key::ProcessContents) {
        Some("lax") => Processing::Lax,
        Some("skip") => Processing::Skip,
        _ => Processing::Strict,
    };
    let target_namespace = &site.document.namespace;
    let no_namespace = Arc::default;
    match site.node.text(Key::Namespace).unwrap_or("##any") {
        "##any" => Wildcard { listed: Vec::new(), excludes: true, processing },
        // `##other` also excludes the names that have no namespace.
        "##other" => {
            Wildcard { listed: vec![target_namespace.clone(), no_namespace()], excludes: true, processing }
        }
        list => {
            let namespaces = list.split_whitespace().map(|word| match word {
                "##targetNamespace" => target_namespace.clone(),
                "##local" => no_namespace(),
                uri => uri.into(),
            });
            Wildcard { listed: namespaces.collect(), excludes: false, processing }
        }
    }
}
