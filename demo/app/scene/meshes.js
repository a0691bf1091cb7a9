// Draws a whole graph in four calls: lines and dots, then again for the part in focus. They share
// the position buffers, so a tick of the layout costs two uploads and no work for each node.

import { Buffer, BufferUsage, Color, Container, Geometry, Mesh, Shader } from 'pixi.js';
import { dotColor } from './palette.js';

/** @import { Graph } from '../graph/graph.js' */

const vertex = `
  attribute float aX, aY, aRadius;
  attribute vec3 aColor;
  uniform mat3 uProjectionMatrix, uWorldTransformMatrix, uTransformMatrix;
  uniform float uRadiusScale, uLeastRadius, uAlpha;
  varying vec4 vColor;
  varying float vSize;
  void main() {
    vec3 at = uProjectionMatrix * uWorldTransformMatrix * uTransformMatrix * vec3(aX, aY, 1.0);
    gl_Position = vec4(at.xy, 0.0, 1.0);
    vSize = 2.0 * max(aRadius * uRadiusScale, uLeastRadius) + 1.0;
    gl_PointSize = vSize;
    vColor = vec4(aColor, 1.0) * uAlpha;
  }`;

const FRAGMENTS = {
  'line-list': `
    varying vec4 vColor;
    void main() { gl_FragColor = vColor; }`,
  'point-list': `
    varying vec4 vColor;
    varying float vSize;
    void main() {
      gl_FragColor = vColor * clamp((0.5 - length(gl_PointCoord - 0.5)) * vSize, 0.0, 1.0);
    }`,
};

/** @param {Float32Array} data */
const bufferOf = (data) => new Buffer({ data, usage: BufferUsage.VERTEX | BufferUsage.COPY_DST });

export class GraphMeshes extends Container {
  #graph;
  #buffers;
  #meshes;

  /** @param {Graph} graph */
  constructor(graph) {
    super();
    const { nodes, data } = graph;
    const colors = new Float32Array(3 * nodes.length);
    const color = new Color();
    for (const { id, group } of nodes) {
      colors.set(color.setValue(dotColor(group)).toRgbArray(), 3 * id);
    }
    this.#graph = graph;
    this.#buffers = {
      aX: bufferOf(graph.xs),
      aY: bufferOf(graph.ys),
      aRadius: bufferOf(Float32Array.from(nodes, ({ radius }) => radius)),
      aColor: bufferOf(colors),
    };
    this.#meshes = {
      lines: this.#add(
        'line-list',
        (data.curvatures ? [] : data.sources).flatMap((source, i) => [source, data.targets[i]]),
      ),
      dots: this.#add('point-list', graph.ranked.map(({ id }) => id).reverse()),
      focusLines: this.#add('line-list', []),
      focusDots: this.#add('point-list', []),
    };
  }

  /** Takes the graph's present positions. */
  move() {
    this.#buffers.aX.data = this.#graph.xs;
    this.#buffers.aY.data = this.#graph.ys;
  }

  /**
   * Lights these nodes and edges, and dims the rest.
   * @param {number[]} ids
   * @param {number[]} ends
   */
  focus(ids, ends) {
    setIndices(this.#meshes.focusDots, ids);
    setIndices(this.#meshes.focusLines, this.#graph.data.curvatures ? [] : ends);
  }

  /**
   * @param {number} scale of the camera
   * @param {number} ratio device pixels to a CSS pixel
   */
  zoom(scale, ratio) {
    const dim = this.#meshes.focusDots.visible ? 0.35 : 1;
    // Lines are one device pixel wide, and far out many share a pixel.
    const line = Math.min(0.09 + 0.16 * scale, 0.34) * Math.sqrt(ratio);
    // So do dots, and at full strength they would outshine the labels.
    const dot = this.#graph.data.curvatures ? 1 : Math.min(0.55 + 0.5 * scale, 0.9);
    const alphas = { lines: line * dim, dots: dot * dim, focusLines: 0.7, focusDots: 1 };
    for (const [name, { shader }] of Object.entries(this.#meshes)) {
      Object.assign(shader?.resources.look.uniforms, {
        uRadiusScale: ratio * (this.#graph.radiusUnits === 'world' ? scale : 1),
        uLeastRadius: ratio * (name === 'focusDots' ? 2 : 0.7),
        uAlpha: alphas[/** @type {keyof alphas} */ (name)],
      });
    }
  }

  destroy() {
    for (const { geometry, shader } of Object.values(this.#meshes)) {
      geometry.destroy();
      shader?.destroy();
    }
    for (const buffer of Object.values(this.#buffers)) buffer.destroy();
    super.destroy({ children: true });
  }

  /**
   * @param {keyof FRAGMENTS} topology
   * @param {number[]} indices
   */
  #add(topology, indices) {
    const geometry = new Geometry({ topology, indexBuffer: new Uint32Array(1) });
    for (const [name, buffer] of Object.entries(this.#buffers)) {
      geometry.addAttribute(name, { buffer, format: name === 'aColor' ? 'float32x3' : 'float32' });
    }
    const float = () => ({ value: 1, type: 'f32' });
    const shader = Shader.from({
      gl: { vertex, fragment: FRAGMENTS[topology] },
      resources: { look: { uRadiusScale: float(), uLeastRadius: float(), uAlpha: float() } },
    });
    const mesh = this.addChild(new Mesh({ geometry, shader }));
    setIndices(mesh, indices);
    return mesh;
  }
}

/**
 * @param {Mesh<Geometry, Shader>} mesh
 * @param {number[]} indices
 */
function setIndices(mesh, indices) {
  mesh.visible = indices.length > 0;
  if (mesh.visible) mesh.geometry.indexBuffer.data = Uint32Array.from(indices);
}
