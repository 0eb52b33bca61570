//! Parses and type-checks an expression, by recursive descent along the grammar of XPath 1.0.

use super::calls::{require_nodes, resolve_call};
use super::lexer::{Token, tokenize};
use super::scope::unknown;
use super::{Axis, Dialect, Expr, Path, Predicate, Scope, Start, Step, Test, v2};

/// Guards the stack: evaluation recurses as deep as an expression is nested, and once for each step.
pub(super) const MAX_DEPTH: usize = 200;
/// What an expression in parentheses, a predicate or an argument counts towards [`MAX_DEPTH`]. An operator or a step
/// counts 1.
pub(super) const SUBEXPRESSION_DEPTH: usize = 4;
/// Definitions that use one another can expand exponentially.
pub(super) const MAX_TOKENS: usize = 100_000;

pub(super) type Parsed<T = Expr> = Result<T, String>;

/// An error says what is wrong, but does not quote `source`.
pub fn parse(source: &str, scope: &mut Scope) -> Result<Expr, String> {
    if scope.dialect == Dialect::Xslt2 {
        return v2::parse(source, scope);
    }
    let mut token_count = 0;
    parse_at_depth(source, scope, 0, &mut token_count)
}

/// Parses a whole text: an expression, or a definition that is used at `depth` within one.
fn parse_at_depth(source: &str, scope: &mut Scope, depth: usize, token_count: &mut usize) -> Parsed {
    let tokens = tokenize(source)?;
    *token_count += tokens.len();
    if *token_count > MAX_TOKENS {
        return Err("it is too long".into());
    }
    let mut parser = Parser { tokens: &tokens, scope, depth, token_count };
    let expr = parser.expr()?;
    if !parser.tokens.is_empty() {
        return Err(parser.unexpected());
    }
    Ok(expr)
}

/// The levels of the comparison and arithmetic operators, from the loosest to the tightest.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Precedence {
    Equality,
    Relational,
    Additive,
    Multiplicative,
}

impl Precedence {
    fn symbols(self) -> &'static [&'static str] {
        match self {
            Self::Equality => &["=", "!="],
            Self::Relational => &["<", "<=", ">", ">="],
            Self::Additive => &["+", "-"],
            Self::Multiplicative => &["*", "div", "mod"],
        }
    }
}

struct Parser<'a> {
    /// The tokens that are still to be read.
    tokens: &'a [Token<'a>],
    scope: &'a mut Scope,
    depth: usize,
    /// The tokens of the outermost expression, and of every definition expanded so far.
    token_count: &'a mut usize,
}

impl<'a> Parser<'a> {
    /// Consumes the next token if it is this symbol.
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
        if !self.eat(symbol) {
            return Err(format!("{}; expected \"{symbol}\"", self.unexpected()));
        }
        Ok(())
    }

    /// The message for a next token that does not fit.
    fn unexpected(&self) -> String {
        match self.tokens.first() {
            Some(token) => format!("{token} is out of place in XPath 1.0"),
            None => "it ends too early".into(),
        }
    }

    fn deepen(&mut self, by: usize) -> Parsed<()> {
        self.depth += by;
        if self.depth > MAX_DEPTH {
            return Err("it is nested too deeply, or a definition uses itself".into());
        }
        Ok(())
    }

    fn expr(&mut self) -> Parsed {
        let outer_depth = self.depth;
        self.deepen(SUBEXPRESSION_DEPTH)?;
        let expr = self.list("or", Expr::Or, Self::and_expr);
        self.depth = outer_depth;
        expr
    }

    fn and_expr(&mut self) -> Parsed {
        self.list("and", Expr::And, |parser| parser.binary(Precedence::Equality))
    }

    /// Operands with `separator` between them. Two or more are joined; a single one stands for itself.
    fn list(
        &mut self,
        separator: &str,
        join: fn(Vec<Expr>) -> Expr,
        operand: fn(&mut Self) -> Parsed,
    ) -> Parsed {
        let outer_depth = self.depth;
        let first = operand(self)?;
        let mut operands = Vec::new();
        while self.eat(separator) {
            // The operands lie side by side, so their depths do not add up.
            self.depth = outer_depth;
            operands.push(operand(self)?);
        }
        if operands.is_empty() {
            return Ok(first);
        }
        operands.insert(0, first);
        Ok(join(operands))
    }

    /// The operators of one level, which associate to the left.
    fn binary(&mut self, level: Precedence) -> Parsed {
        let mut left = self.operand(level)?;
        while let Some(symbol) = self.eat_any(level.symbols()) {
            self.deepen(1)?;
            let right = self.operand(level)?;
            let pair = Box::new([left, right]);
            left = match symbol.parse() {
                Ok(comparison) => Expr::Compare(comparison, pair),
                Err(_) => Expr::Arithmetic(symbol.parse().map_err(|_| self.unexpected())?, pair),
            };
        }
        Ok(left)
    }

    /// An operand of an operator of this level.
    fn operand(&mut self, level: Precedence) -> Parsed {
        match level {
            Precedence::Equality => self.binary(Precedence::Relational),
            Precedence::Relational => self.binary(Precedence::Additive),
            Precedence::Additive => self.binary(Precedence::Multiplicative),
            Precedence::Multiplicative => self.unary(),
        }
    }

    fn unary(&mut self) -> Parsed {
        if self.eat("-") {
            self.deepen(1)?;
            return Ok(Expr::Negate(Box::new(self.unary()?)));
        }
        self.union()
    }

    fn union(&mut self) -> Parsed {
        let outer_depth = self.depth;
        let expr = self.list("|", Expr::Union, Self::path)?;
        self.depth = outer_depth;
        if let Expr::Union(parts) = &expr {
            for part in parts {
                require_nodes(part, "|")?;
            }
        }
        Ok(expr)
    }

    /// A location path, or a primary expression with any predicates and steps after it.
    fn path(&mut self) -> Parsed {
        let mut steps = Vec::new();
        let start = match self.tokens {
            // A slash with no step after it is the document node.
            [Token::Symbol("/"), rest @ ..] if !rest.first().is_some_and(starts_step) => {
                self.tokens = rest;
                Start::Document
            }
            // This slash is left for `further_steps` to read.
            [Token::Symbol("/" | "//"), ..] => Start::Document,
            [Token::Name(name), Token::Symbol("("), ..] if kind_test(name).is_none() => self.filter_expr()?,
            [first, ..] if starts_step(first) => {
                steps.push(self.step()?);
                Start::Context
            }
            _ => self.filter_expr()?,
        };
        self.further_steps(&mut steps)?;
        match start {
            // With nothing after it, a primary expression is no path, and may have any type.
            Start::Nodes(primary, predicates) if predicates.is_empty() && steps.is_empty() => {
                return Ok(*primary);
            }
            Start::Nodes(ref primary, _) => require_nodes(primary, "a step or predicate")?,
            Start::Context | Start::Document => {}
        }
        steps.retain(|step| !is_identity(step));
        Ok(Expr::Path(Path::new(start, steps)))
    }

    /// Adds each step that follows a `/` or `//`.
    fn further_steps(&mut self, steps: &mut Vec<Step>) -> Parsed<()> {
        while let Some(separator) = self.eat_any(&["/", "//"]) {
            self.deepen(1)?;
            let mut step = self.step()?;
            if separator == "//" {
                // `//a` is `/descendant::a`, but `//a[1]` is not: it counts among the children of each parent.
                if step.axis == Axis::Child && !step.is_positional() {
                    step.axis = Axis::Descendant;
                } else {
                    steps.push(Step::new(Axis::DescendantOrSelf, Test::Node));
                }
            }
            steps.push(step);
        }
        Ok(())
    }

    /// A primary expression and its predicates.
    fn filter_expr(&mut self) -> Parsed<Start> {
        let Some((&first, rest)) = self.tokens.split_first() else {
            return Err(self.unexpected());
        };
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

    /// `$name`: a variable, or else a definition, which is expanded in place.
    fn variable(&mut self, name: &str) -> Parsed {
        if let Some(value) = self.scope.variable(name) {
            return Ok(value.clone());
        }
        let source = self.scope.definition(name)?;
        parse_at_depth(&source, self.scope, self.depth, self.token_count).map_err(|problem| {
            // Only the innermost definition is named.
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
        resolve_call(name, arguments, self.scope)
    }

    fn step(&mut self) -> Parsed<Step> {
        if self.eat(".") {
            return Ok(Step::new(Axis::Itself, Test::Node));
        }
        if self.eat("..") {
            return Ok(Step::new(Axis::Parent, Test::Node));
        }
        let axis = self.axis()?;
        let test = self.node_test()?;
        let predicates = self.predicates()?;
        Ok(Step { axis, test, predicates })
    }

    fn axis(&mut self) -> Parsed<Axis> {
        if self.eat("@") {
            return Ok(Axis::Attribute);
        }
        let [Token::Name(name), Token::Symbol("::"), rest @ ..] = self.tokens else {
            return Ok(Axis::Child);
        };
        self.tokens = rest;
        name.parse().map_err(|_| unknown("axis", name, None))
    }

    fn node_test(&mut self) -> Parsed<Test> {
        let [Token::Name(name), rest @ ..] = self.tokens else {
            return Err(self.unexpected());
        };
        self.tokens = rest;
        if !self.eat("(") {
            return self.scope.name_test(name);
        }
        match (kind_test(name), self.tokens) {
            (Some(test), [Token::Symbol(")"), rest @ ..]) => {
                self.tokens = rest;
                Ok(test)
            }
            (Some(Test::Instruction(_)), [Token::Literal(target), Token::Symbol(")"), rest @ ..]) => {
                self.tokens = rest;
                Ok(Test::Instruction(Some(self.scope.names.intern("", target))))
            }
            _ => Err(format!("{name}() cannot be a step in XPath 1.0")),
        }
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

/// The node test that is written like a call of this name.
pub(super) fn kind_test(name: &str) -> Option<Test> {
    match name {
        "node" => Some(Test::Node),
        "text" => Some(Test::Text),
        "comment" => Some(Test::Comment),
        "processing-instruction" => Some(Test::Instruction(None)),
        _ => None,
    }
}

fn starts_step(token: &Token<'_>) -> bool {
    matches!(token, Token::Name(_) | Token::Symbol("@" | "." | ".."))
}

/// Whether a step is `.`, which a path can do without.
fn is_identity(step: &Step) -> bool {
    step.axis == Axis::Itself && step.test == Test::Node && step.predicates.is_empty()
}
