import type { Reply, Request } from "../protocol.js";
import { createServer, failureOf } from "./serve.js";

const send = (reply: Reply): void => postMessage(reply);
const serve = createServer(send);

addEventListener("message", ({ data }: MessageEvent<Request>) => void serve(data));
// Neither of these would otherwise reach the page.
addEventListener("unhandledrejection", ({ reason }) => send({ kind: "failed", ...failureOf(reason) }));
globalThis.close = () => send({ kind: "failed", message: "it exited" });
