import { once } from "node:events";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";

const FILES = new Map([
  ["/", ["index.html", "text/html; charset=utf-8"]],
  ["/style.css", ["style.css", "text/css"]],
  ["/icon.svg", ["icon.svg", "image/svg+xml"]],
  ["/dist/main.js", ["dist/main.js", "text/javascript"]],
  ["/dist/oddsWorker.js", ["dist/oddsWorker.js", "text/javascript"]],
]);

/** Serves the page to this machine only. Port 0 takes any free one. */
export async function servePlayground(port) {
  const server = createServer(async (request, response) => {
    const [file, type] = FILES.get(request.url.split("?")[0]) ?? [];
    const body = file && (await readFile(new URL(file, import.meta.url)).catch(() => undefined));
    if (body) response.writeHead(200, { "content-type": type, "cache-control": "no-cache" }).end(body);
    else response.writeHead(404).end("Not found");
  });
  await once(server.listen(port, "127.0.0.1"), "listening");
  return { server, url: `http://127.0.0.1:${server.address().port}/` };
}
