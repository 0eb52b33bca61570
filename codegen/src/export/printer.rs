//! Compiled expressions as plain XPath 1.0. Our own functions are spelt out.

use std::collections::BTreeMap;

use cityschema_rules::xpath::{
    Alternative, Axis, Expr, Function, Path, Predicate, Start, Step, Test, literal,
};
use cityschema_schemas::namespaces::conventional_prefix;
use cityschema_xml::{Name, Names};

/// The text, or what cannot be said.
pub type Printed = Result<String, String>;

/// Identifies the member that the context node lies in.
pub const MEMBER: &str = "generate-id(ancestor-or-self::*[last() - 1])";

pub struct Printer<'a> {
    pub names: &'a Names,
    /// By namespace.
    pub prefixes: &'a mut BTreeMap<String, String>,
    /// Set if expressions about this attribute are to be evaluated at its element.
    pub attribute: Option<Name>,
    /// The number of predicates around what is being printed.
    pub depth: usize,
}

impl Printer<'_> {
    pub fn prefix(&mut self, namespace: &str) -> String {
        if let Some(known) = self.prefixes.get(namespace) {
            return known.clone();
        }
        let stem = conventional_prefix(namespace).unwrap_or("ade".into());
        let mut numbered =
            (1..).map(|number| if number == 1 { stem.clone() } else { format!("{stem}-{number}") });
        let prefix =
            numbered.find(|prefix| !self.prefixes.values().any(|taken| taken == prefix)).unwrap_or_default();
        self.prefixes.insert(namespace.into(), prefix.clone());
        prefix
    }

    pub fn name(&mut self, name: Name) -> String {
        match (self.names.uri_of(name), self.names.local(name)) {
            ("", local) => local.into(),
            (namespace, local) => format!("{}:{local}", self.prefix(namespace)),
        }
    }

    pub fn pattern(&mut self, alternative: &Alternative) -> Printed {
        let mut text = match alternative.start {
            Start::Context => String::new(),
            Start::Document => "/".into(),
            Start::Nodes(..) => return Err("its context starts with a function".into()),
        };
        for (index, step) in alternative.steps.iter().enumerate() {
            text += if index > 0 { "/" } else { "" };
            match step.axis {
                Axis::DescendantOrSelf if step.test == Test::Node && step.predicates.is_empty() => {
                    text += if text.is_empty() { "/" } else { "" }
                }
                Axis::Descendant if !step.is_positional() => {
                    text += if text.is_empty() { "" } else { "/" };
                    text += &self.step(&Step { axis: Axis::Child, ..step.clone() })?;
                }
                Axis::Child | Axis::Attribute => text += &self.step(step)?,
                _ => return Err("its context is no XSLT pattern".into()),
            }
        }
        Ok(text)
    }

    pub fn expr(&mut self, expr: &Expr) -> Printed {
        Ok(match expr {
            Expr::Or(all) => format!("({})", self.list(all, " or ")?),
            Expr::And(all) => format!("({})", self.list(all, " and ")?),
            Expr::Union(all) => format!("({})", self.list(all, " | ")?),
            Expr::Compare(operator, pair) => {
                format!("({})", self.list(&**pair, &format!(" {} ", <&str>::from(operator)))?)
            }
            Expr::Arithmetic(operator, pair) => {
                format!("({})", self.list(&**pair, &format!(" {} ", <&str>::from(operator)))?)
            }
            Expr::Negate(operand) => format!("(-{})", self.expr(operand)?),
            Expr::Path(path) => self.path(path)?,
            Expr::Literal(text) => literal(text),
            Expr::Number(number) => number.to_string(),
            Expr::Call(function, arguments) => self.call(*function, arguments)?,
            Expr::InList(value, list) => {
                let mut codes: Vec<&str> = list.1.iter().map(String::as_str).collect();
                codes.sort_unstable();
                // A normalised value has no two spaces in a row.
                format!(
                    "contains({}, concat('  ', normalize-space({}), '  '))",
                    literal(&format!("  {}  ", codes.join("  "))),
                    self.expr(value)?
                )
            }
            Expr::Fits(value, pattern) => {
                super::regex::test(pattern, &format!("normalize-space({})", self.expr(value)?))
                    .ok_or_else(|| format!("XPath 1.0 cannot express the pattern {}", pattern.source()))?
            }
            Expr::Variable(..) | Expr::Key(..) | Expr::Matches(..) => {
                return Err("it is Schematron already".into());
            }
        })
    }

    fn list(&mut self, all: &[Expr], separator: &str) -> Printed {
        Ok(all.iter().map(|one| self.expr(one)).collect::<Result<Vec<_>, _>>()?.join(separator))
    }

    fn call(&mut self, function: Function, arguments: &[Expr]) -> Printed {
        let first = arguments.first().map(|first| self.expr(first)).transpose()?.unwrap_or_default();
        Ok(match (function, arguments) {
            (Function::CountValues, _) => {
                let list = format!("normalize-space({first})");
                format!(
                    "(string-length({list}) - string-length(translate({list}, ' ', '')) + boolean({list}))"
                )
            }
            (Function::ExceedsDecimals, &[_, Expr::Number(most)]) if most < 256.0 => {
                format!(
                    "contains(translate({first}, '123456789', '000000000'), '.{}')",
                    "0".repeat(most as usize + 1)
                )
            }
            (Function::ExceedsDecimals, _) => return Err("its number of decimals is computed".into()),
            (Function::LinkTarget, _) => {
                format!("key('in-member', concat({MEMBER}, normalize-space({first})))[1]")
            }
            (Function::Current, _) => {
                self.attribute.map_or("current()".into(), |name| format!("current()/@{}", self.name(name)))
            }
            (Function::Id, _) => format!("key('id', {first})"),
            _ => format!("{}({})", <&str>::from(function), self.list(arguments, ", ")?),
        })
    }

    fn path(&mut self, path: &Path) -> Printed {
        let shift = self.attribute.filter(|_| self.depth == 0 && matches!(path.start, Start::Context));
        let shift = shift.map(|name| Step::new(Axis::Attribute, Test::Name(name)));
        let steps = shift
            .iter()
            .chain(&path.steps)
            .map(|step| self.step(step))
            .collect::<Result<Vec<_>, _>>()?
            .join("/");
        Ok(match &path.start {
            Start::Context if steps.is_empty() => ".".into(),
            Start::Context => steps,
            Start::Document => format!("(/{steps})"),
            Start::Nodes(nodes, predicates) => {
                let slash = if steps.is_empty() { "" } else { "/" };
                format!("({}){}{slash}{steps}", self.expr(nodes)?, self.predicates(predicates)?)
            }
        })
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
            Test::Instruction(name) => format!(
                "processing-instruction({})",
                name.map(|name| literal(self.names.local(name))).unwrap_or_default()
            ),
        };
        Ok(format!("{axis}{test}{}", self.predicates(&step.predicates)?))
    }

    fn predicates(&mut self, predicates: &[Predicate]) -> Printed {
        self.depth += 1;
        let printed =
            predicates.iter().map(|predicate| Ok(format!("[{}]", self.expr(&predicate.expr)?))).collect();
        self.depth -= 1;
        printed
    }
}
