"use strict";
const byId = (id) => document.getElementById(id);
const { files, findings, models, footprints } = JSON.parse(byId("data").textContent);
const PAGE = 200;
const COLOURS = { error: "#c01c28", invalid: "#c01c28", warning: "#e5a50a", unchecked: "#e5a50a" };

// Text from a file only ever goes through textContent.
function add(parent, tag, text = "", className = "") {
  return Object.assign(parent.appendChild(document.createElement(tag)), { textContent: text, className });
}

let matches = [];
function showMore() {
  const body = byId("findings");
  for (const finding of matches.slice(body.rows.length, body.rows.length + PAGE)) {
    const row = add(body, "tr");
    add(row, "td", finding.severity, finding.severity);
    [finding.rule, `${files[finding.file].path}:${finding.line}`, finding.feature ?? ""].forEach((text) => add(row, "td", text));
    add(add(row, "td", finding.message), "div", finding.help ?? "", "help");
    const last = add(row, "td");
    if (finding.picture) add(last, "button", "picture").onclick = () => showPicture(finding);
  }
  byId("count").textContent = `${body.rows.length} of ${matches.length} shown`;
  byId("more").hidden = body.rows.length >= matches.length;
}

function filter(text = byId("filter").value) {
  const words = (byId("filter").value = text).toLowerCase().split(/\s+/);
  const severity = byId("severity").value;
  matches = findings.filter((own) => {
    own.text ??= [own.rule, files[own.file].path, own.member, own.feature, own.message].join(" ").toLowerCase();
    return (!severity || own.severity === severity) && words.every((word) => own.text.includes(word));
  });
  byId("findings").replaceChildren();
  showMore();
}

function listFiles() {
  const order = ["unchecked", "invalid", "valid"];
  const sorted = [...files].sort((a, b) => order.indexOf(a.verdict) - order.indexOf(b.verdict) || b.count - a.count);
  for (const file of sorted.slice(0, 2000)) {
    const row = add(byId("files"), "tr");
    add(add(row, "td"), "button", file.path).onclick = () => filter(file.path);
    add(row, "td", file.verdict, file.verdict);
    add(row, "td", file.count);
    add(row, "td", file.skipped, "help");
  }
  if (files.length > 2000) add(add(byId("files"), "tr"), "td", `${files.length - 2000} more files are left out`);
}

function outline(rings, project) {
  const path = new Path2D();
  for (const ring of rings) {
    ring.forEach((point, index) => path[index ? "lineTo" : "moveTo"](...project(point).slice(0, 2)));
    path.closePath();
  }
  return path;
}

function extent(points, axis) {
  return points.reduce(([low, high], point) => [Math.min(low, point[axis]), Math.max(high, point[axis])], [Infinity, -Infinity]);
}

function drawPlan() {
  const canvas = byId("plan"), pen = canvas.getContext("2d");
  const tile = ({ path, verdict, bounds: [a, b, c, d] }) => ({ name: path, state: verdict, rings: [[[a, b], [c, b], [c, d], [a, d]]] });
  const shapes = footprints.length ? footprints : files.filter((file) => file.bounds).map(tile);
  const points = shapes.flatMap((shape) => shape.rings.flat());
  const [[west, east], [south, north]] = [0, 1].map((axis) => extent(points, axis));
  let scale = 0.9 * Math.min(canvas.width / (east - west), canvas.height / (north - south));
  let centre = [(west + east) / 2, (south + north) / 2];
  const project = ([x, y]) => [canvas.width / 2 + (x - centre[0]) * scale, canvas.height / 2 - (y - centre[1]) * scale];
  const pointer = (event) => [event.offsetX, event.offsetY].map((offset) => (offset * canvas.width) / canvas.clientWidth);
  const rank = (shape) => ["warning", "unchecked", "error", "invalid"].indexOf(shape.state);
  shapes.sort((a, b) => rank(a) - rank(b));
  const draw = () => {
    pen.clearRect(0, 0, canvas.width, canvas.height);
    for (const shape of shapes) {
      pen.fillStyle = pen.strokeStyle = COLOURS[shape.state] ?? "#9aa5b5";
      pen.lineWidth = COLOURS[shape.state] ? 4 : 1;
      pen.fill((shape.path = outline(shape.rings, project)));
      pen.stroke(shape.path);
    }
  };
  canvas.onclick = (event) => {
    const hit = shapes.findLast(({ path }) => pen.isPointInPath(path, ...pointer(event)) || pen.isPointInStroke(path, ...pointer(event)));
    filter(hit?.name ?? "");
  };
  canvas.onwheel = (event) => {
    event.preventDefault();
    const [x, y] = pointer(event), factor = event.deltaY < 0 ? 1.4 : 1 / 1.4, shift = (1 - 1 / factor) / scale;
    centre = [centre[0] + (x - canvas.width / 2) * shift, centre[1] - (y - canvas.height / 2) * shift];
    scale *= factor;
    draw();
  };
  draw();
}

function showPicture({ picture: { model, marked, edges, point }, message, point: place }) {
  const canvas = byId("picture"), pen = canvas.getContext("2d");
  const points = [...models[model].flat(2), ...marked.flat(2), ...edges.flat(), ...(point ? [point] : [])];
  const extents = [0, 1, 2].map((axis) => extent(points, axis));
  const scale = (0.92 * canvas.height) / (Math.hypot(...extents.map(([low, high]) => high - low)) || 1);
  let turn = 0.6, tilt = 0.5;
  const project = (corner) => {
    const [x, y, z] = corner.map((value, axis) => (value - (extents[axis][0] + extents[axis][1]) / 2) * scale);
    const away = x * Math.sin(turn) + y * Math.cos(turn);
    const right = x * Math.cos(turn) - y * Math.sin(turn), up = away * Math.sin(tilt) + z * Math.cos(tilt);
    return [canvas.width / 2 + right, canvas.height / 2 - up, away * Math.cos(tilt) - z * Math.sin(tilt)];
  };
  const paint = (path, fill, stroke, width) => {
    Object.assign(pen, { fillStyle: fill, strokeStyle: stroke, lineWidth: width, lineJoin: "round" });
    pen.fill(path, "evenodd");
    pen.stroke(path);
  };
  // Faces are translucent and the fault is drawn last, so it shows from every side.
  const draw = () => {
    pen.clearRect(0, 0, canvas.width, canvas.height);
    const depth = (rings) => rings.flat().reduce((sum, corner, _, all) => sum + project(corner)[2] / all.length, 0);
    const sorted = models[model].map((rings) => [depth(rings), rings]).sort((a, b) => b[0] - a[0]);
    sorted.forEach(([, rings]) => paint(outline(rings, project), "#c8d2e0b0", "#4a5568", 1.5));
    marked.forEach((rings) => paint(outline(rings, project), "#e01b2466", COLOURS.error, 3));
    paint(outline(edges, project), "#0000", COLOURS.error, 6);
    const dot = new Path2D();
    if (point) dot.arc(...project(point).slice(0, 2), 8, 0, 2 * Math.PI);
    paint(dot, "#fff", COLOURS.error, 4);
  };
  const rotate = (across, down) => {
    [turn, tilt] = [turn + across / 100, tilt + down / 100];
    draw();
  };
  canvas.onpointermove = (event) => event.buttons && rotate(event.movementX, event.movementY);
  canvas.onkeydown = (event) => {
    const step = { ArrowLeft: [-15, 0], ArrowRight: [15, 0], ArrowUp: [0, -15], ArrowDown: [0, 15] }[event.key];
    if (step) rotate(...step);
    return !step;
  };
  byId("caption").textContent = message + (place ? ` (at ${place.join(", ")})` : "");
  byId("viewer").hidden = false;
  draw();
}

byId("filter").oninput = byId("severity").onchange = () => filter();
byId("more").onclick = showMore;
byId("close").onclick = () => (byId("viewer").hidden = true);
document.querySelectorAll("#rules button").forEach((button) => (button.onclick = () => filter(button.textContent)));
listFiles();
drawPlan();
filter();
