// The PixiJS side of the perspective view: one mesh, drawn with a depth buffer at the size of the art's pixels.
import { Buffer, BufferUsage, Geometry, Mesh, RenderTarget, RenderTexture, Shader, Sprite, State } from 'pixi.js';
import type { Stage } from '../../../engine/browser.ts';
import type { Scope } from '../../../engine/index.ts';
import { MOST_QUADS, type Painter, VERTEX_FLOATS } from './painter.ts';

const vertex = `#version 300 es
in vec4 aClip;
in vec2 aTexel;
in vec4 aFrame;
in vec4 aLook;
out vec2 vTexel;
flat out vec4 vFrame;
out vec4 vLook;

void main() {
  gl_Position = aClip;
  vTexel = aTexel;
  vFrame = aFrame;
  vLook = aLook;
}`;

const fragment = `#version 300 es
precision highp float;
in vec2 vTexel;
flat in vec4 vFrame;
in vec4 vLook; // light, haze, presence, alpha
uniform sampler2D uSheet;
uniform vec3 uHaze;
out vec4 colour;

vec4 tap(vec2 offset) {
  return texelFetch(uSheet, ivec2(clamp(vTexel + offset, vFrame.xy, vFrame.zw)), 0);
}

float bayer(vec2 at) {
  at = floor(at);
  return fract(at.x / 2.0 + at.y * at.y * 0.75);
}

void main() {
  // Four taps keep distant textures from shimmering. Enlarged ones stay crisp.
  vec2 across = dFdx(vTexel);
  vec2 down = dFdy(vTexel);
  across *= step(1.05, length(across));
  down *= step(1.05, length(down));
  vec2 first = 0.125 * across + 0.375 * down;
  vec2 second = 0.375 * across - 0.125 * down;
  vec4 sum = tap(first) + tap(-first) + tap(second) + tap(-second);
  // Things fade by dithering, so nothing has to be sorted.
  if (sum.a < 1.5 || vLook.z <= bayer(gl_FragCoord.xy) + 0.25 * bayer(gl_FragCoord.xy / 2.0) + 0.01) discard;
  colour = vec4(mix(sum.rgb / sum.a * vLook.x, uHaze, vLook.y), 1.0) * vLook.w;
}`;

function quadGeometry(buffer: Buffer): Geometry {
  const at = (float: number, format: 'float32x2' | 'float32x4') => ({
    buffer,
    format,
    offset: 4 * float,
    stride: 4 * VERTEX_FLOATS,
  });
  const corners = [0, 1, 2, 0, 2, 3];
  return new Geometry({
    attributes: {
      aClip: at(0, 'float32x4'),
      aTexel: at(4, 'float32x2'),
      aFrame: at(6, 'float32x4'),
      aLook: at(10, 'float32x4'),
    },
    indexBuffer: Uint16Array.from(
      { length: 6 * MOST_QUADS },
      (_, index) => 4 * Math.floor(index / 6) + corners[index % 6],
    ),
  });
}

/** Gives a function that shows what `painter` holds, with `zoom` CSS pixels to each of its own. */
export function createScreen(stage: Stage, scope: Scope, painter: Painter): (zoom: number, haze: number) => void {
  const buffer = new Buffer({ data: painter.vertices, usage: BufferUsage.VERTEX | BufferUsage.COPY_DST });
  const geometry = quadGeometry(buffer);
  const uHaze = { value: new Float32Array(3), type: 'vec3<f32>' };
  const resources = { uSheet: stage.textures.get('runner').source, air: { uHaze } };
  const shader = Shader.from({ gl: { vertex, fragment, name: 'runner' }, resources });
  const state = Object.assign(State.for2d(), { depthTest: true, depthMask: true });
  const mesh = new Mesh({ geometry, shader, state });
  const texture = RenderTexture.create({ width: 1, height: 1, scaleMode: 'nearest', dynamic: true });
  const target = new RenderTarget({ colorTextures: [texture], depth: true });
  const picture = stage.backdrop.addChild(new Sprite(texture));
  scope.onLeave(() => {
    mesh.destroy();
    geometry.destroy(true);
    shader.destroy();
    target.destroy();
    texture.destroy(true);
  });

  return (zoom, haze) => {
    const { renderer } = stage.display;
    if (renderer.context.isLost) return;
    texture.resize(painter.lens.width, painter.lens.height);
    picture.scale.set(zoom);
    uHaze.value.set([16, 8, 0].map((shift) => ((haze >> shift) & 255) / 255));
    buffer.update(painter.quads * 4 * VERTEX_FLOATS * 4);
    geometry.indexCount = 6 * painter.quads;
    renderer.render({ container: mesh, target, clear: true, clearColor: haze });
  };
}
