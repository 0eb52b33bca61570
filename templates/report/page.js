// The tables of the report, and what a choice in one does to the others.

/**
 * @typedef {{system: string | null, bounds: number[], metres: number[]}} Area
 * @typedef {{path: string, verdict: string, objects: number, failed: number, errors: number, warnings: number,
 *   rules: string[], skipped: string, areas: Area[], index: number, name: string, details?: Details}} Tile
 * @typedef {{title?: string, why?: string, remedy?: string, source?: string, fixes: string[]}} Rule
 * @typedef {{rule: string, severity: string, line: number, feature?: string, message: string, help?: string,
 *   evidence?: string, source?: string[], fix?: string, picture?: Fault}} Finding
 * @typedef {[number, ...number[][]]} Footprint
 * @typedef {{id: string | null, line: number | null, severity: string, unlisted: number, findings: Finding[],
 *   footprint: Footprint | null}} CityObject
 * @typedef {{objects: CityObject[], sound: Footprint[], models: Model[]}} Details
 * @typedef {{tile: Tile, object: CityObject}} Entry
 */

const ROWS_AT_ONCE = 200;
const SEVERITIES = ["error", "warning", "note"];
const VERDICTS = ["invalid", "unchecked", "valid"];
const NO_SYSTEM = "no coordinate system";
const DECIMETRES_PER_METRE = 10;

const byId = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));
const inputById = (/** @type {string} */ id) => /** @type {HTMLInputElement} */ (byId(id));
const canvasById = (/** @type {string} */ id) => /** @type {HTMLCanvasElement} */ (byId(id));
const readJson = (/** @type {string} */ id) => JSON.parse(byId(id).textContent ?? "");

/** @type {{files: Tile[], rules: Record<string, Rule>}} */
const { files: tiles, rules } = readJson("overview");
const plan = new Plan(canvasById("plan"));
const picture = new Picture(canvasById("picture"));

/** @type {{rule?: string, tile?: Tile, entry?: Entry}} */
const chosen = {};
/** @type {Iterator<Entry>} The objects that pass the filters, and are not in the table yet. */
let waitingEntries = [].values();
/** @type {Map<Tile | CityObject, HTMLElement>} */
const rowOf = new Map();
/** @type {Tile | undefined} The one whose footprints the plan shows. */
let plannedTile;

/**
 * Text from a file only ever goes through textContent.
 * @param {HTMLElement} parent
 * @param {string} tag
 * @param {string | number} text
 */
function add(parent, tag, text = "", className = "") {
  return Object.assign(parent.appendChild(document.createElement(tag)), { textContent: String(text), className });
}

/** @param {Tile} tile */
function detailsOf(tile) {
  tile.details ??= /** @type {Details} */ (readJson(`file-${tile.index}`));
  return tile.details;
}

/** @param {CityObject} object */
function nameOf(object) {
  return object.id ?? (object.line === null ? "the file as a whole" : `the object on line ${object.line}`);
}

/**
 * @param {HTMLElement} table
 * @param {Tile | CityObject | undefined} item
 */
function markRow(table, item) {
  table.querySelector(".current")?.classList.remove("current");
  if (item) rowOf.get(item)?.classList.add("current");
}

// Files

/** The folder that all files lie in is said once. */
function nameTiles() {
  let folder = tiles[0]?.path.replace(/[^/\\]*$/, "") ?? "";
  for (const tile of tiles) {
    while (!tile.path.startsWith(folder)) folder = folder.replace(/[^/\\]*.$/, "");
  }
  for (const [index, tile] of tiles.entries()) Object.assign(tile, { index, name: tile.path.slice(folder.length) });
  byId("folder").textContent = folder && `in ${folder}`;
  tiles.sort((a, b) => VERDICTS.indexOf(a.verdict) - VERDICTS.indexOf(b.verdict) || b.errors - a.errors);
}

/** @param {number} count */
function listMoreTiles(count) {
  const table = byId("files");
  for (const tile of tiles.slice(table.children.length, table.children.length + count)) {
    const row = add(table, "tr");
    const first = add(row, "td");
    add(first, "button", tile.name, "link").onclick = () => chooseTile(tile);
    if (tile.skipped) {
      const details = add(first, "details", "", "skipped");
      add(details, "summary", "not all was checked");
      details.append(tile.skipped);
      details.toggleAttribute("open", tile.verdict === "unchecked");
    }
    add(row, "td", tile.verdict, tile.verdict);
    for (const number of [tile.objects, tile.failed, tile.errors, tile.warnings]) add(row, "td", number, "number");
    rowOf.set(tile, row);
  }
  byId("more-files").hidden = table.children.length === tiles.length;
}

/** @param {Tile | undefined} tile */
function chooseTile(tile) {
  chosen.tile = tile;
  markRow(byId("files"), tile);
  if (tile?.errors === 0) inputById("severity").value = "";
  listObjects();
  drawPlan(tile);
}

// The plan

const systemOf = (/** @type {Area} */ area) => area.system ?? NO_SYSTEM;

/** The system of the most files comes first. */
function listSystems() {
  /** @type {Map<string, number>} */
  const counts = new Map();
  for (const system of tiles.flatMap((tile) => tile.areas.map(systemOf))) counts.set(system, (counts.get(system) ?? 0) + 1);
  for (const [system, count] of [...counts].sort((a, b) => b[1] - a[1])) {
    add(byId("system"), "option", `${system}: ${count} of ${tiles.length} files`).setAttribute("value", system);
  }
  byId("system").hidden = counts.size === 0;
}

/** @param {string} system */
function tileShapes(system) {
  /** @type {Shape[]} */
  const shapes = [];
  let metres;
  for (const tile of tiles) {
    for (const area of tile.areas.filter((area) => systemOf(area) === system)) {
      // A degree has another length in each tile, and one of them must serve for all.
      const [toEast, toNorth] = (metres ??= area.metres);
      const [west, south, east, north] = area.bounds.map((value, index) => value * (index % 2 ? toNorth : toEast));
      const rings = [[[west, south], [east, south], [east, north], [west, north]]];
      shapes.push({ rings, state: tile.verdict, label: tile.name, choose: () => chooseTile(tile) });
    }
  }
  return shapes;
}

/** @param {Footprint} footprint */
function ringsOf([, ...rings]) {
  return rings.map((steps) => {
    const points = [];
    let east = 0;
    let north = 0;
    for (let index = 0; index < steps.length; index += 2) {
      east += steps[index];
      north += steps[index + 1];
      points.push([east / DECIMETRES_PER_METRE, north / DECIMETRES_PER_METRE]);
    }
    return points;
  });
}

/**
 * @param {Tile} tile
 * @param {number} area
 */
function footprintShapes(tile, area) {
  const { objects, sound } = detailsOf(tile);
  /** @type {Shape[]} */
  const shapes = sound.filter(([index]) => index === area).map((footprint) => ({ rings: ringsOf(footprint), state: "" }));
  for (const object of objects) {
    if (object.footprint?.[0] !== area) continue;
    const isCurrent = object === chosen.entry?.object;
    shapes.push({ rings: ringsOf(object.footprint), state: object.severity, isCurrent, choose: () => chooseObject({ tile, object }) });
  }
  return shapes;
}

/**
 * Draws the footprints of a tile, or without one all tiles of the chosen system.
 * @param {Tile | undefined} tile
 */
function drawPlan(tile, keepsView = false) {
  const select = inputById("system");
  plannedTile = tiles.length === 1 ? tiles[0] : tile;
  byId("all-tiles").hidden = !plannedTile || tiles.length === 1;
  if (!plannedTile) {
    plan.show(tileShapes(select.value), false);
    return;
  }
  const systems = plannedTile.areas.map(systemOf);
  if (systems.length > 0 && !systems.includes(select.value)) select.value = systems[0];
  plan.show(footprintShapes(plannedTile, systems.indexOf(select.value)), keepsView);
}

// Objects

/**
 * @param {HTMLElement} parent
 * @param {string} id
 */
function explain(parent, id) {
  const { title, why, remedy, source, fixes } = rules[id] ?? { fixes: [] };
  const list = add(parent, "dl");
  for (const [heading, text] of Object.entries({ Rule: title, Why: why, Remedy: remedy, Fix: fixes.join("; "), Source: source })) {
    if (!text) continue;
    add(list, "dt", heading);
    add(list, "dd", text);
  }
}

/** Those with errors come first. A file is parsed only when the table gets to it. */
function* matchingEntries() {
  const words = inputById("filter").value.toLowerCase().split(/\s+/).filter(Boolean);
  const severities = inputById("severity").value ? ["error"] : SEVERITIES;
  const { rule } = chosen;
  for (const severity of severities) {
    for (const tile of chosen.tile ? [chosen.tile] : tiles) {
      if ((rule && !tile.rules.includes(rule)) || tile.rules.length === 0) continue;
      if (severity === "error" && tile.errors === 0) continue;
      for (const object of detailsOf(tile).objects) {
        if (object.severity !== severity || (rule && !object.findings.some((finding) => finding.rule === rule))) continue;
        if (words.length === 0 || hasWords({ tile, object }, words)) yield { tile, object };
      }
    }
  }
}

/**
 * @param {Entry} entry
 * @param {string[]} words
 */
function hasWords({ tile, object }, words) {
  const texts = object.findings.flatMap((finding) => [finding.rule, finding.feature, finding.message]);
  const text = [tile.name, object.id, ...texts].join(" ").toLowerCase();
  return words.every((word) => text.includes(word));
}

function showChoices() {
  const choices = byId("chosen");
  choices.replaceChildren();
  byId("rule").replaceChildren();
  if (chosen.rule) {
    add(choices, "button", `${chosen.rule} ✕`).onclick = () => chooseRule(undefined);
    explain(byId("rule"), chosen.rule);
  }
  if (chosen.tile) add(choices, "button", `${chosen.tile.name} ✕`).onclick = () => chooseTile(undefined);
}

function listObjects() {
  showChoices();
  byId("objects").replaceChildren();
  waitingEntries = matchingEntries();
  showObject(listMoreObjects()[0]);
}

/** Returns the entries that it has added. */
function listMoreObjects() {
  const table = byId("objects");
  const added = [];
  while (added.length < ROWS_AT_ONCE) {
    const next = waitingEntries.next();
    if (next.done) break;
    const { tile, object } = next.value;
    const row = add(table, "tr");
    add(add(row, "td"), "button", nameOf(object), "link").onclick = () => chooseObject(next.value);
    add(row, "td", tile.name);
    const cell = add(row, "td");
    for (const severity of SEVERITIES) {
      const found = object.findings.filter((finding) => finding.severity === severity);
      if (found.length === 0) continue;
      const names = [...new Set(found.map((finding) => finding.rule))].join(", ");
      add(cell, "div", `${found.length} ${severity}${found.length > 1 ? "s" : ""}: ${names}`, severity);
    }
    rowOf.set(object, row);
    added.push(next.value);
  }
  const hasMore = added.length === ROWS_AT_ONCE;
  byId("more-objects").hidden = !hasMore;
  byId("count").textContent = `${hasMore ? "The first" : "In all"} ${table.children.length}`;
  return added;
}

/** @param {string | undefined} rule */
function chooseRule(rule) {
  chosen.rule = rule;
  if (rule) inputById("severity").value = "";
  listObjects();
  byId("objects-heading").focus();
  byId("object-list").scrollIntoView();
}

/** @param {Entry} entry */
function chooseObject(entry) {
  showObject(entry);
  drawPlan(entry.tile, entry.tile === plannedTile);
  byId("object-heading").focus();
}

// Findings

/** @param {Entry | undefined} entry */
function showObject(entry) {
  chosen.entry = entry;
  markRow(byId("objects"), entry?.object);
  byId("object-heading").textContent = entry ? `Findings in ${nameOf(entry.object)}` : "";
  byId("findings").replaceChildren();
  byId("viewer").hidden = true;
  if (!entry) return;
  const rank = (/** @type {Finding} */ finding) => (finding.rule === chosen.rule ? -1 : SEVERITIES.indexOf(finding.severity));
  listFindings(entry, entry.object.findings.toSorted((a, b) => rank(a) - rank(b)));
  /** @type {HTMLElement | null} */ (byId("findings").querySelector(".show"))?.click();
}

/**
 * @param {Entry} entry
 * @param {Finding[]} findings
 */
function listFindings(entry, findings) {
  const list = byId("findings");
  for (const finding of findings.slice(0, ROWS_AT_ONCE)) addFinding(add(list, "li"), finding, entry.tile);
  if (findings.length > ROWS_AT_ONCE) {
    const item = add(list, "li");
    add(item, "button", `Show more of the ${findings.length - ROWS_AT_ONCE} others`).onclick = () => {
      item.remove();
      listFindings(entry, findings.slice(ROWS_AT_ONCE));
    };
  } else if (entry.object.unlisted > 0) {
    add(list, "li", `The page has no room for ${entry.object.unlisted} more.`, "quiet");
  }
}

/**
 * @param {HTMLElement} item
 * @param {Finding} finding
 * @param {Tile} tile
 */
function addFinding(item, finding, tile) {
  const heading = add(item, "p");
  add(heading, "b", `${finding.severity} ${finding.rule}`, finding.severity);
  heading.append(` ${finding.message} `);
  const fault = finding.picture;
  if (fault) {
    add(heading, "button", "Show", "link show").onclick = () => {
      byId("findings").querySelector(".current")?.classList.remove("current");
      item.classList.add("current");
      showPicture(detailsOf(tile).models[fault.model], fault);
    };
  }
  const place = [`${tile.name}, line ${finding.line}`, finding.feature && `in ${finding.feature}`, finding.evidence];
  add(item, "p", place.filter(Boolean).join("; "), "quiet");
  if (finding.source) {
    const [before, marked, after] = finding.source;
    const source = add(item, "pre", before);
    add(source, "mark", marked);
    source.append(after);
  }
  if (finding.help) add(item, "p", `What to do: ${finding.help}`);
  if (finding.fix) add(item, "p", `cityschema fix ${finding.fix === "safe" ? "" : "--unsafe "}has a remedy for this.`, "valid");
  const details = add(item, "details");
  add(details, "summary", "About this rule", "quiet");
  explain(details, finding.rule);
}

/**
 * @param {Model} model
 * @param {Fault} fault
 */
function showPicture(model, fault) {
  byId("viewer").hidden = false;
  const legend = byId("legend");
  legend.replaceChildren();
  const surfaces = Object.entries(SURFACES).filter(([letter]) => model.kinds.includes(letter));
  for (const { name, colour } of [...surfaces.map(([, surface]) => surface), { name: "fault", colour: FAULT_COLOUR }]) {
    add(legend, "span", "", "swatch").style.background = colour;
    legend.append(`${name}\u2003`);
  }
  picture.show(model, fault);
}

function start() {
  nameTiles();
  listMoreTiles(ROWS_AT_ONCE);
  listSystems();
  if (tiles.every((tile) => tile.errors === 0)) inputById("severity").value = "";
  listObjects();
  drawPlan(undefined);

  for (const button of document.querySelectorAll("[data-rule]")) {
    button.addEventListener("click", () => chooseRule(button.getAttribute("data-rule") ?? undefined));
  }
  byId("filter").oninput = byId("severity").onchange = listObjects;
  byId("more-files").onclick = () => listMoreTiles(ROWS_AT_ONCE);
  byId("more-objects").onclick = listMoreObjects;
  byId("all-tiles").onclick = byId("system").onchange = () => chooseTile(undefined);
  byId("print").onclick = () => print();
  addEventListener("resize", () => {
    plan.draw();
    picture.draw();
  });
  // The record names every file and every rule.
  addEventListener("beforeprint", () => {
    listMoreTiles(tiles.length);
    for (const details of document.querySelectorAll("#others, .skipped")) details.setAttribute("open", "");
    byId("today").textContent = new Date().toLocaleDateString(undefined, { dateStyle: "long" });
    drawPlan(undefined);
  });
}

start();
