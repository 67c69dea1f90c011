import { buildPlayground } from "./build.mjs";
import { servePlayground } from "./server.mjs";

await buildPlayground();
const { url } = await servePlayground(Number(process.env.PORT ?? 8020));
console.log(`The playground is at ${url} (set PORT for another port). Ctrl-C stops it.`);
