//! Sorts the findings and the outlines of a report by the top-level object that they belong to.

use cityschema_xml::Position;

use crate::findings::report::{Finding, Outline, Report, Severity};

pub struct Object<'r> {
    pub id: Option<&'r str>,
    /// `None` for what lies in no member.
    pub line: Option<u64>,
    pub is_city_object: bool,
    pub outline: Option<&'r Outline>,
    pub findings: Vec<&'r Finding>,
}

impl Object<'_> {
    pub fn severity(&self) -> Option<Severity> {
        self.findings.iter().map(|finding| finding.severity).max()
    }
}

/// The first stands for the file itself. Objects are told by their place, since ids may be missing or repeated.
pub fn objects_of(report: &Report) -> Vec<Object<'_>> {
    let object =
        |id, line, is_city_object| Object { id, line, is_city_object, outline: None, findings: Vec::new() };
    let mut objects = vec![object(None, None, false)];
    for member in &report.members {
        objects.push(object(member.id.as_deref(), Some(member.start.line), member.is_city_object));
    }
    let index_at = |position| report.members.partition_point(|member| member.start <= position);
    for outline in &report.outlines {
        objects[index_at(outline.start)].outline = Some(outline);
    }
    for finding in &report.findings {
        let mut index = index_at(Position { line: finding.line, column: finding.column });
        // A report that was read back from JSON, or made without pictures, has only the ids to go by.
        if report.members.is_empty() && finding.member.is_some() {
            if objects[objects.len() - 1].id != finding.member.as_deref() {
                objects.push(object(finding.member.as_deref(), Some(finding.line), false));
            }
            index = objects.len() - 1;
        }
        objects[index].findings.push(finding);
    }
    objects
}
