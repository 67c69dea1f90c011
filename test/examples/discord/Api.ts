// Discord's REST API, for one channel and its members' direct messages. It keeps each message with who can see it,
// refuses what Discord refuses, and fails on request.
import { APPLICATION } from "./Gateway";
import { choicesFaults, commandFaults, messageFaults, modalFaults } from "./limits";

export const TOKEN = "right-token";
export const CHANNEL = "600";
const EPHEMERAL = 64;
const CALLBACKS = { 4: "reply", 5: "defer", 7: "update", 8: "complete", 9: "modal" };

export interface Post {
  id: string;
  /** A user's id, or "everyone". */
  seenBy: string;
  content: string;
  embeds: object[];
  components: { components: { type: number; custom_id: string; label?: string; options?: Choice[] }[] }[];
  /** Whether it is among the direct messages of `seenBy`, and not in the server's channel. */
  isDirect?: boolean;
  isLoading?: boolean;
  isDeleted?: boolean;
}

export interface Choice {
  label?: string;
  name?: string;
  value: string;
}

/** One interaction, and what the bot has done about it. */
export interface Exchange {
  user: string;
  isModalSubmit: boolean;
  /** The message whose button or menu was used. */
  source?: Post;
  isAnswered?: boolean;
  original?: Post;
  choices?: Choice[];
  modal?: { custom_id: string; components: { label: string; component: { custom_id: string; value?: string } }[] };
}

export class Refusal extends Error {
  constructor(
    readonly status: number,
    readonly code: number,
    message: string,
  ) {
    super(message);
  }
}

export function messageJson({ id, content, embeds, components, seenBy, isDirect }: Post) {
  return { id, channel_id: isDirect ? seenBy : CHANNEL, type: 0, author: APPLICATION, content, embeds, components };
}

export class Api {
  commands = [];
  /** By the interaction's id, which is its token too. */
  readonly exchanges = new Map<string, Exchange>();
  /** Each message, once for every time that it was sent or edited. */
  readonly changes: Post[] = [];
  /** Requests that no correct bot would make. */
  readonly violations: string[] = [];
  /** Each fails one request of its kind: "register", "followUp", "edit", "delete", "dm <user>" or one of `CALLBACKS`. */
  readonly faults = new Map<string, Refusal>();

  answer(method: string, url: URL, authorization: string | undefined, body) {
    const path = decodeURIComponent(url.pathname).replace("/api/v10/", "");
    const route = `${method} ${path.replace(/\d+/g, "#")}`;
    const [firstId, secondId] = path.match(/\d+/g) ?? [];
    const isTokenInPath = /^(interactions|webhooks)/.test(path);
    if (!isTokenInPath && authorization !== `Bot ${TOKEN}`) throw new Refusal(401, 0, "401: Unauthorized");
    switch (route) {
      case "GET gateway/bot": {
        const limit = { total: 1000, remaining: 1000, reset_after: 0, max_concurrency: 1 };
        return { url: `ws://${url.host}`, shards: 1, session_start_limit: limit };
      }
      case "PUT applications/#/commands":
        this.admit("register", body.flatMap(commandFaults));
        this.commands = body.map((command, index) => ({ ...command, id: `${700 + index}` }));
        return this.commands;
      case "POST interactions/#/#/callback":
        return this.callback(this.exchanges.get(firstId), CALLBACKS[body.type], body.data);
      case "POST webhooks/#/#":
        return messageJson(this.followUp(this.answered(secondId), body));
      case "PATCH webhooks/#/#/messages/@original":
        return messageJson(this.edit("edit", this.answered(secondId).original, body));
      case "DELETE webhooks/#/#/messages/@original":
        this.admit("delete");
        this.answered(secondId).original.isDeleted = true;
        return undefined;
      // A user's channel for direct messages has that user's id here.
      case "POST users/@me/channels":
        return { id: body.recipient_id, type: 1, recipients: [{ id: body.recipient_id, username: "player" }] };
      case "POST channels/#/messages":
        return messageJson(this.edit(`dm ${firstId}`, this.blank(firstId, true), body));
      default:
        throw this.violation(404, 0, `There is no route ${route}`);
    }
  }

  private violation(status: number, code: number, message: string) {
    this.violations.push(message);
    return new Refusal(status, code, message);
  }

  private admit(kind: string, broken: string[] = []) {
    if (broken.length) throw this.violation(400, 50035, `Invalid Form Body: ${broken.join(", ")}`);
    const fault = this.faults.get(kind);
    this.faults.delete(kind);
    if (fault) throw fault;
  }

  private answered(token: string) {
    const exchange = this.exchanges.get(token);
    if (!exchange.isAnswered) throw this.violation(404, 10015, "Unknown Webhook");
    return exchange;
  }

  private blank(seenBy: string, isDirect = false): Post {
    return { id: `${10_000 + this.changes.length}`, seenBy, isDirect, content: "", embeds: [], components: [] };
  }

  /** The reply to a press in a direct message stays there, whatever its flags. */
  private blankReply({ user, source }: Exchange, flags = 0) {
    return this.blank(source?.isDirect || flags & EPHEMERAL ? user : "everyone", source?.isDirect);
  }

  private edit(kind: string, post: Post, body) {
    const { content = post.content, embeds = post.embeds, components = post.components } = body;
    this.admit(kind, messageFaults({ ...body, content, embeds, components }));
    this.changes.push(Object.assign(post, { content, embeds, components, isLoading: false }));
    return post;
  }

  /** The first follow-up to a deferral becomes that reply, and its own flags are ignored. */
  private followUp(exchange: Exchange, body) {
    const { original } = exchange;
    return this.edit("followUp", original?.isLoading ? original : this.blankReply(exchange, body.flags), body);
  }

  private callback(exchange: Exchange, kind: string, data) {
    if (exchange.isAnswered) throw this.violation(400, 40060, "Interaction has already been acknowledged");
    if (kind === "reply") exchange.original = this.edit(kind, this.blankReply(exchange, data.flags), data);
    else if (kind === "update" && exchange.source) exchange.original = this.edit(kind, exchange.source, data);
    else if (kind === "defer") {
      this.admit(kind);
      exchange.original = { ...this.blankReply(exchange, data.flags), isLoading: true };
      this.changes.push(exchange.original);
    } else if (kind === "complete") {
      this.admit(kind, choicesFaults(data));
      exchange.choices = data.choices;
    } else if (kind === "modal" && !exchange.isModalSubmit) {
      this.admit(kind, modalFaults(data));
      exchange.modal = data;
    } else throw this.violation(400, 50035, `This interaction cannot be answered with ${kind}`);
    exchange.isAnswered = true;
  }
}
