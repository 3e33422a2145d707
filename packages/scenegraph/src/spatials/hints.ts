export const HINTS = {
  cullHint: ["inherit", "dynamic", "always", "never"],
  queueBucket: ["inherit", "automatic", "immediate", "opaque", "transparent", "ortho"],
  normalsMode: ["inherit", "always-normalize", "normalize-if-scaled", "use-provided", "off"],
  lightCombineMode: ["inherit", "combine-first", "combine-closest", "combine-closest-enabled", "replace", "off"],
  textureCombineMode: ["inherit", "combine-closest", "combine-first", "combine-closest-enabled", "replace", "off"],
} as const;

/** What each hint can be set to. */
export type Hints = { -readonly [Name in keyof typeof HINTS]: (typeof HINTS)[Name][number] };

/** What each hint can come to. */
export type ResolvedHints = { readonly [Name in keyof Hints]: Exclude<Hints[Name], "inherit"> };

/** What the root inherits. */
export const DEFAULT_HINTS: ResolvedHints = {
  cullHint: "dynamic",
  queueBucket: "automatic",
  normalsMode: "always-normalize",
  lightCombineMode: "combine-first",
  textureCombineMode: "combine-closest",
};

export const INHERITED_HINTS: Readonly<Hints> = {
  cullHint: "inherit",
  queueBucket: "inherit",
  normalsMode: "inherit",
  lightCombineMode: "inherit",
  textureCombineMode: "inherit",
};

export function resolveHints(own: Readonly<Hints>, parent: ResolvedHints): ResolvedHints {
  if (own === INHERITED_HINTS) return parent;
  return { ...parent, ...Object.fromEntries(Object.entries(own).filter(([, value]) => value !== "inherit")) };
}
