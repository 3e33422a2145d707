export { DiskCache, type DiskCacheOptions } from "./disk-cache.js";
export { DiskStore } from "./disk-store.js";
export { serveThread } from "./serve-thread.js";
export { type ThreadOptions, Threads, threads } from "./threads.js";
