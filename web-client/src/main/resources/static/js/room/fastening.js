/** How connectors, clips and ties are spoken of, and which of them matter to what people are doing. */

/** @typedef {import("../viewer/view.js").Fastener} Fastener */

/** For each kind: its list, its two states, the command that undoes it, and what a cue says of each change. */
export const WORDS = {
  connector: {
    all: "Connectors",
    closed: "Plugged in",
    open: "Unplugged",
    undo: "Unplug",
    made: "Plugged in",
    undone: "Unplugged",
  },
  clip: { all: "Clips", closed: "Closed", open: "Empty", undo: "Open", made: "Clipped in", undone: "Out of the clip" },
  tie: { all: "Ties", closed: "Tied", open: "Gone", undo: "Cut", made: "Tied", undone: "Tie came off" },
};

/** The plug at its seat is the accent colour, and fainter than a ghost. */
const SEAT = { color: "#2f7bff", opacity: 0.38 };
const GHOST_OPACITY = 0.45;

/** @param {Fastener} fastener */
export function stateOf({ kind, closed }) {
  return WORDS[kind][closed ? "closed" : "open"];
}

/**
 * The open clips and connectors that fit what anybody holds, or what this person aims at.
 *
 * @param {import("../viewer/scene-objects.js").SceneObjects} objects
 * @param {import("./model.js").Moment} moment
 * @param {import("../viewer/core.js").Pick | null} target
 */
export function invited({ model, fasteners }, { grips }, target) {
  const bodies = new Set([...grips, ...(target ? [target] : [])].map(({ body }) => body));
  const ids = new Set([...bodies].flatMap((body) => model.freeFor(body)));
  return [...ids].flatMap((id) => fasteners.states.get(id) ?? []);
}

/**
 * A faint plug at each of these connectors' seats, and a ghost of each part that is held back, in its holder's colour.
 *
 * @param {import("../viewer/scene-objects.js").SceneObjects} objects
 * @param {Fastener[]} marked
 * @param {import("./model.js").Ghost[]} ghosts
 * @param {import("./model.js").Person[]} people
 * @returns {import("../viewer/phantoms.js").Phantom[]}
 */
export function phantoms({ fasteners }, marked, ghosts, people) {
  const seats = marked
    .filter(({ kind, closed }) => kind === "connector" && !closed)
    .map(({ id, position, rotation }) => ({
      body: fasteners.views.get(id)?.snap?.piece ?? "",
      position,
      rotation,
      ...SEAT,
    }));
  return seats.concat(
    ghosts.map(({ person, body, position, rotation, strength }) => {
      const color = people.find(({ id }) => id === person)?.color ?? SEAT.color;
      return { body, position, rotation, color, opacity: strength * GHOST_OPACITY };
    }),
  );
}
