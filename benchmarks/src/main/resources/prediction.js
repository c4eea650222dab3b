/** Drags a body in a real room over a slow line. `PredictionError.java` runs it in a page, and measures what it notes. */

import { loadCore } from "/js/viewer/core.js";
import { SceneObjects } from "/js/viewer/scene-objects.js";

/** Each way takes this long, in ms, give or take the jitter. */
const ONE_WAY = 75;
const JITTER = 15;

/** The hand rises for a second, which is not counted, and goes round level circles all the while; in s, m and m/s. */
const RISING = 1;
const WATCHED = 6;
const RADIUS = 0.08;
const SPEED = 0.3;

/** The longest wait for a room, in s. */
const PATIENCE = 30;

/** Nothing is drawn: a page without a graphics card would spend all its time on that. */
export async function drag({ room, body, at, cable, rise, predicted }) {
  const core = await loadCore();
  const { view } = await (await fetch(`/api/v1/rooms/${room}`)).json();
  const objects = await SceneObjects.load(view);
  const socket = new WebSocket(`ws://${location.host}/api/v1/rooms/${room}/socket`);
  const model = core.newRoom(
    objects.model,
    view,
    slowly((frame) => socket.send(frame)),
  );
  const received = [];
  socket.binaryType = "arraybuffer";
  socket.onopen = () => model.opened();
  socket.onmessage = slowly(({ data }) => {
    received.push(data);
    model.receive(new Int8Array(data), performance.now() / 1000);
  });
  model.predict(predicted);
  const draw = () =>
    model.advance(performance.now() / 1000).parts.forEach((part) => objects.parts.get(part.id).place(part));
  await until(draw, () => model.summary().live);
  model.reset();
  await until(draw, lasted(1));
  await until(draw, () => model.summary().resting);

  const held = () => objects.parts.get(body)?.object.position.toArray() ?? objects.model.pointAt(body, at);
  const { length, segments } = objects.cables.get(cable).view;
  const origin = held();
  const start = performance.now();
  const pictures = [];
  model.grab(body, at, origin);
  await until(
    () => {
      const seconds = (performance.now() - start) / 1000;
      const hand = model.hand().position;
      model.shift(path(seconds, rise).map((offset, axis) => origin[axis] + offset - hand[axis]));
      model.sendHands();
      const before = performance.now();
      draw();
      pictures.push({
        counts: seconds > RISING,
        cost: performance.now() - before,
        hand: model.hand().position,
        held: held(),
        points: Array.from({ length: segments + 1 }, (_, node) =>
          objects.model.pointAt(cable, (length * node) / segments),
        ),
      });
    },
    lasted(RISING + WATCHED),
  );
  await until(draw, lasted(0.3));
  socket.close();
  return JSON.stringify({ seconds: WATCHED, pictures, received: received.map(base64) });
}

function path(seconds, rise) {
  const share = Math.min(1, seconds / RISING);
  const eased = share * share * (3 - 2 * share);
  const angle = (SPEED / RADIUS) * seconds;
  return [RADIUS * Math.sin(angle), RADIUS * Math.cos(angle), rise].map((offset) => eased * offset);
}

/** Delays each call unevenly but keeps their order, as TCP does. */
function slowly(action) {
  let last = Promise.resolve();
  return (value) => {
    const due = new Promise((done) => setTimeout(done, ONE_WAY + JITTER * (2 * Math.random() - 1)));
    last = last.then(() => due).then(() => action(value));
  };
}

async function until(eachFrame, over) {
  const tooLong = lasted(PATIENCE);
  do {
    if (tooLong()) {
      throw new Error(`Waited in vain for ${over}`);
    }
    await new Promise(requestAnimationFrame);
    eachFrame();
  } while (!over());
}

function lasted(seconds) {
  const end = performance.now() + 1000 * seconds;
  return () => performance.now() > end;
}

function base64(buffer) {
  return btoa(Array.from(new Uint8Array(buffer), (byte) => String.fromCharCode(byte)).join(""));
}
