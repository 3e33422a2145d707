import { Catalog, setCatalog } from "@orogen/gtk-compat-ui";

/** A language is a line here and a .po file. */
export const LANGUAGES: Readonly<
  Record<string, { readonly name: string; readonly load?: () => Promise<{ default: string }> }>
> = {
  en: { name: "English" },
  de: { name: "Deutsch", load: () => import("./de.po?raw") },
};

/** Takes the one that is wanted, or else the first of the browser's that there is. */
export async function useLanguage(wanted: string): Promise<void> {
  const code =
    [wanted, ...navigator.languages.map((tag) => tag.split("-")[0]!)].find((candidate) =>
      Object.hasOwn(LANGUAGES, candidate),
    ) ?? "en";
  const text = await LANGUAGES[code]!.load?.();
  if (text) setCatalog(Catalog.fromPo(text.default));
  document.documentElement.lang = code;
}
