import { UserError } from "../node/files.js";
import { printError } from "../node/terminal.js";

/** Prints a user's error, and throws any other. */
export function complain(error: unknown): undefined {
  if (!(error instanceof UserError)) throw error;
  printError(`bcl: ${error.message}`);
}

export async function reportingUserErrors(action: () => Promise<unknown>): Promise<void> {
  try {
    await action();
  } catch (error) {
    complain(error);
    process.exitCode = 1;
  }
}
