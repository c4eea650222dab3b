import { html } from "lit";

/**
 * @param {number} x
 * @param {number} y
 * @param {number} radius
 */
const circle = (x, y, radius) =>
  `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;

/** Outlines on a square of 24 units. */
const OUTLINES = {
  back: "M19 12H5M11 6l-6 6 6 6",
  cable: "M3 18h4c7 0 3-12 10-12h4M3 15.5v5M21 3.5v5",
  check: "M5 12.5l4.5 4.5L19 7.5",
  chevron: "M9.5 6l6 6-6 6",
  clock: `${circle(12, 12, 8.5)}M12 7.5V12l3 2`,
  close: "M6.5 6.5l11 11M17.5 6.5l-11 11",
  copy: "M9 9h11v11H9zM5.5 15H4V4h11v1.5",
  cube: "M12 3l8 4.5v9L12 21l-8-4.5v-9zM4 7.5l8 4.5 8-4.5M12 12v9",
  download: "M12 4v11M7.5 10.5L12 15l4.5-4.5M4.5 16v3.5h15V16",
  edit: "M4.5 19.5l1-4.5L16 4.5 19.5 8 9 18.5zM13.5 7l3.5 3.5",
  eye: `M2.5 12Q6 5.5 12 5.5T21.5 12Q18 18.5 12 18.5T2.5 12z${circle(12, 12, 2.75)}`,
  file: "M6 3.5h8l4.5 4.5v12.5H6zM13.5 3.5v5h5",
  fit: `M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5${circle(12, 12, 2.5)}`,
  headset:
    "M5.5 7h13A2.5 2.5 0 0 1 21 9.5v5a2.5 2.5 0 0 1-2.5 2.5H15.5l-2-2.5h-3l-2 2.5h-3A2.5 2.5 0 0 1 3 14.5v-5A2.5 2.5 0 0 1 5.5 7z",
  help: `${circle(12, 12, 8.5)}M9.6 9.7a2.4 2.4 0 1 1 3.6 2.1Q12 12.4 12 13.5M12 16.4v.1`,
  info: `${circle(12, 12, 8.5)}M12 11.5V16M12 8v.1`,
  link: "M10 8l2.5-2.5a4.24 4.24 0 0 1 6 6L16 14M14 16l-2.5 2.5a4.24 4.24 0 0 1-6-6L8 10M9.5 14.5l5-5",
  lock: "M5.5 10.5h13V20h-13zM8.5 10.5v-3a3.5 3.5 0 0 1 7 0v3",
  moon: "M19.5 14.5A8 8 0 1 1 9.5 4.5a7.2 7.2 0 0 0 10 10z",
  more: `${circle(5.5, 12, 0.8)}${circle(12, 12, 0.8)}${circle(18.5, 12, 0.8)}`,
  panel: "M3.5 5h17v14h-17zM14.5 5v14",
  pause: "M8.5 5.5v13M15.5 5.5v13",
  people: `${circle(9.5, 8.5, 3.25)}M3.5 19.5a6 5 0 0 1 12 0M16 5.5a3.2 3.2 0 0 1 0 6M18 15q2.5 1.5 2.5 4.5`,
  play: "M7.5 5l11 7-11 7z",
  plus: "M12 5v14M5 12h14",
  reset: "M5 13a7.2 7.2 0 1 0 1.5-5.3L4.5 10M4.5 5v5h5",
  search: `${circle(10.5, 10.5, 6)}M15 15l5 5`,
  signOut: "M10 4.5H5v15h5M10 12h10M16 8l4 4-4 4",
  sun: `${circle(12, 12, 3.75)}M12 3v2M12 19v2M3 12h2M19 12h2M5.6 5.6L7 7M17 17l1.4 1.4M5.6 18.4L7 17M17 7l1.4-1.4`,
  tie: "M2.5 10h7M14.5 10h7M2.5 14h7M14.5 14h7M2.5 18h7M14.5 18h7M9.5 7h5v13.5h-5zM12 7V4.5q0-1.5 3-2",
  trash: "M4.5 7h15M9.5 7V4.5h5V7M6.5 7l1 13h9l1-13",
  upload: "M12 15V4M7.5 8.5L12 4l4.5 4.5M4.5 16v3.5h15V16",
  warning: "M12 4l9 15.5H3zM12 10v4M12 16.8v.1",
};

/** @typedef {keyof typeof OUTLINES} IconName */

/**
 * A decoration in the colour of the text round it. A button that has nothing else needs an `aria-label`.
 *
 * @param {IconName} name
 */
export function icon(name) {
  return html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${OUTLINES[name]}></path></svg>`;
}
