// What the plan and the picture share: a sharp canvas, and the same gestures by pointer and by keyboard.

const KEY_STEP_PIXELS = 24;
const ZOOM_STEP = 1.3;
// A pointer that has moved less than this has clicked.
const CLICK_PIXELS = 4;
const ARROWS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };
const ZOOM_KEYS = { "+": ZOOM_STEP, "=": ZOOM_STEP, "-": 1 / ZOOM_STEP };

const FAULT_COLOUR = "#c01c28";

/**
 * Clears a canvas, and returns a pen that draws in CSS pixels.
 * @param {HTMLCanvasElement} canvas
 */
function blankPen(canvas) {
  canvas.width = canvas.clientWidth * devicePixelRatio;
  canvas.height = canvas.clientHeight * devicePixelRatio;
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.getContext("2d"));
  pen.scale(devicePixelRatio, devicePixelRatio);
  pen.lineJoin = "round";
  pen.font = "12px system-ui, sans-serif";
  return pen;
}

/**
 * @param {number[][][]} rings
 * @param {(point: number[]) => number[]} project
 */
function pathOf(rings, project) {
  const path = new Path2D();
  for (const ring of rings) {
    for (const [index, point] of ring.entries()) {
      const [x, y] = project(point);
      if (index === 0) path.moveTo(x, y);
      else path.lineTo(x, y);
    }
    path.closePath();
  }
  return path;
}

/**
 * The least and the greatest value on an axis.
 * @param {number[][]} points
 * @param {number} axis
 */
function extentOf(points, axis) {
  let low = Infinity;
  let high = -Infinity;
  for (const point of points) {
    low = Math.min(low, point[axis]);
    high = Math.max(high, point[axis]);
  }
  return { low, high, middle: (low + high) / 2, length: high - low };
}

/**
 * @typedef {object} Gestures
 * @property {(right: number, down: number, isShifted: boolean) => void} drag
 * @property {(factor: number, x: number, y: number) => void} zoom
 * @property {(x: number, y: number) => void} [click]
 */

/**
 * @param {HTMLCanvasElement} canvas
 * @param {Gestures} gestures
 */
function listen(canvas, gestures) {
  let moved = 0;
  canvas.onpointerdown = (event) => {
    moved = 0;
    canvas.setPointerCapture(event.pointerId);
  };
  canvas.onpointermove = (event) => {
    if (event.buttons === 0) return;
    moved += Math.abs(event.movementX) + Math.abs(event.movementY);
    gestures.drag(event.movementX, event.movementY, event.shiftKey || event.buttons > 1);
  };
  canvas.onclick = (event) => {
    if (moved < CLICK_PIXELS) gestures.click?.(event.offsetX, event.offsetY);
  };
  canvas.oncontextmenu = (event) => event.preventDefault();
  canvas.onwheel = (event) => {
    event.preventDefault();
    gestures.zoom(event.deltaY < 0 ? ZOOM_STEP : 1 / ZOOM_STEP, event.offsetX, event.offsetY);
  };
  canvas.onkeydown = (event) => {
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.key in ARROWS) {
      const [right, down] = ARROWS[/** @type {keyof ARROWS} */ (event.key)];
      gestures.drag(right * KEY_STEP_PIXELS, down * KEY_STEP_PIXELS, event.shiftKey);
      event.preventDefault();
    } else if (event.key in ZOOM_KEYS) {
      const factor = ZOOM_KEYS[/** @type {keyof ZOOM_KEYS} */ (event.key)];
      gestures.zoom(factor, canvas.clientWidth / 2, canvas.clientHeight / 2);
    }
  };
}
