//! Translates each kind of restriction into XPath tests, with default messages.

use std::sync::Arc;

use cityschema_schemas::{Module, Version};
use cityschema_xsd::datatype::Pattern as Regex;
use cityschema_xsd::model::Occurs;

use crate::CaseId;
use crate::profile::{Case, Profile, Restriction, Subject, ValueTest};
use crate::xpath::{Expr, Scope, literal, parse};

/// A help text gives only the number of the allowed codes if there are more than this.
const MAX_CODES_IN_HELP: usize = 20;

/// An assertion with its default place and wording, which its case may replace.
pub(super) struct Draft {
    /// The sources of patterns, of which each lies within the one before.
    pub context: Vec<String>,
    pub test: Expr,
    /// The source of an expression for the node to report, if that is not the context node.
    pub at: Option<String>,
    /// The source of a template, as `help` is.
    pub message: String,
    pub help: String,
}

pub(super) struct Drafter<'a> {
    pub profile: &'a Profile,
    pub version: Version,
    pub scope: &'a mut Scope,
}

impl Drafter<'_> {
    /// The assertions that make up a case. It has none if it is checked elsewhere.
    pub fn drafts(&mut self, id: CaseId, case: &Case) -> Result<Vec<Draft>, String> {
        let context = case.context.as_slice();
        let mut drafts = Vec::new();
        match &case.restriction {
            Restriction::Assert(test) => drafts.push(self.assert(id, context, test)?),
            Restriction::Occurs(subjects, occurs) => {
                for subject in subjects {
                    drafts.extend(self.occurrence(context, subject, *occurs)?);
                }
            }
            Restriction::Value(subjects, test) => {
                if subjects.is_empty() {
                    drafts.push(self.value(context, None, test)?);
                }
                for subject in subjects {
                    drafts.push(self.value(context, Some(subject), test)?);
                }
            }
            Restriction::Holds(_) | Restriction::HeldBy(_) => drafts.push(self.link(context)?),
            // Its assertion is compiled with the rest of its file.
            Restriction::Schematron { .. } => {}
            // Of the native checks, only that of the profile's modules forbids any.
            Restriction::ForbidModules(_) | Restriction::Native(_) => {
                for module in self.profile.forbidden_modules(id, self.version) {
                    drafts.push(self.forbidden_module(module)?);
                }
            }
        }
        Ok(drafts)
    }

    fn expr(&mut self, source: &str) -> Result<Expr, String> {
        parse_expr(source, self.scope)
    }

    fn assert(&mut self, id: CaseId, context: &[String], test: &str) -> Result<Draft, String> {
        let message = match &self.profile.rules[id.rule].docs.title {
            Some(title) => escape(title),
            None => escape(&format!("this does not hold: {test}")),
        };
        Ok(Draft {
            context: context.to_vec(),
            test: self.expr(test)?,
            at: None,
            message,
            help: String::new(),
        })
    }

    /// The test fails for every node of the context, so that each is handed to the caller, who follows the links.
    fn link(&mut self, context: &[String]) -> Result<Draft, String> {
        Ok(Draft {
            context: context.to_vec(),
            test: self.expr("false()")?,
            at: None,
            message: String::new(),
            help: String::new(),
        })
    }

    fn occurrence(
        &mut self,
        context: &[String],
        subject: &Subject,
        occurs: Occurs,
    ) -> Result<Vec<Draft>, String> {
        if occurs.max == Some(0) {
            return Ok(vec![self.forbidden(context, subject)?]);
        }
        let mut drafts = Vec::new();
        if occurs.min > 0 {
            drafts.push(self.at_least(context, subject, occurs.min)?);
        }
        if let Some(max) = occurs.max {
            drafts.push(self.at_most(context, subject, max)?);
        }
        Ok(drafts)
    }

    /// The subject becomes a part of the context, so that each occurrence is reported.
    fn forbidden(&mut self, context: &[String], subject: &Subject) -> Result<Draft, String> {
        let what = match subject {
            Subject::Generic(_) => format!("the {}", label(subject)),
            Subject::Path(_) => "{name()}".into(),
        };
        let place = if context.is_empty() { "" } else { " in this {local-name(..)}" };
        Ok(Draft {
            context: [context, &[self.path_to(subject)]].concat(),
            test: self.expr("false()")?,
            at: None,
            message: format!("{what} is not allowed{place}"),
            help: "remove it".into(),
        })
    }

    fn at_least(&mut self, context: &[String], subject: &Subject, min: u64) -> Result<Draft, String> {
        let path = self.path_to(subject);
        let label = label(subject);
        if min == 1 {
            return Ok(Draft {
                context: context.to_vec(),
                test: self.expr(&path)?,
                at: None,
                message: format!("this {{local-name()}} has no {label}"),
                help: "add it".into(),
            });
        }
        Ok(Draft {
            context: context.to_vec(),
            test: self.expr(&format!("count({path}) >= {min}"))?,
            at: None,
            message: format!("this {{local-name()}} has {label} fewer than {min} times"),
            help: "add the missing ones".into(),
        })
    }

    fn at_most(&mut self, context: &[String], subject: &Subject, max: u64) -> Result<Draft, String> {
        let path = self.path_to(subject);
        let label = label(subject);
        let times = if max == 1 { "once".into() } else { format!("{max} times") };
        Ok(Draft {
            context: context.to_vec(),
            test: self.expr(&format!("count({path}) <= {max}"))?,
            // The first that is one too many.
            at: Some(format!("({path})[{max} + 1]")),
            message: format!("this {{local-name()}} has {label} more than {times}"),
            help: "remove the surplus".into(),
        })
    }

    /// A test of the subject's value, or of the context node's if there is no subject.
    fn value(
        &mut self,
        context: &[String],
        subject: Option<&Subject>,
        test: &ValueTest,
    ) -> Result<Draft, String> {
        let mut context = context.to_vec();
        match subject {
            Some(generic @ Subject::Generic(_)) => context.push(self.path_to(generic) + "/gen:value"),
            Some(Subject::Path(path)) => context.push(path.clone()),
            None => {}
        }
        let label = match subject {
            Some(Subject::Generic(name)) => escape(name),
            Some(Subject::Path(_)) | None => "{local-name()}".into(),
        };
        Ok(Draft {
            context,
            test: self.value_test(test)?,
            at: None,
            message: value_message(&label, test),
            help: self.value_help(test),
        })
    }

    fn value_test(&mut self, test: &ValueTest) -> Result<Expr, String> {
        match test {
            ValueTest::CodeList(name) => self.expr(&format!("in-list(., {})", literal(name))),
            ValueTest::Values(values) => {
                let unnamed_list = (String::new(), values.iter().cloned().collect());
                Ok(Expr::InList(Box::new(self.expr(".")?), Arc::new(unnamed_list)))
            }
            ValueTest::Pattern(pattern) => {
                Ok(Expr::Fits(Box::new(self.expr(".")?), Arc::new(Regex::deferred(pattern))))
            }
            ValueTest::MaxDecimals(most) => self.expr(&format!("not(exceeds-decimals(., {most}))")),
        }
    }

    fn value_help(&self, test: &ValueTest) -> String {
        match test {
            ValueTest::CodeList(name) => {
                let entries = self.profile.code_lists.get(name).map(Vec::as_slice).unwrap_or_default();
                choice_help(entries.iter().map(|entry| entry.code.as_str()).collect())
            }
            ValueTest::Values(values) => choice_help(values.iter().map(String::as_str).collect()),
            ValueTest::Pattern(_) => "correct the value".into(),
            ValueTest::MaxDecimals(most) => format!("round to {most} decimals"),
        }
    }

    fn forbidden_module(&mut self, module: Module) -> Result<Draft, String> {
        let prefix = module.prefix();
        Ok(Draft {
            context: vec![format!("{prefix}:*")],
            // An element within another of the module passes, so that only the outermost is reported.
            test: self.expr(&format!("ancestor::{prefix}:*"))?,
            at: None,
            message: format!(
                "{{local-name()}} belongs to the module {module}, which the profile does not include"
            ),
            help: format!("remove it, or check against a profile with the module {module}"),
        })
    }

    /// The path from the context node to a subject.
    fn path_to(&self, subject: &Subject) -> String {
        match (subject, self.version) {
            (Subject::Path(path), _) => path.clone(),
            (Subject::Generic(name), Version::V1 | Version::V2) => {
                format!("gen:*[@name = {}]", literal(name))
            }
            (Subject::Generic(name), Version::V3) => {
                format!("core:genericAttribute/*[gen:name = {}]", literal(name))
            }
        }
    }
}

/// Parses an expression of a profile. An error quotes it.
pub(super) fn parse_expr(source: &str, scope: &mut Scope) -> Result<Expr, String> {
    parse(source, scope).map_err(|problem| format!("cannot use \"{}\": {problem}", source.trim()))
}

/// What a message template calls a subject.
fn label(subject: &Subject) -> String {
    match subject {
        Subject::Path(path) => match path.strip_prefix('@') {
            Some(name) => format!("attribute {}", escape(name)),
            None => escape(path),
        },
        Subject::Generic(name) => format!("generic attribute {}", escape(name)),
    }
}

fn value_message(label: &str, test: &ValueTest) -> String {
    let value = format!("{label} \"{{normalize-space()}}\"");
    match test {
        ValueTest::CodeList(name) => format!("{value} is not in the code list {}", escape(name)),
        ValueTest::Values(_) => format!("{value} is not allowed"),
        ValueTest::Pattern(pattern) => format!("{value} does not match the pattern {}", escape(pattern)),
        ValueTest::MaxDecimals(most) => format!("{label} has more than {most} decimals"),
    }
}

fn choice_help(codes: Vec<&str>) -> String {
    if codes.len() > MAX_CODES_IN_HELP {
        return format!("use one of the list's {} codes; `cityschema explain` shows them", codes.len());
    }
    escape(&format!("use one of: {}", codes.join(", ")))
}

/// A text as part of a message template.
fn escape(text: &str) -> String {
    text.replace('{', "{{").replace('}', "}}")
}
