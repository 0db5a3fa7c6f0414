// A batch on all cores: this thread and the workers each take the next deck that is left.
import { availableParallelism } from "node:os";
import type { MessagePort, Worker } from "node:worker_threads";
import { asFailure, CommandError } from "../failure.js";
import { needsPassword } from "../passwords.js";
import { ClosedPipe, type Session } from "../session.js";
import { renderDeck, type Rendered, type Task } from "./task.js";

/** A failure as plain data, since an error's own fields do not cross between threads. */
type Failure = Pick<CommandError, "exitCode" | "message" | "code" | "file" | "stack">;
type Reply = { readonly rendered: Rendered } | { readonly failure: Failure };
export type Outcome = Rendered | CommandError;

/** Renders the decks, telling of each as it ends. The outcomes are in the tasks' order. */
export async function renderAll(
  session: Session,
  tasks: readonly Task[],
  jobs = availableParallelism(),
  onDone: (outcome: Outcome, task: Task) => void,
): Promise<Outcome[]> {
  const outcomes: Outcome[] = [];
  const queue = tasks.entries();
  const drain = async (render: (task: Task) => Promise<Rendered>): Promise<void> => {
    for (const [at, task] of queue) {
      outcomes[at] = await render(task).catch((error: unknown) => {
        if (error instanceof ClosedPipe) throw error;
        return failureOf(error, task);
      });
      onDone(outcomes[at], task);
    }
  };
  const { startWorker } = session.environment;
  // Only this thread can read standard input.
  const workerCount = startWorker && !session.inputs.has("-") ? Math.min(jobs, tasks.length) - 1 : 0;
  const helpers = Array.from({ length: workerCount }, () => new Helper(() => startWorker!([...session.inputs])));
  // Only this thread can ask for a password.
  const renderOn = (helper: Helper, task: Task): Promise<Rendered> =>
    helper.render(task).catch((error: unknown) => {
      if (needsPassword(error) && session.passwords.canAsk) return renderDeck(session, task);
      throw error;
    });
  await Promise.all([
    drain((task) => renderDeck(session, task, tasks.length === 1)),
    ...helpers.map((helper) => drain((task) => renderOn(helper, task)).finally(() => helper.stop())),
  ]);
  return outcomes;
}

function failureOf(error: unknown, { file }: Task): CommandError {
  const { exitCode, message, code, file: named = file } = asFailure(error, file);
  // The stack is for SLIDEWRIGHT_DEBUG.
  return Object.assign(
    new CommandError(exitCode, message, code, named),
    error instanceof Error && { stack: error.stack },
  );
}

/** A worker thread, which is replaced if a deck brings it down. */
class Helper {
  private worker: Worker | undefined;

  constructor(private readonly start: () => Worker) {}

  async render(task: Task): Promise<Rendered> {
    const worker = (this.worker ??= this.start());
    const reply = await new Promise<Reply>((resolve, reject) => {
      const fail = (error: Error): void => {
        this.worker = undefined;
        reject(error);
      };
      worker.on("error", fail).once("message", (message: Reply) => {
        worker.off("error", fail);
        resolve(message);
      });
      worker.postMessage(task);
    });
    if ("rendered" in reply) return reply.rendered;
    const { exitCode, message, code, file, stack } = reply.failure;
    throw Object.assign(new CommandError(exitCode, message, code, file), { stack });
  }

  async stop(): Promise<void> {
    await this.worker?.terminate();
  }
}

/** The worker's side: renders each deck that it is sent, and overwrites none of the batch's inputs. */
export function serve(port: MessagePort, session: Session, inputs: readonly string[]): void {
  for (const path of inputs) session.inputs.add(path);
  port.on("message", (task: Task) => {
    renderDeck(session, task).then(
      (rendered) => port.postMessage({ rendered } satisfies Reply),
      (error: unknown) => {
        const { exitCode, message, code, file, stack = "" } = failureOf(error, task);
        port.postMessage({ failure: { exitCode, message, code, file, stack } } satisfies Reply);
      },
    );
  });
}
