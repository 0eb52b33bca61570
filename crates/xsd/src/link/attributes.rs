//! Attribute declarations, attribute groups and their inheritance.

use super::elements::preset;
use super::lookup::{SymbolSpace, check_import};
use super::particles::wildcard;
use super::simple::any_simple_type;
use super::site::Site;
use super::{Linker, Result};
use crate::QName;
use crate::model::{Attribute, Method, Type, Wildcard};
use crate::syntax::{Key, Tag};

/// The attributes that a type or an attribute group lists, directly or through groups. None is inherited.
#[derive(Clone, Default)]
pub(super) struct AttributeSet<'a> {
    pub uses: Vec<AttributeUse<'a>>,
    /// The references to a global attribute that an earlier one has referred to.
    pub repeated: Vec<AttributeUse<'a>>,
    /// The names with `use="prohibited"`.
    pub prohibited: Vec<QName>,
    pub wildcard: Option<Wildcard>,
}

#[derive(Clone)]
pub(super) struct AttributeUse<'a> {
    pub attribute: Attribute,
    /// The `xs:attribute`.
    pub site: Site<'a>,
}

impl AttributeUse<'_> {
    /// Whether both come from one `xs:attribute`, as when a group is referred to twice.
    pub fn is_same(&self, other: &Self) -> bool {
        std::ptr::eq(self.site.node, other.site.node)
    }

    pub fn is_reference(&self) -> bool {
        self.site.node.reference(Key::Ref).is_some()
    }
}

impl<'a> AttributeSet<'a> {
    /// `ct-props-correct.4` and `ag-props-correct.2`: no two declarations have the same name.
    fn add_use(&mut self, site: Site<'_>, new: AttributeUse<'a>) -> Result<()> {
        let name = &new.attribute.name;
        match self.uses.iter().find(|earlier| earlier.attribute.name == *name) {
            None => self.uses.push(new),
            Some(earlier) if earlier.is_same(&new) => {}
            Some(earlier) if earlier.is_reference() && new.is_reference() => self.repeated.push(new),
            Some(_) => {
                let error = site.error(format!("the attribute {} is declared twice", name.local));
                return Err(error.help("remove one"));
            }
        }
        Ok(())
    }

    /// Adds the content of the attribute group that `site` refers to.
    fn add_group(&mut self, site: Site<'_>, group: Self) -> Result<()> {
        for attribute_use in group.uses {
            self.add_use(site, attribute_use)?;
        }
        self.prohibited.extend(group.prohibited);
        self.prohibited.sort();
        self.prohibited.dedup();
        // The "complete wildcard" allows only what the local wildcard and those of all groups allow.
        if let Some(of_group) = group.wildcard {
            self.wildcard = match &self.wildcard {
                Some(so_far) => Some(so_far.intersection(&of_group)),
                None => Some(of_group),
            };
        }
        Ok(())
    }

    /// The attribute wildcard of a type that has this set and derives from `base`.
    pub fn derive_wildcard(&self, base: &Type, method: Method) -> Option<Wildcard> {
        // A restriction does not inherit the wildcard.
        if method != Method::Extension {
            return self.wildcard.clone();
        }
        match (&self.wildcard, &base.any_attribute) {
            (Some(declared), Some(inherited)) => Some(declared.union(inherited)),
            (Some(only), None) | (None, Some(only)) => Some(only.clone()),
            (None, None) => None,
        }
    }

    /// The attributes of a type that has this set and derives from `base`.
    pub fn derive_attributes(&self, site: Site<'_>, base: &Type, method: Method) -> Result<Vec<Attribute>> {
        let mut attributes = base.attributes.clone();
        // In an extension, `use="prohibited"` has no effect.
        if method == Method::Restriction {
            attributes.retain(|inherited| !self.prohibited.contains(&inherited.name));
        }
        for AttributeUse { attribute, .. } in &self.uses {
            let Some(inherited) = attributes.iter_mut().find(|inherited| inherited.name == attribute.name)
            else {
                attributes.push(attribute.clone());
                continue;
            };
            if method != Method::Restriction && inherited.type_id != attribute.type_id {
                let name = &attribute.name.local;
                let message = format!("the base type already has the attribute {name}, with another type");
                return Err(site.error(message).help("rename it, or change it in an xs:restriction"));
            }
            *inherited = attribute.clone();
        }
        Ok(attributes)
    }
}

impl<'a> Linker<'a> {
    /// Collects the attributes, attribute groups and the wildcard among the children of `parent`.
    pub(super) fn attribute_set(&mut self, parent: Site<'a>) -> Result<AttributeSet<'a>> {
        let mut set = AttributeSet {
            wildcard: parent.child(&[Tag::AnyAttribute]).map(wildcard),
            ..AttributeSet::default()
        };
        for site in parent.children() {
            match (site.node.tag, site.node.reference(Key::Ref)) {
                (Tag::AttributeGroup, Some(name)) => {
                    set.add_group(site, self.attribute_group(site, name)?)?
                }
                (Tag::Attribute, _) => {
                    let attribute_use = self.attribute_use(site)?;
                    if site.node.text(Key::Use) == Some("prohibited") {
                        set.prohibited.push(attribute_use.attribute.name);
                    } else {
                        set.add_use(site, attribute_use)?;
                    }
                }
                _ => {}
            }
        }
        Ok(set)
    }

    /// The attribute group that `site` refers to by `name`.
    pub(super) fn attribute_group(&mut self, site: Site<'a>, name: &QName) -> Result<AttributeSet<'a>> {
        let definition = self.definition(site, SymbolSpace::AttributeGroup, name)?;
        if let Some(known) = self.attribute_groups.get(name) {
            return Ok(known.clone());
        }
        let set = self.resolve_nested(definition, |linker| linker.attribute_set(definition))?;
        self.attribute_groups.insert(name.clone(), set.clone());
        Ok(set)
    }

    /// Reads an `xs:attribute` within a type or a group: a local declaration, or a reference to a global one.
    fn attribute_use(&mut self, site: Site<'a>) -> Result<AttributeUse<'a>> {
        let is_required = site.node.text(Key::Use) == Some("required");
        let Some(name) = site.node.reference(Key::Ref) else {
            let local = self.attribute_declaration(site, site.local_name())?;
            return Ok(AttributeUse { attribute: Attribute { is_required, ..local }, site });
        };
        let global = self.global_attribute(site, name)?;
        let datatype = self.datatype(site, global.type_id)?;
        // A default or fixed value on the reference goes before that of the declaration.
        let preset = preset(site, &datatype)?.or(global.preset);
        let attribute = Attribute { is_required, preset, ..global };
        self.note_attribute(site, &attribute);
        Ok(AttributeUse { attribute, site })
    }

    /// The global attribute that `site` refers to by `name`.
    pub(super) fn global_attribute(&mut self, site: Site<'a>, name: &QName) -> Result<Attribute> {
        check_import(site, name)?;
        // This comes before the search for a definition, since no document defines the attributes of `xsi`.
        if let Some(known) = self.model.global_attributes.get(name) {
            return Ok(known.clone());
        }
        let definition = self.definition(site, SymbolSpace::Attribute, name)?;
        let attribute = self.attribute_declaration(definition, name.clone())?;
        self.model.global_attributes.insert(name.clone(), attribute.clone());
        Ok(attribute)
    }

    fn attribute_declaration(&mut self, site: Site<'a>, name: QName) -> Result<Attribute> {
        let type_id = self.type_of(site, Key::Type)?.unwrap_or(any_simple_type());
        let datatype = self.datatype(site, type_id)?;
        let attribute = Attribute {
            name,
            type_id,
            is_required: false,
            preset: preset(site, &datatype)?,
            documentation: site.node.documentation.clone(),
        };
        self.note_attribute(site, &attribute);
        Ok(attribute)
    }

    fn note_attribute(&mut self, site: Site<'a>, attribute: &Attribute) {
        if !site.document.is_pack {
            self.attribute_sites.push(AttributeUse { attribute: attribute.clone(), site });
        }
    }
}
