"""Our exports in other tools' hands. Usage: compare_schematron.py CITYSCHEMA SHARED

lxml's isoschematron must find the same (rule, element) pairs on real tiles as we do, and xmllint must load the
exported XSDs and refuse what they forbid.
"""

import os
import re
import subprocess
import sys
import tempfile
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

from lxml import etree, isoschematron

CLI, SHARED = sys.argv[1], Path(sys.argv[2])
SVRL = "{http://purl.oclc.org/dsdl/svrl}"
Pairs = set[tuple[str, str]]


def run(*arguments: object) -> subprocess.CompletedProcess[bytes]:
    return subprocess.run([CLI, *map(str, arguments)], capture_output=True)


def export(profile: str, kind: str, path: Path) -> set[str]:
    """Returns the rules that are not wholly expressed."""
    done = run("export", "--profile", profile, "--as", kind, "--output", path)
    assert done.returncode == 0, done.stderr
    return set(re.findall(r"not expressed: (ADV-\w+)", done.stderr.decode()))


def compare(profile: str, rules: Path, omitted: set[str], tile: Path) -> tuple[int, str]:
    document, schema = etree.parse(str(tile)), etree.parse(str(rules))
    subjects = {node.get("id"): node.get("subject") for node in schema.iterfind(".//{*}assert[@subject]")}
    prefixes = {node.get("prefix"): node.get("uri") for node in schema.iterfind("{*}ns")}

    def pairs(report: etree._Element) -> Pairs:
        found = set()
        for failure in report.iter(SVRL + "failed-assert"):
            rule = failure.get("id").split(".")[0]
            if rule.startswith("ADV-") and rule not in omitted:
                # lxml numbers siblings by their local name alone.
                node = document.xpath(re.sub(" and namespace-uri..='[^']*'", "", failure.get("location")))[0]
                node = next(iter(node.xpath(subjects.get(failure.get("id"), "."), namespaces=prefixes)), node)
                found.add((rule, document.getpath(node)))
        return found

    try:
        engine = isoschematron.Schematron(schema, store_report=True)
        engine.validate(document)
    except etree.Error as error:
        return 0, f"{profile}: {error}"
    theirs = pairs(engine.validation_report.getroot())
    ours = pairs(etree.fromstring(run("validate", "--profile", profile, "--checks", "profile", "--format", "svrl", tile).stdout))
    return len(ours), "" if ours == theirs else f"{tile.name}, {profile}: only we {sorted(ours - theirs)[:3]}, only lxml {sorted(theirs - ours)[:3]}"


def xmllint_accepts(schema: Path, text: str) -> bool:
    environment = {**os.environ, "XML_CATALOG_FILES": str(SHARED / "schemas/catalog.xml")}
    done = subprocess.run(["xmllint", "--nonet", "--noout", "--schema", str(schema), "-"], input=text.encode(), capture_output=True, env=environment)
    assert done.returncode in (0, 3), done.stderr[-2000:]
    return done.returncode == 0


def check_schemas(folder: Path) -> None:
    sample = Path("samples/lod2.gml").read_text()
    for number, (profile, is_valid) in enumerate([("CityGML [Building, Generics]", True), ("CityGML [Building]", False), ("adv-lod2", True)]):
        schema = folder / f"{number}.xsd"
        export(profile, "xsd", schema)
        assert xmllint_accepts(schema, sample) == is_valid, profile
    function = re.search("<bldg:function>.*?</bldg:function>", sample)[0]
    for replacement in ["", function * 2, "<bldg:function>1</bldg:function>", function + "<bldg:usage>1</bldg:usage>"]:
        assert not xmllint_accepts(schema, sample.replace(function, replacement, 1)), replacement


def main() -> None:
    with tempfile.TemporaryDirectory() as name, ProcessPoolExecutor() as pool:
        folder, jobs = Path(name), []
        check_schemas(folder)
        tiles = [tile for tile in sorted((SHARED / "corpus/adv").glob("*.[gx]ml")) if b"citygml/1.0" in tile.read_bytes()[:4000]]
        for profile in ["adv-lod1", "adv-lod2", "adv-lod1-2018", "adv-lod2-2018", "adv-lod1-2016", "adv-lod2-2016"]:
            rules = folder / f"{profile}.sch"
            omitted = export(profile, "schematron", rules)
            jobs += [pool.submit(compare, profile, rules, omitted, tile) for tile in tiles if profile[4:8] in tile.name]
        results = [job.result() for job in jobs]
    if differences := [difference for _, difference in results if difference]:
        sys.exit("\n".join(differences))
    assert (total := sum(count for count, _ in results)) > 0
    print(f"lxml finds the same {total} (rule, element) pairs in {len(results)} runs; xmllint agrees with the XSDs")


if __name__ == "__main__":
    main()
