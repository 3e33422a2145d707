import { setTimeout } from "node:timers/promises";
import { Redis } from "ioredis";
import { messageOf } from "../failure.js";
import type { QueueAddress } from "./address.js";

const PATIENCE_SECONDS = 5;

/** A server may take the connection and then say nothing. */
export async function promptly<Result>(answer: Promise<Result>): Promise<Result> {
  const timer = new AbortController();
  const silence = setTimeout(1000 * PATIENCE_SECONDS, undefined, timer).then(() =>
    Promise.reject(new Error(`no answer in ${PATIENCE_SECONDS} s`)),
  );
  return Promise.race([answer, silence]).finally(() => timer.abort());
}

/** The error of a failed command carries its arguments, which for AUTH are the password. So only its words go on. */
export function plainProblem(error: unknown): string {
  const { code = "" } = error as NodeJS.ErrnoException;
  const message = messageOf(error);
  if (/^(WRONGPASS|NOAUTH)/.test(message))
    return message.startsWith("NOAUTH") ? "it needs a password" : "the user or password is wrong";
  if (/unknown command|AUTH/i.test(message)) return "it refuses to let us log in";
  return (
    { ECONNREFUSED: "nothing listens there. Is redis-server running?", ENOTFOUND: "there is no such host" }[code] ??
    message
  );
}

/** Fails within seconds. With `keepsTrying`, a connection that is lost later is made again. */
export async function connect({ shown, options }: QueueAddress, keepsTrying: boolean): Promise<Redis> {
  let wasReady: boolean = false;
  let problem: unknown = undefined;
  const retryStrategy = (): number | null => (wasReady && keepsTrying ? 1000 : null);
  const redis = new Redis({
    ...options,
    lazyConnect: true,
    maxRetriesPerRequest: null,
    disconnectTimeout: 100,
    retryStrategy,
  });
  redis.on("error", (error) => (problem ??= error));
  await promptly(redis.connect().then(() => redis.ping())).catch((error: unknown) => (problem ??= error));
  wasReady = problem === undefined;
  if (wasReady) return redis;
  redis.disconnect();
  throw new Error(`cannot reach Redis at ${shown}: ${plainProblem(problem)}`);
}
