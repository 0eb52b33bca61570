//! Element declarations, substitution groups, and default and fixed values.

use super::simple::describe;
use super::site::Site;
use super::{Linker, MAX_NESTING, Result, identity};
use crate::QName;
use crate::datatype::{Builtin, Datatype, Literal};
use crate::model::{Content, Element, ElementId, Methods, Preset, TypeId, derives};
use crate::syntax::Key;

/// Whether an element is declared at the top of a schema, or within a type or group.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(super) enum Scope {
    Global,
    Local,
}

impl<'a> Linker<'a> {
    /// Gives an element its id. Its type is resolved later, since that may be the very type that holds it.
    pub(super) fn declare_element(&mut self, site: Site<'a>, name: QName, scope: Scope) -> ElementId {
        let id = ElementId(self.element_sites.len() as u32);
        self.element_sites.push(site);
        self.model.elements.push(Element {
            name,
            is_global: scope == Scope::Global,
            type_id: TypeId::ANY_TYPE,
            is_abstract: site.node.flag(Key::Abstract),
            is_nillable: site.node.flag(Key::Nillable),
            preset: None,
            block: Methods::parse(site.node.text(Key::Block)),
            head: None,
            members: Vec::new(),
            identities: Vec::new(),
            origin: site.origin(),
            documentation: site.node.documentation.clone(),
        });
        id
    }

    /// Resolves what a declared element refers to: its type and its head, and reads its identity constraints.
    pub(super) fn define_element(&mut self, id: ElementId) -> Result<()> {
        let site = self.element_sites[id.index()];
        match self.type_of(site, Key::Type)? {
            Some(type_id) => self.model.elements[id.index()].type_id = type_id,
            None => {
                self.untyped_elements.insert(id);
            }
        }
        if let Some(name) = site.node.reference(Key::SubstitutionGroup) {
            let head = self.named_element(site, name)?;
            self.model.elements[id.index()].head = Some(head);
            self.model.elements[head.index()].members.push(id);
        }
        self.model.elements[id.index()].identities = identity::read(site)?;
        Ok(())
    }

    /// Does what can be done only once all types and heads are known.
    pub(super) fn finish_elements(&mut self) -> Result<()> {
        // Every element needs its final type before a member's can be compared with its head's.
        for id in self.model.element_ids() {
            self.model.elements[id.index()].type_id = self.declared_or_inherited_type(id)?;
        }
        for id in self.model.element_ids() {
            let site = self.element_sites[id.index()];
            self.check_substitution(site, &self.model[id])?;
            let content = &self.model[self.model[id].type_id].content;
            self.model.elements[id.index()].preset = element_preset(site, content)?;
        }
        identity::check_references(&self.model)
    }

    /// The type that an element gives, or else the nearest of its heads. Without any, it is `anyType`.
    fn declared_or_inherited_type(&self, id: ElementId) -> Result<TypeId> {
        let chain: Vec<ElementId> =
            std::iter::once(id).chain(self.model.heads(id)).take(MAX_NESTING).collect();
        // `e-props-correct.6`. A chain of heads that is this long is taken to be endless.
        if chain.len() == MAX_NESTING {
            let site = self.element_sites[id.index()];
            let message = format!("the substitution group of {} is circular", site.node.name());
            let help =
                "follow the substitutionGroup attributes from here, and remove the one that leads back";
            return Err(site.error(message).help(help));
        }
        let typed = chain.into_iter().find(|element| !self.untyped_elements.contains(element));
        Ok(typed.map_or(TypeId::ANY_TYPE, |typed| self.model[typed].type_id))
    }

    /// `e-props-correct.4`: a member's type derives from its head's, by no method that the head's `final` names.
    fn check_substitution(&self, site: Site<'a>, member: &Element) -> Result<()> {
        let Some(head_id) = member.head else { return Ok(()) };
        let model = &self.model;
        let head = &model[head_id];
        let derives_without =
            |excluded| derives(&|id| &model[id].lineage, member.type_id, head.type_id, excluded);
        let refusal = format!("{} cannot substitute {}", member.name.local, site.spell(&head.name));

        if !derives_without(Methods::default()) {
            let member_type = describe(site, &model[member.type_id]);
            let head_type = describe(site, &model[head.type_id]);
            let message = format!("{refusal}: {member_type} is not derived from {head_type}");
            let help = format!("make its type extend {head_type}, or name another substitutionGroup");
            return Err(site.error(message).help(help));
        }
        let head_site = self.element_sites[head_id.index()];
        if !derives_without(Methods::parse(head_site.node.text(Key::Final))) {
            let message = format!("{refusal}, which is final for this kind of derivation");
            return Err(site.error(message).help("name another substitutionGroup"));
        }
        Ok(())
    }
}

/// The default or fixed value of an element whose type has this content (`cos-valid-default`).
fn element_preset(site: Site<'_>, content: &Content) -> Result<Option<Preset>> {
    match content {
        Content::Simple(datatype) => preset(site, datatype),
        Content::Elements { is_mixed: true, .. } => preset(site, &Datatype::builtin(Builtin::String)),
        Content::Elements { is_mixed: false, .. } | Content::Empty => {
            if site.node.text(Key::Default).is_none() && site.node.text(Key::Fixed).is_none() {
                return Ok(None);
            }
            let error = site.error("an element that holds no text cannot have a default or fixed value");
            Err(error.help("remove it"))
        }
    }
}

/// The default or fixed value of an element or attribute, which must be valid for its datatype.
pub(super) fn preset(site: Site<'_>, datatype: &Datatype) -> Result<Option<Preset>> {
    let is_fixed = site.node.text(Key::Fixed).is_some();
    let key = if is_fixed { Key::Fixed } else { Key::Default };
    let Some(text) = site.node.text(key) else { return Ok(None) };
    match datatype.value(text, &site) {
        Ok(value) => Ok(Some(Preset { is_fixed, literal: Literal { text: text.into(), value } })),
        Err(invalid) => {
            let error = site.error(format!("the {key} value \"{text}\" {}", invalid.problem));
            Err(error.help("correct the value or the type"))
        }
    }
}
