"""Seeded random XPath 1.0 expressions, evaluated by us and by lxml. Usage: compare_xpath.py CITYSCHEMA [COUNT]"""

import json
import math
import random
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.sax.saxutils import quoteattr

from lxml import etree

rng = random.Random(1)
pick = rng.choice
NAMESPACES = {"p": "urn:p"}
# libxml2 reads "1e3" and "-" as numbers, against section 4.4, so no text has an e or a lone sign.
TEXTS = ["", "1", "2", " 3 ", "-4.5", "0.50", ".5", "007", "+1", "a", "a b", "  x  y ", "äß", "12345"]
AXES = "child descendant descendant-or-self parent ancestor ancestor-or-self following-sibling preceding-sibling following preceding self".split()


def element(depth: int) -> str:
    name = pick(["a", "b", "c", "p:a"])
    attributes = "".join(f" {key}='{pick(TEXTS)}'" for key in ["x", "y", "p:x"] if rng.random() < 0.4)
    attributes += pick([""] * 4 + [" xml:lang='da'", " xml:lang='DA-dk'"])
    parts = [pick([element(depth - 1)] * 3 + [pick(TEXTS), "<!--1-->", "<?go 2?>"]) for _ in range(rng.randint(1, 4))] if depth else [pick(TEXTS)]
    return f"<{name}{attributes}>{''.join(parts)}</{name}>"


def step(depth: int) -> str:
    test = pick(["a", "b", "c", "p:a", "p:*", "*", "*", "*", "node()", "text()", "comment()", "processing-instruction()"])
    predicates = ["1", "2", "last()", "position() < 3", "position() mod 2 = 0"] + ([boolean(depth - 1), nodes(depth - 1)] if depth > 0 else [])
    return f"{pick(AXES)}::{test}" + "".join(f"[{pick(predicates)}]" for _ in range(pick([0, 0, 1, 2])))


def nodes(depth: int) -> str:
    # Attributes only end a path: libxml2's following and preceding axes are wrong from one.
    path = pick(["", "", "//*/", "/*/"]) + "/".join(step(depth) for _ in range(pick([1, 1, 2]))) + pick([""] * 4 + ["/@x", "/@*", "/@p:x"])
    return path if depth <= 0 or rng.random() < 0.7 else f"({path} | {nodes(depth - 1)})" + pick(["", "[1]", "[last()]"])


def call(depth: int, forms: list[str]) -> str:
    """In a form, N, S, B and X stand for nodes, a string, a boolean and a number."""
    makers = {"N": nodes, "S": string, "B": boolean, "X": number}
    return "".join(makers[c](depth - 1) if c in makers else c for c in pick(forms))


def number(depth: int) -> str:
    if depth <= 0:
        return pick(["0", "1", "2", "3", "1.5", "2.5", "(-2.5)", "(0 div 0)", "(1 div 0)"])
    arithmetic = [f"(X {operator} X)" for operator in ["+", "-", "*", "div", "mod"]]
    return call(depth, arithmetic + ["(-X)", "count(N)", "count(N)", "sum(N)", "number(N)", "number(S)", "number(B)", "string-length(S)", "floor(X)", "ceiling(X)", "round(X)"])


def string(depth: int) -> str:
    if depth <= 0:
        return f"'{pick(TEXTS)}'"
    # libxml2 prints 15 digits, where the specification asks for as many as identify the number.
    forms = ["string(N)", "string(B)", "string(round(X * 4) mod 1000 div 4)", "name(N)", "local-name(N)", "namespace-uri(N)", "concat(S, S)", "normalize-space(S)"]
    return call(depth, forms + ["substring(S, X)", "substring(S, X, X)", "substring-before(S, S)", "substring-after(S, S)", "translate(S, S, S)"])


def boolean(depth: int) -> str:
    if depth <= 0:
        return pick(["true()", "false()", "lang('da')"])
    comparison = f"({pick('NNSXB')} {pick(['=', '!=', '<', '<=', '>', '>='])} {pick('NNSXB')})"
    return call(depth, [comparison] * 6 + ["(B and B)", "(B or B)", "not(N)", "boolean(S)", "boolean(X)", "contains(S, S)", "starts-with(S, S)"])


def agrees(ours: str, theirs: object) -> bool:
    if isinstance(theirs, float):
        return ours == "NaN" if math.isnan(theirs) else math.isclose(float(ours), theirs, rel_tol=1e-12)
    return ours == theirs


def compare(folder: Path, count: int) -> list[str]:
    text = f"<r xmlns:p='urn:p'>{element(2)}<a><b>{element(2)}</b></a>{element(1)}</r>"
    context = etree.fromstring(text).xpath("/r/a/b")[-1]
    # Messages collapse white space and shorten values, so strings are made visible and short.
    shown = [lambda: number(3), lambda: f"string({boolean(3)})", lambda: f"substring(translate({string(3)}, ' ', '_'), 1, 100)"]
    expressions = [pick(shown)() for _ in range(count)]
    reports = "".join(f"<report id='e{index}' test='true()'>=<value-of select={quoteattr(source)}/></report>" for index, source in enumerate(expressions))
    rule = "<rule context='b[generate-id() = generate-id((/r/a/b)[last()])]'>"
    (folder / "a.sch").write_text(f"<schema xmlns='http://purl.oclc.org/dsdl/schematron'><ns prefix='p' uri='urn:p'/><pattern>{rule}{reports}</rule></pattern></schema>")
    (folder / "a.xsd").write_text("<schema xmlns='http://www.w3.org/2001/XMLSchema'><element name='r'/></schema>")
    command = [sys.argv[1], "validate", "--schema", folder / "a.xsd", "--schematron", folder / "a.sch", "--format", "json", "-"]
    done = subprocess.run(command, input=text.encode(), capture_output=True)
    assert done.returncode == 1, done.stderr
    ours = {finding["rule"]: finding["message"][1:] for finding in json.loads(done.stdout)["files"][0]["findings"]}
    results = [(source, ours[f"e{index}"], context.xpath(source, namespaces=NAMESPACES)) for index, source in enumerate(expressions)]
    return [f"{source}\n  we: {own!r}, lxml: {theirs!r}, in {text}" for source, own, theirs in results if not agrees(own, theirs)]


with tempfile.TemporaryDirectory() as name:
    documents = int(sys.argv[2]) // 200 if sys.argv[2:] else 25
    differences = [difference for _ in range(documents) for difference in compare(Path(name), 200)]
if differences:
    sys.exit(f"{len(differences)} differences:\n" + "\n".join(sorted(differences, key=lambda line: line.index("\n"))[:6]))
print(f"lxml agrees on {documents * 200} expressions")
