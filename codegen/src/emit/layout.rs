//! Formatting. prettyplease prints each item; this adds blank lines between them, and lays out the macro calls,
//! which it would fill like a paragraph, one entry a line.

use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};
use syn::{File, Item, ItemMacro, ItemMod, MacroDelimiter};

const INDENT: &str = "    ";

pub fn file(file: File) -> String {
    let head = prettyplease::unparse(&File { shebang: None, attrs: file.attrs, items: Vec::new() });
    [head, items(file.items)].into_iter().filter(|part| !part.is_empty()).collect::<Vec<_>>().join("\n")
}

fn items(items: Vec<Item>) -> String {
    let (mut text, mut follows_block) = (String::new(), false);
    for item in items {
        let printed = match item {
            Item::Macro(call) => macro_call(&call),
            Item::Mod(mut module @ ItemMod { content: Some(_), .. }) => {
                let inner =
                    module.content.as_mut().map(|(_, inner)| std::mem::take(inner)).unwrap_or_default();
                let empty = unparse(Item::Mod(module));
                format!("{}\n{}}}\n", empty.trim_end().trim_end_matches('}'), indented(&self::items(inner)))
            }
            other => unparse(other),
        };
        let is_block =
            printed.starts_with("///") || printed.lines().filter(|line| !line.starts_with('#')).count() > 1;
        if (is_block || follows_block) && !text.is_empty() {
            text.push('\n');
        }
        text += printed.trim_matches('\n');
        text.push('\n');
        follows_block = is_block;
    }
    text
}

fn unparse(item: Item) -> String {
    prettyplease::unparse(&File { shebang: None, attrs: Vec::new(), items: vec![item] })
}

fn indented(text: &str) -> String {
    text.lines().map(|line| if line.is_empty() { "\n".into() } else { format!("{INDENT}{line}\n") }).collect()
}

fn macro_call(call: &ItemMacro) -> String {
    let path =
        call.mac.path.segments.iter().map(|segment| segment.ident.to_string()).collect::<Vec<_>>().join("::");
    let body = spaced(call.mac.tokens.clone());
    match (&call.mac.delimiter, body.lines().count()) {
        (MacroDelimiter::Brace(_), 0..=2) => {
            format!("{path}! {{ {} }}\n", body.trim_end().replace('\n', " "))
        }
        (MacroDelimiter::Brace(_), _) => format!("{path}! {{\n{}}}\n", indented(&body)),
        _ => format!("{path}!({body});\n"),
    }
}

/// Tokens with the spaces that rustfmt would give them, and a line break after each semicolon.
fn spaced(tokens: TokenStream) -> String {
    let (mut text, mut is_tight) = (String::new(), true);
    for token in tokens {
        let (piece, hugs_left, hugs_right) = match &token {
            TokenTree::Group(group) if group.delimiter() == Delimiter::Bracket => {
                (format!("[{}]", spaced(group.stream())), false, false)
            }
            TokenTree::Group(group) => (format!("({})", spaced(group.stream())), true, false),
            TokenTree::Punct(punct) => match punct.as_char() {
                ';' => (";\n".into(), true, true),
                ':' => (":".into(), true, punct.spacing() == Spacing::Joint || text.ends_with(':')),
                c => (
                    c.to_string(),
                    matches!(c, ',' | '.' | '<' | '>'),
                    matches!(c, '.' | '&' | '#' | '<' | '-'),
                ),
            },
            other => (other.to_string(), false, false),
        };
        if !(is_tight || hugs_left) {
            text.push(' ');
        }
        text += &piece;
        is_tight = hugs_right;
    }
    text
}
