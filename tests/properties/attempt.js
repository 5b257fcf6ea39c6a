/** BCL that prints the error of a command, and goes on. */
export const attempt = (command) => `TRY\n${command}\nCATCH why\nPUTS = $why\nEND`;
