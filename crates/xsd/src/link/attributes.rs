//! Attribute declarations, attribute groups and their inheritance.

use super::elements::preset;
use super::particles::wildcard;
use super::{Linker, Result, Site, Space};
use crate::QName;
use crate::datatype::Builtin;
use crate::model::{Attribute, Method, Type, TypeId, Wildcard};
use crate::syntax::{Key, Tag};

/// What a type or an attribute group declares itself.
#[derive(Clone, Default)]
pub(super) struct AttributeSet {
    /// Each with the address of its declaration, so that one group reached twice is no duplicate.
    uses: Vec<(Attribute, usize)>,
    prohibited: Vec<QName>,
    wildcard: Option<Wildcard>,
}

impl AttributeSet {
    fn add(&mut self, site: Site<'_>, (attribute, source): (Attribute, usize)) -> Result<()> {
        match self.uses.iter().find(|(earlier, _)| earlier.name == attribute.name) {
            Some(&(_, earlier)) if earlier == source => {}
            Some(_) => {
                return Err(site
                    .error(format!("the attribute {} is declared twice", attribute.name.local))
                    .help("remove one"));
            }
            None => self.uses.push((attribute, source)),
        }
        Ok(())
    }

    /// The attributes and the wildcard of a type that derives from `base`.
    pub fn derive(
        self,
        site: Site<'_>,
        base: &Type,
        method: Method,
    ) -> Result<(Vec<Attribute>, Option<Wildcard>)> {
        let mut attributes = base.attributes.clone();
        if method == Method::Restriction {
            attributes.retain(|inherited| !self.prohibited.contains(&inherited.name));
        }
        for (own, _) in self.uses {
            match attributes.iter_mut().find(|inherited| inherited.name == own.name) {
                Some(inherited) if method == Method::Restriction || inherited.type_id == own.type_id => {
                    *inherited = own
                }
                Some(_) => {
                    let error = site.error(format!(
                        "the base type already has the attribute {}, with another type",
                        own.name.local
                    ));
                    return Err(error.help("rename it, or change it in an xs:restriction"));
                }
                None => attributes.push(own),
            }
        }
        let wildcard =
            match (self.wildcard, base.any_attribute.as_ref().filter(|_| method == Method::Extension)) {
                (Some(own), Some(inherited)) => Some(own.union(inherited)),
                (own, inherited) => own.or_else(|| inherited.cloned()),
            };
        Ok((attributes, wildcard))
    }
}

impl<'a> Linker<'a> {
    pub(super) fn attribute_set(&mut self, parent: Site<'a>) -> Result<AttributeSet> {
        let mut set = AttributeSet {
            wildcard: parent.child(&[Tag::AnyAttribute]).map(wildcard),
            ..AttributeSet::default()
        };
        for site in parent.children() {
            match (site.node.tag, site.node.reference(Key::Ref)) {
                (Tag::AttributeGroup, Some(name)) => {
                    let group = self.attribute_group(site, name)?;
                    group.uses.into_iter().try_for_each(|attribute| set.add(site, attribute))?;
                    set.prohibited.extend(group.prohibited);
                    set.prohibited.sort();
                    set.prohibited.dedup();
                    set.wildcard = match (set.wildcard, group.wildcard) {
                        (Some(own), Some(other)) => Some(own.intersection(&other)),
                        (own, other) => own.or(other),
                    };
                }
                (Tag::Attribute, reference) => {
                    let attribute = self.attribute_use(site, reference)?;
                    if site.node.text(Key::Use) == Some("prohibited") {
                        set.prohibited.push(attribute.name);
                    } else {
                        let source = reference.map_or(std::ptr::from_ref(site.node).addr(), |_| 0);
                        set.add(site, (attribute, source))?;
                    }
                }
                _ => {}
            }
        }
        Ok(set)
    }

    pub(super) fn attribute_group(&mut self, site: Site<'a>, name: &QName) -> Result<AttributeSet> {
        let definition = self.definition(site, Space::AttributeGroup, name)?;
        if let Some(known) = self.attribute_groups.get(name) {
            return Ok(known.clone());
        }
        let set = self.nested(definition, |linker| linker.attribute_set(definition))?;
        self.attribute_groups.insert(name.clone(), set.clone());
        Ok(set)
    }

    fn attribute_use(&mut self, site: Site<'a>, reference: Option<&QName>) -> Result<Attribute> {
        let mut attribute = match reference {
            Some(name) => {
                let global = self.global_attribute(site, name)?;
                let own = preset(site, &*self.datatype(site, global.type_id, None)?)?;
                Attribute { preset: own.or(global.preset), ..global }
            }
            None => self.attribute(site, site.local_name(site.node.text(Key::Form).is_some()))?,
        };
        attribute.is_required = site.node.text(Key::Use) == Some("required");
        Ok(attribute)
    }

    pub(super) fn global_attribute(&mut self, site: Site<'a>, name: &QName) -> Result<Attribute> {
        self.check_import(site, name)?;
        if let Some(known) = self.model.global_attributes.get(name) {
            return Ok(known.clone());
        }
        let attribute = self.attribute(self.definition(site, Space::Attribute, name)?, name.clone())?;
        self.model.global_attributes.insert(name.clone(), attribute.clone());
        Ok(attribute)
    }

    fn attribute(&mut self, site: Site<'a>, name: QName) -> Result<Attribute> {
        let type_id = self.type_of(site, Key::Type)?.unwrap_or(TypeId::builtin(Builtin::AnySimpleType));
        let preset = preset(site, &*self.datatype(site, type_id, None)?)?;
        Ok(Attribute {
            name,
            type_id,
            is_required: false,
            preset,
            documentation: site.node.documentation.clone(),
        })
    }
}
