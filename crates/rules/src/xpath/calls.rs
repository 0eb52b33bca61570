//! Resolves a parsed function call: finds the function, and checks its arguments.

use std::sync::Arc;

use cityschema_xsd::closest;
use cityschema_xsd::datatype::Pattern as Regex;
use strum::VariantNames;

use super::picture::Picture;
use super::scope::unknown;
use super::{Dialect, Expr, Function, Path, Scope, Start, Type};

pub(super) fn resolve_call(name: &str, arguments: Vec<Expr>, scope: &Scope) -> Result<Expr, String> {
    // The functions named here are no `Function`: each has its own variant of `Expr`.
    match (name, scope.dialect) {
        ("key", _) => key(arguments, scope),
        ("in-list", Dialect::Profile) => {
            let (value, list) = value_and_literal(name, arguments)?;
            Ok(Expr::InList(Box::new(value), scope.code_list(&list)?))
        }
        ("fits", Dialect::Profile) => {
            let (value, pattern) = value_and_literal(name, arguments)?;
            Ok(Expr::Fits(Box::new(value), Arc::new(Regex::deferred(&pattern))))
        }
        _ => library_call(name, arguments, scope.dialect),
    }
}

fn library_call(name: &str, mut arguments: Vec<Expr>, dialect: Dialect) -> Result<Expr, String> {
    let Some(function) = function_named(name, dialect) else {
        let available =
            Function::VARIANTS.iter().copied().filter(|other| function_named(other, dialect).is_some());
        return Err(unknown("function", name, closest(name, available)));
    };
    if !function.arity().contains(&arguments.len()) {
        return Err(format!("{name}() cannot take {} arguments", arguments.len()));
    }
    // Where the only argument is optional, it defaults to the context node.
    if arguments.is_empty() && function.arity() == (0..=1) {
        arguments.push(Expr::Path(Path::new(Start::Context, Vec::new())));
    }
    if function.needs_nodes() {
        for argument in &arguments {
            require_nodes(argument, &format!("{name}()"))?;
        }
    }
    if function == Function::FormatNumber {
        let [_, Expr::Literal(picture)] = &arguments[..] else {
            return Err("format-number() takes a number and a picture in quotes".into());
        };
        Picture::parse(picture)?;
    }
    Ok(Expr::Call(function, arguments))
}

fn function_named(name: &str, dialect: Dialect) -> Option<Function> {
    name.parse::<Function>().ok().filter(|function| function.exists_in(dialect))
}

fn key(arguments: Vec<Expr>, scope: &Scope) -> Result<Expr, String> {
    let Ok([Expr::Literal(name), value]) = <[Expr; 2]>::try_from(arguments) else {
        return Err("key() takes a name in quotes and a value".into());
    };
    Ok(Expr::Key(scope.key_number(&name)?, Box::new(value)))
}

/// The arguments of a function whose second one must be known before any document is.
fn value_and_literal(name: &str, arguments: Vec<Expr>) -> Result<(Expr, String), String> {
    let Ok([value, Expr::Literal(text)]) = <[Expr; 2]>::try_from(arguments) else {
        return Err(format!("{name}() takes a value and a text in quotes"));
    };
    Ok((value, text))
}

/// `consumer` is what the message calls the function or operator that takes `expr`.
pub(super) fn require_nodes(expr: &Expr, consumer: &str) -> Result<(), String> {
    if expr.result_type() != Type::Nodes {
        return Err(format!("{consumer} needs nodes, not a string, number or boolean"));
    }
    Ok(())
}
