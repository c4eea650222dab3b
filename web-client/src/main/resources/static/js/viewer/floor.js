import { Color, Group, Mesh, PlaneGeometry, ShaderMaterial, ShadowMaterial } from "three";

/** The floor reaches this many times the scene's radius, fading as it goes. */
const REACH = 3;

const VERTEX_SHADER = `
  varying vec2 world;
  varying vec2 own;
  void main() {
    world = (modelMatrix * vec4(position, 1.0)).xy;
    own = position.xy;
    gl_Position = projectionMatrix * modelViewMatrix * vec4(position, 1.0);
  }`;

const FRAGMENT_SHADER = `
  uniform float spacing;
  uniform vec3 color;
  varying vec2 world;
  varying vec2 own;

  // One pixel wide, and gone where the lines would crowd into a haze.
  float lines(float apart) {
    vec2 cell = world / apart;
    vec2 pixel = fwidth(cell);
    vec2 cover = max(1.0 - abs(fract(cell + 0.5) - 0.5) / pixel, 0.0) * (1.0 - smoothstep(0.08, 0.35, pixel));
    return max(cover.x, cover.y);
  }

  void main() {
    float fade = 1.0 - smoothstep(0.2, 1.0, length(own));
    gl_FragColor = vec4(color, fade * max(0.13 * lines(spacing), 0.3 * lines(10.0 * spacing)));
  }`;

/** A grid that takes shadows. It hides nothing, for it is not a part, and a cable may fall through it. */
export class Floor {
  #uniforms = { spacing: { value: 0.1 }, color: { value: new Color(0.45, 0.5, 0.57) } };
  object = new Group();

  constructor() {
    const plane = new PlaneGeometry(2, 2);
    const grid = new ShaderMaterial({
      uniforms: this.#uniforms,
      vertexShader: VERTEX_SHADER,
      fragmentShader: FRAGMENT_SHADER,
      transparent: true,
      depthWrite: false,
    });
    const shadow = new Mesh(plane, new ShadowMaterial({ opacity: 0.14, depthWrite: false }));
    shadow.receiveShadow = true;
    this.object.add(new Mesh(plane, grid), shadow);
    this.object.children.forEach((layer, index) => (layer.renderOrder = index - 2));
  }

  /**
   * @param {import("three").Sphere} region what it lies under
   * @param {number} height
   */
  place(region, height) {
    // Just below what stands on it, lest the two flicker.
    this.object.position.set(region.center.x, region.center.y, height - region.radius / 500);
    this.object.scale.setScalar(REACH * region.radius);
    this.#uniforms.spacing.value = 10 ** Math.round(Math.log10(region.radius / 10));
  }
}
