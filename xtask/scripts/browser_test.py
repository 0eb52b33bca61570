"""Opens HTML reports in headless Chromium. Usage: browser_test.py CITYSCHEMA [SCREENSHOT]"""

import html
import json
import re
import subprocess
import sys
import tempfile
from pathlib import Path

DRIVER = """<script>
const $ = (selector) => document.querySelector(selector), rows = () => $("#findings").rows.length;
const type = (text) => { $("#filter").value = text; $("#filter").dispatchEvent(new Event("input")); return rows(); };
const seen = { all: rows(), filtered: type("not_closed"), none: type("no such text"), omissions: document.querySelectorAll(".omission").length };
type("");
$("#findings button")?.click();
const canvas = $("#picture"), before = canvas.toDataURL();
const pixels = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data;
seen.marked = pixels.some((red, at) => at % 4 === 0 && red > 180 && pixels[at + 1] < 50);
canvas.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowLeft" }));
seen.turned = !$("#viewer").hidden && canvas.toDataURL() !== before;
document.body.dataset.seen = JSON.stringify(seen);
</script></body>"""


def look(folder: Path, paths: list[str], *flags: str) -> dict[str, int]:
    page = folder / "report.html"
    subprocess.run([sys.argv[1], "validate", "--profile", "adv-lod2", "--format", "html", "--output", page, *paths])
    page.write_text(page.read_text().replace("</body>", DRIVER))
    offline = ["--disable-background-networking", "--disable-component-update", "--host-resolver-rules=MAP * ~NOTFOUND"]
    command = ["chromium", "--headless", "--no-sandbox", "--disable-gpu", f"--user-data-dir={folder}/profile", "--window-size=1400,800"]
    dom = subprocess.run([*command, *offline, *flags, "--dump-dom", page.as_uri()], capture_output=True, text=True, timeout=60).stdout
    return json.loads(html.unescape(re.search('data-seen="([^"]*)"', dom)[1]))


with tempfile.TemporaryDirectory() as name:
    folder = Path(name)
    seen = look(folder, ["samples/lod2-faulty.gml", "samples/lod2-open.gml"], *(f"--screenshot={path}" for path in sys.argv[2:]))
    assert seen["all"] > seen["filtered"] == 1 and seen["none"] == 0 and seen["marked"] and seen["turned"], seen
    crowded = Path("samples/lod2.gml").read_text().replace("</bldg:Building>", "<bldg:address/>" * 50_000 + "</bldg:Building>")
    (folder / "crowded.gml").write_text(crowded)
    seen = look(folder, [str(folder / "crowded.gml")])
    assert seen["all"] == 200 and seen["omissions"] == 1, seen
print("the table filters, the picture turns, and 100,000 findings open")
