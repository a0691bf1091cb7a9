// The colours of the groups of nodes, and of their labels.

const DOTS = [
  '#58a6ff',
  '#ffb454',
  '#ff6b9d',
  '#4fd6a7',
  '#b392f0',
  '#4dd0e1',
  '#ff8a65',
  '#c5e063',
];
const TEXTS = [
  '#dcebff',
  '#ffdfae',
  '#ffc2d8',
  '#bdf3df',
  '#e0d2ff',
  '#c0f1f7',
  '#ffd0c0',
  '#ecf7bf',
];

/** @param {number} group */
export const dotColor = (group) => DOTS[group % DOTS.length];

/** @param {number} group */
export const textColor = (group) => TEXTS[group % TEXTS.length];
