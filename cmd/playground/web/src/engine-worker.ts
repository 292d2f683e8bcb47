// The worker that runs the front end.

import type { Order } from "./protocol";
import { serve } from "./serve";

declare class Go {
  importObject: WebAssembly.Imports;
  run(instance: WebAssembly.Instance): Promise<void>;
}
declare function tokdump(job: string, request: string): string | Error | undefined;

async function load(): Promise<(order: Order) => string | Error> {
  await import(new URL("wasm_exec.js", import.meta.url).href);
  const response = await fetch("engine.wasm");
  if (!response.ok) throw new Error(`engine.wasm could not be loaded (status ${response.status})`);
  const go = new Go();
  // Streaming would need the host to know the type of a .wasm file.
  const { instance } = await WebAssembly.instantiate(await response.arrayBuffer(), go.importObject);
  void go.run(instance);
  return ({ job, request }) => {
    const result = tokdump(job, request);
    if (result === undefined) throw new Error("it met a fault of its own, or ran out of memory");
    return result;
  };
}

serve(load());
