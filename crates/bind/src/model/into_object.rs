//! What a writer takes as a city object.

/// A city object in any form: a struct such as `Building`, the enum `CityObject`, or a `Box` of or a reference to one
/// of those. A reference is cloned.
///
/// The compiler infers `Way`, which only tells the implementations apart.
#[diagnostic::on_unimplemented(message = "`{Self}` is no city object of this version")]
pub trait IntoCityObject<C, Way> {
    /// Makes it a `CityObject`.
    fn into_city_object(self) -> C;
}

pub struct Direct;
pub struct Boxed<Way>(Way);
pub struct Borrowed<Way>(Way);

impl<C, T: Into<C>> IntoCityObject<C, Direct> for T {
    fn into_city_object(self) -> C {
        self.into()
    }
}

impl<C, Way, T: IntoCityObject<C, Way>> IntoCityObject<C, Boxed<Way>> for Box<T> {
    fn into_city_object(self) -> C {
        (*self).into_city_object()
    }
}

impl<C, Way, T: IntoCityObject<C, Way> + Clone> IntoCityObject<C, Borrowed<Way>> for &T {
    fn into_city_object(self) -> C {
        T::clone(self).into_city_object()
    }
}

impl<C, Way, T: IntoCityObject<C, Way> + Clone> IntoCityObject<C, Borrowed<Way>> for &mut T {
    fn into_city_object(self) -> C {
        T::clone(self).into_city_object()
    }
}
