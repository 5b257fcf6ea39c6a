import { UserError } from "../node/files.js";
import { printError } from "../node/terminal.js";

export async function reportingUserErrors(action: () => Promise<unknown>): Promise<void> {
  try {
    await action();
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    printError(`bcl: ${error.message}`);
    process.exitCode = 1;
  }
}
