export function access(accessor: string | ((item: any, index: number) => unknown), item: any, index: number): any;
/** Objects or columns behind one way to read a field and to name it in an error. */
export class Source {
    /**
     * @param {string} name of the argument
     * @param {unknown} input
     * @param {readonly string[]} fields of which columns must have the first two
     * @param {Record<string, any>} [accessors]
     */
    constructor(name: string, input: unknown, fields: readonly string[], accessors?: Record<string, any>);
    name: string;
    input: any;
    accessors: Record<string, any>;
    isList: boolean;
    count: number;
    /**
     * A field's values, or undefined if no item has one.
     * @param {string} field
     * @returns {ArrayLike<any> | undefined}
     */
    column(field: string): ArrayLike<any> | undefined;
    /**
     * The node ids at one end of the edges. d3-force replaces an id with the node itself.
     * @param {string} field
     * @param {Parameters<typeof access>[0]} idOfNode
     */
    ends(field: string, idOfNode?: Parameters<typeof access>[0]): import("./types.js").Id[];
    /**
     * @param {string} field
     * @param {number} index
     */
    path(field: string, index: number): string;
    #private;
}
