//! Parses the operators of XPath 2.0, by recursive descent along its grammar. `primary` parses their operands.

use std::cmp::Ordering;

use super::atom::Atom;
use super::lexer::{Token, tokenize};
use super::term::{Cast, Kind, Loop, Pair, Term};
use crate::xpath::parser::{MAX_DEPTH, MAX_TOKENS, Parsed, SUBEXPRESSION_DEPTH};
use crate::xpath::{Comparison, Expr, Scope};

const VALUE_COMPARISONS: [(&str, Comparison); 6] = [
    ("eq", Comparison::Equal),
    ("ne", Comparison::Unequal),
    ("lt", Comparison::Less),
    ("le", Comparison::AtMost),
    ("gt", Comparison::Greater),
    ("ge", Comparison::AtLeast),
];
const NODE_COMPARISONS: [(&str, Ordering); 3] =
    [("<<", Ordering::Less), ("is", Ordering::Equal), (">>", Ordering::Greater)];
const TOO_DEEP: &str = "it is nested too deeply";

pub fn parse(source: &str, scope: &mut Scope) -> Parsed<Expr> {
    let tokens = tokenize(source)?;
    if tokens.len() > MAX_TOKENS {
        return Err("it is too long".into());
    }
    let mut parser = Parser { tokens: &tokens, scope, depth: 0, loop_variables: Vec::new() };
    let term = parser.sequence()?;
    if !parser.tokens.is_empty() {
        return Err(parser.unexpected());
    }
    Ok(match term {
        Term::Constant(Atom::String(text)) => Expr::Literal(text.to_string()),
        term => Expr::Xpath2(Box::new(term)),
    })
}

pub(super) struct Parser<'a> {
    /// The tokens that are still to be read.
    pub tokens: &'a [Token<'a>],
    pub scope: &'a mut Scope,
    depth: usize,
    /// From the outermost loop to the innermost.
    pub loop_variables: Vec<&'a str>,
}

impl<'a> Parser<'a> {
    /// Consumes the next token if it is this symbol or keyword.
    pub fn eat(&mut self, text: &str) -> bool {
        self.eat_any(&[text]).is_some()
    }

    pub fn eat_any(&mut self, texts: &[&str]) -> Option<&'a str> {
        let (first, rest) = self.tokens.split_first().filter(|(first, _)| texts.contains(&first.text()))?;
        self.tokens = rest;
        Some(first.text())
    }

    pub fn expect(&mut self, text: &str) -> Parsed<()> {
        if !self.eat(text) {
            return Err(format!("{}; expected \"{text}\"", self.unexpected()));
        }
        Ok(())
    }

    pub fn name(&mut self) -> Parsed<&'a str> {
        let [Token::Name(name), rest @ ..] = self.tokens else {
            return Err(self.unexpected());
        };
        self.tokens = rest;
        Ok(name)
    }

    /// The message for a next token that does not fit.
    pub fn unexpected(&self) -> String {
        match self.tokens {
            [] => "it ends too early".into(),
            [Token::Name(first @ ("instance" | "treat")), Token::Name(second), ..] => {
                format!("\"{first} {second}\" is not supported")
            }
            [token, ..] => format!("\"{}\" is out of place", token.text()),
        }
    }

    /// Guards the parser's stack.
    fn nested(&mut self, cost: usize, parse: impl FnOnce(&mut Self) -> Parsed<Term>) -> Parsed<Term> {
        self.depth += cost;
        if self.depth > MAX_DEPTH {
            return Err(TOO_DEEP.into());
        }
        let term = parse(self)?;
        self.depth -= cost;
        within_height(term)
    }

    /// Expressions with commas between them.
    pub fn sequence(&mut self) -> Parsed<Term> {
        self.list(&[","], Term::Sequence, Self::single)
    }

    pub fn single(&mut self) -> Parsed<Term> {
        match self.tokens {
            [Token::Name("if"), Token::Symbol("("), ..] => self.nested(1, Self::conditional),
            [Token::Name(keyword), rest @ ..] if rest.first() == Some(&Token::Symbol("$")) => {
                let kind = keyword.parse().map_err(|_| format!("\"{keyword} $\" is not supported"))?;
                self.tokens = rest;
                self.nested(1, |parser| parser.loop_binding(kind))
            }
            _ => self.nested(SUBEXPRESSION_DEPTH, |parser| parser.list(&["or"], Term::Or, Self::and)),
        }
    }

    fn conditional(&mut self) -> Parsed<Term> {
        self.expect("if")?;
        self.expect("(")?;
        let condition = self.sequence()?;
        self.expect(")")?;
        self.expect("then")?;
        let then = self.single()?;
        self.expect("else")?;
        Ok(Term::If(Box::new([condition, then, self.single()?])))
    }

    /// `$name in sequence`, and the rest of the loop. Each further variable makes an inner loop.
    fn loop_binding(&mut self, kind: Loop) -> Parsed<Term> {
        self.expect("$")?;
        let name = self.name()?;
        self.expect("in")?;
        let sequence = self.single()?;
        self.loop_variables.push(name);
        let body = if self.eat(",") {
            self.nested(1, |parser| parser.loop_binding(kind))?
        } else {
            self.expect(if kind == Loop::For { "return" } else { "satisfies" })?;
            self.single()?
        };
        self.loop_variables.pop();
        Ok(Term::Loop(kind, Box::new([sequence, body])))
    }

    /// Operands with a separator between them. Two or more are joined; a single one stands for itself.
    fn list(
        &mut self,
        separators: &[&str],
        join: fn(Vec<Term>) -> Term,
        operand: fn(&mut Self) -> Parsed<Term>,
    ) -> Parsed<Term> {
        let mut operands = vec![operand(self)?];
        while self.eat_any(separators).is_some() {
            operands.push(operand(self)?);
        }
        Ok(if operands.len() == 1 { operands.swap_remove(0) } else { join(operands) })
    }

    /// The operators of one level, which associate to the left.
    fn chain(
        &mut self,
        operators: &[&str],
        join: fn(&str, Pair) -> Parsed<Term>,
        operand: fn(&mut Self) -> Parsed<Term>,
    ) -> Parsed<Term> {
        let mut left = operand(self)?;
        while let Some(operator) = self.eat_any(operators) {
            left = within_height(join(operator, Box::new([left, operand(self)?]))?)?;
        }
        Ok(left)
    }

    fn and(&mut self) -> Parsed<Term> {
        self.list(&["and"], Term::And, Self::comparison)
    }

    fn comparison(&mut self) -> Parsed<Term> {
        let left = self.range()?;
        if let [Token::Symbol(symbol), rest @ ..] = self.tokens
            && let Ok(comparison) = symbol.parse()
        {
            self.tokens = rest;
            return Ok(Term::CompareSequences(comparison, Box::new([left, self.range()?])));
        }
        for (keyword, comparison) in VALUE_COMPARISONS {
            if self.eat(keyword) {
                return Ok(Term::CompareValues(comparison, Box::new([left, self.range()?])));
            }
        }
        for (operator, order) in NODE_COMPARISONS {
            if self.eat(operator) {
                return Ok(Term::CompareNodes(order, Box::new([left, self.range()?])));
            }
        }
        Ok(left)
    }

    fn range(&mut self) -> Parsed<Term> {
        let first = self.additive()?;
        if !self.eat("to") {
            return Ok(first);
        }
        Ok(Term::Range(Box::new([first, self.additive()?])))
    }

    fn additive(&mut self) -> Parsed<Term> {
        self.chain(&["+", "-"], arithmetic, Self::multiplicative)
    }

    fn multiplicative(&mut self) -> Parsed<Term> {
        self.chain(&["*", "div", "idiv", "mod"], arithmetic, Self::union)
    }

    fn union(&mut self) -> Parsed<Term> {
        self.list(&["|", "union"], Term::Union, Self::intersection)
    }

    fn intersection(&mut self) -> Parsed<Term> {
        let join = |operator: &str, pair| {
            Ok(if operator == "except" { Term::Except(pair) } else { Term::Intersect(pair) })
        };
        self.chain(&["intersect", "except"], join, Self::cast)
    }

    fn cast(&mut self) -> Parsed<Term> {
        let mut term = self.unary()?;
        if self.eat("cast") {
            term = Term::Cast(self.cast_target()?, Box::new(term));
        }
        if self.eat("castable") {
            term = Term::Castable(self.cast_target()?, Box::new(term));
        }
        Ok(term)
    }

    fn cast_target(&mut self) -> Parsed<Cast> {
        self.expect("as")?;
        let name = self.name()?;
        Ok(Cast { target: self.atom_type(name)?, allows_empty: self.eat("?") })
    }

    fn unary(&mut self) -> Parsed<Term> {
        match self.eat_any(&["+", "-"]) {
            Some("+") => Ok(Term::Plus(Box::new(self.nested(1, Self::unary)?))),
            Some(_) => Ok(Term::Minus(Box::new(self.nested(1, Self::unary)?))),
            None => self.path(),
        }
    }
}

fn arithmetic(symbol: &str, pair: Pair) -> Parsed<Term> {
    if pair.iter().any(|operand| operand.kind() == Kind::Moment) {
        return Err("arithmetic on dates is not supported".into());
    }
    let operator = symbol.parse().map_err(|_| format!("\"{symbol}\" is out of place"))?;
    Ok(Term::Arithmetic(operator, pair))
}

/// Guards the evaluator's stack.
fn within_height(term: Term) -> Parsed<Term> {
    if term.height() > MAX_DEPTH { Err(TOO_DEEP.into()) } else { Ok(term) }
}
