/**
 * Logs an error's message and stack, and none of its fields. Those of discord.js hold the failed request, whose body
 * may be a private roll and whose address holds the interaction's token.
 */
export function logError(error: unknown): void {
  console.error(error instanceof Error ? error.stack : `${error}`);
}
