import process from "node:process";

/** The peak resident size that the text of Linux's /proc/self/status gives. */
export function megabytesInStatus(status: string): number | null {
  const kilobytes = /VmHWM:\s*(\d+)/.exec(status)?.[1];
  return kilobytes ? Number(kilobytes) / 1024 : null;
}

/** The peak resident size of this process so far. */
export function peakMegabytes(): number {
  // On Linux, getrusage would count the parent's memory at the time of the fork.
  const status = Deno.build.os === "linux" ? Deno.readTextFileSync("/proc/self/status") : "";
  return megabytesInStatus(status) ?? process.resourceUsage().maxRSS / 1024;
}
