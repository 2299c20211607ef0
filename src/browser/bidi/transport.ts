export interface Message {
  id?: number;
  method?: string;
  params?: unknown;
}

/** Carries BiDi messages. It need not end the commands that are pending when it closes. */
export interface Transport {
  /** Rejects with ProtocolError where the browser answers with an error. */
  send(method: string, params: object): Promise<unknown>;
  listen(onEvent: (method: string, params: unknown) => void, onClose: () => void): void;
  close(): void;
}
