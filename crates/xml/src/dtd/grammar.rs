//! The parts of a DOCTYPE that only a validating parser uses. They have no effect here, but must be well-formed.

use super::cursor::Cursor;
use crate::Malformed;
use crate::chars::is_ncname;

const BAD_CONTENT_MODEL: Malformed = Malformed::BadDoctype("an element's content model is malformed");

/// Reads what follows `<!ELEMENT` (XML 1.0, 3.2).
pub(super) fn element_declaration(cursor: &mut Cursor<'_>) -> Result<(), Malformed> {
    cursor.expect_space()?;
    cursor.name()?;
    cursor.expect_space()?;
    if cursor.eat("(") {
        cursor.eat_space();
        if cursor.eat("#PCDATA") {
            mixed_content(cursor)?;
        } else {
            element_content(cursor)?;
        }
    } else if !cursor.eat("EMPTY") && !cursor.eat("ANY") {
        return Err(BAD_CONTENT_MODEL);
    }
    cursor.eat_space();
    cursor.expect(">")
}

/// Reads what follows `(#PCDATA`.
fn mixed_content(cursor: &mut Cursor<'_>) -> Result<(), Malformed> {
    let mut has_names = false;
    cursor.eat_space();
    while cursor.eat("|") {
        cursor.eat_space();
        cursor.name()?;
        cursor.eat_space();
        has_names = true;
    }
    if cursor.eat(")*") || (!has_names && cursor.eat(")")) { Ok(()) } else { Err(BAD_CONTENT_MODEL) }
}

/// Reads what follows the first `(`. The groups are kept by hand, as they may be nested without bound.
fn element_content(cursor: &mut Cursor<'_>) -> Result<(), Malformed> {
    // For each open group, its separator once it has one. A group is a sequence or a choice, never both.
    let mut groups: Vec<Option<&str>> = vec![None];
    loop {
        while cursor.eat("(") {
            groups.push(None);
            cursor.eat_space();
        }
        cursor.name()?;
        eat_occurrence(cursor);
        cursor.eat_space();
        while cursor.eat(")") {
            groups.pop();
            eat_occurrence(cursor);
            if groups.is_empty() {
                return Ok(());
            }
            cursor.eat_space();
        }
        let separator = cursor.eat_one_of(&[",", "|"]).ok_or(BAD_CONTENT_MODEL)?;
        if let Some(of_group) = groups.last_mut()
            && *of_group.get_or_insert(separator) != separator
        {
            return Err(BAD_CONTENT_MODEL);
        }
        cursor.eat_space();
    }
}

fn eat_occurrence(cursor: &mut Cursor<'_>) {
    cursor.eat_one_of(&["?", "*", "+"]);
}

/// Reads what follows `<!NOTATION` (XML 1.0, 4.7).
pub(super) fn notation_declaration(cursor: &mut Cursor<'_>) -> Result<(), Malformed> {
    cursor.expect_space()?;
    cursor.name_without_colon()?;
    cursor.expect_space()?;
    // Only here may a public identifier stand without a system one.
    if cursor.eat("PUBLIC") {
        cursor.expect_space()?;
        cursor.public_id()?;
        if cursor.eat_space() && !cursor.is_at('>') {
            cursor.quoted()?;
        }
    } else if !cursor.eat_external_id()? {
        return Err(Malformed::BadDoctype("expected SYSTEM or PUBLIC"));
    }
    cursor.eat_space();
    cursor.expect(">")
}

/// Reads what follows the `(` of an attribute's type: items that `item` reads, with `|` between them.
pub(super) fn enumeration<'a>(
    cursor: &mut Cursor<'a>,
    item: fn(&mut Cursor<'a>) -> Result<&'a str, Malformed>,
) -> Result<(), Malformed> {
    loop {
        cursor.eat_space();
        item(cursor)?;
        cursor.eat_space();
        if cursor.eat(")") {
            return Ok(());
        }
        if !cursor.eat("|") {
            return Err(Malformed::BadDoctype("expected | or ) after a value of an enumeration"));
        }
    }
}

/// Reads what follows `<?` (XML 1.0, 2.6).
pub(super) fn processing_instruction(cursor: &mut Cursor<'_>) -> Result<(), Malformed> {
    let target = cursor.name()?;
    if !is_ncname(target) || target.eq_ignore_ascii_case("xml") {
        return Err(Malformed::BadName(target.into()));
    }
    if !cursor.eat("?>") {
        cursor.expect_space()?;
        cursor.take_until("?>")?;
    }
    Ok(())
}
