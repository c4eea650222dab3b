/** Times the compiled client's light models and skin. `BrowserCost.java` runs it in a page, and prints what it returns. */

import { loadCore } from "/js/viewer/core.js";

const HOSES = 50;

/** Frames at 60 a second: a second and a half for the compiler to warm up and the hoses to land, then one circle. */
const FRAME = 1 / 60;
const WARM_FRAMES = 90;
const FRAMES = 190;

const WARM_SOLVES = 100;
const SOLVES = 300;

/** With 50 segments, this share of a scene gives a cable 251 rings, and so 8,032 triangles. */
const SHARE = 1 / 16;

const GRAVITY = [0, 0, -9.81];

/** The ground's waves, and the mesh that has them, in m. */
const WAVE_HEIGHT = 0.04;
const CELL = 0.25;

export async function measure(engine) {
  const core = engine === "javascript" ? await import("/js/core/fallback.js") : await loadCore();
  if ((core.engine ?? "javascript") !== engine) {
    throw new Error(`This browser cannot run the client as ${engine}`);
  }
  return {
    plain: hoses(core, { gravity: false, contact: false }),
    falling: hoses(core, { gravity: true, contact: false }),
    lying: hoses(core, { gravity: true, contact: true }),
    kinematic: kinematic(core),
  };
}

/** Hoses of 4 m lie side by side, each clamped at one end while a hand swings the other round at 1.2 m/s. */
function hoses(core, options) {
  const scene = core.newScene();
  addGround(scene);
  const all = Array.from({ length: HOSES }, (_, index) => {
    const view = straight(`hose-${index}`, { kind: "chaintube", ...options }, 4, 50, 0.04, [0, index, 0.1]);
    scene.addCable(view.id, "round", 0, 0, view.diameter / 2, view.length, 0, view.points, view.normals, SHARE);
    const cable = core.newLightCable(scene, view, GRAVITY);
    cable.hold("clamp", 0);
    return { cable, hand: cable.hold("hand", view.segments) };
  });
  const times = { whole: [], update: [], skin: [] };
  for (let frame = 0; frame < WARM_FRAMES + FRAMES; frame++) {
    const start = performance.now();
    all.forEach(({ cable, hand }, index) => {
      cable.moveTo(hand, ...swing(index, frame * FRAME));
      cable.step(FRAME);
      cable.show();
    });
    const updated = performance.now();
    const skinned = scene.refreshSkins();
    skinned.forEach((id) => scene.skinVertices(id));
    const end = performance.now();
    if (skinned.length !== HOSES) {
      throw new Error(`Only ${skinned.length} hoses were skinned`);
    }
    if (frame >= WARM_FRAMES) {
      times.whole.push(end - start);
      times.update.push(updated - start);
      times.skin.push(end - updated);
    }
  }
  const last = (WARM_FRAMES + FRAMES - 1) * FRAME;
  const misses = all.map(({ cable }, index) => distance(cable.points().at(-1), swing(index, last)));
  return { ...times, triangles: scene.skinCorners("hose-0").length / 3, miss: Math.max(...misses) };
}

/** Where a hose's hand is: in the first second it comes in from the straight hose's end, and then it circles. */
function swing(index, seconds) {
  const angle = 2 * seconds + index;
  const share = Math.min(1, seconds);
  return [
    4 + share * (0.6 * Math.cos(angle) - 0.9),
    index + share * 0.6 * Math.sin(angle),
    0.1 + share * (0.6 + 0.2 * Math.sin(angle / 2)),
  ];
}

function addGround(scene) {
  const [columns, rows] = [6 / CELL + 1, (HOSES + 2) / CELL + 1];
  const vertices = [];
  const corners = [];
  for (let vertex = 0; vertex < columns * rows; vertex++) {
    const [column, row] = [vertex % columns, Math.floor(vertex / columns)];
    const [x, y] = [column * CELL - 1, row * CELL - 1.5];
    vertices.push(x, y, WAVE_HEIGHT * Math.sin(3 * x) * Math.cos(2 * y));
    if (column > 0 && row > 0) {
      corners.push(vertex, vertex - 1, vertex - columns, vertex - 1, vertex - columns - 1, vertex - columns);
    }
  }
  const surface = scene.addSurface(new Float32Array(vertices), new Int32Array(corners));
  scene.addPart("ground", surface, [0, 0, 0], [0, 0, 0, 1], false, false);
}

/** Each solve starts with a new, straight cable of 1 m, whose second clamp has been moved and turned at random. */
function kinematic(core) {
  const scene = core.newScene();
  const view = straight("cable", { kind: "kinematic", gravity: true, contact: false }, 1, 64, 0.008, [0, 0, 0]);
  let seed = 1;
  // Park and Miller's generator, so that every run has the same cases; from -1 to 1.
  const random = () => (2 * (seed = (seed * 16807) % 2147483647)) / 2147483647 - 1;
  const whole = [];
  let miss = 0;
  for (let solve = 0; solve < WARM_SOLVES + SOLVES; solve++) {
    const cable = core.newLightCable(scene, view, GRAVITY);
    cable.hold("clamp", 0);
    const clamp = cable.hold("clamp", view.segments);
    const place = [0.55 + 0.2 * random(), 0.25 * random(), 0.25 * random()];
    const turn = [0, 0.5 * random(), 0.5 * random(), 1];
    cable.moveTo(clamp, ...place);
    cable.turnTo(
      clamp,
      turn.map((part) => part / Math.hypot(...turn)),
    );
    const start = performance.now();
    cable.solve();
    whole.push(performance.now() - start);
    miss = Math.max(miss, distance(cable.points().at(-1), place));
  }
  return { whole: whole.slice(WARM_SOLVES), miss };
}

/** The view of a cable that runs along x. */
function straight(id, model, length, segments, diameter, [x, y, z]) {
  return {
    id,
    model,
    length,
    segments,
    diameter,
    section: { shape: "round", sides: 0, width: 0 },
    limits: { stretch: 0.01, jointAngle: Math.PI / 6, jointTwist: Math.PI / 18 },
    material: { bendingStiffness: 0.02, massPerLength: 0.1, minBendRadius: 0, friction: 0.5 },
    loads: [],
    points: Array.from({ length: segments + 1 }, (_, point) => [x + (length * point) / segments, y, z]),
    normals: Array.from({ length: segments }, () => [0, 0, 1]),
  };
}

function distance(from, to) {
  return Math.hypot(...from.map((value, axis) => value - to[axis]));
}
