//! Complex types: extension and restriction.
//!
//! That a restriction's particle lies within its base's is not checked: the official GML 3.1.1 fails that check.

use std::sync::Arc;

use super::particles::{Measured, Size};
use super::simple::{check_final, describe, restrict};
use super::{Linker, Result, Site};
use crate::model::{
    Compositor, Content, Lineage, Method, Methods, Occurs, Particle, Processing, Term, Type, TypeId, Wildcard,
};
use crate::syntax::{Key, Tag};
use crate::{Origin, QName, XSD_NAMESPACE};

pub(super) fn any_type() -> Type {
    let anything = Wildcard { listed: Vec::new(), excludes: true, processing: Processing::Lax };
    Type {
        name: Some(QName::new(XSD_NAMESPACE, "anyType")),
        lineage: Lineage {
            base: TypeId::ANY_TYPE,
            method: Method::Restriction,
            block: Methods::default(),
            members: Vec::new(),
        },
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
        origin: Origin::default(),
        documentation: None,
    }
}

fn sequence(particles: Vec<Particle>) -> Particle {
    Particle { occurs: Occurs::ONCE, term: Term::Group(Compositor::Sequence, particles.into()) }
}

impl<'a> Linker<'a> {
    pub(super) fn complex_type(&mut self, site: Site<'a>, id: TypeId) -> Result<Type> {
        let wrapper = site.child(&[Tag::SimpleContent, Tag::ComplexContent]);
        let body =
            wrapper.and_then(|wrapper| wrapper.child(&[Tag::Extension, Tag::Restriction])).unwrap_or(site);
        let method = if body.node.tag == Tag::Extension { Method::Extension } else { Method::Restriction };
        let base_id = body
            .node
            .reference(Key::Base)
            .map_or(Ok(TypeId::ANY_TYPE), |name| self.named_type(body, name))?;
        let base = self.resolve_type(base_id)?.clone();
        check_final(body, &base, method)?;
        let mut own_particle = None;
        let content = if wrapper.is_some_and(|wrapper| wrapper.node.tag == Tag::SimpleContent) {
            self.simple_content(body, &base, method)?
        } else {
            let is_mixed = wrapper
                .filter(|wrapper| wrapper.node.text(Key::Mixed).is_some())
                .unwrap_or(site)
                .node
                .flag(Key::Mixed);
            let own = self.own_particle(body)?;
            own_particle = own.as_ref().map(|own| own.particle.clone());
            let (content, size) = self.complex_content(body, (base_id, &base), own, method, is_mixed)?;
            self.sizes.insert(id, size);
            content
        };
        let (attributes, any_attribute) = self.attribute_set(body)?.derive(body, &base, method)?;
        Ok(Type {
            name: site.node.text(Key::Name).map(|_| site.global_name()),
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

    fn simple_content(&mut self, body: Site<'a>, base: &Type, method: Method) -> Result<Content> {
        let own = body.child(&[Tag::SimpleType]).map(|own| self.declare_type(own));
        let datatype = match own {
            Some(own) => Some(self.datatype(body, own, None)?),
            None => base.datatype().cloned(),
        };
        let datatype = datatype.ok_or_else(|| {
            body.error(format!("{} has no simple content to build on", describe(body, base)))
                .help("use xs:complexContent")
        })?;
        Ok(Content::Simple(if method == Method::Extension {
            datatype
        } else {
            Arc::new(restrict(&datatype, body)?)
        }))
    }

    fn own_particle(&mut self, body: Site<'a>) -> Result<Option<Measured>> {
        let declared = body.child(&[Tag::Group, Tag::All, Tag::Choice, Tag::Sequence]).filter(|site| {
            let is_void = site.node.children.is_empty() && site.node.tag != Tag::Group;
            !is_void || (site.node.tag == Tag::Choice && site.node.text(Key::MinOccurs) != Some("0"))
        });
        declared.map_or(Ok(None), |site| self.particle(site))
    }

    fn complex_content(
        &self,
        body: Site<'a>,
        (base_id, base): (TypeId, &Type),
        own: Option<Measured>,
        method: Method,
        is_mixed: bool,
    ) -> Result<(Content, Size)> {
        let wrong_base = || {
            body.error(format!("{} holds text only, so it cannot gain elements", describe(body, base)))
                .help("use xs:simpleContent")
        };
        if base.is_simple {
            return Err(wrong_base());
        }
        let own = own
            .or_else(|| is_mixed.then(|| Measured { particle: sequence(Vec::new()), size: Size::default() }));
        let base_size = self.sizes.get(&base_id).copied().unwrap_or_default();
        Ok(match (method, &base.content, own) {
            (Method::Extension, inherited, None) => (inherited.clone(), base_size),
            (Method::Extension, Content::Simple(_), Some(_)) => return Err(wrong_base()),
            (
                Method::Extension,
                Content::Elements { particle: inherited, is_mixed: was_mixed },
                Some(own),
            ) => {
                if *was_mixed != is_mixed {
                    let error = body
                        .error(format!("the extension and {} differ in being mixed", describe(body, base)));
                    return Err(error.help(format!("set mixed=\"{was_mixed}\"")));
                }
                let is_void = |particle: &Particle| matches!(&particle.term, Term::Group(Compositor::Sequence, inner) if inner.is_empty());
                let mut parts: Vec<Particle> =
                    [inherited.clone(), own.particle].into_iter().filter(|part| !is_void(part)).collect();
                if parts.len() > 1
                    && parts.iter().any(|part| matches!(part.term, Term::Group(Compositor::All, _)))
                {
                    return Err(body
                        .error("xs:all cannot be combined with other content by extension")
                        .help("use xs:sequence in both types"));
                }
                let particle = if parts.len() == 1 { parts.remove(0) } else { sequence(parts) };
                (Content::Elements { particle, is_mixed }, Size::group([base_size, own.size], body)?)
            }
            (_, _, Some(own)) => (Content::Elements { particle: own.particle, is_mixed }, own.size),
            (_, _, None) => (Content::Empty, Size::default()),
        })
    }
}
