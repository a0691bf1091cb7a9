import { Canvas, useThree } from '@react-three/fiber';
import { init } from 'declutter-wasm/labels';
import { ThreeLabels } from 'declutter-wasm/three';
import { type RefObject, StrictMode, useEffect, useRef, useState } from 'react';
import { createRoot } from 'react-dom/client';
import type { Group } from 'three';
import { element, nodes as flat, LINK_COLOR, links } from '../shared.js';

const nodes = flat.map((node, i) => ({ ...node, z: 120 * Math.sin(i) }));
const byId = new Map(nodes.map((node) => [node.id, [node.x, node.y, node.z]]));
const ends = new Float32Array(
  links.flatMap(({ source, target }) => [source, target].flatMap((id) => byId.get(id) ?? [])),
);

// The labels.
export let labels: ThreeLabels;
function Labels({ group }: { group: RefObject<Group | null> }) {
  const { gl: renderer, scene, camera } = useThree();
  useEffect(() => {
    const own = new ThreeLabels({ renderer, scene, camera, group: group.current });
    own.declutter.setNodes(nodes);
    own.declutter.setEdges(links);
    labels = own;
    return () => own.destroy();
  }, [renderer, scene, camera, group]);
  return null;
}

function App() {
  const group = useRef<Group>(null);
  const [turn, setTurn] = useState(0.4);
  return (
    <Canvas
      frameloop="demand"
      flat
      camera={{ position: [0, 0, 950], fov: 40, far: 3000 }}
      onPointerMove={({ buttons, movementX }) => buttons && setTurn((now) => now + movementX / 200)}
    >
      <group ref={group} rotation={[0, turn, 0]}>
        {nodes.map(({ id, x, y, z, radius, color }) => (
          <mesh key={id} position={[x, y, z]}>
            <sphereGeometry args={[radius, 12, 8]} />
            <meshBasicMaterial color={color} />
          </mesh>
        ))}
        <lineSegments>
          <bufferGeometry>
            <bufferAttribute attach="attributes-position" args={[ends, 3]} />
          </bufferGeometry>
          <lineBasicMaterial color={LINK_COLOR} />
        </lineSegments>
      </group>
      <Labels group={group} />
    </Canvas>
  );
}

await init();
createRoot(element).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
