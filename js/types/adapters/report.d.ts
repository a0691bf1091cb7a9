export class Reporter {
    /** @param {any} error errors that differ only in their list, numbers and quoted texts count as one */
    report(error: any): void;
    /** @param {string} message */
    warn(message: string): void;
    /**
     * @template T
     * @param {() => T} work
     * @returns {T | undefined} undefined if it throws
     */
    attempt<T>(work: () => T): T | undefined;
    #private;
}
