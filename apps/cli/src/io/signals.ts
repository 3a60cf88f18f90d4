/** Under `npx` one Ctrl-C arrives twice: from the terminal, and again from npm. */
const DUPLICATE_MILLISECONDS = 100;

const FATAL_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Runs `task` with a signal that the first Ctrl-C aborts. A second one ends the process. */
export async function interruptible<T>(task: (signal: AbortSignal) => Promise<T>): Promise<T> {
  const controller = new AbortController();
  let released: Promise<unknown> | undefined;
  const release = () => process.off("SIGINT", interrupt);
  const interrupt = () => {
    controller.abort();
    released ??= new Promise((resolve) => setTimeout(resolve, DUPLICATE_MILLISECONDS)).then(
      release,
    );
  };
  process.on("SIGINT", interrupt);
  try {
    return await task(controller.signal);
  } finally {
    // A Ctrl-C that came while the task kept the thread busy is delivered at the next turn.
    await new Promise((resolve) => setImmediate(resolve));
    await (released ?? release());
  }
}

/** Runs `task`, and then `cleanUp`, even if a signal ends the process in between. */
export async function withCleanUp(task: () => Promise<void>, cleanUp: () => void): Promise<void> {
  const finish = () => {
    for (const signal of FATAL_SIGNALS) process.off(signal, die);
    cleanUp();
  };
  const die = (signal: NodeJS.Signals) => {
    finish();
    process.kill(process.pid, signal);
  };
  for (const signal of FATAL_SIGNALS) process.on(signal, die);
  try {
    await task();
  } finally {
    finish();
  }
}
