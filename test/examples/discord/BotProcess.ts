// The example bot as its owner runs it: compiled, in a process of its own, with real discord.js and the built package.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { ModuleKind, ScriptTarget, transpileModule } from "typescript";
import { TOKEN } from "./Api";
import { GM, StandIn } from "./StandIn";

export const EXAMPLE = "examples/discord-bot";

export class BotProcess {
  /** All that it has printed. */
  output = "";
  private readonly child;
  /** Gives the exit code. */
  readonly ended: Promise<number>;

  /** It takes no settings from the real environment, and so never a real token. */
  constructor(folder: string, port: number, settings: object, [command, ...args] = [process.execPath, "dist/main.js"]) {
    cpSync(join(__dirname, "probe.mjs"), join(folder, "probe.mjs"));
    const env = {
      PATH: process.env.PATH,
      DISCORD_TOKEN: TOKEN,
      DISCORD_API: `http://127.0.0.1:${port}/api`,
      // A busy machine must not make the odds of a test run out of time.
      ODDS_SECONDS: "999",
      ...settings,
      STAND_IN_PORT: `${port}`,
      NODE_OPTIONS: `--import=${pathToFileURL(join(folder, "probe.mjs"))}`,
    };
    // With a process group of its own, `kill` also reaches a bot that npm started.
    this.child = spawn(command, args, { cwd: folder, env, detached: true });
    for (const stream of [this.child.stdout, this.child.stderr]) {
      stream.on("data", (data) => {
        this.output += data;
        this.child.emit("output");
      });
    }
    this.ended = once(this.child, "close").then(([code]) => code);
  }

  /** Waits for this text, and fails if the bot ends without it. */
  async prints(text: string) {
    while (!this.output.includes(text)) {
      const hasEnded = await Promise.race([once(this.child, "output").then(() => false), this.ended.then(() => true)]);
      if (hasEnded) throw new Error(`The bot ended without printing "${text}":\n${this.output}`);
    }
  }

  async kill() {
    if (this.child.exitCode === null && !this.child.signalCode) process.kill(-this.child.pid, "SIGKILL");
    await this.ended;
  }
}

/** This only strips the types, which `npm run typecheck` and `npm run test:bot` check. */
function compileInto(folder: string) {
  const compilerOptions = { module: ModuleKind.ES2022, target: ScriptTarget.ES2022 };
  const sources = readdirSync(join(EXAMPLE, "src"), { recursive: true, encoding: "utf8" });
  for (const name of sources.filter((each) => each.endsWith(".ts"))) {
    const path = join(folder, "dist", name.replace(/ts$/, "js"));
    mkdirSync(dirname(path), { recursive: true });
    const source = readFileSync(join(EXAMPLE, "src", name), "utf8");
    writeFileSync(path, transpileModule(source, { compilerOptions }).outputText);
  }
  cpSync(join(EXAMPLE, "package.json"), join(folder, "package.json"));
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(resolve("."), join(folder, "node_modules/dicewright"));
  symlinkSync(resolve("node_modules/discord.js"), join(folder, "node_modules/discord.js"));
}

/** Gives a test file a folder with the compiled bot. Any request that Discord would refuse fails its test. */
export function useBot() {
  const folder = mkdtempSync(join(tmpdir(), "dicewright-bot-"));
  const launched: { discord: StandIn; bot: BotProcess }[] = [];
  beforeAll(() => compileInto(folder));
  afterEach(() => expect(launched.flatMap(({ discord }) => discord.api.violations.splice(0))).toEqual([]));
  afterAll(async () => {
    for (const { discord, bot } of launched) await bot.kill().then(() => discord.close());
    rmSync(folder, { recursive: true });
  });

  async function launch(settings = {}, discord = new StandIn()) {
    const bot = new BotProcess(folder, await discord.listen(), { GM_USER_ID: GM, ...settings });
    launched.push({ discord, bot });
    return { discord, bot };
  }

  async function start(settings = {}) {
    const running = await launch(settings);
    await running.bot.prints("Ready.");
    return running;
  }

  return { folder, launch, start };
}
