/**
 * Coordinates: any number, with NaN for one that is absent. A typed array is used as it is.
 * @param {ArrayLike<any> | undefined} values
 * @param {() => Float64Array} buffer
 * @param {(index: number) => string} path
 * @returns {ArrayLike<number>}
 */
export function readCoordinates(values: ArrayLike<any> | undefined, buffer: () => Float64Array, path: (index: number) => string): ArrayLike<number>;
export class PositionReader {
    /**
     * @param {any} first objects, columns or x
     * @param {any} second y, if `first` is x
     * @param {number} count
     * @param {Record<string, any>} [accessors]
     * @returns {ArrayLike<number>[]} x and y
     */
    read(first: any, second: any, count: number, accessors?: Record<string, any>): ArrayLike<number>[];
    #private;
}
