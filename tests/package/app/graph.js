/** Declutters a small graph with the library given, and describes the labels that show. */
export async function declutter({ Declutter, init }, options) {
  await init(options);
  const labels = new Declutter({ anchors: ['bottom', 'top', 'left'], offset: 5 });
  const size = { width: 40, height: 14 };
  labels.setNodes([
    { id: 'far', x: 798, y: 300, priority: 1, ...size },
    { id: 'near', x: 402, y: 300, priority: 3, ...size },
    { id: 'hub', x: 400, y: 300, priority: 4, ...size },
    { id: 'text too wide for the view '.repeat(20), x: 100, y: 100, priority: 2 },
  ]);
  const layout = labels.place({ width: 800, height: 600, x: 0, y: 0, scale: 1 });
  return Array.from(layout, ({ id, anchor, x, y }) => `${id} ${anchor} ${x} ${y}`).join(', ');
}

/** Logs the outcomes of a page and its worker, for the test to read. */
export async function report(outcome, worker) {
  const answer = new Promise((resolve) => {
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = ({ message }) => resolve(`the worker failed: ${message}`);
  });
  const outcomes = await Promise.all([outcome.catch(String), answer]);
  console.log(`outcomes: ${outcomes.join(' | ')};`);
}
