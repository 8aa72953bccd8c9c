/** Runs in the browser: shows a page of a paper inside the lab, and reads where its links lead. */
import { addressOf, atStepOf } from "../live_page.ts";
import { morph } from "../morph.ts";

/** In front of an address on the paper's own site, which no server has. */
const INSIDE = "#at=";

/** `html` is the worker's, for the address `at`. Nothing in it will ask the server for the paper. */
export function inLab(html: string, at: string): Element {
  // Unlike the page, a template loads no image.
  const template = Object.assign(document.createElement("template"), {
    innerHTML: `<div>${html}</div>`,
  });
  const fresh = template.content.firstElementChild!;
  for (const image of fresh.querySelectorAll<HTMLImageElement>("img:not([src^='data:'])")) {
    image.replaceWith(`[Image: ${image.alt || "not shown in the lab"}]`);
  }
  for (const link of fresh.querySelectorAll("a[href]")) {
    const url = URL.parse(link.getAttribute("href")!, new URL(at, location.href));
    const isTool = /^\/(class-group|represent|lambda)$/.test(url?.pathname ?? "");
    if (url?.origin !== location.origin || isTool) continue;
    if (!url.pathname.startsWith("/statements/")) link.removeAttribute("href");
    else link.setAttribute("href", INSIDE + encodeURIComponent(pathOf(url)));
  }
  // An edit may change any part.
  for (const part of fresh.querySelectorAll("[data-fixed]")) part.removeAttribute("data-fixed");
  return fresh;
}

export function showPage(box: HTMLElement, html: string, at: string): void {
  const fresh = inLab(html, at);
  // A field that differs would be replaced, under the reader's fingers.
  const focused = document.activeElement;
  const twin = focused instanceof HTMLInputElement && box.contains(focused) &&
    fresh.querySelector(`input[name="${CSS.escape(focused.name)}"]`);
  if (twin) morph(focused, twin);
  morph(box, fresh);
}

/** The paper's own address that `href` stands for, if it is one. */
export function addressIn(href: string): string | undefined {
  const [, inside] = href.split(INSIDE);
  return inside && decodeURIComponent(inside);
}

export function linkedAddress(link: Element, at: string): string | undefined {
  const address = addressIn(link.getAttribute("href")!);
  const isChoice = address && link.hasAttribute("data-same-step");
  return isChoice ? pathOf(atStepOf(at, new URL(address, location.href))) : address;
}

export function formAddress(form: HTMLFormElement, at: string): string {
  return pathOf(addressOf(form, at));
}

function pathOf({ pathname, search, hash }: URL): string {
  return pathname + search + hash;
}
