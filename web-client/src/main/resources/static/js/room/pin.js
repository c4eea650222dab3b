import { html, nothing } from "lit";

/**
 * Puts content at a point of the scene.
 *
 * @param {import("../viewer/camera-rig.js").CameraRig} rig
 * @param {import("./model.js").Triple} point
 * @param {string} classes
 * @param {unknown} content
 * @param {string} [color]
 */
export function pin(rig, point, classes, content, color = "var(--accent)") {
  const pixel = rig.project(point);
  if (!pixel) {
    return nothing;
  }
  const style = `--x: ${pixel.x.toFixed(1)}px; --y: ${pixel.y.toFixed(1)}px; --color: ${color}`;
  return html`<div class="pin ${classes}" .style=${style}>${content}</div>`;
}
