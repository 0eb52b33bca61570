//! Complex types: extension and restriction.

use std::sync::Arc;

use super::facets::restrict;
use super::particles::{Size, SizedParticle, is_all};
use super::simple::{check_final, describe};
use super::site::Site;
use super::{Linker, Result};
use crate::model::{
    Compositor, Content, Lineage, Method, Methods, Occurs, Particle, Processing, Term, Type, TypeId, Wildcard,
};
use crate::syntax::{Key, Tag};
use crate::{Origin, QName, SchemaError, XSD_NAMESPACE};

/// The root of all types. It allows any attributes, text and children, and validates them laxly.
pub(super) fn any_type() -> Type {
    let anything = Wildcard { listed: Vec::new(), excludes: true, processing: Processing::Lax };
    Type {
        name: Some(QName::new(XSD_NAMESPACE, "anyType")),
        lineage: Lineage::restriction_of(TypeId::ANY_TYPE),
        is_simple: false,
        is_abstract: false,
        final_for: Methods::default(),
        content: Content::Elements {
            particle: Particle { occurs: Occurs::ANY, term: Term::Any(anything.clone()) },
            is_mixed: true,
        },
        own_particle: None,
        item: None,
        attributes: Vec::new(),
        any_attribute: Some(anything),
        origin: Origin::BuiltIn,
        documentation: None,
    }
}

/// How a complex type derives from its base.
struct Derivation<'a> {
    /// The `xs:extension` or `xs:restriction`. A type without either restricts `anyType`, and is its own site.
    site: Site<'a>,
    method: Method,
    base_id: TypeId,
    base: Type,
}

/// The content of a type, with the size of its particle.
struct SizedContent {
    content: Content,
    size: Size,
}

impl<'a> Linker<'a> {
    /// Resolves an `xs:complexType`.
    pub(super) fn complex_type(&mut self, site: Site<'a>, id: TypeId) -> Result<Type> {
        let content_site = site.child(&[Tag::SimpleContent, Tag::ComplexContent]);
        let derivation_site =
            content_site.and_then(|content| content.child(&[Tag::Extension, Tag::Restriction]));
        let derivation = self.derivation(derivation_site.unwrap_or(site))?;

        let mut own_particle = None;
        let content = if content_site.is_some_and(|content| content.node.tag == Tag::SimpleContent) {
            self.simple_content(&derivation, id)?
        } else {
            let declared = self.declared_particle(derivation.site)?;
            own_particle = declared.as_ref().map(|declared| declared.particle.clone());
            let sized = self.complex_content(&derivation, declared, is_mixed(site, content_site))?;
            self.sizes.insert(id, sized.size);
            sized.content
        };

        let Derivation { method, base_id, base, .. } = derivation;
        let attribute_set = self.attribute_set(derivation.site)?;
        let any_attribute = attribute_set.derive_wildcard(&base, method);
        let attributes = attribute_set.derive_attributes(derivation.site, &base, method)?;
        self.attribute_sets.insert(id, attribute_set);
        Ok(Type {
            name: site.type_name(),
            lineage: Lineage {
                base: base_id,
                method,
                block: Methods::parse(site.node.text(Key::Block)),
                members: Vec::new(),
            },
            is_simple: false,
            is_abstract: site.node.flag(Key::Abstract),
            final_for: Methods::parse(site.node.text(Key::Final)),
            content,
            own_particle,
            item: None,
            attributes,
            any_attribute,
            origin: site.origin(),
            documentation: site.node.documentation.clone(),
        })
    }

    fn derivation(&mut self, site: Site<'a>) -> Result<Derivation<'a>> {
        let method = if site.node.tag == Tag::Extension { Method::Extension } else { Method::Restriction };
        let base_id = match site.node.reference(Key::Base) {
            Some(name) => self.named_type(site, name)?,
            None => TypeId::ANY_TYPE,
        };
        let base = self.resolve_type(base_id)?.clone();
        check_final(site, &base, method)?;
        Ok(Derivation { site, method, base_id, base })
    }

    fn simple_content(&mut self, derivation: &Derivation<'a>, owner: TypeId) -> Result<Content> {
        let Derivation { site, method, ref base, .. } = *derivation;
        // A restriction may hold a simple type, which its facets then restrict instead of the base's content.
        let datatype = if let Some(definition) = site.child(&[Tag::SimpleType]) {
            let id = self.declare_type(definition);
            self.content_types.insert(owner, id);
            self.datatype(site, id)?
        } else if let Some(inherited) = base.datatype() {
            inherited.clone()
        } else {
            let message = format!("{} has no simple content to build on", describe(site, base));
            return Err(site.error(message).help("use xs:complexContent"));
        };
        if method == Method::Extension {
            return Ok(Content::Simple(datatype));
        }
        Ok(Content::Simple(Arc::new(restrict(&datatype, site)?)))
    }

    /// The particle among the children of `site`. `None` if there is none, or it stands for empty content.
    fn declared_particle(&mut self, site: Site<'a>) -> Result<Option<SizedParticle>> {
        let Some(group) = site.child(&[Tag::Group, Tag::All, Tag::Choice, Tag::Sequence]) else {
            return Ok(None);
        };
        let has_no_children = group.node.children.is_empty();
        let is_empty_content = match group.node.tag {
            Tag::Group => false,
            // A required choice of nothing is not empty: no content satisfies it.
            Tag::Choice => has_no_children && group.node.text(Key::MinOccurs) == Some("0"),
            _ => has_no_children,
        };
        if is_empty_content {
            return Ok(None);
        }
        self.particle(group)
    }

    /// The content of a type without `xs:simpleContent`, as Part 1, section 3.4.2 maps it.
    fn complex_content(
        &self,
        derivation: &Derivation<'a>,
        mut declared: Option<SizedParticle>,
        is_mixed: bool,
    ) -> Result<SizedContent> {
        // `src-ct.1`
        if derivation.base.is_simple {
            return Err(base_holds_text_only(derivation));
        }
        // Mixed content without a particle is not empty, since it allows text.
        if is_mixed && declared.is_none() {
            declared = Some(SizedParticle { particle: sequence(Vec::new()), size: Size::default() });
        }
        if derivation.method == Method::Extension {
            return self.extended_content(derivation, declared, is_mixed);
        }
        // A restriction states all its content again, and inherits none.
        Ok(match declared {
            Some(declared) => element_content(declared, is_mixed),
            None => SizedContent { content: Content::Empty, size: Size::default() },
        })
    }

    /// The base's content, followed by what the extension adds (`cos-ct-extends`).
    fn extended_content(
        &self,
        derivation: &Derivation<'a>,
        added: Option<SizedParticle>,
        is_mixed: bool,
    ) -> Result<SizedContent> {
        let Derivation { site, base_id, ref base, .. } = *derivation;
        let base_size = self.sizes.get(&base_id).copied().unwrap_or_default();
        let Some(added) = added else {
            return Ok(SizedContent { content: base.content.clone(), size: base_size });
        };
        match &base.content {
            Content::Empty => Ok(element_content(added, is_mixed)),
            Content::Simple(_) => Err(base_holds_text_only(derivation)),
            Content::Elements { particle: inherited, is_mixed: base_is_mixed } => {
                if *base_is_mixed != is_mixed {
                    let message = format!("the extension and {} differ in being mixed", describe(site, base));
                    return Err(site.error(message).help(format!("set mixed=\"{base_is_mixed}\"")));
                }
                let particle = concatenate(site, inherited.clone(), added.particle)?;
                let size = Size::of_group([base_size, added.size], site)?;
                Ok(element_content(SizedParticle { particle, size }, is_mixed))
            }
        }
    }
}

/// `mixed` on `xs:complexContent` goes before that on the type.
fn is_mixed(type_site: Site<'_>, content_site: Option<Site<'_>>) -> bool {
    match content_site {
        Some(content) if content.node.text(Key::Mixed).is_some() => content.node.flag(Key::Mixed),
        _ => type_site.node.flag(Key::Mixed),
    }
}

fn element_content(sized: SizedParticle, is_mixed: bool) -> SizedContent {
    SizedContent { content: Content::Elements { particle: sized.particle, is_mixed }, size: sized.size }
}

/// The sequence of two particles, without one that is an empty sequence.
fn concatenate(site: Site<'_>, inherited: Particle, added: Particle) -> Result<Particle> {
    let mut parts = vec![inherited, added];
    parts.retain(|part| !is_empty_sequence(part));
    if parts.len() == 1 {
        return Ok(parts.remove(0));
    }
    // `cos-all-limited.1`
    if parts.iter().any(is_all) {
        let error = site.error("xs:all cannot be combined with other content by extension");
        return Err(error.help("use xs:sequence in both types"));
    }
    Ok(sequence(parts))
}

fn sequence(particles: Vec<Particle>) -> Particle {
    Particle { occurs: Occurs::ONCE, term: Term::Group(Compositor::Sequence, particles.into()) }
}

fn is_empty_sequence(particle: &Particle) -> bool {
    matches!(&particle.term, Term::Group(Compositor::Sequence, parts) if parts.is_empty())
}

fn base_holds_text_only(derivation: &Derivation<'_>) -> SchemaError {
    let base = describe(derivation.site, &derivation.base);
    let error = derivation.site.error(format!("{base} holds text only, so it cannot gain elements"));
    error.help("use xs:simpleContent")
}
