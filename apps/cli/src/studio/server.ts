import { createReadStream, readdirSync, statSync } from "node:fs";
import { createServer, type IncomingMessage, type Server, type ServerResponse } from "node:http";
import { basename, extname, join, sep } from "node:path";
import { pipeline } from "node:stream";

const TYPES: Record<string, string | undefined> = {
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".css": "text/css; charset=utf-8",
};

/** All that is served, by path. No request is ever turned into a file's name, so none can reach another. */
function routesTo(folder: string, file: string | undefined): Map<string, string> {
  const own = readdirSync(folder, { recursive: true, encoding: "utf8" }).filter((name) =>
    statSync(join(folder, name)).isFile(),
  );
  const routes = new Map(own.map((name) => [`/${name.replaceAll(sep, "/")}`, join(folder, name)])).set(
    "/",
    join(folder, "index.html"),
  );
  return file === undefined ? routes : routes.set(`/open/${basename(file)}`, file);
}

function pathOf({ url = "" }: IncomingMessage): string {
  try {
    return decodeURIComponent(url.split("?")[0]!);
  } catch {
    return "";
  }
}

/** Serves Studio from `folder`, and one file for it to open. */
export function studioServer(folder: string, file: string | undefined): Server {
  const routes = routesTo(folder, file);
  return createServer((request: IncomingMessage, response: ServerResponse) => {
    const refuse = (status: number, text: string): unknown =>
      response.writeHead(status, { "Content-Type": "text/plain" }).end(text);
    // A site could point its own name at this machine, and then read the file.
    if (!/^(127\.0\.0\.1|localhost)(:\d+)?$/i.test(request.headers.host ?? ""))
      return refuse(403, "Studio answers only to localhost");
    if (request.method !== "GET" && request.method !== "HEAD") return refuse(405, "Studio only sends files");
    const path = pathOf(request);
    const found = routes.get(pathOf(request));
    if (found === undefined || !statSync(found, { throwIfNoEntry: false })) return refuse(404, "there is no such file");
    response.writeHead(200, {
      "Content-Type": (path.startsWith("/open/") ? undefined : TYPES[extname(found)]) ?? "application/octet-stream",
      "Cache-Control": path.startsWith("/assets/") ? "max-age=31536000, immutable" : "no-store",
      "X-Content-Type-Options": "nosniff",
      "Cross-Origin-Resource-Policy": "same-origin",
    });
    return pipeline(createReadStream(found), response, () => undefined);
  });
}
