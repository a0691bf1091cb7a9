// MapLibre's worker starts itself. Its package says that it has no side effects, so it is exported
// to keep the bundler from dropping it.

// @ts-expect-error It has no types.
export { default } from 'maplibre-gl/dist/maplibre-gl-worker.mjs';
