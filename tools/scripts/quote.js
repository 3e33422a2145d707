/**
 * One argument for a batch file. Inside quotes, the Windows shell takes all but `%` as it stands.
 * @param {string} word
 */
export function quoteForWindows(word) {
  if (/^[\w@+:./\\-]+$/.test(word)) return word;
  // Backslashes count only before a quote.
  const escaped = word.replace(/(\\*)("|$)/g, (_, slashes, quote) => slashes + slashes + quote + quote);
  return `"${escaped.replaceAll("%", "%%cd:~,%")}"`;
}
