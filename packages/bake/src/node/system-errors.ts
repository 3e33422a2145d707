import { getSystemErrorMap } from "node:util";

const PLAIN_WORDS: Record<string, string | undefined> = {
  ENOENT: "no such file",
  EISDIR: "this is a folder, not a file",
  ENOTDIR: "a part of this path is a file, not a folder",
};

/** The cause of a failed file operation, without Node's codes and the names of temporary files. */
export function plainCause(error: unknown): string {
  const { code = "", errno = 0 } = error as NodeJS.ErrnoException;
  return (
    PLAIN_WORDS[code] ?? getSystemErrorMap().get(errno)?.[1] ?? (error instanceof Error ? error.message : String(error))
  );
}
