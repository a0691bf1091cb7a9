/** @typedef {'malloc' | 'free'} FunctionName */
export const DCL_ERROR_MEMORY: 2;
export const DCL_ERROR_LIMIT: 3;
export const DCL_ERROR_NO_ROOM: 4;
export const DCL_NONE: 4294967295;
export const DCL_MAX_ITEMS: 8000000;
export type FunctionName = "malloc" | "free";
