import { isIP } from "node:net";
import { UsageError } from "../failure.js";

/** Where Redis is. Only `shown` may ever be printed. */
export interface QueueAddress {
  readonly shown: string;
  readonly options: {
    readonly host: string;
    readonly port: number;
    readonly db: number;
    readonly username?: string;
    readonly password?: string;
    readonly tls?: object;
  };
}

const FORM =
  "--queue must be redis://HOST[:PORT][/DATABASE], or rediss:// for TLS, with any USER:PASSWORD@ before the host. In a password, write / ? # % as %2F %3F %23 %25.";

/** No error quotes the text, or has a cause that would. */
export function parseQueueAddress(text: string): QueueAddress {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (
    !url ||
    !/^rediss?:$/.test(url.protocol) ||
    !url.hostname ||
    !/^\/?\d*$/.test(url.pathname) ||
    url.search ||
    url.hash
  )
    throw new UsageError(FORM);
  const decoded = (part: string): string | undefined => {
    try {
      return decodeURIComponent(part) || undefined;
    } catch {
      throw new UsageError(FORM);
    }
  };
  const port = Number(url.port || 6379);
  const host = url.hostname.replace(/^\[|]$/g, "");
  // Hosted servers choose their certificate by this name. TLS allows no address as one.
  const tls = isIP(host) ? {} : { servername: host };
  return {
    shown: `${url.hostname}:${port}`,
    options: {
      host,
      port,
      db: Number(url.pathname.slice(1)),
      username: decoded(url.username),
      password: decoded(url.password) ?? process.env.OROGEN_QUEUE_PASSWORD,
      tls: url.protocol === "rediss:" ? tls : undefined,
    },
  };
}
