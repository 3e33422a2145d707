/** `KEYWORD["name", 1, 2, word, CHILD[…]]` */
export interface WktNode {
  readonly keyword: string;
  /** Its texts, numbers and bare words, as written but for quotes. */
  readonly values: string[];
  readonly children: WktNode[];
  /** All of it. */
  text: string;
}

const DEEPEST = 30;
const TOKEN = /"((?:[^"]|"")*)"|([\w.+-]+)\s*([[(])?|[\])]/g;

/** The nodes at the top of well-known text of any version. A node that is cut short is left out. */
export function parseWkt(text: string): WktNode[] {
  const roots: WktNode[] = [];
  const open: { node: WktNode; start: number }[] = [];
  for (const { 1: quoted, 2: word, 3: opens, index } of text.matchAll(TOKEN)) {
    if (opens) {
      if (open.length > DEEPEST) return [];
      open.push({ node: { keyword: word!.toUpperCase(), values: [], children: [], text: "" }, start: index });
    } else if (quoted !== undefined || word !== undefined) {
      open.at(-1)?.node.values.push(quoted?.replaceAll('""', '"') ?? word!);
    } else if (open.length > 0) {
      const { node, start } = open.pop()!;
      node.text = text.slice(start, index + 1);
      (open.at(-1)?.node.children ?? roots).push(node);
    }
  }
  return roots;
}

export const childrenOf = (node: WktNode | undefined, keywords: RegExp): WktNode[] =>
  node?.children.filter(({ keyword }) => keywords.test(keyword)) ?? [];

export const childOf = (node: WktNode | undefined, keywords: RegExp): WktNode | undefined =>
  childrenOf(node, keywords)[0];

/** The first at any depth. */
export function findIn(nodes: readonly WktNode[], keywords: RegExp): WktNode | undefined {
  for (const node of nodes) {
    const found = keywords.test(node.keyword) ? node : findIn(node.children, keywords);
    if (found) return found;
  }
  return undefined;
}

export function numberIn(node: WktNode | undefined, index = 1): number | undefined {
  const value = node?.values[index];
  return value === undefined ? undefined : Number(value);
}

export function epsgOf(node: WktNode | undefined): number | undefined {
  return numberIn(childrenOf(node, /^(AUTHORITY|ID)$/).find(({ values }) => /^EPSG$/i.test(values[0] ?? "")));
}

/** Metres or radians. Version 2 may note it in each axis. */
export function unitOf(node: WktNode | undefined): number | undefined {
  return numberIn(childOf(node, /UNIT$/) ?? childOf(childOf(node, /^AXIS$/), /UNIT$/));
}
