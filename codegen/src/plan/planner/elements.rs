//! Elements as fields, and the newtypes of global elements.

use cityschema_xsd::QName;
use cityschema_xsd::model::{ElementId, Occurs};

use super::naming::{NameContext, Rank};
use super::{Planner, facets, gml};
use crate::names::{snake_case, stem};
use crate::plan::{Field, Kind, Role, Ty, Xml};

impl Planner<'_> {
    /// Plans what a global element needs even if no type refers to it.
    pub(super) fn plan_global_element(&mut self, id: ElementId) {
        let element = &self.model[id];
        if element.is_abstract {
            self.group_for(id);
            return;
        }
        // This comes first, since it can add the struct that makes a newtype needless.
        let field = self.plain_element_field(id, Occurs::ONCE, &NameContext::of_type(&element.name));
        if self.needs_newtype(id) {
            self.add_newtype(id, field);
        }
    }

    /// Of the official elements without a struct, only those get a newtype that substitute for an element of another
    /// unit, whose enum cannot list them. A user's all do.
    fn needs_newtype(&self, id: ElementId) -> bool {
        if self.plan.elements.contains_key(&id) {
            return false;
        }
        self.role() == Role::User || self.model.heads(id).any(|head| !self.is_in_current_unit(head))
    }

    fn add_newtype(&mut self, id: ElementId, field: Field) {
        let element = &self.model[id];
        let mut context = NameContext::verbatim(&element.name);
        if gml::is_property_name(&element.name) && !context.name.ends_with("Property") {
            context.name.push_str("Property");
        }
        let candidates = context.candidates(Rank::Newtype, "Element");
        let summary = format!("The element `{}`.", self.plan.spell(&element.name));
        let item = self.plan.add_item(self.module, candidates, summary, Kind::Newtype(Box::new(field)));
        self.plan[item].element = Some(id);
        self.plan[item].documentation.clone_from(&element.documentation);
        self.plan.elements.insert(id, item);
    }

    /// The field for an element and all that may substitute for it. Its name is not yet unique.
    pub(super) fn element_field(&mut self, id: ElementId, occurs: Occurs, owner: &NameContext) -> Field {
        let element = &self.model[id];
        if let Some(group) = self.group_for(id) {
            let name = snake_case(&stem(&element.name.local));
            let mut field = Field::new(name, Xml::Group(id), occurs, Ty::Item(group));
            field.documentation.clone_from(&element.documentation);
            return field;
        }
        let mut field = self.plain_element_field(id, occurs, owner);
        if self.has_aliases(id) {
            let aliases = self.group_members(id).into_iter().filter(|&member| member != id);
            field.aliases = aliases.map(|alias| self.model[alias].name.local.clone()).collect();
        }
        field
    }

    /// The field for an element itself, without its substitutes.
    pub(super) fn plain_element_field(
        &mut self,
        id: ElementId,
        occurs: Occurs,
        owner: &NameContext,
    ) -> Field {
        let element = &self.model[id];
        let context = if element.is_global {
            NameContext::inside_element(&element.name)
        } else {
            owner.within(&element.name.local)
        };
        let mut ty = match self.city_object_member_type(id) {
            Some(ty) => ty,
            None => self.content_type(element.type_id, &context),
        };
        if element.is_nillable {
            ty = Ty::Nillable(Box::new(ty));
        }

        let mut field = Field::new(snake_case(&element.name.local), Xml::Element(id), occurs, ty);
        field.default = element.preset.as_ref().map(|preset| preset.literal.text.clone());
        field.documentation.clone_from(&element.documentation);
        // A complex type with simple content has its constraints on its text field.
        let definition = &self.model[element.type_id];
        if definition.is_simple
            && let Some(datatype) = definition.datatype()
        {
            field.constraints = facets::constraints(datatype);
        }
        field
    }

    /// In 1.0 and 2.0, `cityObjectMember` is declared to hold any GML feature. GML's enum of features knows no city
    /// object, so the property is typed with the enum of `_CityObject` instead. `None` for every other element.
    fn city_object_member_type(&mut self, id: ElementId) -> Option<Ty> {
        let element = &self.model[id];
        let type_name = self.model[element.type_id].name.as_ref()?;
        if &*type_name.local != "FeaturePropertyType"
            || !gml::is_in_core_before_3(&element.name, "cityObjectMember")
        {
            return None;
        }
        let head_name = QName::new(element.name.namespace.clone(), "_CityObject");
        let head = *self.model.global_elements.get(&head_name)?;
        self.group_for(head).map(Ty::Property)
    }
}
