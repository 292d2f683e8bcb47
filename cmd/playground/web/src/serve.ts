// The worker's side of a Runner.

import type { Order, Reply } from "./protocol";

/** Answers each order, once loading is done. A returned Error is a refusal; a thrown one is a crash. */
export function serve(loading: Promise<(order: Order) => string | Error>): void {
  const reply = (message: Reply | "loaded") => postMessage(message);
  loading.then(
    () => reply("loaded"),
    () => {}, // the first order is told
  );
  self.onmessage = async ({ data }: MessageEvent<Order>) => {
    try {
      const result = (await loading)(data);
      reply(result instanceof Error ? { refusal: result.message } : { answer: result });
    } catch (error) {
      reply({ crash: error instanceof Error ? error.message : String(error) });
    }
  };
}
