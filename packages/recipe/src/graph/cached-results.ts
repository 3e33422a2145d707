import type { MessageDetails, PortValue } from "@orogen/heightmap";
import { labelled, type Reports } from "../reports.js";
import type { PortValues } from "../step.js";
import type { KeptNotice, StepCache } from "./cache.js";
import { keyOf, type Node, type NodeOutput, upstreamOf, type WholeNode } from "./node.js";

/** What a host gives to have results kept, and to learn which steps ran. */
export interface Caching {
  readonly cache?: StepCache;
  /** Is told of each step that has run whole, and of each whose result was taken from the cache. */
  readonly onStep?: (step: { readonly label: string; readonly isCached: boolean }) => void;
}

/** One run's dealings with its host's cache. */
export class CachedResults {
  /** By the key of the node that gave them. */
  readonly #notices = new Map<string, KeptNotice[]>();
  readonly #reported = new Set<Node>();

  constructor(readonly host: Caching & Reports) {}

  async find(output: NodeOutput): Promise<PortValue | undefined> {
    const { node } = output;
    const entry = await this.host.cache?.get(keyOf(output));
    if (!entry) return undefined;
    if (!this.#reported.has(node)) this.host.onStep?.({ label: node.label, isCached: true });
    this.#reported.add(node);
    const makers = entry.notices.length > 0 ? upstreamOf([node]) : [];
    for (const { key, message, details } of entry.notices) {
      const maker = makers.find((candidate) => candidate.key === key) ?? node;
      if (this.note(maker, message, details))
        await labelled(maker.label, maker.path, this.host, ({ onNotice }) => onNotice(message, details));
    }
    return entry.value;
  }

  /** Returns whether the notice is new. */
  note({ key }: Node, message: string, details?: MessageDetails): boolean {
    const known = this.#notices.get(key) ?? [];
    if (known.some((notice) => notice.message === message)) return false;
    this.#notices.set(key, [...known, { key, message, details }]);
    return true;
  }

  async keep(node: WholeNode, values: PortValues): Promise<void> {
    const { cache, onStep } = this.host;
    onStep?.({ label: node.label, isCached: false });
    if (!cache) return;
    const makers = this.#notices.size > 0 ? upstreamOf([node]) : [];
    const notices = makers.flatMap(({ key }) => this.#notices.get(key) ?? []);
    for (const [name, value] of Object.entries(values)) await cache.set(keyOf(node.outputs[name]!), { value, notices });
  }
}
