//! Parses and type-checks an expression.

use std::collections::BTreeMap;
use std::sync::Arc;

use cityschema_xml::{Names, Namespace};
use cityschema_xsd::closest;
use cityschema_xsd::datatype::Pattern as Regex;
use foldhash::HashSet;
use strum::VariantNames;

use super::lexer::{Token, tokenize};
use super::{Axis, Expr, Function, Path, Predicate, Start, Step, Test, Type};

/// Evaluation recurses as deep as an expression is nested, and once for each step.
const MAX_DEPTH: usize = 200;
/// Definitions that use one another can multiply.
const MAX_TOKENS: usize = 100_000;

/// Which functions there are beside those of XPath 1.0 and XSLT 1.0.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Dialect {
    /// Our own.
    #[default]
    Profile,
    Xslt1,
    /// A few of XPath 2.0.
    Xslt2,
}

/// What the names in an expression mean.
#[derive(Default)]
pub struct Scope {
    pub dialect: Dialect,
    pub names: Names,
    pub namespaces: Vec<(String, String)>,
    /// `$name` stands for this expression, evaluated where it is used.
    pub definitions: BTreeMap<String, String>,
    /// Each is a slot or a constant. A later one hides an earlier one.
    pub variables: Vec<(String, Expr)>,
    pub keys: Vec<String>,
    pub lists: Vec<Arc<(String, HashSet<String>)>>,
}

pub fn parse(source: &str, scope: &mut Scope) -> Result<Expr, String> {
    parse_at_depth(source, scope, 0, &mut 0)
}

fn parse_at_depth(source: &str, scope: &mut Scope, depth: usize, spent: &mut usize) -> Result<Expr, String> {
    let tokens = tokenize(source)?;
    *spent += tokens.len();
    if *spent > MAX_TOKENS {
        return Err("it is too long".into());
    }
    let mut parser = Parser { tokens: &tokens, scope, depth, spent };
    let expr = parser.expr()?;
    if parser.tokens.is_empty() { Ok(expr) } else { Err(parser.unexpected()) }
}

struct Parser<'a> {
    tokens: &'a [Token<'a>],
    scope: &'a mut Scope,
    depth: usize,
    spent: &'a mut usize,
}

type Parsed<T = Expr> = Result<T, String>;

impl<'a> Parser<'a> {
    fn eat(&mut self, symbol: &str) -> bool {
        self.eat_any(&[symbol]).is_some()
    }

    fn eat_any(&mut self, symbols: &[&str]) -> Option<&'a str> {
        match self.tokens {
            [Token::Symbol(symbol), rest @ ..] if symbols.contains(symbol) => {
                self.tokens = rest;
                Some(symbol)
            }
            _ => None,
        }
    }

    fn expect(&mut self, symbol: &str) -> Parsed<()> {
        if self.eat(symbol) { Ok(()) } else { Err(format!("{}; expected \"{symbol}\"", self.unexpected())) }
    }

    fn unexpected(&self) -> String {
        self.tokens
            .first()
            .map_or("it ends too early".into(), |token| format!("{token} is out of place in XPath 1.0"))
    }

    fn deepen(&mut self, by: usize) -> Parsed<()> {
        self.depth += by;
        if self.depth > MAX_DEPTH {
            Err("it is nested too deeply, or a definition uses itself".into())
        } else {
            Ok(())
        }
    }

    fn expr(&mut self) -> Parsed {
        let outer = self.depth;
        self.deepen(4)?;
        let expr =
            self.chain("or", Expr::Or, |parser| parser.chain("and", Expr::And, |parser| parser.binary(0)));
        self.depth = outer;
        expr
    }

    fn chain(
        &mut self,
        symbol: &str,
        join: fn(Vec<Expr>) -> Expr,
        operand: fn(&mut Self) -> Parsed,
    ) -> Parsed {
        let outer = self.depth;
        let first = operand(self)?;
        let mut others = Vec::new();
        while self.eat(symbol) {
            self.depth = outer;
            others.push(operand(self)?);
        }
        Ok(if others.is_empty() { first } else { join(std::iter::once(first).chain(others).collect()) })
    }

    fn binary(&mut self, level: usize) -> Parsed {
        const LEVELS: [&[&str]; 4] =
            [&["=", "!="], &["<", "<=", ">", ">="], &["+", "-"], &["*", "div", "mod"]];
        let Some(symbols) = LEVELS.get(level) else { return self.unary() };
        let mut left = self.binary(level + 1)?;
        while let Some(symbol) = self.eat_any(symbols) {
            self.deepen(1)?;
            let pair = Box::new([left, self.binary(level + 1)?]);
            if self.scope.dialect == Dialect::Xslt2
                && level == 1
                && pair.iter().any(|side| side.result_type() == Type::String)
            {
                return Err(format!("{symbol} on strings needs XPath 2.0"));
            }
            left = match symbol.parse() {
                Ok(comparison) => Expr::Compare(comparison, pair),
                Err(_) => Expr::Arithmetic(symbol.parse().map_err(|_| self.unexpected())?, pair),
            };
        }
        Ok(left)
    }

    fn unary(&mut self) -> Parsed {
        if self.eat("-") {
            self.deepen(1)?;
            return Ok(Expr::Negate(Box::new(self.unary()?)));
        }
        let outer = self.depth;
        let expr = self.chain("|", Expr::Union, Self::path)?;
        self.depth = outer;
        if let Expr::Union(parts) = &expr {
            parts.iter().try_for_each(|part| require_nodes(part, "|"))?;
        }
        Ok(expr)
    }

    fn path(&mut self) -> Parsed {
        let is_node_test =
            |name: &str| matches!(name, "node" | "text" | "comment" | "processing-instruction");
        let starts_step =
            |token: &Token<'_>| matches!(token, Token::Name(_) | Token::Symbol("@" | "." | ".."));
        let mut steps = Vec::new();
        let start = match self.tokens {
            [Token::Symbol("/"), rest @ ..] if !rest.first().is_some_and(starts_step) => {
                self.tokens = rest;
                Start::Document
            }
            [Token::Symbol("/" | "//"), ..] => Start::Document,
            [Token::Name(name), Token::Symbol("("), ..] if !is_node_test(name) => self.filter()?,
            [first, ..] if starts_step(first) => {
                steps.push(self.step()?);
                Start::Context
            }
            _ => self.filter()?,
        };
        while let Some(separator) = self.eat_any(&["/", "//"]) {
            self.deepen(1)?;
            let mut step = self.step()?;
            if separator == "//" && step.axis == Axis::Child && !step.is_positional() {
                step.axis = Axis::Descendant;
            } else if separator == "//" {
                steps.push(Step::new(Axis::DescendantOrSelf, Test::Node));
            }
            steps.push(step);
        }
        match start {
            Start::Nodes(primary, predicates) if predicates.is_empty() && steps.is_empty() => {
                return Ok(*primary);
            }
            Start::Nodes(ref primary, _) => require_nodes(primary, "a step or predicate")?,
            _ => {}
        }
        steps.retain(|step| {
            !(step.axis == Axis::Itself && step.test == Test::Node && step.predicates.is_empty())
        });
        Ok(Expr::Path(Path::new(start, steps)))
    }

    fn filter(&mut self) -> Parsed<Start> {
        let (&first, rest) = self.tokens.split_first().ok_or_else(|| self.unexpected())?;
        if matches!(first, Token::Symbol(symbol) if symbol != "(") {
            return Err(self.unexpected());
        }
        self.tokens = rest;
        let primary = match first {
            Token::Literal(text) => Expr::Literal(text.into()),
            Token::Number(number) => Expr::Number(number),
            Token::Variable(name) => self.variable(name)?,
            Token::Name(name) => self.call(name)?,
            Token::Symbol(_) => {
                let inner = self.expr()?;
                self.expect(")")?;
                inner
            }
        };
        Ok(Start::Nodes(Box::new(primary), self.predicates()?))
    }

    fn variable(&mut self, name: &str) -> Parsed {
        if let Some((_, value)) = self.scope.variables.iter().rfind(|(known, _)| known == name) {
            return Ok(value.clone());
        }
        let source = self.scope.definitions.get(name).cloned().ok_or_else(|| {
            let known =
                self.scope.definitions.keys().chain(self.scope.variables.iter().map(|(known, _)| known));
            unknown("variable", &format!("${name}"), closest(name, known.map(String::as_str)))
        })?;
        parse_at_depth(&source, self.scope, self.depth, self.spent).map_err(|problem| {
            if problem.starts_with("in $") { problem } else { format!("in ${name}, {problem}") }
        })
    }

    fn call(&mut self, name: &str) -> Parsed {
        self.expect("(")?;
        let mut arguments = Vec::new();
        while !self.eat(")") {
            if !arguments.is_empty() {
                self.expect(",")?;
            }
            arguments.push(self.expr()?);
        }
        let dialect = self.scope.dialect;
        let name = name.strip_prefix("fn:").filter(|_| dialect == Dialect::Xslt2).unwrap_or(name);
        match (name, dialect) {
            ("key", _) | ("in-list" | "fits", Dialect::Profile) => {
                return self.call_with_literal(name, arguments);
            }
            ("exists" | "empty" | "matches", Dialect::Xslt2) => return call_of_xpath2(name, arguments),
            _ => {}
        }
        let named = |name: &str| name.parse().ok().filter(|function: &Function| function.exists_in(dialect));
        let others = Function::VARIANTS.iter().copied().filter(|other| named(other).is_some());
        let function = named(name).ok_or_else(|| unknown("function", name, closest(name, others)))?;
        if !function.arguments().contains(&arguments.len()) {
            return Err(format!("{name}() cannot take {} arguments", arguments.len()));
        }
        if arguments.is_empty() && function.arguments() == (0..=1) {
            arguments.push(Expr::Path(Path::new(Start::Context, Vec::new())));
        }
        if function.needs_nodes() {
            arguments.iter().try_for_each(|argument| require_nodes(argument, &format!("{name}()")))?;
        }
        Ok(Expr::Call(function, arguments))
    }

    /// The functions of which one argument is looked up or compiled now.
    fn call_with_literal(&mut self, name: &str, arguments: Vec<Expr>) -> Parsed {
        match (name, <[Expr; 2]>::try_from(arguments)) {
            ("key", Ok([Expr::Literal(key), value])) => {
                let number = self
                    .scope
                    .keys
                    .iter()
                    .position(|known| *known == key)
                    .ok_or_else(|| unknown("key", &key, None))?;
                Ok(Expr::Key(number, Box::new(value)))
            }
            ("in-list", Ok([value, Expr::Literal(list)])) => {
                let found = self.scope.lists.iter().find(|known| known.0 == list);
                let found = found.ok_or_else(|| {
                    unknown(
                        "code list",
                        &list,
                        closest(&list, self.scope.lists.iter().map(|known| known.0.as_str())),
                    )
                })?;
                Ok(Expr::InList(Box::new(value), found.clone()))
            }
            ("fits", Ok([value, Expr::Literal(pattern)])) => {
                Ok(Expr::Fits(Box::new(value), Arc::new(Regex::deferred(&pattern))))
            }
            ("key", _) => Err("key() takes a name in quotes and a value".into()),
            _ => Err(format!("{name}() takes a value and a text in quotes")),
        }
    }

    fn step(&mut self) -> Parsed<Step> {
        match self.eat_any(&[".", ".."]) {
            Some(".") => return Ok(Step::new(Axis::Itself, Test::Node)),
            Some(_) => return Ok(Step::new(Axis::Parent, Test::Node)),
            None => {}
        }
        let axis;
        (axis, self.tokens) = match self.tokens {
            [Token::Symbol("@"), rest @ ..] => (Axis::Attribute, rest),
            [Token::Name(name), Token::Symbol("::"), rest @ ..] => {
                (name.parse().map_err(|_| unknown("axis", name, None))?, rest)
            }
            rest => (Axis::Child, rest),
        };
        let test;
        (test, self.tokens) = match self.tokens {
            [
                Token::Name("processing-instruction"),
                Token::Symbol("("),
                Token::Literal(target),
                Token::Symbol(")"),
                rest @ ..,
            ] => (Test::Instruction(Some(self.scope.names.intern("", target))), rest),
            [Token::Name("processing-instruction"), Token::Symbol("("), Token::Symbol(")"), rest @ ..] => {
                (Test::Instruction(None), rest)
            }
            [Token::Name("node"), Token::Symbol("("), Token::Symbol(")"), rest @ ..] => (Test::Node, rest),
            [Token::Name("text"), Token::Symbol("("), Token::Symbol(")"), rest @ ..] => (Test::Text, rest),
            [Token::Name("comment"), Token::Symbol("("), Token::Symbol(")"), rest @ ..] => {
                (Test::Comment, rest)
            }
            [Token::Name(name), Token::Symbol("("), ..] => {
                return Err(format!("{name}() cannot be a step in XPath 1.0"));
            }
            [Token::Name(name), rest @ ..] => (self.name_test(name)?, rest),
            _ => return Err(self.unexpected()),
        };
        Ok(Step { axis, test, predicates: self.predicates()? })
    }

    fn name_test(&mut self, name: &str) -> Parsed<Test> {
        let Scope { names, namespaces, .. } = &mut *self.scope;
        let (namespace, local) = match name.split_once(':') {
            Some(("xml", local)) => (Namespace::XML, local),
            Some((prefix, local)) => {
                let bound = namespaces.iter().rfind(|(known, _)| known == prefix);
                let (_, uri) = bound.ok_or_else(|| {
                    unknown(
                        "prefix",
                        prefix,
                        closest(prefix, namespaces.iter().map(|(known, _)| known.as_str())),
                    )
                })?;
                (names.intern_namespace(uri), local)
            }
            None if name == "*" => return Ok(Test::Any),
            None => (Namespace::NONE, name),
        };
        Ok(if local == "*" {
            Test::Namespace(namespace)
        } else {
            Test::Name(names.intern_local(namespace, local))
        })
    }

    fn predicates(&mut self) -> Parsed<Vec<Predicate>> {
        let mut predicates = Vec::new();
        while self.eat("[") {
            predicates.push(Predicate::new(self.expr()?));
            self.expect("]")?;
        }
        Ok(predicates)
    }
}

fn call_of_xpath2(name: &str, arguments: Vec<Expr>) -> Parsed {
    let search = |value: &Expr, pattern: &str, flags: &str| {
        let regex = Regex::search(pattern, flags)
            .map_err(|problem| format!("in the pattern {pattern}, {problem}"))?;
        Ok(Expr::Matches(Box::new(value.clone()), Arc::new(regex)))
    };
    match (name, &arguments[..]) {
        ("matches", [value, Expr::Literal(pattern)]) => search(value, pattern, ""),
        ("matches", [value, Expr::Literal(pattern), Expr::Literal(flags)]) => search(value, pattern, flags),
        ("matches", _) => Err("matches() takes a value and a constant pattern".into()),
        // A string or a number is a sequence of one item.
        (_, [one]) if one.result_type() != Type::Nodes => {
            Ok(Expr::Call(if name == "exists" { Function::True } else { Function::False }, Vec::new()))
        }
        (_, [_]) => {
            Ok(Expr::Call(if name == "exists" { Function::Boolean } else { Function::Not }, arguments))
        }
        _ => Err(format!("{name}() takes one argument")),
    }
}

fn require_nodes(expr: &Expr, user: &str) -> Parsed<()> {
    if expr.result_type() == Type::Nodes {
        Ok(())
    } else {
        Err(format!("{user} needs nodes, not a string, number or boolean"))
    }
}

fn unknown(kind: &str, name: &str, suggestion: Option<&str>) -> String {
    format!(
        "the {kind} {name} is not known{}",
        suggestion.map(|other| format!(" (did you mean {other}?)")).unwrap_or_default()
    )
}
