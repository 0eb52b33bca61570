//! Simple types and their facets.

use std::sync::Arc;

use super::{Linker, NodeContext, Result, Site};
use crate::datatype::{Bound, BoundKind, Builtin, Datatype, Literal, Pattern, Variety, WhiteSpace};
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
        ..simple(base, Datatype::builtin(builtin), Origin::default())
    }
}

fn simple(base: TypeId, datatype: Datatype, origin: Origin) -> Type {
    Type {
        name: None,
        lineage: Lineage {
            base,
            method: Method::Restriction,
            block: Methods::default(),
            members: Vec::new(),
        },
        is_simple: true,
        is_abstract: false,
        final_for: Methods::default(),
        content: Content::Simple(Arc::new(datatype)),
        own_particle: None,
        item: None,
        attributes: Vec::new(),
        any_attribute: None,
        origin,
        documentation: None,
    }
}

impl<'a> Linker<'a> {
    pub(super) fn simple_type(&mut self, site: Site<'a>) -> Result<Type> {
        let any_simple = TypeId::builtin(Builtin::AnySimpleType);
        let derivation = site
            .child(&[Tag::Restriction, Tag::List, Tag::Union])
            .ok_or_else(|| site.error("xs:simpleType is incomplete"))?;
        let mut resolved = match derivation.node.tag {
            Tag::Restriction => {
                let base = self.type_of(derivation, Key::Base)?.unwrap_or(any_simple);
                let datatype =
                    restrict(&*self.datatype(derivation, base, Some(Method::Restriction))?, derivation)?;
                let inherited = self.resolve_type(base)?;
                let mut restricted = Type { item: inherited.item, ..simple(base, datatype, site.origin()) };
                restricted.lineage.members.clone_from(&inherited.lineage.members);
                restricted
            }
            Tag::List => {
                let item = self.type_of(derivation, Key::ItemType)?.unwrap_or(any_simple);
                let datatype = self.datatype(derivation, item, Some(Method::List))?;
                if matches!(datatype.variety, Variety::List(_)) {
                    return Err(derivation
                        .error("the items of a list cannot be lists")
                        .help("use the inner list's item type"));
                }
                Type {
                    item: Some(item),
                    ..simple(any_simple, Datatype::new(Variety::List(datatype)), site.origin())
                }
            }
            _ => {
                let named = derivation
                    .node
                    .names(Key::MemberTypes)
                    .iter()
                    .map(|name| self.named_type(derivation, name));
                let mut members = named.collect::<Result<Vec<_>>>()?;
                members.extend(derivation.children().map(|own| self.declare_type(own)));
                let datatypes =
                    members.iter().map(|&member| self.datatype(derivation, member, Some(Method::Union)));
                let datatype = Datatype::new(Variety::Union(datatypes.collect::<Result<_>>()?));
                if datatype.alternatives() > MAX_ALTERNATIVES {
                    return Err(
                        derivation.error(format!("the union has more than {MAX_ALTERNATIVES} alternatives"))
                    );
                }
                let mut union = simple(any_simple, datatype, site.origin());
                union.lineage.members = members;
                union
            }
        };
        resolved.name = site.node.text(Key::Name).map(|_| site.global_name());
        resolved.final_for = Methods::parse(site.node.text(Key::Final));
        resolved.documentation.clone_from(&site.node.documentation);
        Ok(resolved)
    }

    /// The datatype of what must be a simple type that allows derivation by `method`.
    pub(super) fn datatype(
        &mut self,
        site: Site<'a>,
        id: TypeId,
        method: Option<Method>,
    ) -> Result<Arc<Datatype>> {
        let resolved = self.resolve_type(id)?;
        if let Some(method) = method {
            check_final(site, resolved, method)?;
        }
        resolved.datatype().filter(|_| resolved.is_simple).cloned().ok_or_else(|| {
            site.error(format!(
                "{} is a complex type, but a simple type is needed here",
                describe(site, resolved)
            ))
            .help("attributes, lists, unions and simple types can only build on simple types")
        })
    }
}

pub(super) fn describe(site: Site<'_>, described: &Type) -> String {
    described.name.as_ref().map_or_else(|| "the anonymous type".into(), |name| site.spell(name))
}

pub(super) fn check_final(site: Site<'_>, base: &Type, method: Method) -> Result<()> {
    if base.final_for.has(method) {
        let error =
            site.error(format!("{} is final, and forbids derivation by {method}", describe(site, base)));
        return Err(error.help("build on another type"));
    }
    Ok(())
}

/// Applies the facets among the children of `restriction`.
pub(super) fn restrict(base: &Datatype, restriction: Site<'_>) -> Result<Datatype> {
    let mut datatype = base.clone();
    let (mut patterns, mut enumeration) = (Vec::new(), Vec::new());
    for site in restriction.children() {
        let Some(text) = site.node.text(Key::Value) else { continue };
        let (tag, context) = (site.node.tag, NodeContext(site.node));
        if !applies(tag, base) {
            return Err(site
                .error(format!("xs:{tag} does not apply to this type"))
                .help("remove the facet, or restrict another type"));
        }
        let wrong = |problem: &dyn std::fmt::Display| {
            site.error(format!("the value \"{text}\" of xs:{tag} {problem}")).help("correct the value")
        };
        let count = || match Datatype::builtin(Builtin::NonNegativeInteger).check(text, &context) {
            Ok(_) => Ok(Some(text.trim().trim_start_matches('-').parse().unwrap_or(u64::MAX))),
            Err(invalid) => Err(wrong(&invalid.problem)),
        };
        let bound = |kind| match base.primitive().value(text, &context) {
            Ok(value) => Ok(Bound { kind, literal: Literal { text: text.trim().into(), value } }),
            Err(invalid) => Err(wrong(&invalid.problem)),
        };
        let facets = &mut datatype.facets;
        match tag {
            Tag::Length => (facets.min_length, facets.max_length) = (count()?, count()?),
            Tag::MinLength => facets.min_length = count()?.max(facets.min_length),
            Tag::MaxLength => facets.max_length = count()?.into_iter().chain(facets.max_length).min(),
            Tag::TotalDigits => facets.total_digits = count()?,
            Tag::FractionDigits => facets.fraction_digits = count()?,
            Tag::MinInclusive => facets.bounds.push(bound(BoundKind::AtLeast)?),
            Tag::MinExclusive => facets.bounds.push(bound(BoundKind::Above)?),
            Tag::MaxInclusive => facets.bounds.push(bound(BoundKind::AtMost)?),
            Tag::MaxExclusive => facets.bounds.push(bound(BoundKind::Below)?),
            Tag::Pattern => patterns.push(
                Pattern::new(text)
                    .map_err(|problem| wrong(&format!("is not a regular expression: {problem}")))?,
            ),
            Tag::Enumeration => {
                let value = base.value(text, &context).map_err(|invalid| wrong(&invalid.problem))?;
                enumeration.push(Literal { text: base.white_space.apply(text).into(), value });
            }
            _ => {
                datatype.white_space = text
                    .trim()
                    .parse::<WhiteSpace>()
                    .map_err(|_| wrong(&"is not preserve, replace or collapse"))?
            }
        }
    }
    if !patterns.is_empty() {
        datatype.facets.patterns.push(patterns);
    }
    if !enumeration.is_empty() {
        datatype.facets.enumeration = enumeration;
    }
    Ok(datatype.with_shortcut())
}

fn applies(facet: Tag, base: &Datatype) -> bool {
    let primitive = match &base.variety {
        Variety::Atomic(builtin) => Some(builtin.primitive()),
        _ => None,
    };
    match facet {
        Tag::Length | Tag::MinLength | Tag::MaxLength => {
            matches!(base.variety, Variety::List(_))
                || primitive.is_some_and(|primitive| !primitive.is_ordered() && primitive != Builtin::Boolean)
        }
        Tag::TotalDigits | Tag::FractionDigits => primitive == Some(Builtin::Decimal),
        Tag::MinInclusive | Tag::MinExclusive | Tag::MaxInclusive | Tag::MaxExclusive => {
            primitive.is_some_and(Builtin::is_ordered)
        }
        _ => true,
    }
}
