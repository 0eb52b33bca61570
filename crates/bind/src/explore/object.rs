//! A struct of any generated type: its fields by their names in XML, and the objects directly within it.

use std::any::Any;

use cityschema_gml::{Class, GenericKind};

use crate::Error;
use crate::extras::Origin;
use crate::read::Probe;
use crate::reflect::{
    Constraint, Field, Layout, Meaning, Node, Object, Shape, Term, TypeInfo, downcast, is_gml, items,
};

/// A generated struct of any type.
#[derive(Clone, Copy)]
pub struct AnyObject<'a>(pub(super) &'a dyn Object);

/// Picks a field by what it stands for in XML. The names are local names.
#[derive(Clone, Copy)]
pub(super) enum Selector {
    Text,
    Attribute(&'static str),
    Element(&'static str),
}

impl Selector {
    /// The index of the first such field of a type.
    pub fn position(self, info: &TypeInfo) -> Option<usize> {
        info.fields.iter().position(|field| self.matches(field))
    }

    pub fn matches(self, field: &Field) -> bool {
        match (self, field.term) {
            (Self::Text, Term::Text) => true,
            (Self::Attribute(local), Term::Attribute(name)) => name.local == local,
            (Self::Element(local), Term::Element(name)) => name.local == local,
            _ => false,
        }
    }
}

/// Tells the objects of a model apart. The address alone does not, since a struct can share it with one of its fields.
#[derive(Debug, PartialEq, Eq, Hash)]
pub(super) struct Identity {
    address: usize,
    type_name_address: usize,
}

/// An object within another, with the name of the element that it is written as.
#[derive(Clone, Copy, Debug)]
pub(super) struct Child<'a> {
    /// `None` for a nested sequence, which is no element.
    name: Option<ElementName<'a>>,
    pub object: AnyObject<'a>,
}

#[derive(Clone, Copy, Debug)]
struct ElementName<'a> {
    namespace: &'a str,
    local: &'a str,
}

impl ElementName<'static> {
    fn of(field: &Field) -> Option<Self> {
        let Term::Element(name) = field.term else { return None };
        Some(Self { namespace: name.namespace, local: name.local })
    }
}

impl<'a> Child<'a> {
    pub fn nameless(object: AnyObject<'a>) -> Self {
        Self { name: None, object }
    }

    pub fn local_name(self) -> Option<&'a str> {
        Some(self.name?.local)
    }

    /// For finding the field of another object that takes it.
    pub fn probe(self) -> Option<Probe<'a>> {
        let ElementName { namespace, local } = self.name?;
        Some(Probe { namespace, local, heads: &[], is_guessed: false })
    }

    pub fn has_local_name(self, local: &str) -> bool {
        self.name.is_some_and(|name| name.local == local)
    }

    /// Whether it is this element of GML, in either version.
    pub fn is_gml_element(self, local: &str) -> bool {
        self.name.is_some_and(|name| name.local == local && is_gml(name.namespace))
    }
}

impl<'a> AnyObject<'a> {
    /// The object, if it is a `T`.
    pub fn get<T: Any>(self) -> Option<&'a T> {
        downcast(self.0)
    }

    /// The name of its Rust type, without the module.
    pub fn type_name(self) -> &'static str {
        self.0.info().name
    }

    /// The namespace of its XML type.
    pub fn namespace(self) -> &'static str {
        self.0.info().namespace
    }

    /// Its `gml:id`.
    pub fn id(self) -> Option<&'a str> {
        let is_id = |field: &Field| {
            matches!(field.term, Term::Attribute(_)) && matches!(field.rare.constraints, [Constraint::Id])
        };
        let id = match self.0.info().fields.iter().position(is_id) {
            Some(index) => downcast::<String>(self.first_item(index)?)?,
            None => self.undeclared_id()?,
        };
        Some(id.trim_ascii())
    }

    /// The `gml:id` of a type that has no field for it, such as the content of an unknown element.
    fn undeclared_id(self) -> Option<&'a String> {
        let attributes = self.0.extras()?.attributes();
        let id = attributes
            .iter()
            .find(|attribute| attribute.name.local() == "id" && is_gml(attribute.name.namespace()))?;
        Some(&id.value)
    }

    pub(crate) fn class(self) -> Class {
        match self.0.info().meaning() {
            Meaning::Class(class) => class,
            Meaning::GenericAttribute(_) => Class::Other,
        }
    }

    /// Its kind, if it is a generic attribute.
    pub(super) fn generic_kind(self) -> Option<GenericKind> {
        match self.0.info().meaning() {
            Meaning::GenericAttribute(kind) => Some(kind),
            Meaning::Class(_) => None,
        }
    }

    /// Whether it is a `Property` or an `Inline`.
    fn is_wrapper(self) -> bool {
        self.0.info().layout == Layout::Wrapper
    }

    /// Whether it is a `Property` whose `object`, which is its first field, is `None`.
    pub(super) fn is_empty_property(self) -> bool {
        self.is_wrapper() && self.first_item(0).is_none()
    }

    pub(super) fn identity(self) -> Identity {
        Identity {
            address: std::ptr::from_ref(self.0).addr(),
            type_name_address: self.type_name().as_ptr().addr(),
        }
    }

    /// The first item of a field. `None` if the type has no such field, or if it is empty.
    pub(super) fn field(self, selector: Selector) -> Option<&'a dyn Node> {
        self.first_item(selector.position(self.0.info())?)
    }

    fn first_item(self, index: usize) -> Option<&'a dyn Node> {
        items(&self.0.info().fields[index], self.0.field(index)).next()
    }

    /// Like [`Self::field`], if the item is a `T`.
    pub(super) fn value<T: Any>(self, selector: Selector) -> Option<&'a T> {
        downcast(self.field(selector)?)
    }

    /// The value of an attribute as XML has it, whatever its Rust type.
    pub(super) fn attribute_text(self, local: &'static str) -> Option<String> {
        self.text(Selector::Attribute(local))
    }

    /// The same for any field with a simple value.
    pub(super) fn text(self, selector: Selector) -> Option<String> {
        let Shape::Value(value) = self.field(selector)?.shape() else { return None };
        let mut text = String::new();
        value.format(&mut text);
        Some(text)
    }

    pub(super) fn href(self) -> Option<&'a str> {
        self.value::<String>(Selector::Attribute("href")).map(String::as_str)
    }

    /// All items of a field.
    pub(super) fn items(self, selector: Selector) -> impl Iterator<Item = &'a dyn Node> {
        let info = self.0.info();
        selector
            .position(info)
            .into_iter()
            .flat_map(move |index| items(&info.fields[index], self.0.field(index)))
    }

    /// The children of this name that are plain text.
    pub(super) fn strings(self, local: &'static str) -> impl Iterator<Item = &'a str> {
        self.items(Selector::Element(local)).filter_map(downcast::<String>).map(String::as_str)
    }

    /// A list of numbers, which may be the text of a struct.
    pub(super) fn numbers(self, selector: Selector) -> Option<&'a [f64]> {
        let node = self.field(selector)?;
        downcast::<Vec<f64>>(node).or_else(|| first_object(node)?.value(Selector::Text)).map(Vec::as_slice)
    }

    /// The children of this name that are structs or properties.
    pub(super) fn children(self, local: &str) -> Vec<Self> {
        let mut children = Vec::new();
        self.for_each_named_child(&mut |child| {
            if child.has_local_name(local) {
                children.push(child.object);
            }
        });
        children
    }

    pub(super) fn child(self, local: &str) -> Option<Self> {
        self.children(local).first().copied()
    }

    pub(crate) fn origin(self) -> Option<&'a Origin> {
        self.0.extras()?.origin()
    }

    pub(crate) fn info(self) -> &'static TypeInfo {
        self.0.info()
    }

    pub(super) fn error(self, problem: &str) -> Error {
        let position = self.origin().and_then(|origin| origin.position);
        Error::invalid(problem).within(|| self.type_name().into()).in_object(self.id(), position)
    }

    /// Visits the objects directly within it, wrappers included.
    pub(super) fn for_each_child(self, visit: &mut dyn FnMut(Self)) {
        for_each_child_node(self.0, |node| for_each_object(node, visit));
    }

    /// Like [`Self::for_each_child`], and also works out the name of each element.
    pub(super) fn for_each_named_child(self, visit: &mut dyn FnMut(Child<'a>)) {
        for (index, field) in self.0.info().fields.iter().enumerate() {
            if field.is_child() {
                for_each_named_object(self.0.field(index), ElementName::of(field), visit);
            }
        }
        if let Some(extras) = self.0.extras() {
            for element in extras.elements() {
                for_each_named_object(element, None, visit);
            }
        }
    }

    pub(super) fn first_child(self) -> Option<Self> {
        let mut first = None;
        self.for_each_child(&mut |child| first = first.or(Some(child)));
        first
    }
}

impl std::fmt::Debug for AnyObject<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        crate::reflect::debug(self.0, f)
    }
}

/// Visits each field that holds child elements, and then each child element that has no field.
pub(super) fn for_each_child_node<'a>(object: &'a dyn Object, mut visit: impl FnMut(&'a dyn Node)) {
    for (index, field) in object.info().fields.iter().enumerate() {
        if field.is_child() {
            visit(object.field(index));
        }
    }
    if let Some(extras) = object.extras() {
        for element in extras.elements() {
            visit(element);
        }
    }
}

/// Visits the outermost objects in a node.
pub(super) fn for_each_object<'a>(node: &'a dyn Node, visit: &mut dyn FnMut(AnyObject<'a>)) {
    match node.shape() {
        Shape::Object(object) => visit(AnyObject(object)),
        Shape::Choice(choice) => for_each_object(choice.payload(), visit),
        Shape::Slot(slot) => {
            for item in slot.iter() {
                for_each_object(item, visit);
            }
        }
        Shape::Extension(extension) => for_each_object(extension.node(), visit),
        Shape::Nillable(Ok(value)) => for_each_object(value, visit),
        Shape::Value(_) | Shape::Nillable(Err(_)) => {}
    }
}

/// Like [`for_each_object`]. `name` is that of the node's field; a variant and an extension know their own.
fn for_each_named_object<'a>(
    node: &'a dyn Node,
    name: Option<ElementName<'a>>,
    visit: &mut dyn FnMut(Child<'a>),
) {
    match node.shape() {
        Shape::Object(object) => visit(Child { name, object: AnyObject(object) }),
        Shape::Choice(choice) => {
            let (number, payload) = choice.get();
            for_each_named_object(payload, ElementName::of(choice.info().variant(number)), visit);
        }
        Shape::Slot(slot) => {
            for item in slot.iter() {
                for_each_named_object(item, name, visit);
            }
        }
        Shape::Extension(extension) => {
            let name = ElementName { namespace: extension.namespace(), local: extension.local_name() };
            for_each_named_object(extension.node(), Some(name), visit);
        }
        Shape::Nillable(Ok(value)) => for_each_named_object(value, name, visit),
        Shape::Value(_) | Shape::Nillable(Err(_)) => {}
    }
}

/// The first object in a node or, if that is a property, the object that it holds.
pub(crate) fn first_object(node: &dyn Node) -> Option<AnyObject<'_>> {
    let mut first = None;
    for_each_object(node, &mut |object| first = first.or(Some(object)));
    let object = first?;
    if object.is_wrapper() { object.first_child() } else { Some(object) }
}
