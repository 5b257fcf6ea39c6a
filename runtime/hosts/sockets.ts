// The host's TCP. Only `wait` blocks, so the same part serves blocking and asynchronous programs.

export interface HostSocket {
  /** It is still starting to listen or to connect. */
  readonly isOpening: boolean;
  /** The port on this machine. */
  readonly port: number;
  /** Throws the bare reason if it could not open, or has broken since. */
  check(): void;
  /** What was written still goes out. Throws if some of it is known to be lost, and `check` has not said so. */
  close(): void;
}

export interface HostServer extends HostSocket {
  readonly hasClient: boolean;
  /** Takes the client that has waited longest. */
  accept(): HostConnection;
}

export interface HostConnection extends HostSocket {
  /** The next bytes that have arrived: undefined if there are none yet, and null once no more can come. */
  read(): Uint8Array | undefined | null;
  /** Queues the bytes. */
  write(bytes: Uint8Array): void;
  /** About how many bytes are queued. It is 0 once the connection has broken. */
  readonly backlog: number;
  /** For how many milliseconds the peer has taken none of them. */
  readonly stalledFor: number;
  /** Breaks the connection, and drops what is queued. */
  abort(reason: string): void;
}

export interface Sockets {
  /** Without an address, on every interface. */
  listen(port: number, address: string | undefined): HostServer;
  connect(host: string, port: number): HostConnection;
  /** The sum of all connections' backlogs. */
  readonly backlog: number;
  /** Brings the sockets up to date. If none has changed, it first blocks until one does or the time is up. */
  wait(milliseconds: number): void;
  /** Calls `listener` after each change, until the function that it returns is called. */
  watch(listener: () => void): () => void;
}
