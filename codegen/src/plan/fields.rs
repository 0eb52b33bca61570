//! The fields of a complex type: the inherited ones first, then its text, its children and its attributes.

use cityschema_schemas::namespaces::{GML_3_1, GML_3_2};
use cityschema_xsd::QName;
use cityschema_xsd::model::{Attribute, Content, Method, Occurs, TypeId};

use super::particles::{Part, Shape, in_sequence, simplify};
use super::planner::{Context, Planner, Rank};
use super::units::WITHOUT_MODULE;
use super::values::constraints;
use super::{Choice, Field, Kind, Role, Struct, Ty, Xml};
use crate::names::{Wish, grant, pascal_case, snake_case};

pub(super) fn is_gml(name: &QName) -> bool {
    matches!(&*name.namespace, GML_3_1 | GML_3_2)
}

impl Planner<'_> {
    /// A type's fields, with the inherited substitution groups that the current unit has extended.
    pub(super) fn fields_in_unit(&mut self, id: TypeId, context: &Context) -> Vec<Field> {
        let mut fields = self.fields_of(id, context);
        for field in &mut fields {
            if let Xml::Element(element) | Xml::Group(element) = field.xml
                && let Some(group) = self.group_for(element)
            {
                *field = Field {
                    documentation: field.documentation.take(),
                    ..Field::new(&field.name, Xml::Group(element), field.occurs, Ty::Item(group))
                };
            }
        }
        fields
    }

    fn fields_of(&mut self, id: TypeId, context: &Context) -> Vec<Field> {
        if let Some(known) = self.plan.fields.get(&id) {
            return known.clone();
        }
        let definition = &self.model[id];
        let (outer, context) =
            (self.home, definition.name.as_ref().map_or_else(|| context.clone(), Context::of));
        self.home = definition.name.as_ref().map_or(outer, |name| self.module_for(&name.namespace));
        let base = definition.lineage.base;
        let extends = definition.lineage.method == Method::Extension && !self.model[base].is_simple;
        let mut fields = if extends { self.fields_of(base, &context) } else { Vec::new() };
        let mut own = Vec::new();
        if !fields.iter().any(|field| matches!(field.xml, Xml::Text { .. })) {
            own.extend(self.text_field(id, &context));
        }
        let particle = if extends { definition.own_particle.as_ref() } else { definition.particle() };
        for part in particle.and_then(simplify).into_iter().flat_map(in_sequence) {
            own.push(self.part_field(part, &context));
        }
        let is_new = |attribute: &&Attribute| {
            !fields.iter().any(|field| field.xml == Xml::Attribute(attribute.name.clone()))
        };
        for attribute in definition.attributes.iter().filter(is_new) {
            own.push(self.attribute_field(attribute, &context));
        }
        self.make_unique(&mut own, fields.iter().map(|field| field.name.clone()).chain(["extras".into()]));
        fields.extend(own);
        self.home = outer;
        self.plan.fields.insert(id, fields.clone());
        fields
    }

    fn text_field(&mut self, id: TypeId, context: &Context) -> Option<Field> {
        match &self.model[id].content {
            Content::Simple(datatype) => {
                let ty = self.value(id, datatype, &context.within("value"));
                Some(Field {
                    constraints: constraints(datatype),
                    ..Field::new("value", Xml::Text { is_mixed: false }, Occurs::ONCE, ty)
                })
            }
            Content::Elements { is_mixed: true, .. } => {
                Some(Field::new("value", Xml::Text { is_mixed: true }, Occurs::ONCE, Ty::STRING))
            }
            _ => None,
        }
    }

    fn attribute_field(&mut self, attribute: &Attribute, context: &Context) -> Field {
        let datatype = self.model[attribute.type_id].datatype();
        let ty = match datatype.filter(|_| !WITHOUT_MODULE.contains(&&*attribute.name.namespace)) {
            Some(datatype) => self.value(attribute.type_id, datatype, &context.within(&attribute.name.local)),
            None => Ty::STRING,
        };
        let occurs = Occurs { min: attribute.is_required.into(), max: Some(1) };
        Field {
            default: attribute.preset.as_ref().map(|preset| preset.literal.text.clone()),
            constraints: datatype.map(|datatype| constraints(datatype)).unwrap_or_default(),
            documentation: attribute.documentation.clone(),
            ..Field::new(
                snake_case(&attribute.name.local),
                Xml::Attribute(attribute.name.clone()),
                occurs,
                ty,
            )
        }
    }

    fn part_field(&mut self, (occurs, shape): Part, owner: &Context) -> Field {
        let name = self.part_name(&shape);
        let context = owner.within(&name);
        let (kind, suffix, summary) = match shape {
            Shape::Element(id) => return self.element_field(id, occurs, owner),
            Shape::Any(wildcard) => return Field::new(name, Xml::Any(wildcard), occurs, Ty::EXTENSION),
            Shape::Sequence(parts) => {
                let mut fields: Vec<Field> =
                    parts.into_iter().map(|part| self.part_field(part, owner)).collect();
                self.make_unique(&mut fields, []);
                (
                    Kind::Struct(Struct { fields, ..Struct::default() }),
                    "Group",
                    "Children that come together in",
                )
            }
            Shape::Choice(parts) => {
                let mut variants: Vec<Field> =
                    parts.into_iter().map(|part| self.part_field(part, owner)).collect();
                variants.iter_mut().for_each(|variant| variant.name = pascal_case(&variant.name));
                self.make_unique(&mut variants, ["Self".into()]);
                (Kind::Choice(Choice { variants, ..Choice::default() }), "Choice", "A choice of children in")
            }
        };
        let item = self.plan.add_item(
            self.home,
            context.wish(Rank::Nested, suffix),
            format!("{summary} `{}`.", owner.path),
            kind,
        );
        Field::new(name, Xml::Nested, occurs, Ty::Item(item))
    }

    /// Named after what it holds, never by a number.
    fn part_name(&self, shape: &Shape) -> String {
        let (parts, joint, ending) = match shape {
            Shape::Element(id) => return snake_case(&crate::names::stem(&self.model[*id].name.local)),
            Shape::Any(_) => return "any".into(),
            Shape::Sequence(parts) => (parts, "_and_", "group"),
            Shape::Choice(parts) => (parts, "_or_", "choice"),
        };
        let names: Vec<String> =
            parts.iter().map(|(_, inner)| self.part_name(inner).trim_end_matches('_').to_owned()).collect();
        let joined = Some(names.join(joint)).filter(|joined| names.len() <= 3 && joined.len() <= 40);
        let usual = self.usual_name(&names).filter(|_| ending == "choice");
        snake_case(
            &usual
                .map(String::from)
                .or(joined)
                .unwrap_or_else(|| format!("{}_{ending}", names.first().map_or("", String::as_str))),
        )
    }

    /// What people call the choices of the official schemas that they meet most.
    fn usual_name(&self, branches: &[String]) -> Option<&'static str> {
        let has = |name: &str| branches.iter().any(|branch| branch == name);
        match self.role() {
            Role::Gml if has("pos_list") => Some("points"),
            Role::Gml if has("pos") && has("point_property") => Some("positions"),
            Role::Gml if has("lower_corner_and_upper_corner") => Some("corners"),
            Role::Gml if has("pos") && has("coordinates") => Some("position"),
            Role::CityGml(_) if has("city_object_member") => Some("member"),
            _ => None,
        }
    }

    /// The first of a name keeps it. Another is told apart by its prefix, its kind, or its number.
    fn make_unique(&self, fields: &mut [Field], taken: impl IntoIterator<Item = String>) {
        let wish = |(index, field): (usize, &Field)| {
            let case = if field.name.starts_with(char::is_uppercase) { pascal_case } else { snake_case };
            let (name, kind) = match &field.xml {
                Xml::Attribute(name) => (Some(name), "attribute"),
                Xml::Element(id) | Xml::Group(id) => (Some(&self.model[*id].name), "element"),
                _ => (None, "part"),
            };
            let is_repeat = fields[..index].iter().any(|earlier| {
                earlier.name == field.name
                    && std::mem::discriminant(&earlier.xml) == std::mem::discriminant(&field.xml)
            });
            let prefix = name
                .filter(|name| !name.namespace.is_empty())
                .and_then(|name| self.plan.prefixes.get(&name.namespace));
            let told_apart = prefix
                .map(|prefix| format!("{prefix} {}", field.name))
                .into_iter()
                .chain([format!("{} {kind}", field.name)])
                .filter(|_| !is_repeat);
            let numbered = (2..fields.len().min(50) + 2).map(|number| format!("{} {number}", field.name));
            let names = std::iter::once(field.name.clone())
                .chain(told_apart.chain(numbered).map(|name| case(&name)))
                .collect();
            Wish { names, rank: 0, identity: format!("{index:05}") }
        };
        let wishes: Vec<Wish> = fields.iter().enumerate().map(wish).collect();
        let names = grant(&wishes.iter().collect::<Vec<_>>(), taken);
        fields.iter_mut().zip(names).for_each(|(field, name)| field.name = name);
    }
}
