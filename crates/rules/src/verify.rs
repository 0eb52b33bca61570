//! Checks a profile against the schema, since a rule about an element that cannot occur would pass in silence.

use cityschema_schemas::Version;
use cityschema_schemas::namespaces::conventional_prefix;
use cityschema_xml::{Name, Names, Namespace};
use cityschema_xsd::datatype::Pattern as Regex;
use cityschema_xsd::model::{Methods, TypeId};
use cityschema_xsd::similar_name;
use cityschema_xsd::tables::{Label, Tables, TypeTable};

use crate::profile::{Case, Layer, Profile};
use crate::xpath::{Axis, Expr, Function, Path, Predicate, Start, Step, Test};
use crate::{Assertion, CaseId, LinkTest, ProfileError, RuleSet};

/// Checks all rules but the standard's, which name every version and module, even those that the schemas lack.
pub fn verify(profile: &Profile, schemas: &[(Version, &Tables)]) -> Result<(), ProfileError> {
    verify_cases(profile, schemas, |case| !case.origin.name().starts_with("standard/"))
}

/// Checks the standard's rules too.
pub fn verify_base(profile: &Profile, schemas: &[(Version, &Tables)]) -> Result<(), ProfileError> {
    verify_cases(profile, schemas, |_| true)
}

/// A case is refused only if it fits none of the versions that it is for.
fn verify_cases(
    profile: &Profile,
    schemas: &[(Version, &Tables)],
    is_checked: fn(&Case) -> bool,
) -> Result<(), ProfileError> {
    let mut outcomes = Vec::new();
    for &(version, tables) in schemas {
        outcomes.extend(verify_version(profile, version, tables, is_checked)?);
    }
    let fits_a_version =
        |id: CaseId| outcomes.iter().any(|outcome| outcome.case == id && outcome.result.is_ok());
    let refused = outcomes.iter().filter_map(|outcome| match &outcome.result {
        Err(mismatch) if !fits_a_version(outcome.case) => Some((outcome.case, mismatch)),
        _ => None,
    });
    // The first such case is reported, as the version that comes closest sees it.
    let Some((id, mismatch)) = refused.min_by_key(|(id, mismatch)| (id.rule, id.case, mismatch.distance))
    else {
        return Ok(());
    };
    let message = format!("in the rule {}: {}", profile.rules[id.rule].id, mismatch.message);
    Err(profile.case(id).origin.error(message).help(&mismatch.help))
}

/// One outcome for each checked case that has assertions in this version.
fn verify_version(
    profile: &Profile,
    version: Version,
    tables: &Tables,
    is_checked: fn(&Case) -> bool,
) -> Result<Vec<Outcome>, ProfileError> {
    let rule_set = RuleSet::compile(profile, version, tables.names().clone(), Layer::ALL)?;
    let mut outcomes = Vec::new();
    for rule in &rule_set.rules {
        // Other Schematron engines accept rules about anything, so we do too.
        if rule.pattern.is_some() {
            continue;
        }
        let assertions: Vec<&Assertion> =
            rule.assertions.iter().filter(|assertion| is_checked(profile.case(assertion.case))).collect();
        if assertions.is_empty() {
            continue;
        }
        let mut verifier = Verifier { tables, names: &rule_set.names, current: None };
        let context = verifier.expr(&rule.context.to_expr(), &None);
        verifier.current = context.clone().unwrap_or_default();
        for assertion in assertions {
            let result = match &context {
                Ok(_) => verifier.assertion(assertion),
                Err(mismatch) => Err(mismatch.clone()),
            };
            record(&mut outcomes, Outcome { case: assertion.case, result });
        }
    }
    Ok(outcomes)
}

/// A case may have several assertions. Its outcome is the first mismatch among them.
fn record(outcomes: &mut Vec<Outcome>, new: Outcome) {
    let Some(earlier) = outcomes.iter_mut().find(|earlier| earlier.case == new.case) else {
        outcomes.push(new);
        return;
    };
    if earlier.result.is_ok() {
        *earlier = new;
    }
}

/// Whether a case fits the schema of one version.
struct Outcome {
    case: CaseId,
    result: Result<(), Mismatch>,
}

/// Why an expression does not fit a schema.
#[derive(Clone)]
struct Mismatch {
    message: String,
    help: String,
    distance: Distance,
}

/// How far a rule is from fitting a version, closest first.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Distance {
    /// The name is declared but cannot occur there, or a pattern is not valid.
    Misused,
    /// The name is not declared, but a similar one of its namespace is.
    Misspelt,
    Unknown,
}

/// The names that the elements of a node set can have, if they are known.
type Elements = Option<Vec<Name>>;

/// What the name in a node test is the name of.
#[derive(Clone, Copy, PartialEq, Eq, strum::Display)]
#[strum(serialize_all = "lowercase")]
enum NameKind {
    Element,
    Attribute,
}

/// Follows expressions through a schema, as the evaluator follows them through a document.
struct Verifier<'a> {
    tables: &'a Tables,
    /// The schema's names, and any others that the rules use.
    names: &'a Names,
    /// What the rule's context matches, and so what `current()` returns.
    current: Elements,
}

impl Verifier<'_> {
    fn assertion(&self, assertion: &Assertion) -> Result<(), Mismatch> {
        for expr in assertion.expressions() {
            self.expr(expr, &self.current)?;
        }
        if let Some(LinkTest::Holds(names) | LinkTest::HeldBy(names)) = &assertion.link
            && let Some(&name) = names.iter().find(|&&name| !self.tables.names_element(name))
        {
            return Err(self.undeclared(name, NameKind::Element, None));
        }
        Ok(())
    }

    /// Checks an expression whose context node is one of `context`, and returns the elements that it selects.
    fn expr(&self, expr: &Expr, context: &Elements) -> Result<Elements, Mismatch> {
        if let Expr::Path(path) = expr {
            return self.path(path, context);
        }
        let mut operands = Vec::new();
        for operand in expr.operands() {
            operands.push(self.expr(operand, context)?);
        }
        match expr {
            Expr::Union(_) => {
                // A union is known only if all its parts are.
                let parts: Option<Vec<Vec<Name>>> = operands.into_iter().collect();
                Ok(parts.map(|parts| parts.concat()))
            }
            Expr::Call(Function::Current, _) => Ok(self.current.clone()),
            Expr::Fits(_, pattern) => {
                verify_regex(pattern.source())?;
                Ok(None)
            }
            _ => Ok(None),
        }
    }

    fn path(&self, path: &Path, context: &Elements) -> Result<Elements, Mismatch> {
        let mut elements = match &path.start {
            Start::Context => context.clone(),
            Start::Document => None,
            Start::Nodes(nodes, predicates) => {
                let elements = self.expr(nodes, context)?;
                self.predicates(predicates, &elements)?;
                elements
            }
        };
        for step in &path.steps {
            elements = self.step(step, &elements)?;
            self.predicates(&step.predicates, &elements)?;
        }
        Ok(elements)
    }

    fn predicates(&self, predicates: &[Predicate], context: &Elements) -> Result<(), Mismatch> {
        for predicate in predicates {
            self.expr(&predicate.expr, context)?;
        }
        Ok(())
    }

    fn step(&self, step: &Step, from: &Elements) -> Result<Elements, Mismatch> {
        let Test::Name(name) = step.test else { return Ok(None) };
        let kind = match step.axis {
            Axis::Namespace => return Ok(None),
            Axis::Attribute => NameKind::Attribute,
            _ => NameKind::Element,
        };
        // On any other axis, it is enough that the name is declared somewhere.
        let parents = match step.axis {
            Axis::Child | Axis::Attribute => from.as_deref(),
            _ => None,
        };
        let allowed = parents.and_then(|parents| self.allowed_in(parents, kind));

        if !self.is_declared(name, kind) {
            return Err(self.undeclared(name, kind, allowed));
        }
        if kind == NameKind::Element && self.is_abstract(name) {
            return Err(Mismatch {
                message: format!("{} is abstract, so no file holds it", self.show(name)),
                help: "name the elements that stand for it, joined by |".into(),
                distance: Distance::Misused,
            });
        }
        // The attributes of `xsi` may stand on any element.
        let is_xsi = self.names.namespace(name) == Namespace::XSI;
        if let Some(parents) = parents
            && let Some(allowed) = allowed
            && !allowed.contains(&name)
            && !is_xsi
        {
            return Err(self.misplaced(name, kind, parents, &allowed));
        }
        match kind {
            NameKind::Element => Ok(Some(vec![name])),
            NameKind::Attribute => Ok(None),
        }
    }

    fn is_declared(&self, name: Name, kind: NameKind) -> bool {
        match kind {
            NameKind::Element => self.tables.names_element(name),
            NameKind::Attribute => self.tables.names_attribute(name),
        }
    }

    /// Whether every element of this name is abstract.
    fn is_abstract(&self, name: Name) -> bool {
        self.tables.elements().filter(|element| element.name == name).all(|element| element.is_abstract)
    }

    /// The attributes or children that these elements can have, also through `xsi:type`.
    /// `None` if a wildcard allows any.
    fn allowed_in(&self, parents: &[Name], kind: NameKind) -> Option<Vec<Name>> {
        let tables = self.tables;
        let declarations = tables.elements().filter(|element| parents.contains(&element.name));
        let declared: Vec<TypeId> = declarations.map(|element| element.type_id).collect();
        let is_derived =
            |id: &TypeId| declared.iter().any(|&base| tables.derives(*id, base, Methods::default()));
        let derived = self.names.iter().filter_map(|name| tables.global_type(name)).filter(is_derived);

        let mut allowed = Vec::new();
        for id in declared.iter().copied().chain(derived) {
            let table = tables.type_table(id);
            let names = match kind {
                NameKind::Element => child_names(table)?,
                NameKind::Attribute => attribute_names(table)?,
            };
            allowed.extend(names);
        }
        Some(allowed)
    }

    /// A name that the schema lacks. The suggestion is one of `allowed`, or any declared name if that is not known.
    fn undeclared(&self, name: Name, kind: NameKind, allowed: Option<Vec<Name>>) -> Mismatch {
        let candidates = allowed
            .unwrap_or_else(|| self.names.iter().filter(|&other| self.is_declared(other, kind)).collect());
        let meant = similar_name(self.names, name, &candidates);
        let is_misspelt =
            meant.is_some_and(|meant| self.names.namespace(meant) == self.names.namespace(name));
        Mismatch {
            message: format!("the schema has no {kind} {}", self.show(name)),
            help: self.suggest_or(meant, "correct the name, or list the ADE that defines it under [[ade]]"),
            distance: if is_misspelt { Distance::Misspelt } else { Distance::Unknown },
        }
    }

    /// A declared name that none of `parents` can have.
    fn misplaced(&self, name: Name, kind: NameKind, parents: &[Name], allowed: &[Name]) -> Mismatch {
        let parent = parents.first().map(|&parent| self.show(parent)).unwrap_or_default();
        let meant = similar_name(self.names, name, allowed);
        Mismatch {
            message: format!("{parent} cannot have the {kind} {}", self.show(name)),
            help: self.suggest_or(meant, "name each step of the path, properties included, or use //"),
            distance: Distance::Misused,
        }
    }

    fn suggest_or(&self, meant: Option<Name>, general_help: &str) -> String {
        match meant {
            Some(meant) => format!("did you mean {}?", self.show(meant)),
            None => general_help.into(),
        }
    }

    /// A name as a message spells it.
    fn show(&self, name: Name) -> String {
        let local = self.names.local(name);
        match conventional_prefix(self.names.uri_of(name)) {
            Some(prefix) => format!("{prefix}:{local}"),
            None => local.into(),
        }
    }
}

/// The pattern of `fits()` is not compiled until it is used, so an error in it would not show earlier.
fn verify_regex(source: &str) -> Result<(), Mismatch> {
    match Regex::new(source) {
        Ok(_) => Ok(()),
        Err(problem) => Err(Mismatch {
            message: format!("the pattern {source} is not valid: {problem}"),
            help: "patterns are those of XML Schema, and match the whole value".into(),
            distance: Distance::Misused,
        }),
    }
}

/// `None` if the type has an attribute wildcard.
fn attribute_names(table: &TypeTable) -> Option<Vec<Name>> {
    if table.any_attribute.is_some() {
        return None;
    }
    Some(table.attributes.iter().map(|attribute| attribute.name).collect())
}

/// `None` if the type's content has a wildcard.
fn child_names(table: &TypeTable) -> Option<Vec<Name>> {
    let Some(automaton) = table.automaton() else { return Some(Vec::new()) };
    if automaton.positions().any(|position| matches!(automaton.label(position), Label::Any(_))) {
        return None;
    }
    Some(automaton.children().map(|(name, ..)| name).collect())
}
