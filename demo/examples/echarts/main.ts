import { init } from 'declutter-wasm/labels';
import { OverlayLabels } from 'declutter-wasm/overlay';
import { GraphChart } from 'echarts/charts';
import * as echarts from 'echarts/core';
import { CanvasRenderer } from 'echarts/renderers';
import { element, LINK_COLOR, links, nodes } from '../shared.js';

echarts.use([GraphChart, CanvasRenderer]);
const chart = echarts.init(element);
chart.setOption({
  animation: false,
  series: {
    type: 'graph',
    roam: true,
    roamTrigger: 'global',
    // Symbols keep their size at every zoom. ECharts takes a ratio of 0 for 1.
    nodeScaleRatio: 1e-9,
    preserveAspect: true,
    emphasis: { label: { show: false } },
    lineStyle: { color: LINK_COLOR, opacity: 1 },
    data: nodes.map(({ id, x, y, radius, color }) => ({
      id,
      x,
      y,
      symbolSize: 2 * radius,
      itemStyle: { color },
    })),
    links: links.map(({ source, target }) => ({ source, target })),
  },
});
new ResizeObserver(() => chart.resize()).observe(element);

// The labels.
await init();
export const labels = new OverlayLabels(element, { radiusUnits: 'pixels' });
labels.declutter.setNodes(nodes);
labels.declutter.setEdges(links);
function draw() {
  const [x, y] = chart.convertToPixel({ seriesIndex: 0 }, [0, 0]);
  const [x1, y1] = chart.convertToPixel({ seriesIndex: 0 }, [1, 1]);
  const size = { width: chart.getWidth(), height: chart.getHeight() };
  labels.draw({ ...size, matrix: [x1 - x, 0, 0, y1 - y, x, y] });
}
chart.on('rendered', draw);
draw();
