//! Simple types: restrictions, lists and unions.

use std::sync::Arc;

use super::facets::restrict;
use super::site::Site;
use super::{Linker, Result};
use crate::datatype::{Builtin, Datatype, Variety};
use crate::model::{Content, Lineage, Method, Methods, Type, TypeId};
use crate::syntax::{Key, Tag};
use crate::{Origin, QName, XSD_NAMESPACE};

/// Atomic types in one union, counted through nested unions. Each may be tried on a value.
const MAX_ALTERNATIVES: usize = 2000;

pub(super) fn builtin_type(builtin: Builtin) -> Type {
    let base = builtin.base().map_or(TypeId::ANY_TYPE, TypeId::builtin);
    Type {
        name: Some(QName::new(XSD_NAMESPACE, <&str>::from(builtin))),
        item: builtin.item().map(TypeId::builtin),
        ..anonymous_type(base, Datatype::builtin(builtin))
    }
}

pub(super) fn any_simple_type() -> TypeId {
    TypeId::builtin(Builtin::AnySimpleType)
}

/// A simple type without a name or an origin.
fn anonymous_type(base: TypeId, datatype: Datatype) -> Type {
    Type {
        name: None,
        lineage: Lineage::restriction_of(base),
        is_simple: true,
        is_abstract: false,
        final_for: Methods::default(),
        content: Content::Simple(Arc::new(datatype)),
        own_particle: None,
        item: None,
        attributes: Vec::new(),
        any_attribute: None,
        origin: Origin::BuiltIn,
        documentation: None,
    }
}

impl<'a> Linker<'a> {
    /// Resolves an `xs:simpleType`.
    pub(super) fn simple_type(&mut self, site: Site<'a>) -> Result<Type> {
        let Some(derivation) = site.child(&[Tag::Restriction, Tag::List, Tag::Union]) else {
            return Err(site.error("xs:simpleType is incomplete"));
        };
        let derived = match derivation.node.tag {
            Tag::Restriction => self.restricted_type(derivation)?,
            Tag::List => self.list_type(derivation)?,
            _ => self.union_type(derivation)?,
        };
        Ok(Type {
            name: site.type_name(),
            final_for: Methods::parse(site.node.text(Key::Final)),
            origin: site.origin(),
            documentation: site.node.documentation.clone(),
            ..derived
        })
    }

    fn restricted_type(&mut self, restriction: Site<'a>) -> Result<Type> {
        let base_id = self.type_of(restriction, Key::Base)?.unwrap_or(any_simple_type());
        let base_datatype = self.datatype_to_derive(restriction, base_id, Method::Restriction)?;
        let mut restricted = anonymous_type(base_id, restrict(&base_datatype, restriction)?);
        // A restricted list is still a list, and a restricted union a union.
        let base = self.resolve_type(base_id)?;
        restricted.item = base.item;
        restricted.lineage.members.clone_from(&base.lineage.members);
        Ok(restricted)
    }

    fn list_type(&mut self, list: Site<'a>) -> Result<Type> {
        let item = self.type_of(list, Key::ItemType)?.unwrap_or(any_simple_type());
        let item_datatype = self.datatype_to_derive(list, item, Method::List)?;
        // `cos-list-of-atomic`
        if matches!(item_datatype.variety, Variety::List(_)) {
            return Err(list
                .error("the items of a list cannot be lists")
                .help("use the inner list's item type"));
        }
        let datatype = Datatype::new(Variety::List(item_datatype));
        Ok(Type { item: Some(item), ..anonymous_type(any_simple_type(), datatype) })
    }

    fn union_type(&mut self, union: Site<'a>) -> Result<Type> {
        // Members are tried in order: the named ones, then the anonymous ones.
        let mut members = Vec::new();
        for name in union.node.names(Key::MemberTypes) {
            members.push(self.named_type(union, name)?);
        }
        for definition in union.children() {
            members.push(self.declare_type(definition));
        }
        let mut member_datatypes = Vec::new();
        for &member in &members {
            member_datatypes.push(self.datatype_to_derive(union, member, Method::Union)?);
        }
        let datatype = Datatype::new(Variety::Union(member_datatypes));
        if datatype.alternatives() > MAX_ALTERNATIVES {
            return Err(union.error(format!("the union has more than {MAX_ALTERNATIVES} alternatives")));
        }
        let mut resolved = anonymous_type(any_simple_type(), datatype);
        resolved.lineage.members = members;
        Ok(resolved)
    }

    /// The datatype of what must be a simple type that allows derivation by `method`.
    fn datatype_to_derive(&mut self, site: Site<'a>, id: TypeId, method: Method) -> Result<Arc<Datatype>> {
        check_final(site, self.resolve_type(id)?, method)?;
        self.datatype(site, id)
    }

    /// The datatype of what must be a simple type.
    pub(super) fn datatype(&mut self, site: Site<'a>, id: TypeId) -> Result<Arc<Datatype>> {
        let resolved = self.resolve_type(id)?;
        // A complex type with simple content has a datatype too, but will not do.
        if resolved.is_simple
            && let Some(datatype) = resolved.datatype()
        {
            return Ok(datatype.clone());
        }
        let name = describe(site, resolved);
        let error = site.error(format!("{name} is a complex type, but a simple type is needed here"));
        Err(error.help("attributes, lists, unions and simple types can only build on simple types"))
    }
}

/// How a message about `site` names a type.
pub(super) fn describe(site: Site<'_>, described: &Type) -> String {
    match &described.name {
        Some(name) => site.spell(name),
        None => "the anonymous type".into(),
    }
}

/// Checks that the `final` of `base` lets `site` derive from it by `method`.
pub(super) fn check_final(site: Site<'_>, base: &Type, method: Method) -> Result<()> {
    if base.final_for.has(method) {
        let error =
            site.error(format!("{} is final, and forbids derivation by {method}", describe(site, base)));
        return Err(error.help("build on another type"));
    }
    Ok(())
}
