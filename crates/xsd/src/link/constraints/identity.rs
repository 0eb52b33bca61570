//! Identity constraints: the spelling of their paths, and the reach of `refer`.

use cityschema_xml::chars::{is_name_char, tokens};

use super::Checker;
use crate::link::lookup::check_import;
use crate::link::site::Site;
use crate::syntax::{Key, Tag};

impl<'a> Checker<'_, 'a> {
    pub(super) fn identity_constraints(&mut self, element: Site<'a>) {
        for site in
            element.children().filter(|site| matches!(site.node.tag, Tag::Unique | Tag::Key | Tag::Keyref))
        {
            if let Some(key) = site.node.reference(Key::Refer)
                && let Err(error) = check_import(site, key)
            {
                self.report(site.breach("src-resolve.4", error.message), error.help.unwrap_or_default());
            }
            for path in site.children() {
                self.path(path);
            }
        }
    }

    fn path(&mut self, site: Site<'a>) {
        let xpath = site.node.text(Key::Xpath).unwrap_or_default();
        let words: Vec<&str> = tokens(xpath).collect();
        if words.windows(2).any(|pair| splits_token(pair[0], pair[1])) {
            let constraint = if site.node.tag == Tag::Field { "c-fields-xpaths" } else { "c-selector-xpath" };
            let message = format!("the path \"{xpath}\" has a space within a name or an operator");
            self.report(site.breach(constraint, message), "remove the space, or write / between two steps");
        }
    }
}

/// Whether the white space between two parts of an otherwise valid path stands within a token.
fn splits_token(before: &str, after: &str) -> bool {
    // An axis such as `child::` may have space on both sides of its colons.
    if before.ends_with("::") || after.starts_with("::") {
        return false;
    }
    let is_in_name = |c: char| is_name_char(c) || matches!(c, ':' | '*');
    (before.ends_with(is_in_name) && after.starts_with(is_in_name))
        || (before.ends_with('/') && after.starts_with('/'))
}
