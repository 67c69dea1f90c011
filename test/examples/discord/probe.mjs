// Node loads this before the bot under test, and before each of its worker threads. It keeps the bot to the stand-in,
// scripts its dice, crashes it on request, and tells the stand-in when an interaction has been handled.
import { open } from "node:fs/promises";
import { Socket } from "node:net";
import { isMainThread } from "node:worker_threads";

const standIn = `127.0.0.1:${process.env.STAND_IN_PORT}`;
const tell = async (path) => (await fetch(`http://${standIn}/probe/${path}`)).json();

// HTTP, WebSockets and TLS all connect through this method, and look up the host's name only inside it.
const { connect } = Socket.prototype;
Socket.prototype.connect = function (...args) {
  const { host, port } = args.flat()[0];
  if (`${host}:${port}` !== standIn) throw new Error(`The test allows no connection to ${host}:${port}`);
  return connect.apply(this, args);
};

/** Kills the process when it has written half of a file that holds this text. */
async function crashWhileWriting(text) {
  const anyFile = await open(new URL(import.meta.url));
  const prototype = Object.getPrototypeOf(anyFile);
  await anyFile.close();
  const { writeFile } = prototype;
  prototype.writeFile = async function (data) {
    if (!data.includes(text)) return writeFile.call(this, data);
    await writeFile.call(this, data.slice(0, data.length / 2));
    process.kill(process.pid, "SIGKILL");
  };
}

if (process.env.CRASH_WHILE_WRITING) await crashWhileWriting(process.env.CRASH_WHILE_WRITING);

if (!isMainThread) await tell("worker");
// npm and the compiler load this file too, on the way to the bot.
else if (process.argv[1].endsWith("main.js")) {
  const [{ Client, Events }, { DiceRoller }] = await Promise.all([import("discord.js"), import("dicewright")]);

  // If the tests are interrupted, this pipe closes, and the bot must not live on.
  process.stdin.on("end", process.exit).resume().unref();

  let script = [];
  Object.defineProperty(DiceRoller.prototype, "randFunction", {
    set(random) {
      Object.defineProperty(this, "randFunction", { value: () => script.shift() ?? random() });
    },
  });

  let workers = 0;
  process.on("worker", () => workers++);

  const { on } = Client.prototype;
  Client.prototype.on = function (event, listener) {
    if (event !== Events.InteractionCreate) return on.call(this, event, listener);
    return on.call(this, event, async (interaction) => {
      script = await tell(`begin/${interaction.id}`);
      await listener(interaction);
      await tell(`end/${interaction.id}?workers=${workers}`);
    });
  };
}
