// Serves a folder on loopback: `node scripts/static-server.mjs dist/site [port]`.

import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join, normalize } from "node:path";
import { fileURLToPath } from "node:url";

const TYPES = {
  ".html": "text/html; charset=utf-8",
  ".css": "text/css",
  ".js": "text/javascript",
  ".mjs": "text/javascript",
  ".json": "application/json",
  ".wasm": "application/wasm",
};

/** Resolves to the address and a function that stops the server. Port 0 is any free one. */
export function serve(folder, { port = 0, path = "/", cors = true } = {}) {
  const server = createServer(async (request, response) => {
    try {
      const asked = decodeURIComponent(new URL(request.url, "http://localhost").pathname);
      if (!asked.startsWith(path)) throw new Error("outside the site");
      const file = join(folder, normalize(`/${asked.slice(path.length)}`), asked.endsWith("/") ? "index.html" : "");
      const body = await readFile(file);
      const type = TYPES[extname(file)] ?? "application/octet-stream";
      response.writeHead(200, { "content-type": type, ...(cors && { "access-control-allow-origin": "*" }) }).end(body);
    } catch {
      response.writeHead(404).end("Not found");
    }
  });
  return new Promise((resolve, reject) => {
    server.once("error", reject).listen(port, "127.0.0.1", () => {
      const close = () => server.close().closeAllConnections();
      resolve({ address: `http://127.0.0.1:${server.address().port}${path}`, close });
    });
  });
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  const [folder, port] = process.argv.slice(2);
  const { address } = await serve(folder, { port: Number(port ?? 8000) }).catch(() => serve(folder));
  console.log(`\nmonoidlab is at ${address} (Ctrl+C stops it)`);
}
