//! The fields of a complex type: the inherited ones first, then its text, its children and its attributes.

use std::mem::discriminant;

use cityschema_xsd::model::{Attribute, Content, Method, Occurs, TypeId};

use super::Planner;
use super::facets::constraints;
use super::naming::{NameContext, Rank};
use super::particles::{Part, Shape, simplify};
use crate::names::{NameCandidates, assign_names, pascal_case, snake_case, stem};
use crate::plan::units::WITHOUT_MODULE;
use crate::plan::{Choice, Field, ItemId, Kind, Role, Struct, Ty, Xml};

/// A nested group is named after all its parts, as in `a_or_b`, if it has no more than this many.
const MAX_JOINED_PARTS: usize = 3;
/// A longer name than this, in bytes, gives way to one after the first part alone.
const MAX_JOINED_LENGTH: usize = 40;
/// How many numbered names a field tries before it takes one with a hash.
const MAX_NUMBERED_NAMES: usize = 50;

impl Planner<'_> {
    /// A type's fields as the current unit sees them: an inherited field whose substitution group the unit has
    /// extended holds the unit's enum.
    pub(super) fn fields_in_unit(&mut self, id: TypeId, context: &NameContext) -> Vec<Field> {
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

    /// A type's fields. They are planned once, so that all derived types share the items that they need.
    fn fields_of(&mut self, id: TypeId, context: &NameContext) -> Vec<Field> {
        if let Some(known) = self.plan.fields.get(&id) {
            return known.clone();
        }
        // A base type may be planned for a type of another module, but the items for its fields go beside it.
        let name = self.model[id].name.as_ref();
        let outer_module = self.module;
        self.module = self.module_for(name);
        let fields = self.plan_fields(id, &context.for_type(name));
        self.module = outer_module;

        self.plan.fields.insert(id, fields.clone());
        fields
    }

    fn plan_fields(&mut self, id: TypeId, context: &NameContext) -> Vec<Field> {
        let definition = &self.model[id];
        let base = definition.lineage.base;
        // A restriction states its whole content again, so only an extension starts from the fields of its base.
        let is_extension = definition.lineage.method == Method::Extension && !self.model[base].is_simple;
        let inherited = if is_extension { self.fields_of(base, context) } else { Vec::new() };
        let particle = if is_extension { definition.own_particle.as_ref() } else { definition.particle() };

        let mut declared = Vec::new();
        let inherits_text = inherited.iter().any(|field| matches!(field.xml, Xml::Text { .. }));
        if !inherits_text && let Some(text) = self.text_field(id, context) {
            declared.push(text);
        }
        if let Some(content) = particle.and_then(simplify) {
            declared.extend(self.part_fields(content.flatten(), context));
        }
        for attribute in &definition.attributes {
            let xml = Xml::Attribute(attribute.name.clone());
            if inherited.iter().all(|field| field.xml != xml) {
                declared.push(self.attribute_field(attribute, context));
            }
        }

        // The emitter adds a field `extras` to the struct.
        let taken = inherited.iter().map(|field| field.name.clone()).chain(["extras".into()]);
        self.make_names_unique(&mut declared, taken);
        let mut fields = inherited;
        fields.extend(declared);
        fields
    }

    fn text_field(&mut self, id: TypeId, context: &NameContext) -> Option<Field> {
        match &self.model[id].content {
            Content::Simple(datatype) => {
                let ty = self.value_type(id, datatype, &context.within("value"));
                let mut field = Field::new("value", Xml::Text { is_mixed: false }, Occurs::ONCE, ty);
                field.constraints = constraints(datatype);
                Some(field)
            }
            Content::Elements { is_mixed: true, .. } => {
                Some(Field::new("value", Xml::Text { is_mixed: true }, Occurs::ONCE, Ty::STRING))
            }
            Content::Elements { is_mixed: false, .. } | Content::Empty => None,
        }
    }

    fn attribute_field(&mut self, attribute: &Attribute, context: &NameContext) -> Field {
        let name = &attribute.name;
        let min = if attribute.is_required { 1 } else { 0 };
        let occurs = Occurs { min, max: Some(1) };
        let mut field = Field::new(snake_case(&name.local), Xml::Attribute(name.clone()), occurs, Ty::STRING);
        field.default = attribute.preset.as_ref().map(|preset| preset.literal.text.clone());
        field.documentation.clone_from(&attribute.documentation);
        if let Some(datatype) = self.model[attribute.type_id].datatype() {
            field.constraints = constraints(datatype);
            if !WITHOUT_MODULE.contains(&&*name.namespace) {
                field.ty = self.value_type(attribute.type_id, datatype, &context.within(&name.local));
            }
        }
        field
    }

    fn part_fields(&mut self, parts: Vec<Part>, owner: &NameContext) -> Vec<Field> {
        parts.into_iter().map(|part| self.part_field(part, owner)).collect()
    }

    fn part_field(&mut self, part: Part, owner: &NameContext) -> Field {
        let Part { occurs, shape } = part;
        let name = self.part_name(&shape);
        let item = match shape {
            Shape::Element(id) => return self.element_field(id, occurs, owner),
            Shape::Any(wildcard) => return Field::new(name, Xml::Any(wildcard), occurs, Ty::EXTENSION),
            Shape::Sequence(parts) => self.add_nested_sequence(&name, parts, owner),
            Shape::Choice(parts) => self.add_nested_choice(&name, parts, owner),
        };
        Field::new(name, Xml::Nested, occurs, Ty::Item(item))
    }

    fn add_nested_sequence(&mut self, name: &str, parts: Vec<Part>, owner: &NameContext) -> ItemId {
        let mut fields = self.part_fields(parts, owner);
        self.make_names_unique(&mut fields, []);
        let candidates = owner.within(name).candidates(Rank::Nested, "Group");
        let summary = format!("Children that come together in `{}`.", owner.path);
        let kind = Kind::Struct(Struct { fields, ..Struct::default() });
        self.plan.add_item(self.module, candidates, summary, kind)
    }

    fn add_nested_choice(&mut self, name: &str, parts: Vec<Part>, owner: &NameContext) -> ItemId {
        let mut variants = self.part_fields(parts, owner);
        for variant in &mut variants {
            variant.name = pascal_case(&variant.name);
        }
        self.make_names_unique(&mut variants, ["Self".into()]);
        let candidates = owner.within(name).candidates(Rank::Nested, "Choice");
        let summary = format!("A choice of children in `{}`.", owner.path);
        let kind = Kind::Choice(Choice { variants, ..Choice::default() });
        self.plan.add_item(self.module, candidates, summary, kind)
    }

    /// A part is named after what it holds, never by its position, so that its name survives changes around it.
    fn part_name(&self, shape: &Shape) -> String {
        match shape {
            Shape::Element(id) => snake_case(&stem(&self.model[*id].name.local)),
            Shape::Any(_) => "any".into(),
            Shape::Sequence(parts) => joined_name(&self.part_names(parts), "_and_", "group"),
            Shape::Choice(parts) => {
                let branches = self.part_names(parts);
                match self.customary_choice_name(&branches) {
                    Some(name) => name.into(),
                    None => joined_name(&branches, "_or_", "choice"),
                }
            }
        }
    }

    /// The names of parts, without the underscore that follows a keyword.
    fn part_names(&self, parts: &[Part]) -> Vec<String> {
        parts.iter().map(|part| self.part_name(&part.shape).trim_end_matches('_').to_owned()).collect()
    }

    /// A short name for those choices of the official schemas that users meet most.
    fn customary_choice_name(&self, branches: &[String]) -> Option<&'static str> {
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

    /// The first field of a name keeps it. Another is told apart by its prefix, its kind, or a number.
    fn make_names_unique(&self, fields: &mut [Field], taken: impl IntoIterator<Item = String>) {
        let candidates: Vec<NameCandidates> =
            (0..fields.len()).map(|index| self.field_name_candidates(fields, index)).collect();
        for (field, name) in fields.iter_mut().zip(assign_names(&candidates, taken)) {
            field.name = name;
        }
    }

    fn field_name_candidates(&self, fields: &[Field], index: usize) -> NameCandidates {
        let field = &fields[index];
        let name = &field.name;
        let is_variant = name.starts_with(char::is_uppercase);
        let to_identifier = if is_variant { pascal_case } else { snake_case };
        let mut names = vec![name.clone()];

        // A field that repeats the name and the kind of an earlier one just gets a number.
        let is_repeat = fields[..index]
            .iter()
            .any(|earlier| earlier.name == *name && discriminant(&earlier.xml) == discriminant(&field.xml));
        if !is_repeat {
            let (prefix, kind) = match &field.xml {
                Xml::Attribute(attribute) => (self.plan.prefix_of(attribute), "attribute"),
                Xml::Element(id) | Xml::Group(id) => (self.plan.prefix_of(&self.model[*id].name), "element"),
                _ => (None, "part"),
            };
            if let Some(prefix) = prefix {
                names.push(to_identifier(&format!("{prefix} {name}")));
            }
            names.push(to_identifier(&format!("{name} {kind}")));
        }
        for number in (2..).take(fields.len().min(MAX_NUMBERED_NAMES)) {
            names.push(to_identifier(&format!("{name} {number}")));
        }
        // Identities are compared as text, so the zeros keep the fields in their order.
        NameCandidates { names, rank: 0, identity: format!("{index:05}") }
    }
}

/// All names with `separator` between them or, if that is too long, the first name with `suffix`.
fn joined_name(names: &[String], separator: &str, suffix: &str) -> String {
    let joined = names.join(separator);
    if names.len() <= MAX_JOINED_PARTS && joined.len() <= MAX_JOINED_LENGTH {
        return snake_case(&joined);
    }
    let first = names.first().map_or("", String::as_str);
    snake_case(&format!("{first}_{suffix}"))
}
