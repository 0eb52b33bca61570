//! Elements: their content, GML's property pattern, and substitution groups.

use std::collections::BTreeMap;

use cityschema_schemas::namespaces::XLINK;
use cityschema_schemas::{Module, Version};
use cityschema_xsd::QName;
use cityschema_xsd::model::{Content, ElementId, Model, Occurs, TypeId};

use super::particles::{Shape, simplify};
use super::planner::{Context, Planner, Rank};
use super::{Choice, Field, ItemId, Kind, Role, Ty, Xml};
use crate::names::{Wish, grant, pascal_case, snake_case, stem};

/// For each complex type, the global element of its name, such as `Building` for `BuildingType`. One struct serves both.
pub(super) fn namesakes(model: &Model) -> BTreeMap<TypeId, ElementId> {
    let mut found = BTreeMap::new();
    // Capitals sort first, so `Room` wins over `room`.
    for (name, &id) in &model.global_elements {
        let (element, definition) = (&model[id], &model[model[id].type_id]);
        let is_named_alike = match &definition.name {
            Some(own) => {
                own.namespace == name.namespace
                    && own.local.strip_suffix("Type").unwrap_or(&own.local).eq_ignore_ascii_case(&name.local)
            }
            None => element.head.is_none_or(|head| model[head].type_id != element.type_id),
        };
        let is_property =
            name.local.starts_with(char::is_lowercase) && property_pattern(model, element.type_id).is_some();
        if is_named_alike
            && !is_property
            && !definition.is_simple
            && !element.is_abstract
            && !element.is_nillable
            && element.type_id != TypeId::ANY_TYPE
        {
            found.entry(element.type_id).or_insert(id);
        }
    }
    found
}

/// GML's pattern: one object, or a link to it, and no attributes but those of links. Gives the object's element, and
/// whether there may be a link.
fn property_pattern(model: &Model, id: TypeId) -> Option<(ElementId, bool)> {
    let definition = &model[id];
    let is_link = |name: &QName| {
        &*name.namespace == XLINK || matches!(&*name.local, "remoteSchema" | "nilReason" | "owns" | "uuidref")
    };
    let Content::Elements { particle, is_mixed: false } = &definition.content else { return None };
    let (occurs, Shape::Element(object)) = simplify(particle)? else { return None };
    let is_plain =
        definition.attributes.iter().all(|attribute| is_link(&attribute.name) && !attribute.is_required);
    let has_link = definition.attributes.iter().any(|attribute| &*attribute.name.local == "href");
    (is_plain && model[object].is_global && occurs.max == Some(1) && has_link == (occurs.min == 0))
        .then_some((object, has_link))
}

impl Planner<'_> {
    /// Plans what a global element needs even if no type refers to it.
    pub(super) fn global_element(&mut self, id: ElementId) {
        let element = &self.model[id];
        if element.is_abstract {
            self.group_for(id);
            return;
        }
        let field = self.plain_element(id, Occurs::ONCE, &Context::of(&element.name));
        let extends_other_unit =
            self.model.heads(id).any(|head| self.unit_of(&self.model[head].name) != Some(self.unit));
        if self.plan.elements.contains_key(&id) || !(self.role() == Role::User || extends_other_unit) {
            return;
        }
        let mut context =
            Context { name: pascal_case(&element.name.local), path: element.name.local.to_string() };
        if element.name.local.starts_with(char::is_lowercase) && !context.name.ends_with("Property") {
            context.name.push_str("Property");
        }
        let summary = format!("The element `{}`.", self.plan.spell(&element.name));
        let item = self.plan.add_item(
            self.home,
            context.wish(Rank::Newtype, "Element"),
            summary,
            Kind::Newtype(Box::new(field)),
        );
        (self.plan[item].element, self.plan[item].documentation) = (Some(id), element.documentation.clone());
        self.plan.elements.insert(id, item);
    }

    /// The field for an element particle, named but not yet unique.
    pub(super) fn element_field(&mut self, id: ElementId, occurs: Occurs, owner: &Context) -> Field {
        let element = &self.model[id];
        match self.group_for(id) {
            Some(group) => Field {
                documentation: element.documentation.clone(),
                ..Field::new(snake_case(&stem(&element.name.local)), Xml::Group(id), occurs, Ty::Item(group))
            },
            None => {
                let aliases =
                    self.members(id).into_iter().filter(|&member| member != id && self.is_aliased(id));
                let aliases = aliases.map(|member| self.model[member].name.local.clone()).collect();
                Field { aliases, ..self.plain_element(id, occurs, owner) }
            }
        }
    }

    /// The field for an element itself, without what may stand for it.
    fn plain_element(&mut self, id: ElementId, occurs: Occurs, owner: &Context) -> Field {
        let element = &self.model[id];
        let context = if element.is_global {
            Context { name: pascal_case(&element.name.local), path: format!("{}/", element.name.local) }
        } else {
            owner.within(&element.name.local)
        };
        let ty = self.narrowed(id).unwrap_or_else(|| self.content(element.type_id, &context));
        let definition = &self.model[element.type_id];
        Field {
            default: element.preset.as_ref().map(|preset| preset.literal.text.clone()),
            constraints: definition
                .datatype()
                .filter(|_| definition.is_simple)
                .map(|datatype| super::values::constraints(datatype))
                .unwrap_or_default(),
            documentation: element.documentation.clone(),
            ..Field::new(
                snake_case(&element.name.local),
                Xml::Element(id),
                occurs,
                if element.is_nillable { Ty::Nillable(Box::new(ty)) } else { ty },
            )
        }
    }

    /// The Rust type for the content of an element.
    pub(super) fn content(&mut self, id: TypeId, context: &Context) -> Ty {
        match self.model[id].datatype().filter(|_| self.model[id].is_simple) {
            Some(datatype) => {
                let value = self.value(id, datatype, context);
                self.plan.values.entry(id).or_insert(value).clone()
            }
            None if id == TypeId::ANY_TYPE => Ty::Runtime("AnyContent"),
            None => self.property(id).unwrap_or_else(|| Ty::Item(self.struct_for(id, context))),
        }
    }

    fn property(&mut self, id: TypeId) -> Option<Ty> {
        let (object, has_link) =
            property_pattern(self.model, id).filter(|_| !self.namesakes.contains_key(&id))?;
        let type_id = self.model[object].type_id;
        let is_struct = self.namesakes.get(&type_id) == Some(&object)
            && !self.is_aliased(object)
            && self.model[object].preset.is_none();
        let item = self.group_for(object).or_else(|| {
            is_struct.then(|| self.struct_for(type_id, &Context::of(&self.model[object].name)))
        })?;
        Some(if has_link { Ty::Property(item) } else { Ty::Inline(item) })
    }

    /// In 1.0 and 2.0, `cityObjectMember` is declared to hold any GML feature. Typing it so would hide every building.
    fn narrowed(&mut self, id: ElementId) -> Option<Ty> {
        let element = &self.model[id];
        let holds_any = self.model[element.type_id]
            .name
            .as_ref()
            .is_some_and(|name| &*name.local == "FeaturePropertyType");
        if !(holds_any && &*element.name.local == "cityObjectMember" && is_old_core(&element.name)) {
            return None;
        }
        self.group_for(
            *self.model.global_elements.get(&QName::new(element.name.namespace.clone(), "_CityObject"))?,
        )
        .map(Ty::Property)
    }

    /// The concrete elements that may stand for this one, as far as the current unit sees them.
    fn members(&self, head: ElementId) -> Vec<ElementId> {
        let mut members = self.model.substitutes(head);
        members.retain(|&member| {
            !self.model[member].is_abstract
                && (member == head
                    || self
                        .unit_of(&self.model[member].name)
                        .is_some_and(|unit| self.plan.sees(self.unit, unit)))
        });
        members.sort_by_key(|&member| {
            (
                member != head,
                self.plan.module_of(&self.model[member].name.namespace),
                &self.model[member].name,
            )
        });
        members
    }

    /// GML has second names for some properties, such as `outerBoundaryIs` for `exterior`. They share one field.
    fn is_aliased(&self, id: ElementId) -> bool {
        let (head, members) = (&self.model[id], self.members(id));
        let is_alike = |&member: &ElementId| {
            self.model[member].name.namespace == head.name.namespace
                && self.model[member].type_id == head.type_id
        };
        members.len() > 1
            && super::fields::is_gml(&head.name)
            && head.name.local.starts_with(char::is_lowercase)
            && members.iter().all(is_alike)
    }

    /// The enum for an element and all that may stand for it; `None` if a plain field will do.
    pub(super) fn group_for(&mut self, head: ElementId) -> Option<ItemId> {
        let element = &self.model[head];
        let newest = self.plan.groups.get(&head).and_then(|groups| {
            groups.iter().copied().rfind(|&group| self.plan.sees(self.unit, self.plan.unit_of(group)))
        });
        let has_own_members = || {
            self.members(head)
                .iter()
                .any(|&member| member != head && self.unit_of(&self.model[member].name) == Some(self.unit))
        };
        // An abstract element has one enum for everyone. A concrete one gets a new enum in each unit that extends it.
        let is_needed = match newest {
            Some(group) => !element.is_abstract && self.plan.unit_of(group) != self.unit && has_own_members(),
            None => element.is_abstract || (element.is_global && has_own_members() && !self.is_aliased(head)),
        };
        if !is_needed {
            return newest;
        }
        let name = pascal_case(&stem(&element.name.local));
        let mut names = vec![name.clone(), format!("Abstract{name}"), format!("Any{name}")];
        if !element.is_abstract {
            names = if element.name.local.starts_with(char::is_lowercase) {
                vec![name.clone(), format!("Any{name}")]
            } else {
                vec![format!("Any{name}")]
            };
        }
        let wish = Wish { names, rank: Rank::Group as u8, identity: format!("Group {}", element.name) };
        let summary = format!("`{}` or what may stand for it.", self.plan.spell(&element.name));
        let summary = if element.is_abstract {
            format!("What may stand for `{}`.", self.plan.spell(&element.name))
        } else {
            summary
        };
        let item = self.plan.add_item(
            self.module_for(&element.name.namespace),
            wish,
            summary,
            Kind::Choice(Choice { head: Some(head), ..Choice::default() }),
        );
        self.plan[item].documentation.clone_from(&element.documentation);
        self.plan.groups.entry(head).or_default().push(item);
        self.open_groups.push_back((item, head));
        Some(item)
    }

    pub(super) fn fill_group(&mut self, item: ItemId, head: ElementId) {
        let (model, members) = (self.model, self.members(head));
        let wish = |&member: &ElementId| {
            let name = &model[member].name;
            let module = self
                .plan
                .module_of(&name.namespace)
                .and_then(|module| self.plan[module].path.last())
                .map_or("", String::as_str);
            let (plain, qualified) =
                (pascal_case(&name.local), pascal_case(&format!("{module} {}", name.local)));
            // Where modules share a name, such as WallSurface, none has more right to it than another.
            let is_shared = members.iter().any(|&other| {
                model[other].name.local == name.local && model[other].name.namespace != name.namespace
            });
            let names = if is_shared && name.namespace != model[head].name.namespace {
                vec![qualified]
            } else {
                vec![plain, qualified]
            };
            Wish { names, rank: 0, identity: name.to_string() }
        };
        let wishes: Vec<Wish> = members.iter().map(wish).collect();
        let names = grant(&wishes.iter().collect::<Vec<_>>(), ["Extension", "Self"].map(String::from));
        let context = Context::of(&model[head].name);
        let mut variants: Vec<Field> = members
            .iter()
            .zip(names)
            .map(|(&member, name)| Field { name, ..self.plain_element(member, Occurs::ONCE, &context) })
            .collect();
        let mut heads = vec![model[head].name.clone()];
        if is_old_core(&model[head].name) && &*model[head].name.local == "_CityObject" {
            heads.extend(model[head].head.map(|feature| model[feature].name.clone()));
        }
        variants.push(Field::new(
            "Extension",
            Xml::Extension { heads, is_abstract: model[head].is_abstract },
            Occurs::ONCE,
            Ty::EXTENSION,
        ));
        self.plan[item].kind =
            Kind::Choice(Choice { head: Some(head), blank: variants.len() - 1, variants, common: None });
    }
}

fn is_old_core(name: &QName) -> bool {
    matches!(Module::of_namespace(&name.namespace), Some((Module::Core, Version::V1 | Version::V2)))
}
