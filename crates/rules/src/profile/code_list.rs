//! Code lists kept in a file of their own.

use cityschema_xsd::Origin;

use super::Code;
use crate::ProfileError;

/// A code a line, with an optional label after a tab. Lines that start with `#` are comments.
pub(super) fn parse(text: &str, origin: &Origin) -> Result<Vec<Code>, ProfileError> {
    let lines = text.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('#'));
    let codes: Vec<Code> = lines
        .map(|line| {
            let mut cells = line.split('\t').map(|cell| cell.trim().to_owned());
            Code { code: cells.next().unwrap_or_default(), label: cells.next() }
        })
        .collect();
    if codes.is_empty() { Err(origin.error("the code list is empty")) } else { Ok(codes) }
}
