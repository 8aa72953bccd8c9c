/** What `main.ts` and `dev.ts` use of Fresh 2, so that they can be type-checked without JSR. */

type Middleware<State> = (
  ctx: { req: Request; state: State; next(): Promise<Response> },
) => Response | Promise<Response>;

export class App<State> {
  config: { mode: "development" | "production" };
  use(middleware: Middleware<State>): this;
  fsRoutes(): this;
  handler(): (request: Request) => Promise<Response>;
}

export function staticFiles<State>(): Middleware<State>;

export class Builder {
  constructor(options: { root: string });
  build(): Promise<void>;
  listen<State>(
    load: () => Promise<{ app: App<State> }>,
    address: { hostname: string; port: number },
  ): Promise<void>;
}
