import { InputError } from "../base/errors.ts";

/** One page of a long list: its entries from `start` up to, but not including, `end`. */
export interface Paging {
  page: number;
  pageCount: number;
  start: number;
  end: number;
}

/** Pages count from 1, and an empty list has one. */
export function paging(length: number, pageSize: number, page: number): Paging {
  const pageCount = Math.max(1, Math.ceil(length / pageSize));
  if (!(page >= 1 && page <= pageCount)) {
    const pages = pageCount === 1 ? "there is only page 1" : `the pages are 1 to ${pageCount}`;
    throw new InputError(`There is no such page: ${pages}.`, "page");
  }
  const start = page === 1 ? 0 : (page - 1) * pageSize;
  return { page, pageCount, start, end: Math.min(start + pageSize, length) };
}
