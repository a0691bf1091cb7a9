// Written by `npm run generate` from schema/. Do not edit.

/**
 * Fills a source's `objects` and `columns`. Numbers are checked, and other values are not.
 * @param {readonly any[]} items
 * @param {import('../labels/source.js').Source} source
 */
export function gatherNodes(items, source) {
  const { count, objects = [], columns, indices } = source;
  const { id: idAccessor, label: labelAccessor, fontSize: fontSizeAccessor, font: fontAccessor, maxWidth: maxWidthAccessor, x: xAccessor, y: yAccessor, radius: radiusAccessor, degree: degreeAccessor, priority: priorityAccessor, width: widthAccessor, height: heightAccessor, minZoom: minZoomAccessor, maxZoom: maxZoomAccessor, z: zAccessor, nodeWidth: nodeWidthAccessor, nodeHeight: nodeHeightAccessor, anchors: anchorsAccessor, angle: angleAccessor, labelOffset: labelOffsetAccessor } = source.accessors;
  for (let row = 0, value; row < count; row++) {
    const item = items[row];
    const index = indices ? indices[row] : row;
    try {
      if (typeof item !== 'object' || item === null) throw source.refuseObject(row, item);
      objects[row] = item;
      value = idAccessor === undefined ? item.id : typeof idAccessor === 'string' ? item[idAccessor] : idAccessor(item, index);
      if (value !== undefined && value !== null) (columns.id ??= source.blank('id'))[row] = value;
      value = labelAccessor === undefined ? item.label : typeof labelAccessor === 'string' ? item[labelAccessor] : labelAccessor(item, index);
      if (value !== undefined && value !== null) (columns.label ??= source.blank('label'))[row] = value;
      value = fontSizeAccessor === undefined ? item.fontSize : typeof fontSizeAccessor === 'string' ? item[fontSizeAccessor] : fontSizeAccessor(item, index);
      if (typeof value === 'number' && value >= 0.01 && value <= 1000000) (columns.fontSize ??= source.blank('fontSize'))[row] = value;
      else if (value !== undefined && value !== null) throw source.refuse('fontSize', row, value);
      value = fontAccessor === undefined ? undefined : typeof fontAccessor === 'string' ? item[fontAccessor] : fontAccessor(item, index);
      if (value !== undefined && value !== null) (columns.font ??= source.blank('font'))[row] = value;
      value = maxWidthAccessor === undefined ? undefined : typeof maxWidthAccessor === 'string' ? item[maxWidthAccessor] : maxWidthAccessor(item, index);
      if (typeof value === 'number' && value >= 0 && value <= Infinity) (columns.maxWidth ??= source.blank('maxWidth'))[row] = value;
      else if (value !== undefined && value !== null) throw source.refuse('maxWidth', row, value);
      value = xAccessor === undefined ? item.x : typeof xAccessor === 'string' ? item[xAccessor] : xAccessor(item, index);
      if (typeof value === 'number') (columns.x ??= source.blank('x'))[row] = value;
      else if (value !== undefined && value !== null) throw source.refuse('x', row, value);
      value = yAccessor === undefined ? item.y : typeof yAccessor === 'string' ? item[yAccessor] : yAccessor(item, index);
      if (typeof value === 'number') (columns.y ??= source.blank('y'))[row] = value;
      else if (value !== undefined && value !== null) throw source.refuse('y', row, value);
      value = radiusAccessor === undefined ? item.radius : typeof radiusAccessor === 'string' ? item[radiusAccessor] : radiusAccessor(item, index);
      if (typeof value === 'number' && value >= 0 && value <= 1.7976931348623157e+308) (columns.radius ??= source.blank('radius'))[row] = value;
      else if (value !== undefined && value !== null) throw source.refuse('radius', row, value);
      value = degreeAccessor === undefined ? item.degree : typeof degreeAccessor === 'string' ? item[degreeAccessor] : degreeAccessor(item, index);
      if (typeof value === 'number' && value >= 0 && value <= 1.7976931348623157e+308) (columns.degree ??= source.blank('degree'))[row] = value;
      else if (value !== undefined && value !== null) throw source.refuse('degree', row, value);
      value = priorityAccessor === undefined ? item.priority : typeof priorityAccessor === 'string' ? item[priorityAccessor] : priorityAccessor(item, index);
      if (typeof value === 'number' && value >= -1.7976931348623157e+308 && value <= 1.7976931348623157e+308) (columns.priority ??= source.blank('priority'))[row] = value;
      else if (value !== undefined && value !== null) throw source.refuse('priority', row, value);
      value = widthAccessor === undefined ? item.width : typeof widthAccessor === 'string' ? item[widthAccessor] : widthAccessor(item, index);
      if (typeof value === 'number' && value >= 0 && value <= 1.7976931348623157e+308) (columns.width ??= source.blank('width'))[row] = value;
      else if (value !== undefined && value !== null) throw source.refuse('width', row, value);
      value = heightAccessor === undefined ? item.height : typeof heightAccessor === 'string' ? item[heightAccessor] : heightAccessor(item, index);
      if (typeof value === 'number' && value >= 0 && value <= 1.7976931348623157e+308) (columns.height ??= source.blank('height'))[row] = value;
      else if (value !== undefined && value !== null) throw source.refuse('height', row, value);
      value = minZoomAccessor === undefined ? item.minZoom : typeof minZoomAccessor === 'string' ? item[minZoomAccessor] : minZoomAccessor(item, index);
      if (typeof value === 'number' && value >= 0 && value <= Infinity) (columns.minZoom ??= source.blank('minZoom'))[row] = value;
      else if (value !== undefined && value !== null) throw source.refuse('minZoom', row, value);
      value = maxZoomAccessor === undefined ? item.maxZoom : typeof maxZoomAccessor === 'string' ? item[maxZoomAccessor] : maxZoomAccessor(item, index);
      if (typeof value === 'number' && value >= 0 && value <= Infinity) (columns.maxZoom ??= source.blank('maxZoom'))[row] = value;
      else if (value !== undefined && value !== null) throw source.refuse('maxZoom', row, value);
      value = zAccessor === undefined ? undefined : typeof zAccessor === 'string' ? item[zAccessor] : zAccessor(item, index);
      if (typeof value === 'number') (columns.z ??= source.blank('z'))[row] = value;
      else if (value !== undefined && value !== null) throw source.refuse('z', row, value);
      value = nodeWidthAccessor === undefined ? undefined : typeof nodeWidthAccessor === 'string' ? item[nodeWidthAccessor] : nodeWidthAccessor(item, index);
      if (typeof value === 'number' && value >= 0 && value <= 1.7976931348623157e+308) (columns.nodeWidth ??= source.blank('nodeWidth'))[row] = value;
      else if (value !== undefined && value !== null) throw source.refuse('nodeWidth', row, value);
      value = nodeHeightAccessor === undefined ? undefined : typeof nodeHeightAccessor === 'string' ? item[nodeHeightAccessor] : nodeHeightAccessor(item, index);
      if (typeof value === 'number' && value >= 0 && value <= 1.7976931348623157e+308) (columns.nodeHeight ??= source.blank('nodeHeight'))[row] = value;
      else if (value !== undefined && value !== null) throw source.refuse('nodeHeight', row, value);
      value = anchorsAccessor === undefined ? undefined : typeof anchorsAccessor === 'string' ? item[anchorsAccessor] : anchorsAccessor(item, index);
      if (value !== undefined && value !== null) (columns.anchors ??= source.blank('anchors'))[row] = value;
      value = angleAccessor === undefined ? undefined : typeof angleAccessor === 'string' ? item[angleAccessor] : angleAccessor(item, index);
      if (typeof value === 'number' && value >= -1000000 && value <= 1000000) (columns.angle ??= source.blank('angle'))[row] = value;
      else if (value !== undefined && value !== null) throw source.refuse('angle', row, value);
      value = labelOffsetAccessor === undefined ? undefined : typeof labelOffsetAccessor === 'string' ? item[labelOffsetAccessor] : labelOffsetAccessor(item, index);
      if (value !== undefined && value !== null) (columns.labelOffset ??= source.blank('labelOffset'))[row] = value;
    } catch (error) {
      source.skip(row, error);
    }
  }
}

/**
 * Fills a source's `objects` and `columns`. Numbers are checked, and other values are not.
 * @param {readonly any[]} items
 * @param {import('../labels/source.js').Source} source
 */
export function gatherEdges(items, source) {
  const { count, objects = [], columns, indices } = source;
  const { id: idAccessor, label: labelAccessor, fontSize: fontSizeAccessor, font: fontAccessor, maxWidth: maxWidthAccessor, priority: priorityAccessor, source: sourceAccessor, target: targetAccessor, width: widthAccessor, height: heightAccessor, minZoom: minZoomAccessor, maxZoom: maxZoomAccessor, curvature: curvatureAccessor, path: pathAccessor, at: atAccessor } = source.accessors;
  for (let row = 0, value; row < count; row++) {
    const item = items[row];
    const index = indices ? indices[row] : row;
    try {
      if (typeof item !== 'object' || item === null) throw source.refuseObject(row, item);
      objects[row] = item;
      value = idAccessor === undefined ? item.id : typeof idAccessor === 'string' ? item[idAccessor] : idAccessor(item, index);
      if (value !== undefined && value !== null) (columns.id ??= source.blank('id'))[row] = value;
      value = labelAccessor === undefined ? item.label : typeof labelAccessor === 'string' ? item[labelAccessor] : labelAccessor(item, index);
      if (value !== undefined && value !== null) (columns.label ??= source.blank('label'))[row] = value;
      value = fontSizeAccessor === undefined ? item.fontSize : typeof fontSizeAccessor === 'string' ? item[fontSizeAccessor] : fontSizeAccessor(item, index);
      if (typeof value === 'number' && value >= 0.01 && value <= 1000000) (columns.fontSize ??= source.blank('fontSize'))[row] = value;
      else if (value !== undefined && value !== null) throw source.refuse('fontSize', row, value);
      value = fontAccessor === undefined ? undefined : typeof fontAccessor === 'string' ? item[fontAccessor] : fontAccessor(item, index);
      if (value !== undefined && value !== null) (columns.font ??= source.blank('font'))[row] = value;
      value = maxWidthAccessor === undefined ? undefined : typeof maxWidthAccessor === 'string' ? item[maxWidthAccessor] : maxWidthAccessor(item, index);
      if (typeof value === 'number' && value >= 0 && value <= Infinity) (columns.maxWidth ??= source.blank('maxWidth'))[row] = value;
      else if (value !== undefined && value !== null) throw source.refuse('maxWidth', row, value);
      value = priorityAccessor === undefined ? item.priority : typeof priorityAccessor === 'string' ? item[priorityAccessor] : priorityAccessor(item, index);
      if (typeof value === 'number' && value >= -1.7976931348623157e+308 && value <= 1.7976931348623157e+308) (columns.priority ??= source.blank('priority'))[row] = value;
      else if (value !== undefined && value !== null) throw source.refuse('priority', row, value);
      value = sourceAccessor === undefined ? item.source : typeof sourceAccessor === 'string' ? item[sourceAccessor] : sourceAccessor(item, index);
      if (value !== undefined && value !== null) (columns.source ??= source.blank('source'))[row] = value;
      value = targetAccessor === undefined ? item.target : typeof targetAccessor === 'string' ? item[targetAccessor] : targetAccessor(item, index);
      if (value !== undefined && value !== null) (columns.target ??= source.blank('target'))[row] = value;
      value = widthAccessor === undefined ? item.width : typeof widthAccessor === 'string' ? item[widthAccessor] : widthAccessor(item, index);
      if (typeof value === 'number' && value >= 0 && value <= 1.7976931348623157e+308) (columns.width ??= source.blank('width'))[row] = value;
      else if (value !== undefined && value !== null) throw source.refuse('width', row, value);
      value = heightAccessor === undefined ? item.height : typeof heightAccessor === 'string' ? item[heightAccessor] : heightAccessor(item, index);
      if (typeof value === 'number' && value >= 0 && value <= 1.7976931348623157e+308) (columns.height ??= source.blank('height'))[row] = value;
      else if (value !== undefined && value !== null) throw source.refuse('height', row, value);
      value = minZoomAccessor === undefined ? item.minZoom : typeof minZoomAccessor === 'string' ? item[minZoomAccessor] : minZoomAccessor(item, index);
      if (typeof value === 'number' && value >= 0 && value <= Infinity) (columns.minZoom ??= source.blank('minZoom'))[row] = value;
      else if (value !== undefined && value !== null) throw source.refuse('minZoom', row, value);
      value = maxZoomAccessor === undefined ? item.maxZoom : typeof maxZoomAccessor === 'string' ? item[maxZoomAccessor] : maxZoomAccessor(item, index);
      if (typeof value === 'number' && value >= 0 && value <= Infinity) (columns.maxZoom ??= source.blank('maxZoom'))[row] = value;
      else if (value !== undefined && value !== null) throw source.refuse('maxZoom', row, value);
      value = curvatureAccessor === undefined ? undefined : typeof curvatureAccessor === 'string' ? item[curvatureAccessor] : curvatureAccessor(item, index);
      if (typeof value === 'number' && value >= -1000000 && value <= 1000000) (columns.curvature ??= source.blank('curvature'))[row] = value;
      else if (value !== undefined && value !== null) throw source.refuse('curvature', row, value);
      value = pathAccessor === undefined ? undefined : typeof pathAccessor === 'string' ? item[pathAccessor] : pathAccessor(item, index);
      if (value !== undefined && value !== null) (columns.path ??= source.blank('path'))[row] = value;
      value = atAccessor === undefined ? undefined : typeof atAccessor === 'string' ? item[atAccessor] : atAccessor(item, index);
      if (value !== undefined && value !== null) (columns.at ??= source.blank('at'))[row] = value;
    } catch (error) {
      source.skip(row, error);
    }
  }
}
