//! `Box`, `Option`, `Vec` and `NonEmpty` as nodes. A box is transparent, and the others are slots.

use super::{Blank, Node, Shape, ShapeMut, Slot};
use crate::NonEmpty;

impl<T: Node> Node for Box<T> {
    #[inline]
    fn shape(&self) -> Shape<'_> {
        T::shape(self)
    }

    #[inline]
    fn shape_mut(&mut self) -> ShapeMut<'_> {
        T::shape_mut(self)
    }
}

impl<T: Blank> Blank for Box<T> {
    #[inline]
    fn blank() -> Self {
        Self::new(T::blank())
    }
}

macro_rules! slot_node {
    ($($slot:ident),*) => {$(
        impl<T: Node + Blank> Node for $slot<T> {
            #[inline]
            fn is_vacant(&self) -> bool {
                self.as_slice().is_empty()
            }

            #[inline]
            fn shape(&self) -> Shape<'_> {
                Shape::Slot(self)
            }

            #[inline]
            fn shape_mut(&mut self) -> ShapeMut<'_> {
                ShapeMut::Slot(self)
            }
        }

        impl<T> Blank for $slot<T> {
            #[inline]
            fn blank() -> Self {
                Self::default()
            }
        }
    )*};
}

slot_node!(Option, Vec);

impl<T: Node + Blank> Slot for Option<T> {
    #[inline]
    fn is_list(&self) -> bool {
        false
    }

    #[inline]
    fn count(&self) -> usize {
        self.is_some().into()
    }

    #[inline]
    fn item(&self, _: usize) -> Option<&dyn Node> {
        Some(self.as_ref()?)
    }

    #[inline]
    fn item_mut(&mut self, _: usize) -> Option<&mut dyn Node> {
        Some(self.as_mut()?)
    }

    #[inline]
    fn add(&mut self) -> &mut dyn Node {
        self.insert(T::blank())
    }

    #[inline]
    fn remove(&mut self, _: usize) {
        *self = None;
    }
}

impl<T: Node + Blank> Slot for Vec<T> {
    #[inline]
    fn is_list(&self) -> bool {
        true
    }

    #[inline]
    fn count(&self) -> usize {
        self.len()
    }

    #[inline]
    fn item(&self, index: usize) -> Option<&dyn Node> {
        Some(self.get(index)?)
    }

    #[inline]
    fn item_mut(&mut self, index: usize) -> Option<&mut dyn Node> {
        Some(self.get_mut(index)?)
    }

    #[inline]
    fn add(&mut self) -> &mut dyn Node {
        let index = self.len();
        self.push(T::blank());
        &mut self[index]
    }

    #[inline]
    fn remove(&mut self, index: usize) {
        Vec::remove(self, index);
    }

    #[inline]
    fn replace_by_last(&mut self, index: usize) {
        self.swap_remove(index);
    }
}

impl<T: Node + Blank> Node for NonEmpty<T> {
    fn shape(&self) -> Shape<'_> {
        Shape::Slot(self)
    }

    fn shape_mut(&mut self) -> ShapeMut<'_> {
        ShapeMut::Slot(self)
    }
}

impl<T: Blank> Blank for NonEmpty<T> {
    fn blank() -> Self {
        T::blank().into()
    }
}

impl<T: Node + Blank> Slot for NonEmpty<T> {
    fn is_list(&self) -> bool {
        true
    }

    fn count(&self) -> usize {
        self.len()
    }

    fn item(&self, index: usize) -> Option<&dyn Node> {
        Some(if index == 0 { &self.first } else { self.rest.get(index - 1)? })
    }

    fn item_mut(&mut self, index: usize) -> Option<&mut dyn Node> {
        Some(if index == 0 { &mut self.first } else { self.rest.get_mut(index - 1)? })
    }

    fn add(&mut self) -> &mut dyn Node {
        self.rest.add()
    }

    fn remove(&mut self, index: usize) {
        if index > 0 {
            self.rest.remove(index - 1);
        } else if !self.rest.is_empty() {
            self.first = self.rest.remove(0);
        }
    }

    /// The first item of a blank list is a placeholder.
    fn end_filling(&mut self) -> bool {
        let has_items = !self.rest.is_empty();
        Slot::remove(self, 0);
        has_items
    }
}
