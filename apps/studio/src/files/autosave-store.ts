import { createStore, entries, promisifyRequest } from "idb-keyval";
import type { Autosave } from "../work/file-jobs.js";

// Each page keeps its work under a key that no other page has ever written to, so none can overwrite another's.

const PREFIX = "autosave-";

/** In milliseconds: how long other tabs have to say that they are there, where there are no locks. */
const ROLL_CALL = 300;

type TabMessage = { readonly kind: "who" } | { readonly kind: "here" | "taken"; readonly key: string };

const tabs = new BroadcastChannel("orogen-studio-autosave");

/** The one that idb-keyval uses by default. */
const store = createStore("keyval-store", "keyval");

/** A page that came by plain HTTP has none. */
const locks = (navigator as Partial<Navigator>).locks;

function listen(listener: (message: TabMessage) => void, signal: AbortSignal): void {
  tabs.addEventListener("message", ({ data }: MessageEvent<TabMessage>) => listener(data), { signal });
}

const tell = (message: TabMessage): void => tabs.postMessage(message);

/** A key that this page uses. Other tabs leave its entry alone until it is released. */
export class Slot {
  readonly #life = new AbortController();

  /** `onTaken` is called if a tab took this one for closed, and moved its entry away. */
  constructor(
    onTaken: () => void,
    readonly key = PREFIX + crypto.getRandomValues(new Uint32Array(3)).join("-"),
  ) {
    const { signal } = this.#life;
    const released = new Promise((resolve) => signal.addEventListener("abort", resolve));
    locks?.request(key, { mode: "shared" }, () => released).catch(() => undefined);
    listen((message) => {
      if (message.kind === "who") tell({ kind: "here", key });
      else if (message.kind === "taken" && message.key === key) onTaken();
    }, signal);
  }

  release(): void {
    this.#life.abort();
  }
}

/** The keys of the tabs that are open. */
export async function keysInUse(): Promise<Set<string | undefined>> {
  const held = (await locks?.query().catch(() => undefined))?.held;
  if (held) return new Set(held.map(({ name }) => name));
  const keys = new Set<string>();
  const signal = AbortSignal.timeout(ROLL_CALL);
  listen((message) => message.kind === "here" && keys.add(message.key), signal);
  tell({ kind: "who" });
  await new Promise((resolve) => signal.addEventListener("abort", resolve));
  return keys;
}

export type Entry = Autosave & { readonly key: string };

/** Unsaved work comes first, and then the newest. */
export async function allEntries(): Promise<Entry[]> {
  const all = await entries<string, Autosave>(store).catch(() => []);
  return all
    .filter(([key]) => key.startsWith(PREFIX))
    .map(([key, autosave]) => ({ ...autosave, key }))
    .sort((a, b) => Number(b.isDirty) - Number(a.isDirty) || (b.time ?? 0) - (a.time ?? 0));
}

/** In one transaction, so that only one tab gets it. Gives `undefined` if it is there no more. */
export async function moveEntry(from: string, to: string): Promise<Autosave | undefined> {
  const moved = await store("readwrite", async (records) => {
    const request = records.get(from) as IDBRequest<Autosave | undefined>;
    request.addEventListener("success", () => {
      if (!request.result) return;
      records.put(request.result, to);
      records.delete(from);
    });
    await promisifyRequest(records.transaction);
    return request.result;
  });
  tell({ kind: "taken", key: from });
  return moved;
}
