import { PerspectiveCamera } from "three";

/** The nearest and the farthest that is drawn, in real m. */
const NEAR = 0.03;
const FAR = 600;

/** What a pixel of a headset covers, in radians. */
const PIXEL_ANGLE = 0.001;

/** Fixed foveation blurs the edge of the view, where the wrist panel is read; this little still saves time. */
const FOVEATION = 0.3;

/** Borrows a viewer's renderer, and draws its scene for the eyes of a headset. */
export class Display {
  #camera = new PerspectiveCamera(undefined, undefined, NEAR, FAR);
  #viewer;
  #renderer;

  /** @param {import("../viewer/viewer.js").Viewer} viewer */
  constructor(viewer) {
    this.#viewer = viewer;
    this.#renderer = viewer.lend();
  }

  /**
   * @param {XRSession} session
   * @param {(frame: XRFrame, space: XRReferenceSpace) => void} play called for each frame
   */
  async start(session, play) {
    const { xr } = this.#renderer;
    Object.assign(xr, { enabled: true, cameraAutoUpdate: false });
    xr.setFoveation(FOVEATION);
    xr.setAnimationLoop((_, frame) => {
      try {
        play(frame, /** @type {XRReferenceSpace} */ (xr.getReferenceSpace()));
      } catch (error) {
        // three.js asks for no further frame, and nobody should be left inside a frozen picture.
        session.end();
        throw error;
      }
    });
    await xr.setSession(session);
  }

  /**
   * @param {import("three").Matrix4} room takes the real room's coordinates to the scene's
   * @param {import("three").Vector3} eye in the scene
   */
  draw(room, eye) {
    const { xr } = this.#renderer;
    // Given a scaled parent, three.js would mix the two units in the frustum that it culls with.
    xr.updateCamera(this.#camera);
    const eyes = xr.getCamera();
    for (const camera of [eyes, ...eyes.cameras]) {
      camera.matrixWorldInverse.copy(camera.matrixWorld.premultiply(room)).invert();
    }
    this.#viewer.drawLent(this.#camera, (point) => PIXEL_ANGLE * point.distanceTo(eye));
  }

  stop() {
    this.#renderer.xr.enabled = false;
    // At a session's end three.js starts a loop of its own, which would never let the page rest.
    this.#renderer.setAnimationLoop(null);
    this.#viewer.reclaim();
  }
}
