//! Compiled expressions as plain XPath 1.0. The functions that profiles add to XPath are spelt out.

use std::collections::BTreeMap;

use cityschema_rules::xpath::{
    Alternative, Axis, Expr, Function, Path, Predicate, Start, Step, Test, literal,
};
use cityschema_schemas::namespaces::conventional_prefix;
use cityschema_xml::{Name, Names};
use cityschema_xsd::datatype::Pattern;

use super::keys::MEMBER_ID;
use super::regex;

/// The text of an expression, or the reason why it cannot be exported.
pub type Printed = Result<String, String>;

/// The reason for leaving out a rule that the profile has from a Schematron file.
pub const ALREADY_SCHEMATRON: &str = "it is Schematron already";

/// A test of the number of decimals spells out a zero for each, so that number must stay below this.
const DECIMALS_LIMIT: f64 = 256.0;

pub struct Printer<'a> {
    pub names: &'a Names,
    /// The prefix of each namespace that has been printed.
    prefixes: &'a mut BTreeMap<String, String>,
    /// Set if the expressions were written for this attribute, but are to be evaluated at its element.
    pub context_attribute: Option<Name>,
    /// The number of predicates around what is being printed.
    predicate_depth: usize,
}

impl<'a> Printer<'a> {
    pub fn new(names: &'a Names, prefixes: &'a mut BTreeMap<String, String>) -> Self {
        Self { names, prefixes, context_attribute: None, predicate_depth: 0 }
    }

    /// The prefix of a namespace. One that is taken, as by another version of a module, gets a number: `bldg-2`.
    pub fn prefix(&mut self, namespace: &str) -> String {
        if let Some(known) = self.prefixes.get(namespace) {
            return known.clone();
        }
        let stem = conventional_prefix(namespace).unwrap_or("ade".into());
        let mut prefix = stem.clone();
        let mut number = 1;
        while self.prefixes.values().any(|taken| *taken == prefix) {
            number += 1;
            prefix = format!("{stem}-{number}");
        }
        self.prefixes.insert(namespace.into(), prefix.clone());
        prefix
    }

    pub fn name(&mut self, name: Name) -> String {
        let namespace = self.names.uri_of(name);
        let local = self.names.local(name);
        if namespace.is_empty() { local.into() } else { format!("{}:{local}", self.prefix(namespace)) }
    }

    /// An alternative of a context as an XSLT pattern, which has only child steps, attribute steps and `//`.
    pub fn pattern(&mut self, alternative: &Alternative) -> Printed {
        let mut text = match alternative.start {
            Start::Context => String::new(),
            Start::Document => "/".into(),
            Start::Nodes(..) => return Err("its context starts with a function".into()),
        };
        for (index, step) in alternative.steps.iter().enumerate() {
            if index > 0 {
                text.push('/');
            }
            match step.axis {
                // This step is the nothing between the two slashes of `//`.
                Axis::DescendantOrSelf if step.test == Test::Node && step.predicates.is_empty() => {
                    if text.is_empty() {
                        text.push('/');
                    }
                }
                // `a/descendant::b` is `a//b`, unless a predicate counts positions.
                Axis::Descendant if !step.is_positional() => {
                    if !text.is_empty() {
                        text.push('/');
                    }
                    text += &self.step(&Step { axis: Axis::Child, ..step.clone() })?;
                }
                Axis::Child | Axis::Attribute => text += &self.step(step)?,
                _ => return Err("its context is no XSLT pattern".into()),
            }
        }
        Ok(text)
    }

    pub fn expr(&mut self, expr: &Expr) -> Printed {
        match expr {
            Expr::Or(operands) => self.operation("or", operands),
            Expr::And(operands) => self.operation("and", operands),
            Expr::Union(operands) => self.operation("|", operands),
            Expr::Compare(operator, operands) => self.operation(operator.into(), &**operands),
            Expr::Arithmetic(operator, operands) => self.operation(operator.into(), &**operands),
            Expr::Negate(operand) => Ok(format!("(-{})", self.expr(operand)?)),
            Expr::Path(path) => self.path(path),
            Expr::Literal(text) => Ok(literal(text)),
            Expr::Number(number) => Ok(number.to_string()),
            Expr::Call(function, arguments) => self.call(*function, arguments),
            Expr::InList(value, list) => {
                let (_name, codes) = &**list;
                self.in_list(value, codes.iter().map(String::as_str).collect())
            }
            Expr::Fits(value, pattern) => self.fits(value, pattern),
            Expr::Variable(..) | Expr::Key(..) | Expr::Xpath2(_) => Err(ALREADY_SCHEMATRON.into()),
        }
    }

    /// Every operation is in parentheses, so precedence plays no part.
    fn operation(&mut self, operator: &str, operands: &[Expr]) -> Printed {
        Ok(format!("({})", self.join(operands, &format!(" {operator} "))?))
    }

    fn join(&mut self, exprs: &[Expr], separator: &str) -> Printed {
        let mut printed = Vec::new();
        for expr in exprs {
            printed.push(self.expr(expr)?);
        }
        Ok(printed.join(separator))
    }

    fn in_list(&mut self, value: &Expr, mut codes: Vec<&str>) -> Printed {
        codes.sort_unstable();
        // Two spaces separate the codes, since a normalised value has no two in a row.
        let list = literal(&format!("  {}  ", codes.join("  ")));
        let value = self.expr(value)?;
        Ok(format!("contains({list}, concat('  ', normalize-space({value}), '  '))"))
    }

    fn fits(&mut self, value: &Expr, pattern: &Pattern) -> Printed {
        let value = format!("normalize-space({})", self.expr(value)?);
        regex::to_xpath(pattern, &value)
            .ok_or_else(|| format!("XPath 1.0 cannot express the pattern {}", pattern.source()))
    }

    fn call(&mut self, function: Function, arguments: &[Expr]) -> Printed {
        let first = match arguments.first() {
            Some(first) => self.expr(first)?,
            None => String::new(),
        };
        match function {
            Function::CountValues => {
                // A normalised list has one value more than it has spaces, unless it is empty.
                let list = format!("normalize-space({first})");
                let spaces = format!("string-length({list}) - string-length(translate({list}, ' ', ''))");
                Ok(format!("({spaces} + boolean({list}))"))
            }
            Function::ExceedsDecimals => match arguments {
                &[_, Expr::Number(allowed)] if allowed < DECIMALS_LIMIT => {
                    // With all digits turned into zeros, too many decimals are a point and a run of zeros.
                    let zeros = "0".repeat(allowed as usize + 1);
                    Ok(format!("contains(translate({first}, '123456789', '000000000'), '.{zeros}')"))
                }
                _ => Err("its number of decimals is computed".into()),
            },
            Function::LinkTarget => {
                Ok(format!("key('in-member', concat({MEMBER_ID}, normalize-space({first})))[1]"))
            }
            Function::Current => match self.context_attribute {
                Some(name) => Ok(format!("current()/@{}", self.name(name))),
                None => Ok("current()".into()),
            },
            Function::Id => Ok(format!("key('id', {first})")),
            _ => Ok(format!("{}({})", <&str>::from(function), self.join(arguments, ", ")?)),
        }
    }

    fn path(&mut self, path: &Path) -> Printed {
        let mut steps = Vec::new();
        // Within a predicate, a relative path starts at the node being tested, and not at the rule's context.
        let starts_at_rule_context = self.predicate_depth == 0 && matches!(path.start, Start::Context);
        if starts_at_rule_context && let Some(name) = self.context_attribute {
            steps.push(self.step(&Step::new(Axis::Attribute, Test::Name(name)))?);
        }
        for step in &path.steps {
            steps.push(self.step(step)?);
        }
        let steps = steps.join("/");
        match &path.start {
            Start::Context if steps.is_empty() => Ok(".".into()),
            Start::Context => Ok(steps),
            Start::Document => Ok(format!("(/{steps})")),
            Start::Nodes(nodes, predicates) => {
                let nodes = self.expr(nodes)?;
                let predicates = self.predicates(predicates)?;
                let slash = if steps.is_empty() { "" } else { "/" };
                Ok(format!("({nodes}){predicates}{slash}{steps}"))
            }
        }
    }

    fn step(&mut self, step: &Step) -> Printed {
        let axis = match step.axis {
            Axis::Child => String::new(),
            Axis::Attribute => "@".into(),
            other => format!("{}::", <&str>::from(other)),
        };
        let test = match step.test {
            Test::Name(name) => self.name(name),
            Test::Namespace(namespace) => format!("{}:*", self.prefix(self.names.uri(namespace))),
            Test::Any => "*".into(),
            Test::Node => "node()".into(),
            Test::Text => "text()".into(),
            Test::Comment => "comment()".into(),
            Test::Instruction(None) => "processing-instruction()".into(),
            Test::Instruction(Some(name)) => {
                format!("processing-instruction({})", literal(self.names.local(name)))
            }
        };
        Ok(format!("{axis}{test}{}", self.predicates(&step.predicates)?))
    }

    fn predicates(&mut self, predicates: &[Predicate]) -> Printed {
        let mut text = String::new();
        for predicate in predicates {
            self.predicate_depth += 1;
            let printed = self.expr(&predicate.expr);
            // The printer goes on to other rules after an error, so the depth is restored first.
            self.predicate_depth -= 1;
            text += &format!("[{}]", printed?);
        }
        Ok(text)
    }
}
