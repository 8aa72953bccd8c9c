/** The least that a server on Deno can do, against which a cold start is measured. */
Deno.serve({ hostname: "127.0.0.1", port: 0 }, () => new Response("ok"));
