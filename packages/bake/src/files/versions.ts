const unversioned = new WeakMap<object, string>();

/** Of a step or a format that is not built in. One that declares none gets a text that no other run will have. */
export function versionOf(item: { readonly id: string; readonly version?: string }): string {
  if (item.version === undefined && !unversioned.has(item))
    unversioned.set(item, crypto.getRandomValues(new Uint32Array(4)).join("-"));
  return `${item.id} ${item.version ?? unversioned.get(item)!}`;
}
