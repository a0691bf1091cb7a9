// The adapters against their real hosts. They share one browser, which compiles each shader once.

import './adapters/drawing.js';
import './adapters/rules.js';
import './adapters/text.js';
import './adapters/stamps.js';
import './adapters/hosts.js';
import './adapters/sigma.js';
import './adapters/cytoscape.js';
import './adapters/overlay.js';
import './adapters/three.js';
import './adapters/svg.js';
import './adapters/force-graph.js';
