import { DoubleSide, ShaderMaterial } from "three";
import { GTAOPass } from "three/addons/postprocessing/GTAOPass.js";
import { FullScreenQuad } from "three/addons/postprocessing/Pass.js";

/** How far shade spreads from where two things meet, as a share of the distance to what is looked at. */
const SPREAD = 0.035;

/**
 * Darkens creases and the places where things touch, by ambient occlusion. The shade is laid over the finished picture,
 * which so keeps its anti-aliasing and its clear background.
 */
export class ContactShadows {
  #pass;
  #overlay;

  /**
   * @param {import("three").Scene} scene
   * @param {import("three").Camera} camera
   */
  constructor(scene, camera) {
    this.#pass = new GTAOPass(scene, camera);
    this.#pass.output = GTAOPass.OUTPUT.Off;
    this.#pass.normalMaterial.side = DoubleSide;
    this.#overlay = new FullScreenQuad(
      new ShaderMaterial({
        uniforms: { openness: { value: this.#pass.gtaoMap } },
        vertexShader: "varying vec2 at; void main() { at = uv; gl_Position = vec4(position.xy, 0.0, 1.0); }",
        fragmentShader: `
          uniform sampler2D openness;
          varying vec2 at;
          void main() { gl_FragColor = vec4(0.02, 0.03, 0.05, 0.6 * clamp(1.0 - texture2D(openness, at).r, 0.0, 1.0)); }`,
        transparent: true,
        depthTest: false,
      }),
    );
  }

  /**
   * @param {import("three").WebGLRenderer} renderer
   * @param {import("three").Vector2} size in CSS pixels, which are fine enough for something so soft
   * @param {number} distance from the eye to what is looked at, in m
   */
  draw(renderer, size, distance) {
    const radius = SPREAD * distance;
    const pass = this.#pass;
    pass.setSize(size.x, size.y);
    pass.updateGtaoMaterial({ radius, thickness: 1.5 * radius, scale: 1.6, samples: 18 });
    pass.updatePdMaterial({ depthPhi: radius, radius: 8, samples: 24 });
    /** @type {import("three").Object3D[]} */
    const glass = [];
    pass.scene.traverseVisible((object) => object.userData.seeThrough && glass.push(object));
    glass.forEach((object) => (object.visible = false));
    pass.render(renderer, pass.pdRenderTarget, pass.pdRenderTarget, 0, false);
    glass.forEach((object) => (object.visible = true));
    renderer.setRenderTarget(null);
    renderer.autoClear = false;
    this.#overlay.render(renderer);
    renderer.autoClear = true;
  }
}
