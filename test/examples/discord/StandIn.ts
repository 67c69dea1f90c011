// A stand-in for Discord on 127.0.0.1, and the things that players do in it. Each of those gives the messages that the
// bot sent or edited. The bot's `probe.mjs` says when its handler has ended, so no test waits for a length of time.
import { EventEmitter, once } from "node:events";
import { createServer, type IncomingMessage, type ServerResponse } from "node:http";
import type { AddressInfo } from "node:net";
import { text } from "node:stream/consumers";
import { Api, CHANNEL, messageJson, Refusal, type Exchange, type Post } from "./Api";
import { APPLICATION, Gateway } from "./Gateway";

export const [ADA, BEN, GM] = ["1", "2", "9"];
const TYPES = { command: 2, component: 3, autocomplete: 4, modalSubmit: 5 };

interface How {
  user?: string;
  /** What the random source gives first, from `faces`. */
  dice?: number[];
  /** For a test that fails each of the bot's attempts to answer. */
  mayGoUnanswered?: boolean;
}

/** The random numbers that make dice of these sides show these faces. */
export const faces = (sides: number, ...shown: number[]) => shown.map((face) => (face - 0.5) / sides);

export const controlsOf = (post: Post) => post.components.flatMap((row) => row.components);
export const labelsOf = (post: Post) => controlsOf(post).map(({ label }) => label);
export const seen = (posts: Post[]) => posts.map(({ seenBy, content }) => [seenBy, content]);

export class StandIn {
  private readonly server = createServer((request, response) => this.serve(request, response));
  private readonly scripts = new Map<string, number[]>();
  private readonly events = new EventEmitter().setMaxListeners(Infinity);
  readonly gateway = new Gateway(this.server);
  readonly api = new Api();
  /** How many worker threads the bot had started when it last ended an interaction. */
  workersStarted = 0;
  /** A worker thread of the bot cannot begin until this settles. */
  workerGate: () => Promise<void> | void = () => {};

  /** Gives the port. */
  async listen() {
    // Closing an idle connection could cross with the bot's next request on it.
    this.server.keepAliveTimeout = 0;
    await once(this.server.listen(0, "127.0.0.1"), "listening");
    return (this.server.address() as AddressInfo).port;
  }

  close() {
    this.server.close();
    this.server.closeAllConnections();
  }

  private async serve(request: IncomingMessage, response: ServerResponse) {
    const url = new URL(request.url, `http://${request.headers.host}`);
    const body = JSON.parse((await text(request)) || "null");
    const send = (status: number, json?: unknown) =>
      response.writeHead(status, json ? { "content-type": "application/json" } : {}).end(JSON.stringify(json));
    const [, root, event, id] = url.pathname.split("/");
    if (root === "probe") {
      if (event === "worker") await this.workerGate();
      if (event === "end") {
        this.workersStarted = Number(url.searchParams.get("workers"));
        this.events.emit(id);
      }
      return send(200, this.scripts.get(id) ?? []);
    }
    try {
      const json = this.api.answer(request.method, url, request.headers.authorization, body);
      send(json ? 200 : 204, json);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      send(error.status, { code: error.code, message: error.message });
    }
  }

  private async interact(
    type: number,
    data: object,
    { user = ADA, dice = [], mayGoUnanswered }: How = {},
    source?: Post,
  ) {
    const id = `${1000 + this.api.exchanges.size}`;
    const exchange: Exchange = { user, source, isModalSubmit: type === TYPES.modalSubmit };
    const start = this.api.changes.length;
    this.api.exchanges.set(id, exchange);
    this.scripts.set(id, dice);
    const account = { id: user, username: `user${user}` };
    const place = source?.isDirect
      ? { channel: { id: user, type: 1, recipients: [account] }, user: account }
      : { guild_id: "800", channel: { id: CHANNEL, type: 0 }, member: { user: account, permissions: "0", roles: [] } };
    this.gateway.dispatch("INTERACTION_CREATE", {
      ...{ id, token: id, type, data, application_id: APPLICATION.id, version: 1 },
      ...place,
      message: source && messageJson(source),
      ...{ app_permissions: "0", entitlements: [], authorizing_integration_owners: {} },
    });
    await once(this.events, id);
    if (!exchange.isAnswered && !mayGoUnanswered) this.api.violations.push(`Nothing answered ${JSON.stringify(data)}`);
    return { ...exchange, posts: [...new Set(this.api.changes.slice(start))].filter((post) => !post.isDeleted) };
  }

  /** As Discord's client does, this lets a player send only what the registered command allows. */
  private commandData(name: string, values: Record<string, string | number>, focused?: string) {
    const command = this.api.commands.find((each) => each.name === name);
    const options = Object.entries(values).map(([name, value]) => {
      const { type, max_length: longest = 6000, choices, autocomplete } = command.options.find((o) => o.name === name);
      if (`${value}`.length > longest || (name === focused && !autocomplete)) throw new Error(`${name} is refused`);
      const sent = choices ? choices.find((choice) => choice.name === value).value : value;
      return { name, type, value: sent, focused: name === focused };
    });
    return { id: command.id, name, type: 1, options };
  }

  async command(name: string, values: Record<string, string | number> = {}, how?: How) {
    return (await this.interact(TYPES.command, this.commandData(name, values), how)).posts;
  }

  async complete(name: string, option: string, typed: string, how?: How) {
    return (await this.interact(TYPES.autocomplete, this.commandData(name, { [option]: typed }, option), how)).choices;
  }

  /** Presses the button, or picks the menu's option, that has this label. */
  private use(post: Post, label: string, how?: How) {
    for (const { type, custom_id, options = [], ...button } of controlsOf(post)) {
      const values = options.filter((option) => option.label === label).map(({ value }) => value);
      if (button.label === label || values.length)
        return this.interact(TYPES.component, { custom_id, component_type: type, values }, how, post);
    }
    throw new Error(`Nothing is labelled ${label} in ${JSON.stringify(post)}`);
  }

  async press(post: Post, label: string, how?: How) {
    return (await this.use(post, label, how)).posts;
  }

  /** Presses a button that opens a form, and fills in its one field. */
  async fillIn(post: Post, label: string, value: string, how?: How) {
    const { custom_id, components } = (await this.use(post, label, how)).modal;
    const component = { type: 4, custom_id: components[0].component.custom_id, value };
    return (await this.interact(TYPES.modalSubmit, { custom_id, components: [{ type: 18, component }] }, how, post))
      .posts;
  }
}
