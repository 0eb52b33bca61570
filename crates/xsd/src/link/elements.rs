//! Element declarations, substitution groups, and default and fixed values.

use super::simple::describe;
use super::{Linker, MAX_NESTING, NodeContext, Result, Site, identity};
use crate::QName;
use crate::datatype::{Builtin, Datatype, Literal};
use crate::model::{Content, Element, ElementId, Methods, Preset, TypeId, derives};
use crate::syntax::Key;

impl<'a> Linker<'a> {
    pub(super) fn declare_element(&mut self, site: Site<'a>, name: QName, is_global: bool) -> ElementId {
        self.element_sites.push(site);
        self.model.elements.push(Element {
            name,
            is_global,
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
        ElementId(self.element_sites.len() as u32 - 1)
    }

    pub(super) fn define_element(&mut self, id: ElementId) -> Result<()> {
        let site = self.element_sites[id.index()];
        match self.type_of(site, Key::Type)? {
            Some(type_id) => self.model.elements[id.index()].type_id = type_id,
            None => drop(self.untyped_elements.insert(id)),
        }
        if let Some(name) = site.node.reference(Key::SubstitutionGroup) {
            let head = self.named_element(site, name)?;
            self.model.elements[id.index()].head = Some(head);
            self.model.elements[head.index()].members.push(id);
        }
        self.model.elements[id.index()].identities = identity::read(site)?;
        Ok(())
    }

    /// What can be done only once all types and heads are known.
    pub(super) fn finish_elements(&mut self) -> Result<()> {
        for id in self.model.element_ids() {
            let site = self.element_sites[id.index()];
            let chain: Vec<ElementId> = std::iter::successors(Some(id), |&member| self.model[member].head)
                .take(MAX_NESTING)
                .collect();
            if chain.len() == MAX_NESTING {
                let error = site.error(format!("the substitution group of {} is circular", site.node.name()));
                return Err(error.help(
                    "follow the substitutionGroup attributes from here, and remove the one that leads back",
                ));
            }
            let typed = chain.iter().find(|element| !self.untyped_elements.contains(element));
            self.model.elements[id.index()].type_id =
                typed.map_or(TypeId::ANY_TYPE, |&typed| self.model[typed].type_id);
        }
        for id in self.model.element_ids() {
            let site = self.element_sites[id.index()];
            self.check_substitution(site, &self.model[id])?;
            self.model.elements[id.index()].preset = match &self.model[self.model[id].type_id].content {
                Content::Simple(datatype) => preset(site, datatype)?,
                Content::Elements { is_mixed: true, .. } => {
                    preset(site, &Datatype::builtin(Builtin::String))?
                }
                _ if site.node.text(Key::Default).or(site.node.text(Key::Fixed)).is_none() => None,
                _ => {
                    return Err(site
                        .error("an element that holds no text cannot have a default or fixed value")
                        .help("remove it"));
                }
            };
        }
        identity::check_references(&self.model)
    }

    fn check_substitution(&self, site: Site<'a>, member: &Element) -> Result<()> {
        let Some(head_id) = member.head else { return Ok(()) };
        let (model, head) = (&self.model, &self.model[head_id]);
        let fits = |excluded| derives(&|id| &model[id].lineage, member.type_id, head.type_id, excluded);
        let cannot = format!("{} cannot substitute {}", member.name.local, site.spell(&head.name));
        let (own_type, head_type) =
            (describe(site, &model[member.type_id]), describe(site, &model[head.type_id]));
        if !fits(Methods::default()) {
            let error = site.error(format!("{cannot}: {own_type} is not derived from {head_type}"));
            return Err(
                error.help(format!("make its type extend {head_type}, or name another substitutionGroup"))
            );
        }
        if !fits(Methods::parse(self.element_sites[head_id.index()].node.text(Key::Final))) {
            return Err(site
                .error(format!("{cannot}, which is final for this kind of derivation"))
                .help("name another substitutionGroup"));
        }
        Ok(())
    }
}

pub(super) fn preset(site: Site<'_>, datatype: &Datatype) -> Result<Option<Preset>> {
    let Some((key, text)) =
        [Key::Fixed, Key::Default].into_iter().find_map(|key| Some((key, site.node.text(key)?)))
    else {
        return Ok(None);
    };
    let value = datatype.value(text, &NodeContext(site.node)).map_err(|invalid| {
        site.error(format!("the {key} value \"{text}\" {}", invalid.problem))
            .help("correct the value or the type")
    })?;
    Ok(Some(Preset { is_fixed: key == Key::Fixed, literal: Literal { text: text.into(), value } }))
}
