import { once } from "node:events";
import { createServer, request, type IncomingMessage, type ServerResponse } from "node:http";
import { text } from "node:stream/consumers";
import { onTestFinished } from "vitest";

/** What becomes of one answer on its way back, after the server has done its work. */
type Fault = (answer: IncomingMessage, response: ServerResponse) => unknown;

/** The answer never arrives: the connection is cut. */
export const lose: Fault = (_answer, response) => response.destroy();

/** The answer never arrives, and the connection stays open. */
export const hold: Fault = () => undefined;

/** Something else arrives. */
export const replace =
  (status: number, body: string, headers = {}): Fault =>
  (_answer, response) =>
    response.writeHead(status, headers).end(body);

/** The answer arrives with its JSON changed. */
export const edit =
  (change: (json) => unknown): Fault =>
  async (answer, response) => {
    const json = JSON.parse(await text(answer));
    change(json);
    response.writeHead(200).end(JSON.stringify(json));
  };

export const pass: Fault = (answer, response) => {
  response.writeHead(Number(answer.statusCode), answer.headers);
  answer.pipe(response);
};

/** A loopback proxy to `target`. Each answer meets the next of `faults`, while there are any. */
export async function startProxy(target: string, ...faults: Fault[]) {
  const requests: IncomingMessage[] = [];
  const open = new Set<ServerResponse>();
  const server = createServer((incoming, response) => {
    const { method, url, headers } = incoming;
    const fault = faults.shift() ?? pass;
    requests.push(incoming);
    open.add(response);
    const onward = request(`${target}${url}`, { method, headers }, (answer) =>
      fault(answer, response),
    );
    onward.on("error", () => response.destroy());
    response.on("close", () => {
      open.delete(response);
      onward.destroy();
    });
    incoming.pipe(onward);
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => server.close().closeAllConnections());
  const url = `http://127.0.0.1:${server.address().port}`;
  return { url, requests, faults, open, cut: () => server.closeAllConnections() };
}
