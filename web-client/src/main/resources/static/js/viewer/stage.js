import { DirectionalLight, NeutralToneMapping, PCFShadowMap, Scene, Vector2, Vector3, WebGLRenderer } from "three";
import { ContactShadows } from "./contact-shadows.js";
import { Floor } from "./floor.js";

/** Nearly overhead, so that a lifted cable's shadow shows what it is above. */
const TOWARD_LIGHT = new Vector3(-0.16, -0.12, 1).normalize();

/** In texels a side: under a millimetre each in an engine bay. */
const SHADOW_SIZE = 2048;

/** Finer screens than this cost much and show little more. */
const MOST_PIXEL_RATIO = 2;

/** Thrown where the browser cannot draw in 3D. */
export class NoWebGlError extends Error {}

/** The renderer, the light and the floor, on a clear background that the page colours. */
export class Stage {
  scene = new Scene();
  #light = new DirectionalLight("#fffaf2", 1.5);
  #floor = new Floor();
  #camera;
  #contactShadows;

  /**
   * @param {HTMLCanvasElement} canvas
   * @param {import("three").PerspectiveCamera} camera
   */
  constructor(canvas, camera) {
    const context = canvas.getContext("webgl2", { antialias: true, alpha: true, powerPreference: "high-performance" });
    if (!context) {
      throw new NoWebGlError("This browser offers no WebGL 2.");
    }
    this.renderer = new WebGLRenderer({ canvas, context });
    this.renderer.setClearColor(0, 0);
    this.renderer.toneMapping = NeutralToneMapping;
    Object.assign(this.renderer.shadowMap, { enabled: true, type: PCFShadowMap, autoUpdate: false });
    this.#camera = camera;
    this.#contactShadows = new ContactShadows(this.scene, camera);
    this.#light.castShadow = true;
    this.#light.shadow.mapSize.setScalar(SHADOW_SIZE);
    this.#light.shadow.radius = 3;
    this.scene.add(this.#light, this.#light.target, this.#floor.object);
    canvas.addEventListener("webglcontextrestored", () => this.bodiesMoved());
  }

  /** Whether the processor does the drawing, for want of a graphics card. */
  get inSoftware() {
    const context = this.renderer.getContext();
    const names = context.getExtension("WEBGL_debug_renderer_info");
    return /swiftshader|llvmpipe|software|basic render/i.test(
      context.getParameter(names?.UNMASKED_RENDERER_WEBGL ?? context.RENDERER),
    );
  }

  /**
   * @param {number} width in CSS pixels
   * @param {number} height
   * @param {number} pixelRatio
   */
  resize(width, height, pixelRatio) {
    this.renderer.setDrawingBufferSize(width, height, Math.min(pixelRatio, MOST_PIXEL_RATIO));
  }

  /**
   * @param {import("three").Sphere} region where shadows are wanted
   * @param {number} floorHeight
   */
  surround(region, floorHeight) {
    const reach = 1.25 * region.radius;
    const { shadow } = this.#light;
    this.#light.target.position.copy(region.center);
    this.#light.position.copy(region.center).addScaledVector(TOWARD_LIGHT, 2 * reach);
    Object.assign(shadow.camera, { left: -reach, right: reach, bottom: -reach, top: reach, near: 0, far: 5 * reach });
    shadow.camera.updateProjectionMatrix();
    // As wide as the blur, or surfaces would shade themselves.
    shadow.normalBias = (2 * reach * shadow.radius) / SHADOW_SIZE;
    shadow.bias = -0.0002;
    this.#floor.place(region, floorHeight);
    this.bodiesMoved();
  }

  /** @param {boolean} shown */
  showFloor(shown) {
    this.#floor.object.visible = shown;
  }

  bodiesMoved() {
    this.renderer.shadowMap.needsUpdate = true;
  }

  /**
   * @param {number} distance from the eye to what is looked at, in m
   * @param {boolean} fine whether to spend time on contact shadows
   */
  draw(distance, fine) {
    this.renderer.render(this.scene, this.#camera);
    if (fine) {
      this.#contactShadows.draw(this.renderer, this.renderer.getSize(new Vector2()), distance);
    }
  }
}
