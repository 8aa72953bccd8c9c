import { serve } from "../host/serve.ts";
import type { Command } from "./command.ts";

export const command: Command = {
  operands: [],
  description: "Serves the explorer: the paper's proofs, the workbench and the lab. " +
    "It prints its address, and runs until Ctrl-C.",
  options: {
    port: { value: "N", short: "p", help: "by default PORT, or 8000; 0 takes any free port" },
    host: { value: "ADDRESS", help: "by default QPROOF_HOST, or 127.0.0.1: this machine alone" },
  },
  examples: ["qproof serve", "qproof serve --port 3000"],
  run: ({ value }) => serve({ port: value("port"), host: value("host") }),
};
