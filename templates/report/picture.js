// The picture of an object: its surfaces by type, and the fault on top of them.

/**
 * @typedef {{polygons: number[][][][], kinds: string}} Model
 * @typedef {{model: number, marked: number[][][][], edges: number[][][], point: number[] | null}} Fault
 */

/** @type {Record<string, {name: string, colour: string}>} No surface is red, which is kept for the fault. */
const SURFACES = {
  r: { name: "roof", colour: "#c99a5b" },
  w: { name: "wall", colour: "#dfe3ea" },
  g: { name: "ground", colour: "#6f9470" },
  o: { name: "other surface", colour: "#8fb4dc" },
  "-": { name: "no type", colour: "#c3bed6" },
};
// Surfaces are translucent, so that a fault shows from every side.
const SURFACE_OPACITY = "c8";
const RADIANS_PER_PIXEL = 0.01;

class Picture {
  /** @param {HTMLCanvasElement} canvas */
  constructor(canvas) {
    this.canvas = canvas;
    /** @type {Model} */
    this.model = { polygons: [], kinds: "" };
    /** @type {Fault} */
    this.fault = { model: 0, marked: [], edges: [], point: null };
    this.middle = [0, 0, 0];
    this.scale = 1;
    this.shift = [0, 0];
    this.turn = 0.6;
    this.tilt = 0.5;
    listen(canvas, {
      drag: (right, down, isShifted) => this.drag(right, down, isShifted),
      zoom: (factor, x, y) => this.zoom(factor, x, y),
    });
  }

  /**
   * The view stays if the model does.
   * @param {Model} model
   * @param {Fault} fault
   */
  show(model, fault) {
    if (model !== this.model) {
      const points = [...model.polygons.flat(2), ...fault.marked.flat(2), ...fault.edges.flat()];
      if (fault.point) points.push(fault.point);
      const extents = [0, 1, 2].map((axis) => extentOf(points, axis));
      this.middle = extents.map((extent) => extent.middle);
      this.scale = this.canvas.clientHeight / (Math.hypot(...extents.map((extent) => extent.length)) || 1);
      this.shift = [0, 0];
    }
    this.model = model;
    this.fault = fault;
    this.draw();
  }

  /**
   * @param {number} right
   * @param {number} down
   * @param {boolean} pans
   */
  drag(right, down, pans) {
    if (pans) {
      this.shift = [this.shift[0] + right, this.shift[1] + down];
    } else {
      this.turn += right * RADIANS_PER_PIXEL;
      this.tilt += down * RADIANS_PER_PIXEL;
    }
    this.draw();
  }

  /**
   * @param {number} factor
   * @param {number} x
   * @param {number} y
   */
  zoom(factor, x, y) {
    const pointer = [x - this.canvas.clientWidth / 2, y - this.canvas.clientHeight / 2];
    this.scale *= factor;
    this.shift = pointer.map((value, axis) => value + (this.shift[axis] - value) * factor);
    this.draw();
  }

  /** Returns a function from a point to its pixel and its depth. */
  projection() {
    const { turn, tilt, scale, middle } = this;
    const centreX = this.canvas.clientWidth / 2 + this.shift[0];
    const centreY = this.canvas.clientHeight / 2 + this.shift[1];
    return (/** @type {number[]} */ point) => {
      const [x, y, z] = point.map((value, axis) => (value - middle[axis]) * scale);
      const right = x * Math.cos(turn) - y * Math.sin(turn);
      const away = x * Math.sin(turn) + y * Math.cos(turn);
      const up = away * Math.sin(tilt) + z * Math.cos(tilt);
      return [centreX + right, centreY - up, away * Math.cos(tilt) - z * Math.sin(tilt)];
    };
  }

  draw() {
    const pen = blankPen(this.canvas);
    const project = this.projection();
    /** @type {(path: Path2D, fill: string, stroke: string, width: number) => void} */
    const paint = (path, fill, stroke, width) => {
      Object.assign(pen, { fillStyle: fill, strokeStyle: stroke, lineWidth: width });
      pen.fill(path, "evenodd");
      pen.stroke(path);
    };
    const faces = this.model.polygons.map((rings, index) => {
      const depth = extentOf(rings.flat().map(project), 2).middle;
      return { rings, depth, colour: SURFACES[this.model.kinds[index]].colour };
    });
    for (const { rings, colour } of faces.sort((a, b) => b.depth - a.depth)) {
      paint(pathOf(rings, project), colour + SURFACE_OPACITY, "#4a5568", 0.8);
    }
    const { marked, edges, point } = this.fault;
    for (const rings of marked) paint(pathOf(rings, project), "#e01b2455", FAULT_COLOUR, 1.5);
    paint(pathOf(edges, project), "transparent", FAULT_COLOUR, 3.5);
    if (point) {
      const [x, y] = project(point);
      const dot = new Path2D();
      dot.arc(x, y, 5, 0, 2 * Math.PI);
      paint(dot, "#fff", FAULT_COLOUR, 2.5);
    }
  }
}
