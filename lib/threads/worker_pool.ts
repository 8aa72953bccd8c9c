/** A few workers, started when first needed, with a bounded queue and a time limit for each task. */
import { InputError, LimitError, Refusal, type RefusalCode } from "../base/errors.ts";

export interface PoolLimits {
  workers: number;
  /** How many tasks may wait for a worker. */
  waiting: number;
}

/** Cloning an error drops its class and its fields, so a refusal travels as plain data. */
type Reply =
  | { output: unknown }
  | { refusal: { code: RefusalCode; message: string; field?: string } }
  | { fault: unknown };

/** The one refusal that says nothing about the task. */
export class QueueFull extends LimitError {}

export class WorkerPool {
  readonly #idle: Worker[] = [];
  readonly #waiting: (() => void)[] = [];
  readonly #backgrounds = new WeakMap<Worker, unknown>();
  #running = 0;

  /** `script` calls `answerTasks`. */
  constructor(private readonly script: string, private readonly limits: PoolLimits) {}

  /**
   * After `seconds` on the task, its worker is ended. The wait for a turn does not count.
   * `background` is sent only to a worker whose last task had another.
   */
  async run(task: unknown, seconds: number, background?: unknown): Promise<unknown> {
    await this.#takeTurn();
    try {
      return unpack(await this.#ask(task, seconds, background));
    } finally {
      const next = this.#waiting.shift();
      if (next) next();
      else this.#running--;
    }
  }

  async #takeTurn(): Promise<void> {
    if (this.#running < this.limits.workers) {
      this.#running++;
    } else if (this.#waiting.length < this.limits.waiting) {
      await new Promise<void>((resolve) => this.#waiting.push(resolve));
    } else {
      throw new QueueFull(
        `The server is at its limit of ${this.limits.workers + this.limits.waiting} long ` +
          "computations at once. Try again in a few seconds.",
      );
    }
  }

  async #ask(task: unknown, seconds: number, background: unknown): Promise<Reply> {
    const worker = this.#idle.pop() ?? await startWorker(this.script);
    const overrun = Promise.withResolvers<never>();
    const timer = setTimeout(() => {
      const limit = `the time limit of ${Number(seconds.toFixed(2))} seconds`;
      overrun.reject(new LimitError(`The computation was stopped at ${limit}.`));
    }, 1000 * seconds);
    try {
      const isKnown = this.#backgrounds.get(worker) === background;
      worker.postMessage({ task, news: isKnown ? undefined : background });
      this.#backgrounds.set(worker, background);
      const reply = await Promise.race([nextMessage(worker), overrun.promise]);
      this.#idle.push(worker);
      return reply as Reply;
    } catch (error) {
      worker.terminate();
      throw error;
    } finally {
      clearTimeout(timer);
    }
  }
}

/** Waits for the worker's greeting, so that loading does not count against its first task. */
async function startWorker(script: string): Promise<Worker> {
  const worker = new Worker(script, { type: "module" });
  await nextMessage(worker);
  return worker;
}

function nextMessage(worker: Worker): Promise<unknown> {
  return new Promise((resolve, reject) => {
    worker.onmessage = (event) => resolve(event.data);
    worker.onerror = (event) => {
      // Otherwise the worker's error ends the server.
      event.preventDefault();
      reject(new Error(`A worker failed: ${event.message}`));
    };
  });
}

function unpack(reply: Reply): unknown {
  if ("output" in reply) return reply.output;
  if ("fault" in reply) throw reply.fault;
  const { code, message, field } = reply.refusal;
  if (code === "limit") throw new LimitError(message, field);
  if (code === "bad-input") throw new InputError(message, field);
  throw new Refusal(code, message, field);
}

/** The worker's side of the pool. `news` is a background that it has not had before. */
export function answerTasks<Task, Background>(
  perform: (task: Task, news?: Background) => unknown,
): void {
  const reply = (message: Reply) => self.postMessage(message);
  self.onmessage = ({ data }: MessageEvent<{ task: Task; news?: Background }>) => {
    try {
      reply({ output: perform(data.task, data.news) });
    } catch (error) {
      if (!(error instanceof Refusal)) return reply({ fault: error });
      reply({ refusal: { code: error.code, message: error.message, field: error.field } });
    }
  };
  self.postMessage("ready");
}
