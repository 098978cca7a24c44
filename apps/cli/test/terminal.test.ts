import { readdirSync, readFileSync } from "node:fs";
import type { ServerResponse } from "node:http";
import { join } from "node:path";
import jsQR from "jsqr";
import { expect, test } from "vitest";
import { describeWith } from "../../../e2e/support/requirements.js";
import { googleCli, serve } from "./support.js";
import { needsTmux, openTerminal } from "./tmux.js";

/** What a camera would read from the blocks on a dark screen. */
function scan(screen: string): string | undefined {
  const rows = screen.split("\n").filter((line) => /[█▀▄]/.test(line));
  const light = rows.flatMap((row) =>
    ["█▀", "█▄"].map((set) => [...row].map((c) => set.includes(c))),
  );
  const scale = 4;
  const [width, height] = [light[0].length * scale, light.length * scale];
  const pixels = Uint8ClampedArray.from({ length: width * height * 4 }, (_, index) => {
    const [x, y] = [(index >> 2) % width, Math.floor((index >> 2) / width)];
    return light[Math.floor(y / scale)][Math.floor(x / scale)] ? 255 : 0;
  });
  return jsQR(pixels, width, height, { inversionAttempts: "dontInvert" })?.data;
}

describeWith([needsTmux], "on a terminal", () => {
  test("login --device shows a QR code that a scanner reads as the address", async () => {
    const cli = await googleCli({ deviceIntervalSeconds: 1 });
    cli.file("tv.json", cli.emulator.addClient({ type: "tv" }).file);
    const terminal = await openTerminal(cli);
    await terminal.type(
      "native-oauth login --device --client tv.json --store file --scope email\n",
    );
    const screen = await terminal.shows(/Waiting for you/);
    expect(scan(screen)).toBe(/^http:\S+/m.exec(screen)[0]);
    await cli.emulator.consentDevice(/the code (\S+)/.exec(screen)[1]);
    await terminal.shows(/Signed in as/);
  });

  test("fetch -o shows a bar while it waits, and Ctrl-C leaves the older file", async () => {
    const cli = await googleCli();
    await cli.imported();
    const half = Buffer.alloc(2 ** 20);
    let reply: ServerResponse;
    const api = await serve((_request, response) => {
      reply = response.writeHead(200, { "content-length": 2 * half.length });
      reply.write(half);
    });
    const terminal = await openTerminal(cli);
    const download = `clear; native-oauth fetch ${api} -o saved; echo "exit $?"\n`;
    const bar = /^\[#{15}-{15}\] 50% {2}1\.0 MiB of 2\.0 MiB, \S+ \w+\/s$/m;

    await terminal.type(download);
    await terminal.shows(bar);
    reply.end(half);
    expect(await terminal.shows(/^exit 0$/m)).not.toContain("MiB");

    const files = readdirSync(cli.home);
    await terminal.type(download);
    await terminal.shows(bar);
    await terminal.press("C-c");
    await terminal.shows(/^exit 130$/m);
    expect(readdirSync(cli.home)).toEqual(files);
    expect(readFileSync(join(cli.home, "saved"))).toHaveLength(2 * half.length);
  });
});
