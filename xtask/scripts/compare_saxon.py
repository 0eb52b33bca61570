"""Expressions of XPath 2.0, evaluated by us and by Saxon. Usage: compare_saxon.py CITYSCHEMA

They are the cases of the crate's own test, and each operator and function with operands of each type.
"""

import itertools
import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.sax.saxutils import quoteattr

SCRIPTS = Path(__file__).resolve().parent
FIXTURES = SCRIPTS.parent.parent / "crates/rules/tests/xpath2"
DOCUMENT = FIXTURES / "document.xml"
SAXON = "/usr/share/java/Saxon-HE.jar"
# A report lists only so many findings of one rule.
REPORTS_PER_RULE = 10

OPERANDS = ["none", "a/@n", "a/b", "a/b[1]", "q:a/c", "'15'", "true()", "3", "(-2.5)", "0", "0.1e0", "number('x')"]
MORE_OPERANDS = [
    *["flag", "q:a/e", "q:a/b", "a/@from", "''", "'+1.'", "'1e'", "'INF'", "'inf'", "'1_0'", "'.'", "'-0'", "'.5'"],
    *["(1, 2.5)", "1e6", "1.5e-7", "(-0e0)", "0.125", "1234.5e0", "xs:date('2020-05-01+02:00')"],
    *["'2020-02-30'", "'2020-05-01T01:02:03.40Z'", "'2020-05-01+15:00'", "'2020-5-1'"],
]
OPERATORS = ["=", "!=", "<", ">=", "eq", "ne", "gt", "le", "+", "-", "*", "div", "idiv", "mod", "and"]
OF_TWO = ["concat", "contains", "substring", "substring-after", "index-of", "string-join", "compare", "subsequence"]
OF_ONE = [
    *["boolean", "not", "string", "number", "data", "count", "exists", "empty", "name", "string-length", "upper-case"],
    *["normalize-space", "abs", "floor", "ceiling", "round", "round-half-to-even", "sum", "avg", "min", "max", "-"],
    *["distinct-values", "string-to-codepoints", "year-from-date", "xs:string", "xs:boolean", "xs:double"],
    *["xs:integer", "xs:positiveInteger", "xs:date", "xs:dateTime"],
]
PICTURES = ["0", "0.##", "#.00", "000.0", "#,##0.00 m", "0%"]
LEFT_OUT = [
    # Section 2.3.4 allows both an error and a value where the result does not depend on the faulty operand.
    r"^none (\+|-|\*|i?div|mod) ('15'|true)",
    r"^(q:a/c|'15'|true\(\)) (\+|-|\*|i?div|mod) none",
    r"^string-join\(.*, (none|a/b)\)",
    # Saxon 9.9 takes an untyped value for less than NaN, though no order holds with NaN.
    r"^a/\S+ < number|^number\S+ >= a/",
]


def generated() -> list[str]:
    pairs = list(itertools.product(OPERANDS, repeat=2))
    operands = OPERANDS + MORE_OPERANDS
    expressions = [f"{left} {operator} {right}" for operator in OPERATORS for left, right in pairs]
    expressions += [f"{function}({first}, {second})" for function in OF_TWO for first, second in pairs]
    expressions += [f"{function}({operand})" for function in OF_ONE for operand in operands]
    expressions += [f"{operand} castable as xs:decimal" for operand in operands]
    expressions += [f"format-number({operand}, '{picture}')" for picture in PICTURES for operand in operands]
    return [expression for expression in expressions if not re.search("|".join(LEFT_OUT), expression)]


def shown(value: str) -> str:
    """A value as the cases have it."""
    return "error" if value.startswith("(no value: ") else " ".join(value.split()) or "(empty)"


def saxon_values(expressions: list[str]) -> list[str]:
    java = ["java", "-Duser.timezone=UTC", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-cp", SAXON]
    command = [*java, str(SCRIPTS / "SaxonValues.java"), str(DOCUMENT)]
    done = subprocess.run(command, input="\n".join(expressions), capture_output=True, encoding="utf-8", check=False)
    if done.returncode != 0:
        sys.exit(done.stderr[-2000:])
    return [shown(value) for value in done.stdout.splitlines()]


def our_values(expressions: list[str], folder: Path) -> list[str]:
    reports = "".join(
        f"<report id='e{index // REPORTS_PER_RULE}' test='true()'>"
        f"{index}=<value-of select={quoteattr(source)}/></report>\n"
        for index, source in enumerate(expressions)
    )
    rules = folder / "a.sch"
    rules.write_text(
        "<schema xmlns='http://purl.oclc.org/dsdl/schematron' queryBinding='xslt2'><ns prefix='q' uri='urn:p'/>"
        f"<pattern><rule context='/r'>{reports}</rule></pattern></schema>"
    )
    schema = folder / "a.xsd"
    schema.write_text("<schema xmlns='http://www.w3.org/2001/XMLSchema'><element name='r'/></schema>")
    command = [sys.argv[1], "validate", "--schema", str(schema), "--schematron", str(rules), "--format", "json", "-"]
    done = subprocess.run(command, input=DOCUMENT.read_bytes(), capture_output=True, check=False)
    if done.returncode != 1:
        sys.exit(done.stderr.decode())
    findings = json.loads(done.stdout)["files"][0]["findings"]
    values = dict(finding["message"].split("=", 1) for finding in findings if finding["rule"].startswith("e"))
    return [shown(values[str(index)]) for index in range(len(expressions))]


def main() -> None:
    recorded = dict(line.split("\t") for line in (FIXTURES / "cases.tsv").read_text().splitlines())
    expressions = list(recorded) + generated()
    with tempfile.TemporaryDirectory() as folder:
        ours = our_values(expressions, Path(folder))
    differences = []
    crashes = []
    for source, own, theirs in zip(expressions, ours, saxon_values(expressions), strict=True):
        if theirs == "crash":
            crashes.append(source)
        elif own != theirs or recorded.get(source, theirs) != theirs:
            differences.append(f"{source}\twe: {own}\tSaxon: {theirs}")
    if differences:
        sys.exit("\n".join([*differences, f"{len(differences)} differences"]))
    print(f"Saxon agrees on {len(expressions) - len(crashes)} expressions, and crashes on {crashes}")


if __name__ == "__main__":
    main()
