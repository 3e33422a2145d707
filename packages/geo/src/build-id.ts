declare const SOURCE_DIGEST: string | undefined;

/** Changes whenever this package's code does, so that a cache can tell results that another build has made. */
export const buildId: string = typeof SOURCE_DIGEST === "string" ? SOURCE_DIGEST : "source";
