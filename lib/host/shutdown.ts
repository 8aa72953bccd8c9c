/** Deno Deploy kills a process 5 seconds after SIGINT. */
const GRACE_MILLISECONDS = 3000;

/**
 * Resolves on SIGINT or SIGTERM. Requests in flight then get a few seconds before the process is
 * ended, since an idle worker or a slow client would keep it alive for ever.
 */
export async function stopSignal(): Promise<void> {
  await new Promise<void>((resolve) => {
    Deno.addSignalListener("SIGINT", resolve);
    if (Deno.build.os !== "windows") Deno.addSignalListener("SIGTERM", resolve);
  });
  Deno.unrefTimer(setTimeout(() => Deno.exit(0), GRACE_MILLISECONDS));
}
