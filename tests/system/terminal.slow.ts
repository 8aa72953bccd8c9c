/** The command line on a terminal, which util-linux's `script` lends it. */
import { equal, ok } from "node:assert/strict";
import { findProgram, testNeeding } from "./programs.ts";
import { startShell } from "./qproof.ts";

const ENDLESS = "for n in 1:10^15\nassume odd(n)\nclaim isPrime(n) or n > 0";

function terminalTest(name: string, fn: () => Promise<void>) {
  const hasScript = Deno.build.os === "linux" && findProgram("script") !== undefined;
  testNeeding("util-linux's script", hasScript, { name, fn });
}

terminalTest(
  "colour is used on a terminal, unless NO_COLOR is set, and never in a pipe",
  async () => {
    await using shell = await startShell();
    const isColoured = async (script: string) => (await shell.run(script)).stdout.includes("\x1b[");
    const onTerminal = "TERM=xterm script -qc 'qproof class-group -60' /dev/null </dev/null";
    ok(await isColoured(`env -u NO_COLOR ${onTerminal}`));
    ok(!await isColoured(`NO_COLOR=1 ${onTerminal}`));
    ok(!await isColoured("env -u NO_COLOR qproof class-group -60"));
  },
);

terminalTest("a terminal shows progress, and Ctrl-C says how far it got", async () => {
  await using shell = await startShell({ "a.txt": ENDLESS });
  const commands = ["check a.txt --jobs 2", "verify equation-1.6 --range p=2:10^12"];
  for (const command of commands) {
    const child = new Deno.Command("script", {
      args: ["-qec", `exec .bin/qproof ${command}`, "/dev/null"],
      cwd: shell.folder,
      env: { TERM: "xterm", NO_COLOR: "1" },
      stdin: "piped",
      stdout: "piped",
    }).spawn();
    const keyboard = child.stdin.getWriter();
    let [screen, isPressed] = ["", false];
    for await (const text of child.stdout.pipeThrough(new TextDecoderStream())) {
      screen += text;
      if (isPressed || !/0% .* instances, now at [np] = \d+/.test(screen)) continue;
      isPressed = true;
      await keyboard.write(new Uint8Array([3]));
    }
    await keyboard.close();
    ok(/[Ss]topped at [np] = \d+/.test(screen) && /incomplete/i.test(screen), screen);
    equal((await child.status).code, 3);
  }
});
