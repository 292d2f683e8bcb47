// Runs jobs in a worker, one at a time, so that the page never waits for one.

import type { Order, Reply } from "./protocol";

/** Rejects a job whose answer nobody wants any more. */
export class Cancelled extends Error {}

interface Task {
  lane: string;
  order: Order;
  resolve(answer: string): void;
  reject(error: Error): void;
}

/** A cancelled job may take this many milliseconds to end by itself, which is cheaper than a new worker. */
const grace = 300;

export class Runner {
  private worker?: Worker;
  private waiting: Task[] = [];
  private running?: Task;
  private deadline?: number;
  private isWarm = false;

  constructor(
    private readonly script: string,
    private readonly title: string,
  ) {}

  /** Runs a job, and cancels the earlier one in its lane. */
  run(lane: string, order: Order): Promise<string> {
    this.cancel(lane);
    return new Promise((resolve, reject) => {
      this.waiting.push({ lane, order, resolve, reject });
      this.startNext();
    });
  }

  private cancel(lane: string): void {
    for (const task of [this.running, ...this.waiting]) {
      if (task?.lane === lane) task.reject(new Cancelled());
    }
    this.waiting = this.waiting.filter((task) => task.lane !== lane);
    if (this.running?.lane === lane && this.isWarm) {
      this.deadline ??= window.setTimeout(() => this.finish({ crash: "" }), grace);
    }
  }

  private startNext(): void {
    if (this.running) return;
    this.running = this.waiting.shift();
    if (!this.running) return;
    this.worker ??= this.startWorker();
    this.worker.postMessage(this.running.order);
  }

  private startWorker(): Worker {
    const worker = new Worker(new URL(this.script, import.meta.url), { type: "module" });
    worker.onmessage = ({ data }: MessageEvent<Reply | "loaded">) => {
      if (data === "loaded") this.isWarm = true;
      else this.finish(data);
    };
    worker.onerror = (event) => this.finish({ crash: event.message ?? "its script could not be loaded" });
    return worker;
  }

  private finish(reply: Reply): void {
    if ("answer" in reply) this.running?.resolve(reply.answer);
    else if ("refusal" in reply) this.running?.reject(new Error(reply.refusal));
    else this.bury(reply.crash);
    clearTimeout(this.deadline);
    this.running = this.deadline = undefined;
    this.startNext();
  }

  private bury(cause: string): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.isWarm = false;
    this.running?.reject(
      new Error(`${this.title} stopped: ${cause}. Your text is safe, and the next edit tries again.`),
    );
  }
}
