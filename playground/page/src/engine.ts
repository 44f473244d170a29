/** Runs the engine in a worker, and replaces the worker when an input has been too much for it. */
import type { Answers, EngineLoader, Reply, Request, Task } from "./protocol";

export const MOST_CHARACTERS = 500_000;
const MOST_SECONDS = 20;
const USE_THE_COMMAND = "The julienne command has far higher limits.";
/** As Chromium and Safari word it, and as Firefox does. */
const STACK_OVERFLOW = /Maximum call stack size exceeded|too much recursion/;

/** The whole of the worker. A page from a local file can start one only from text. */
function serve(load: EngineLoader): void {
  const engine = load();
  self.onmessage = (event: MessageEvent<string>): void => {
    let reply: Reply;
    try {
      reply = { answer: engine.answer(event.data) };
    } catch (error) {
      reply = { thrown: String(error) };
    }
    self.postMessage(reply);
  };
}

export class Engine {
  private readonly script: string;
  private worker: Worker;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(load: EngineLoader) {
    const parts = ["(", serve.toString(), ")(", load.toString(), ")"];
    this.script = URL.createObjectURL(new Blob(parts, { type: "text/javascript" }));
    this.worker = new Worker(this.script);
  }

  /** Answers requests in turn. It rejects with a message for the user. */
  ask<T extends Task>(request: Request<T>): Promise<Answers[T]> {
    const answer = this.queue.then(() => this.answer(request));
    this.queue = answer.catch(() => undefined);
    return answer;
  }

  private async answer<T extends Task>(request: Request<T>): Promise<Answers[T]> {
    const size = request.code?.length ?? 0;
    if (size > MOST_CHARACTERS) {
      throw new Error(`This code has ${size.toLocaleString("en")} characters, and the playground `
        + `takes ${MOST_CHARACTERS.toLocaleString("en")}. ${USE_THE_COMMAND}`);
    }
    const reply = await this.send(JSON.stringify(request));
    if (reply === "timeout") {
      throw this.giveUp(`This code took over ${String(MOST_SECONDS)} seconds. ${USE_THE_COMMAND}`);
    }
    const answer = "answer" in reply ? JSON.parse(reply.answer) as Answers[T] : undefined;
    // An overflow within a rule comes back as that rule's failure.
    const thrown = "thrown" in reply ? [reply.thrown]
      : answer && "failures" in answer ? answer.failures.map(({ cause }) => cause) : [];
    if (thrown.some((text) => STACK_OVERFLOW.test(text))) {
      throw this.giveUp(`This code is nested too deeply for a browser. ${USE_THE_COMMAND}`);
    } else if (answer === undefined) {
      throw this.giveUp(`Julienne failed on this code; please report its link. ${thrown.join()}`);
    }
    return answer;
  }

  private send(request: string): Promise<Reply | "timeout"> {
    return new Promise((resolve) => {
      const timer = setTimeout(() => resolve("timeout"), MOST_SECONDS * 1000);
      const finish = (reply: Reply): void => {
        clearTimeout(timer);
        resolve(reply);
      };
      this.worker.onmessage = (event: MessageEvent<Reply>): void => finish(event.data);
      this.worker.onerror = (event): void => finish({ thrown: event.message });
      this.worker.postMessage(request);
    });
  }

  /** An engine that was stopped midway may have been left in any state. */
  private giveUp(message: string): Error {
    this.worker.terminate();
    this.worker = new Worker(this.script);
    return new Error(message);
  }
}
