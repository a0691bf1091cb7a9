import { ForceGraphLabels } from 'declutter-wasm/force-graph';
import { init } from 'declutter-wasm/labels';
import { SigmaLabels } from 'declutter-wasm/sigma';
import Graph from 'graphology';
import { StrictMode, useEffect, useMemo, useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';
import ForceGraph2D, { type ForceGraphMethods } from 'react-force-graph-2d';
import Sigma from 'sigma';
import type { Miserables } from '../miserables.js';
import { element, LINK_COLOR, links, nodes } from '../shared.js';

type Props = { data: Miserables; font: string; width: number; height: number };

function ForceGraphView({ data, font, width, height }: Props) {
  const graph = useRef<ForceGraphMethods>(undefined);
  const labels = useRef<ForceGraphLabels>(undefined);
  // force-graph writes to what it is given.
  const graphData = useMemo(() => structuredClone(data), [data]);

  useEffect(() => {
    labels.current = graph.current && new ForceGraphLabels(graph.current);
    return () => labels.current?.destroy();
  }, []);
  useEffect(() => labels.current?.setOptions({ font }), [font]);

  const look = { width, height, linkColor: () => LINK_COLOR, cooldownTicks: 100 };
  return <ForceGraph2D ref={graph} graphData={graphData} {...look} />;
}

function SigmaView({ data, font, width, height }: Props) {
  const container = useRef<HTMLDivElement>(null);
  const labels = useRef<SigmaLabels>(undefined);
  const [graph] = useState(() => new Graph());

  useEffect(() => {
    const sigma = new Sigma(graph, container.current as HTMLDivElement);
    labels.current = new SigmaLabels(sigma);
    return () => sigma.kill();
  }, [graph]);
  useEffect(() => labels.current?.setOptions({ font }), [font]);
  useEffect(() => {
    graph.clear();
    for (const { id, x, y, radius, color } of data.nodes) {
      graph.addNode(id, { x, y: -y, size: radius, color, label: id });
    }
    for (const { source, target } of data.links)
      graph.addEdge(source, target, { color: LINK_COLOR });
  }, [graph, data]);

  return <div ref={container} style={{ width, height }} />;
}

/** The characters who meet at least this many others. */
function dataFrom(degree: number): Miserables {
  const ids = new Set(nodes.filter((node) => node.degree >= degree).map(({ id }) => id));
  return {
    nodes: nodes.filter(({ id }) => ids.has(id)),
    links: links.filter(({ source, target }) => ids.has(source) && ids.has(target)),
  };
}

function App() {
  const [on, setOn] = useState({ Mounted: true, 'Minor characters': true, 'Large text': false });
  const data = useMemo(() => dataFrom(on['Minor characters'] ? 0 : 10), [on['Minor characters']]);
  const font = `${on['Large text'] ? 16 : 12}px sans-serif`;
  const props = { data, font, width: element.clientWidth / 2, height: element.clientHeight - 50 };
  return (
    <>
      <div className="controls">
        {Object.entries(on).map(([name, checked]) => (
          <label key={name}>
            <input
              type="checkbox"
              checked={checked}
              onChange={() => setOn({ ...on, [name]: !checked })}
            />
            {name}
          </label>
        ))}
      </div>
      {on.Mounted && (
        <div style={{ display: 'flex' }}>
          <ForceGraphView {...props} />
          <SigmaView {...props} />
        </div>
      )}
    </>
  );
}

await init();
createRoot(element).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
