//! Parses the paths, steps, literals, variables and calls of XPath 2.0, and resolves their names.

use cityschema_xsd::closest;
use strum::VariantNames;

use super::atom::{Atom, AtomType};
use super::builtin::{Builtin, RegexFunction};
use super::lexer::{Token, unquote};
use super::parser::Parser;
use super::strings::compile_regex;
use super::term::{Cast, Filter, Term};
use crate::xpath::parser::{Parsed, kind_test};
use crate::xpath::picture::Picture;
use crate::xpath::scope::unknown;
use crate::xpath::{Axis, Comparison, Expr, Function, Path, Predicate, Start, Step, Test};

const FUNCTIONS: &str = "http://www.w3.org/2005/xpath-functions";
const XML_SCHEMA: &str = "http://www.w3.org/2001/XMLSchema";
/// The kind tests that XPath 2.0 adds.
const KIND_TESTS: [&str; 5] = ["element", "attribute", "document-node", "schema-element", "schema-attribute"];

impl Parser<'_> {
    pub fn path(&mut self) -> Parsed<Term> {
        let first = match self.tokens {
            // A slash with no step after it is the document node.
            [Token::Symbol("/"), rest @ ..] if !rest.first().is_some_and(starts_step) => {
                self.tokens = rest;
                return Ok(Term::Root);
            }
            [Token::Symbol("/" | "//"), ..] => Term::Root,
            _ => self.part()?,
        };
        let mut parts = vec![first];
        while let Some(separator) = self.eat_any(&["/", "//"]) {
            let mut part = self.part()?;
            if separator == "//" {
                match &mut part {
                    // `//a` is `/descendant::a`, but `//a[1]` is not: it counts among the children of each parent.
                    Term::Step(step, filters)
                        if step.axis == Axis::Child && !filters.iter().any(|filter| filter.is_positional) =>
                    {
                        step.axis = Axis::Descendant;
                    }
                    _ => parts.push(Term::Step(Step::new(Axis::DescendantOrSelf, Test::Node), Vec::new())),
                }
            }
            parts.push(part);
        }
        Ok(if parts.len() == 1 { parts.swap_remove(0) } else { Term::Path(parts) })
    }

    /// What stands between two slashes.
    fn part(&mut self) -> Parsed<Term> {
        let is_step = match self.tokens {
            [Token::Name(name), Token::Symbol("("), ..] => {
                kind_test(name).is_some() || KIND_TESTS.contains(name)
            }
            [Token::Name(_) | Token::Symbol("@" | ".."), ..] => true,
            _ => false,
        };
        if is_step {
            return Ok(Term::Step(self.step()?, self.filters()?));
        }
        let primary = self.primary()?;
        let filters = self.filters()?;
        Ok(if filters.is_empty() { primary } else { Term::Filtered(Box::new(primary), filters) })
    }

    fn filters(&mut self) -> Parsed<Vec<Filter>> {
        let mut filters = Vec::new();
        while self.eat("[") {
            filters.push(Filter::new(self.sequence()?));
            self.expect("]")?;
        }
        Ok(filters)
    }

    fn step(&mut self) -> Parsed<Step> {
        if self.eat("..") {
            return Ok(Step::new(Axis::Parent, Test::Node));
        }
        let axis = self.axis()?;
        let name = self.name()?;
        if self.eat("(") {
            return Ok(Step::new(axis, self.kind_test(name, axis)?));
        }
        match name.strip_prefix("*:") {
            Some(local) => Ok(Step { axis, test: Test::Any, predicates: vec![has_local_name(local)] }),
            None => Ok(Step::new(axis, self.scope.name_test(name)?)),
        }
    }

    fn axis(&mut self) -> Parsed<Axis> {
        match self.tokens {
            [Token::Symbol("@"), rest @ ..] => {
                self.tokens = rest;
                Ok(Axis::Attribute)
            }
            [Token::Name(name), Token::Symbol("::"), rest @ ..] => {
                self.tokens = rest;
                name.parse().map_err(|_| unknown("axis", name, None))
            }
            [Token::Name("attribute"), Token::Symbol("("), ..] => Ok(Axis::Attribute),
            _ => Ok(Axis::Child),
        }
    }

    /// The rest of a test such as `text()`, after its opening parenthesis.
    fn kind_test(&mut self, name: &str, axis: Axis) -> Parsed<Test> {
        // These are name tests where they ask for the kind of node that the axis is made for.
        let principal = match axis {
            Axis::Attribute => Some("attribute"),
            Axis::Namespace => None,
            _ => Some("element"),
        };
        let is_name_test = principal == Some(name);
        let (test, rest) = match (kind_test(name), self.tokens) {
            (Some(test), [Token::Symbol(")"), rest @ ..]) => (test, rest),
            (Some(Test::Instruction(_)), [Token::Literal(target), Token::Symbol(")"), rest @ ..]) => {
                (Test::Instruction(Some(self.scope.names.intern("", unquote(target).trim_ascii()))), rest)
            }
            (Some(Test::Instruction(_)), [Token::Name(target), Token::Symbol(")"), rest @ ..]) => {
                (Test::Instruction(Some(self.scope.names.intern("", target))), rest)
            }
            (None, [Token::Symbol(")"), rest @ ..]) if is_name_test => (Test::Any, rest),
            (None, [Token::Name(wanted), Token::Symbol(")"), rest @ ..]) if is_name_test => {
                (self.scope.name_test(wanted)?, rest)
            }
            _ => return Err(format!("this use of {name}() as a node test is not supported")),
        };
        self.tokens = rest;
        Ok(test)
    }

    fn primary(&mut self) -> Parsed<Term> {
        let (first, rest) = match self.tokens {
            [first, rest @ ..] if starts_step(first) => (*first, rest),
            _ => return Err(self.unexpected()),
        };
        self.tokens = rest;
        match first {
            Token::Literal(literal) => Ok(Term::Constant(Atom::string(unquote(literal)))),
            Token::Number(text) => number(text),
            Token::Name(name) => self.call(name),
            Token::Symbol(".") => Ok(Term::ContextItem),
            Token::Symbol("$") => self.variable(),
            // The opening parenthesis is the only other symbol that comes here.
            Token::Symbol(_) => {
                if self.eat(")") {
                    return Ok(Term::Sequence(Vec::new()));
                }
                let inner = self.sequence()?;
                self.expect(")")?;
                Ok(inner)
            }
        }
    }

    fn variable(&mut self) -> Parsed<Term> {
        let name = self.name()?;
        if let Some(distance) = self.loop_variables.iter().rev().position(|known| *known == name) {
            return Ok(Term::LoopVariable(distance));
        }
        match self.scope.variable(name) {
            Some(Expr::Variable(slot, _)) => Ok(Term::Variable(*slot)),
            Some(Expr::Literal(text)) => Ok(Term::Constant(Atom::string(text.as_str()))),
            _ => {
                let outer = self.scope.variables.iter().map(|(known, _)| known.as_str());
                let candidates = outer.chain(self.loop_variables.iter().copied());
                Err(unknown("variable", &format!("${name}"), closest(name, candidates)))
            }
        }
    }

    /// The local part of a name, if it lies in this namespace. The customary prefix needs no declaration.
    fn local_in<'n>(&self, name: &'n str, namespace: &str, customary_prefix: &str) -> Option<&'n str> {
        let (prefix, local) = name.split_once(':')?;
        let is_in_namespace = match self.scope.namespaces.iter().rfind(|(known, _)| known == prefix) {
            Some((_, uri)) => uri == namespace,
            None => prefix == customary_prefix,
        };
        is_in_namespace.then_some(local)
    }

    pub fn atom_type(&self, name: &str) -> Parsed<AtomType> {
        let known = self.local_in(name, XML_SCHEMA, "xs").and_then(|local| local.parse().ok());
        known.ok_or_else(|| format!("the type {name} is not supported"))
    }

    fn call(&mut self, name: &str) -> Parsed<Term> {
        self.expect("(")?;
        let mut arguments = Vec::new();
        while !self.eat(")") {
            if !arguments.is_empty() {
                self.expect(",")?;
            }
            arguments.push(self.single()?);
        }
        if self.local_in(name, XML_SCHEMA, "xs").is_some() {
            let cast = Cast { target: self.atom_type(name)?, allows_empty: true };
            let [operand] = <[Term; 1]>::try_from(arguments).map_err(|all| wrong_arity(name, &all))?;
            return Ok(Term::Cast(cast, Box::new(operand)));
        }
        let name = self.local_in(name, FUNCTIONS, "fn").unwrap_or(name);
        if name == "key" {
            let Ok([Term::Constant(Atom::String(key)), value]) = <[Term; 2]>::try_from(arguments) else {
                return Err("key() takes a name in quotes and a value".into());
            };
            return Ok(Term::Key(self.scope.key_number(&key)?, Box::new(value)));
        }
        match name.parse() {
            Ok(function) => regex_call(function, arguments),
            Err(_) => builtin_call(name, arguments),
        }
    }
}

fn builtin_call(name: &str, mut arguments: Vec<Term>) -> Parsed<Term> {
    let Ok(function) = name.parse::<Builtin>() else {
        let candidates = Builtin::VARIANTS.iter().chain(RegexFunction::VARIANTS).copied();
        let hint = closest(name, candidates).map(|other| format!(" (did you mean {other}?)"));
        return Err(format!("the function {name} is not supported{}", hint.unwrap_or_default()));
    };
    if !function.arity().contains(&arguments.len()) {
        return Err(wrong_arity(name, &arguments));
    }
    // Where the only argument is optional, it defaults to the context item.
    if arguments.is_empty() && function.arity() == (0..=1) {
        arguments.push(match function {
            Builtin::StringLength | Builtin::NormalizeSpace => {
                Term::Call(Builtin::String, vec![Term::ContextItem])
            }
            _ => Term::ContextItem,
        });
    }
    if let (Builtin::FormatNumber, [_, Term::Constant(Atom::String(picture))]) = (function, &arguments[..]) {
        Picture::parse(picture)?;
    }
    Ok(Term::Call(function, arguments))
}

fn regex_call(function: RegexFunction, arguments: Vec<Term>) -> Parsed<Term> {
    let flags_index = function.flags_index();
    if !(flags_index..=flags_index + 1).contains(&arguments.len()) {
        return Err(wrong_arity(function.into(), &arguments));
    }
    let flags = arguments.get(flags_index).map_or(Some(""), constant_text);
    let regex = match constant_text(&arguments[1]).zip(flags) {
        Some((pattern, flags)) => Some(compile_regex(function, pattern, flags)?),
        None => None,
    };
    Ok(Term::RegexCall(function, regex, arguments))
}

fn constant_text(term: &Term) -> Option<&str> {
    match term {
        Term::Constant(atom) => atom.as_text(),
        _ => None,
    }
}

fn wrong_arity(name: &str, arguments: &[Term]) -> String {
    let noun = if arguments.len() == 1 { "argument" } else { "arguments" };
    format!("{name}() with {} {noun} is not supported", arguments.len())
}

fn number(text: &str) -> Parsed<Term> {
    let atom_type = if text.contains(['e', 'E']) {
        AtomType::Double
    } else if text.contains('.') {
        AtomType::Decimal
    } else {
        AtomType::Integer
    };
    let value = Atom::string(text).try_cast(atom_type);
    value.map(Term::Constant).ok_or_else(|| format!("{text} is too large for an xs:{atom_type}"))
}

fn has_local_name(local: &str) -> Predicate {
    let context_node = Expr::Path(Path::new(Start::Context, Vec::new()));
    let operands = [Expr::Call(Function::LocalName, vec![context_node]), Expr::Literal(local.into())];
    Predicate::new(Expr::Compare(Comparison::Equal, Box::new(operands)))
}

fn starts_step(token: &Token<'_>) -> bool {
    match token {
        Token::Symbol(symbol) => matches!(*symbol, "@" | "." | ".." | "$" | "("),
        Token::Name(_) | Token::Literal(_) | Token::Number(_) => true,
    }
}
