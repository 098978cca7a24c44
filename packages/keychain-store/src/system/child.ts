/** A program to run, through no shell. */
export interface Command {
  program: string;
  args: string[];
  /** Secrets go here, as any process can list another's arguments. */
  input?: string;
  cwd?: string;
  env?: NodeJS.ProcessEnv;
}

/** How a program ended. */
export interface Outcome {
  /** The exit code, or `null` if a signal ended it. */
  status: number | null;
  output: string;
}

/** Rejects if the program does not start. It is killed when the signal aborts or this process exits. */
export function runProgram(command: Command, signal: AbortSignal): Promise<Outcome> {
  const { program, args, input = "", ...options } = command;
  return new Promise((resolve, reject) => {
    signal.throwIfAborted();
    const { spawn } = process.getBuiltinModule("node:child_process");
    const child = spawn(program, args, { ...options, stdio: ["pipe", "pipe", "ignore"] });
    const kill = (): void => void child.kill("SIGKILL");
    signal.addEventListener("abort", kill);
    process.on("exit", kill);

    let output = "";
    child.on("error", reject).on("close", (status) => {
      signal.removeEventListener("abort", kill);
      process.off("exit", kill);
      resolve({ status, output });
    });
    child.stdout.setEncoding("utf8").on("data", (text: string) => {
      output += text;
    });
    child.stdin.on("error", () => undefined).end(input);
  });
}
