//! Element declarations: their types, and their default and fixed values.

use super::Checker;
use crate::link::site::Site;
use crate::model::Element;

impl<'a> Checker<'_, 'a> {
    pub(super) fn element(&mut self, element: &Element, site: Site<'a>) {
        self.notation_use(element.type_id, site);
        if element.preset.is_none() {
            return;
        }
        let name = &element.name.local;
        let help = "remove the value";
        if self.is_id(element.type_id) {
            let message = format!("{name} is an xs:ID, so it cannot have a default or fixed value");
            self.report(site.breach("e-props-correct.5", message), help);
        }
        if self.model[element.type_id].particle().is_some_and(|particle| !particle.is_emptiable()) {
            let message = format!("{name} must hold elements, so it cannot have a default or fixed value");
            self.report(site.breach("cos-valid-default.2.2.2", message), help);
        }
    }
}
