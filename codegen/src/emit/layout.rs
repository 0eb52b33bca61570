//! Formatting. prettyplease prints each item; this adds blank lines between them, and gives each entry of a macro call
//! a line, where prettyplease would fill them like a paragraph.

use proc_macro2::{Delimiter, Spacing, TokenStream, TokenTree};
use syn::{File, Item, ItemMacro, ItemMod, MacroDelimiter};

const INDENT: &str = "    ";

/// A macro call with up to this many entries, such as a header and one field, stays on one line.
const MAX_ENTRIES_ON_ONE_LINE: usize = 2;

pub fn file(file: File) -> String {
    let mut text = prettyplease::unparse(&File { shebang: None, attrs: file.attrs, items: Vec::new() });
    let body = items(file.items);
    if !text.is_empty() && !body.is_empty() {
        text.push('\n');
    }
    text + &body
}

/// Items, with a blank line before and after each that takes several lines.
fn items(items: Vec<Item>) -> String {
    let mut text = String::new();
    let mut follows_block = false;
    for item in items {
        let printed = match item {
            Item::Macro(call) => macro_call(&call),
            Item::Mod(definition) => module(definition),
            other => unparse(other),
        };
        let lines_without_attributes = printed.lines().filter(|line| !line.starts_with('#')).count();
        let is_block = printed.starts_with("///") || lines_without_attributes > 1;
        if (is_block || follows_block) && !text.is_empty() {
            text.push('\n');
        }
        text += printed.trim_matches('\n');
        text.push('\n');
        follows_block = is_block;
    }
    text
}

/// prettyplease prints the module empty, so that its items can be laid out here.
fn module(mut module: ItemMod) -> String {
    let Some((_, content)) = &mut module.content else { return unparse(Item::Mod(module)) };
    let body = indented(&items(std::mem::take(content)));
    let empty = unparse(Item::Mod(module));
    let opening = empty.trim_end().trim_end_matches('}');
    format!("{opening}\n{body}}}\n")
}

fn unparse(item: Item) -> String {
    prettyplease::unparse(&File { shebang: None, attrs: Vec::new(), items: vec![item] })
}

fn indented(text: &str) -> String {
    let mut result = String::new();
    for line in text.lines() {
        if !line.is_empty() {
            result.push_str(INDENT);
        }
        result.push_str(line);
        result.push('\n');
    }
    result
}

fn macro_call(call: &ItemMacro) -> String {
    let segments: Vec<String> =
        call.mac.path.segments.iter().map(|segment| segment.ident.to_string()).collect();
    let path = segments.join("::");
    let body = spaced(call.mac.tokens.clone());
    if !matches!(call.mac.delimiter, MacroDelimiter::Brace(_)) {
        format!("{path}!({body});\n")
    } else if body.lines().count() <= MAX_ENTRIES_ON_ONE_LINE {
        format!("{path}! {{ {} }}\n", body.trim_end().replace('\n', " "))
    } else {
        format!("{path}! {{\n{}}}\n", indented(&body))
    }
}

/// Tokens with the spaces that rustfmt would give them, and a line break after each semicolon.
fn spaced(tokens: TokenStream) -> String {
    let mut text = String::new();
    let mut may_have_space = false;
    for token in tokens {
        let space_after = allows_space_after(&token, &text);
        if may_have_space && allows_space_before(&token) {
            text.push(' ');
        }
        text += &token_text(&token);
        may_have_space = space_after;
    }
    text
}

fn token_text(token: &TokenTree) -> String {
    match token {
        TokenTree::Group(group) if group.delimiter() == Delimiter::Bracket => {
            format!("[{}]", spaced(group.stream()))
        }
        TokenTree::Group(group) => format!("({})", spaced(group.stream())),
        TokenTree::Punct(punct) if punct.as_char() == ';' => ";\n".into(),
        other => other.to_string(),
    }
}

fn allows_space_before(token: &TokenTree) -> bool {
    match token {
        TokenTree::Group(group) => group.delimiter() == Delimiter::Bracket,
        TokenTree::Punct(punct) => !matches!(punct.as_char(), ';' | ':' | ',' | '.' | '<' | '>'),
        TokenTree::Ident(_) | TokenTree::Literal(_) => true,
    }
}

/// `before` is the text up to the token.
fn allows_space_after(token: &TokenTree, before: &str) -> bool {
    let TokenTree::Punct(punct) = token else { return true };
    match punct.as_char() {
        // Only a colon that is neither half of `::`.
        ':' => punct.spacing() == Spacing::Alone && !before.ends_with(':'),
        ';' | '.' | '&' | '#' | '<' | '-' => false,
        _ => true,
    }
}
