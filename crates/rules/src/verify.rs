//! Checks a profile against the schema, since a rule about an element that cannot occur would pass in silence.

use cityschema_schemas::Version;
use cityschema_schemas::namespaces::conventional_prefix;
use cityschema_xml::{Name, Names, Namespace};
use cityschema_xsd::datatype::Pattern as Regex;
use cityschema_xsd::model::{Methods, TypeId};
use cityschema_xsd::similar_name;
use cityschema_xsd::tables::{Tables, TypeTable};

use crate::profile::{Case, Layer, Profile};
use crate::xpath::{Axis, Expr, Function, Path, Start, Step, Test};
use crate::{Assertion, CaseId, LinkTest, ProfileError, RuleSet};

/// Checks the profile's own rules. The standard's are for every version and module, whatever the profile has of them.
pub fn verify(profile: &Profile, schemas: &[(Version, &Tables)]) -> Result<(), ProfileError> {
    verify_cases(profile, schemas, |case| !case.origin.file.starts_with("standard/"))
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
    let mut outcomes: Vec<(CaseId, Result<(), Misfit>)> = Vec::new();
    for &(version, tables) in schemas {
        let rules = RuleSet::compile(profile, version, tables.names().clone(), Layer::ALL)?;
        let first = outcomes.len();
        let is_wanted = |assertion: &&Assertion| {
            is_checked(&profile.rules[assertion.case.rule].cases[assertion.case.case])
        };
        // Other Schematron engines accept rules about anything, so we do too.
        for rule in rules
            .rules
            .iter()
            .filter(|rule| rule.pattern.is_none() && rule.assertions.iter().any(|own| is_wanted(&own)))
        {
            let mut verifier = Verifier { tables, names: &rules.names, current: None };
            let context = verifier.expr(&rule.context.to_expr(), &None);
            verifier.current = context.clone().unwrap_or_default();
            for assertion in rule.assertions.iter().filter(is_wanted) {
                let own = || {
                    assertion
                        .expressions()
                        .try_for_each(|expr| verifier.expr(expr, &verifier.current).map(drop))
                };
                let outcome =
                    context.clone().and_then(|_| own()).and_then(|()| verifier.link_test(assertion));
                match outcomes[first..].iter_mut().find(|(case, _)| *case == assertion.case) {
                    Some((_, earlier)) => *earlier = earlier.clone().and(outcome),
                    None => outcomes.push((assertion.case, outcome)),
                }
            }
        }
    }
    let fits = |id: CaseId| outcomes.iter().any(|(case, outcome)| *case == id && outcome.is_ok());
    let misfits = outcomes
        .iter()
        .filter(|(id, _)| !fits(*id))
        .filter_map(|(id, outcome)| Some((*id, outcome.as_ref().err()?)));
    // The version that comes closest explains best.
    match misfits.min_by_key(|(id, misfit)| (id.rule, id.case, misfit.distance)) {
        Some((id, Misfit { message, help, .. })) => {
            let rule = &profile.rules[id.rule];
            Err(rule.cases[id.case].origin.error(format!("in the rule {}: {message}", rule.id)).help(help))
        }
        None => Ok(()),
    }
}

#[derive(Clone)]
struct Misfit {
    message: String,
    help: String,
    distance: Distance,
}

/// How far a rule is from fitting a version.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Distance {
    Misused,
    Misspelt,
    Unknown,
}

/// The names that the elements of a node set can have, if they are known.
type Elements = Option<Vec<Name>>;

struct Verifier<'a> {
    tables: &'a Tables,
    names: &'a Names,
    current: Elements,
}

impl Verifier<'_> {
    fn link_test(&self, assertion: &Assertion) -> Result<(), Misfit> {
        let (Some(LinkTest::Holds(names)) | Some(LinkTest::HeldBy(names))) = &assertion.link else {
            return Ok(());
        };
        let unknown = names.iter().find(|&&name| !self.tables.names_element(name));
        unknown.map_or(Ok(()), |&name| self.step(&Step::new(Axis::Child, Test::Name(name)), &None).map(drop))
    }

    fn expr(&self, expr: &Expr, context: &Elements) -> Result<Elements, Misfit> {
        if let Expr::Path(path) = expr {
            return self.path(path, context);
        }
        let operands = expr
            .operands()
            .iter()
            .map(|operand| self.expr(operand, context))
            .collect::<Result<Vec<_>, _>>()?;
        match expr {
            Expr::Union(_) => {
                Ok(operands.into_iter().collect::<Option<Vec<_>>>().map(|parts| parts.concat()))
            }
            Expr::Call(Function::Current, _) => Ok(self.current.clone()),
            Expr::Fits(_, pattern) => Regex::new(pattern.source()).map(|_| None).map_err(|problem| Misfit {
                message: format!("the pattern {} is not valid: {problem}", pattern.source()),
                help: "patterns are those of XML Schema, and match the whole value".into(),
                distance: Distance::Misused,
            }),
            _ => Ok(None),
        }
    }

    fn path(&self, path: &Path, context: &Elements) -> Result<Elements, Misfit> {
        let mut elements = match &path.start {
            Start::Context => context.clone(),
            Start::Document => None,
            Start::Nodes(nodes, predicates) => {
                let elements = self.expr(nodes, context)?;
                predicates
                    .iter()
                    .try_for_each(|predicate| self.expr(&predicate.expr, &elements).map(drop))?;
                elements
            }
        };
        for step in &path.steps {
            elements = self.step(step, &elements)?;
            step.predicates
                .iter()
                .try_for_each(|predicate| self.expr(&predicate.expr, &elements).map(drop))?;
        }
        Ok(elements)
    }

    fn step(&self, step: &Step, from: &Elements) -> Result<Elements, Misfit> {
        let (Test::Name(name), false) = (step.test, step.axis == Axis::Namespace) else { return Ok(None) };
        let is_attribute = step.axis == Axis::Attribute;
        let is_declared = |name| {
            if is_attribute { self.tables.names_attribute(name) } else { self.tables.names_element(name) }
        };
        let kind = if is_attribute { "attribute" } else { "element" };
        let parents = from.as_ref().filter(|_| is_attribute || step.axis == Axis::Child);
        let possible = parents.and_then(|parents| self.content_of(parents, is_attribute));
        let misfit = |message, distance, meant: Option<Name>, otherwise: &str| {
            let help = meant.map_or(otherwise.into(), |meant| format!("did you mean {}?", self.show(meant)));
            Err(Misfit { message, help, distance })
        };
        if !is_declared(name) {
            let candidates =
                possible.unwrap_or_else(|| self.names.iter().filter(|&other| is_declared(other)).collect());
            let meant = similar_name(self.names, name, &candidates);
            let is_misspelt =
                meant.is_some_and(|meant| self.names.namespace(meant) == self.names.namespace(name));
            let distance = if is_misspelt { Distance::Misspelt } else { Distance::Unknown };
            let help = "correct the name, or list the ADE that defines it under [[ade]]";
            return misfit(format!("the schema has no {kind} {}", self.show(name)), distance, meant, help);
        }
        let mut declarations = self.tables.elements().filter(|element| element.name == name);
        if !is_attribute && declarations.all(|element| element.is_abstract) {
            let help = "name the elements that stand for it, joined by |";
            return misfit(
                format!("{} is abstract, so no file holds it", self.show(name)),
                Distance::Misused,
                None,
                help,
            );
        }
        if let Some(possible) = possible
            .filter(|possible| !possible.contains(&name) && self.names.namespace(name) != Namespace::XSI)
        {
            let parent = parents
                .and_then(|parents| parents.first())
                .map(|&parent| self.show(parent))
                .unwrap_or_default();
            let (meant, help) = (
                similar_name(self.names, name, &possible),
                "name each step of the path, properties included, or use //",
            );
            return misfit(
                format!("{parent} cannot have the {kind} {}", self.show(name)),
                Distance::Misused,
                meant,
                help,
            );
        }
        Ok((!is_attribute).then(|| vec![name]))
    }

    /// The attributes or children that these elements can have, also through `xsi:type`; `None` if a wildcard allows any.
    fn content_of(&self, parents: &[Name], attributes: bool) -> Option<Vec<Name>> {
        let tables = self.tables;
        let declared: Vec<TypeId> = tables
            .elements()
            .filter(|element| parents.contains(&element.name))
            .map(|element| element.type_id)
            .collect();
        let derived = self.names.iter().filter_map(|name| tables.global_type(name));
        let derived =
            derived.filter(|&id| declared.iter().any(|&base| tables.derives(id, base, Methods::default())));
        let mut possible = Vec::new();
        for table in declared.iter().copied().chain(derived).map(|id| tables.type_table(id)) {
            possible.extend(if attributes { attribute_names(table) } else { child_names(table) }?);
        }
        Some(possible)
    }

    fn show(&self, name: Name) -> String {
        let local = self.names.local(name);
        conventional_prefix(self.names.uri_of(name))
            .map_or(local.into(), |prefix| format!("{prefix}:{local}"))
    }
}

fn attribute_names(table: &TypeTable) -> Option<Vec<Name>> {
    table.any_attribute.is_none().then(|| table.attributes.iter().map(|attribute| attribute.name).collect())
}

fn child_names(table: &TypeTable) -> Option<Vec<Name>> {
    let Some(automaton) = table.automaton() else { return Some(Vec::new()) };
    let has_wildcard = automaton
        .positions()
        .any(|position| matches!(automaton.label(position), cityschema_xsd::tables::Label::Any(_)));
    (!has_wildcard).then(|| automaton.children().map(|(name, ..)| name).collect())
}
