//! Looking around in a model: walking it, finding objects by id, and reading polygons and generic attributes.

mod generics;
mod hooks;
mod ids;
mod polygons;

use std::any::Any;

use crate::Extension;
use crate::reflect::{Constraint, Layout, Node, Object, Shape, ShapeMut, Term, downcast, items};
pub use generics::{GenericAttributes, GenericValue};
pub use hooks::{add_extension, extensions};
pub use ids::IdIndex;
pub use polygons::PolygonView;

/// A generated struct of any type.
#[derive(Clone, Copy)]
pub struct AnyObject<'a>(&'a dyn Object);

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
        let mut fields = self.0.info().fields.iter().enumerate();
        let declared = fields.find(|(_, field)| {
            matches!((field.term, field.rare.constraints), (Term::Attribute(_), [Constraint::Id]))
        });
        let id = match declared {
            Some((index, field)) => downcast::<String>(items(field, self.0.field(index)).next()?)?,
            None => {
                let mut kept = self.0.extras()?.attributes().iter();
                &kept
                    .find(|attribute| attribute.name.local() == "id" && is_gml(attribute.name.namespace()))?
                    .value
            }
        };
        Some(id.trim_ascii())
    }

    /// The polygons within it, as [`Explore::polygons`] finds them.
    pub fn polygons(self) -> impl Iterator<Item = PolygonView<'a>> {
        polygons::find(self.0, None).into_iter()
    }

    /// A field by its Rust name, unwrapped if it is optional.
    fn field(self, name: &str) -> Option<&'a dyn Node> {
        let (index, field) = self.0.info().fields.iter().enumerate().find(|(_, field)| field.name == name)?;
        if field.max == 1 { items(field, self.0.field(index)).next() } else { Some(self.0.field(index)) }
    }

    fn value<T: Any>(self, name: &str) -> Option<&'a T> {
        downcast(self.field(name)?)
    }

    fn is_wrapper(self) -> bool {
        self.0.info().layout == Layout::Wrapper
    }

    fn address(self) -> (usize, usize) {
        (std::ptr::from_ref(self.0).addr(), self.0.info().name.as_ptr().addr())
    }

    /// The objects directly within it, wrappers included.
    fn for_each_child(self, visit: &mut dyn FnMut(Self)) {
        let fields = self.0.info().fields.iter().enumerate().filter(|(_, field)| field.is_child());
        fields.for_each(|(index, _)| for_each_object(self.0.field(index), visit));
        self.0
            .extras()
            .into_iter()
            .flat_map(crate::Extras::elements)
            .for_each(|element| for_each_object(element, visit));
    }
}

impl std::fmt::Debug for AnyObject<'_> {
    fn fmt(&self, f: &mut std::fmt::Formatter<'_>) -> std::fmt::Result {
        crate::reflect::debug(self.0, f)
    }
}

fn is_gml(namespace: &str) -> bool {
    matches!(namespace, "http://www.opengis.net/gml" | "http://www.opengis.net/gml/3.2")
}

/// The outermost objects in a node.
fn for_each_object<'a>(node: &'a dyn Node, visit: &mut dyn FnMut(AnyObject<'a>)) {
    match node.shape() {
        Shape::Object(object) => visit(AnyObject(object)),
        Shape::Choice(choice) => for_each_object(choice.get().1, visit),
        Shape::Slot(slot) => (0..slot.count())
            .filter_map(|index| slot.item(index))
            .for_each(|item| for_each_object(item, visit)),
        Shape::Extension(extension) => for_each_object(extension.node(), visit),
        Shape::Nillable(Ok(value)) => for_each_object(value, visit),
        Shape::Value(_) | Shape::Nillable(Err(_)) => {}
    }
}

/// The first object in a node that is more than a property around another.
fn first_object(node: &dyn Node) -> Option<AnyObject<'_>> {
    let mut first = None;
    for_each_object(node, &mut |object| first = first.or(Some(object)));
    let mut object = first?;
    if object.is_wrapper() {
        first = None;
        object.for_each_child(&mut |inner| first = first.or(Some(inner)));
        object = first?;
    }
    Some(object)
}

/// Is shown each object by [`Explore::visit`]. A closure that takes an [`AnyObject`] is one.
pub trait Visitor<'a> {
    /// Is called before the objects within, and says whether to visit them.
    fn enter(&mut self, object: AnyObject<'a>) -> bool;

    /// Is called after them.
    fn leave(&mut self, _object: AnyObject<'a>) {}
}

impl<'a, F: FnMut(AnyObject<'a>)> Visitor<'a> for F {
    fn enter(&mut self, object: AnyObject<'a>) -> bool {
        self(object);
        true
    }
}

fn walk<'a>(object: AnyObject<'a>, visitor: &mut dyn Visitor<'a>) {
    if visitor.enter(object) {
        object.for_each_child(&mut |child| walk(child, visitor));
    }
    visitor.leave(object);
}

fn collect_unknown<'a>(node: &'a dyn Node, found: &mut Vec<&'a Extension>) {
    match node.shape() {
        Shape::Extension(extension) if extension.as_unknown().is_some() => found.push(extension),
        Shape::Extension(extension) => collect_unknown(extension.node(), found),
        Shape::Object(object) => {
            let fields = object.info().fields.iter().enumerate().filter(|(_, field)| field.is_child());
            fields.for_each(|(index, _)| collect_unknown(object.field(index), found));
            object
                .extras()
                .into_iter()
                .flat_map(crate::Extras::elements)
                .for_each(|element| collect_unknown(element, found));
        }
        Shape::Choice(choice) => collect_unknown(choice.get().1, found),
        Shape::Slot(slot) => (0..slot.count())
            .filter_map(|index| slot.item(index))
            .for_each(|item| collect_unknown(item, found)),
        Shape::Nillable(Ok(value)) => collect_unknown(value, found),
        Shape::Value(_) | Shape::Nillable(Err(_)) => {}
    }
}

fn walk_mut(node: &mut dyn Node, visit: &mut dyn FnMut(&mut dyn Any)) {
    match node.shape_mut() {
        ShapeMut::Object(object) => {
            visit(object);
            let fields = object.info().fields.iter().enumerate().filter(|(_, field)| field.is_child());
            fields.for_each(|(index, _)| walk_mut(object.field_mut(index), visit));
            object
                .extras_mut()
                .into_iter()
                .flat_map(crate::Extras::elements_mut)
                .for_each(|element| walk_mut(element, visit));
        }
        ShapeMut::Choice(choice) => walk_mut(choice.get_mut(), visit),
        ShapeMut::Slot(slot) => (0..slot.count())
            .for_each(|index| slot.item_mut(index).into_iter().for_each(|item| walk_mut(item, visit))),
        ShapeMut::Extension(extension) => {
            extension.node_mut().into_iter().for_each(|inner| walk_mut(inner, visit))
        }
        ShapeMut::Nillable(nillable) => {
            nillable.value_mut().into_iter().for_each(|value| walk_mut(value, visit))
        }
        ShapeMut::Value(_) => {}
    }
}

/// Methods of every generated type. They look into ADE content too, and do not follow links unless they say so.
pub trait Explore: Node + Sized {
    /// The struct that this is, or that this enum or property holds.
    fn as_object(&self) -> Option<AnyObject<'_>> {
        first_object(self)
    }

    /// The `gml:id` of [that struct](Self::as_object).
    fn gml_id(&self) -> Option<&str> {
        self.as_object()?.id()
    }

    /// Shows a visitor this object and all within it, in document order. Properties are objects too.
    fn visit<'a>(&'a self, visitor: &mut impl Visitor<'a>) {
        for_each_object(self, &mut |object| walk(object, visitor));
    }

    /// Every struct of one type within this, itself included.
    fn descendants<T: Any>(&self) -> impl Iterator<Item = &T> {
        let mut found = Vec::new();
        for_each_object(self, &mut |object| {
            walk(object, &mut |inner| found.extend(AnyObject::get::<T>(inner)))
        });
        found.into_iter()
    }

    /// The outermost elements within this that were read without their schema.
    fn unknown_elements(&self) -> impl Iterator<Item = &Extension> {
        let mut found = Vec::new();
        collect_unknown(self, &mut found);
        found.into_iter()
    }

    /// Calls `change` on every struct of one type within this, itself included.
    fn for_each_mut<T: Any>(&mut self, mut change: impl FnMut(&mut T)) {
        walk_mut(self, &mut |object| object.downcast_mut().into_iter().for_each(&mut change));
    }

    /// Every polygon, patch, triangle and rectangle written within this, of all levels of detail. Those of an implicit
    /// geometry are in the prototype's own coordinates.
    fn polygons(&self) -> impl Iterator<Item = PolygonView<'_>> {
        polygons::find(self, None).into_iter()
    }

    /// Like [`Self::polygons`], but also follows links to geometry, and gives each polygon once. Call it on a solid to
    /// get the polygons that the solid refers to.
    fn linked_polygons<'a>(&'a self, index: &IdIndex<'a>) -> impl Iterator<Item = PolygonView<'a>> {
        polygons::find(self, Some(index)).into_iter()
    }
}

impl<T: Node> Explore for T {}
