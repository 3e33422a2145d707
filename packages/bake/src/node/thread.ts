// The entry of a thread that has only what is built in.
import { serveThread } from "./serve-thread.js";

export default serveThread();
