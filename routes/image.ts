import { Refusal } from "../lib/base/errors.ts";
import type { Context } from "../lib/server/context.ts";
import { imageType } from "../lib/views/prose/addresses.ts";
import { shownImages } from "../lib/views/prose/markdown.ts";

export const handler = {
  GET({ url, state }: Context): Response {
    const file = url.searchParams.get("file") ?? "";
    const bytes = shownImages(state.paper).has(file) && state.edition.readImage?.(file);
    if (!bytes) throw new Refusal("not-found", "The paper has no such image.");
    return new Response(bytes, { headers: { "content-type": imageType(file)! } });
  },
};
