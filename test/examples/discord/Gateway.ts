// As much of Discord's gateway as discord.js needs to log in, stay connected and receive events.
import type { Server } from "node:http";
import { WebSocketServer, type WebSocket } from "ws";

const OPCODES = { dispatch: 0, heartbeat: 1, identify: 2, hello: 10, heartbeatAck: 11 };

export const APPLICATION = { id: "500", username: "Dice", bot: true };

export class Gateway {
  private socket: WebSocket;
  private sequence = 0;
  /** A close code with which to refuse the next login. */
  refusal?: number;

  constructor(server: Server) {
    new WebSocketServer({ server }).on("connection", (socket, { headers }) => {
      this.socket = socket;
      // A bot that is killed resets its connection.
      socket.on("error", () => {});
      socket.on("message", (data) => this.receive(JSON.parse(`${data}`).op, `ws://${headers.host}`));
      socket.send(JSON.stringify({ op: OPCODES.hello, d: { heartbeat_interval: 41_250 } }));
    });
  }

  private receive(opcode: number, url: string) {
    if (opcode === OPCODES.heartbeat) this.socket.send(JSON.stringify({ op: OPCODES.heartbeatAck }));
    if (opcode !== OPCODES.identify) return;
    if (this.refusal) return this.close(this.refusal);
    const session = { session_id: "session", resume_gateway_url: url };
    this.dispatch("READY", { v: 10, user: APPLICATION, application: { id: APPLICATION.id }, guilds: [], ...session });
  }

  dispatch(event: string, data: object) {
    this.socket.send(JSON.stringify({ op: OPCODES.dispatch, t: event, s: ++this.sequence, d: data }));
  }

  close(code: number) {
    this.socket.close(code);
  }
}
