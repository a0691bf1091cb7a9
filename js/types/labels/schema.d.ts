export type Option = {
    name: string;
    type: string;
    member?: string | undefined;
    default?: any;
    clear?: any;
    on?: number | undefined;
    choices?: readonly string[] | undefined;
    counter?: string | undefined;
    resets?: string | undefined;
    since?: number | undefined;
};
export type Field = {
    name: string;
    type: string;
    of: "node" | "edge" | "both";
    member?: string | undefined;
    range?: [least: number, most: number] | undefined;
    absent?: number | undefined;
    perText?: boolean | undefined;
    since?: number | undefined;
};
