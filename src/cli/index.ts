import { main } from "./program";

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // The reader has seen enough, as with `dice … | head`.
  if (error.code === "EPIPE") process.exit(0);
  throw error;
});
process.stderr.on("error", () => {});

process.exitCode = await main(process.argv.slice(2));
