import type { JSX } from "preact";
import { type Example, GALLERY } from "../../lib/lab/gallery.ts";
import { labLink } from "../../lib/lab/link.ts";
import { usePaper } from "../PaperContext.tsx";
import type { Paper } from "../../lib/statements/paper.ts";

/** An example that is named after a statement, such as "theorem-1-as-printed", is of one paper. */
function belongsHere({ file, source }: Example, paper: Paper): boolean {
  if (!/^(theorem|lemma)-\d/.test(file)) return true;
  const [number] = /arXiv:[\d.]*\d/.exec(source) ?? [];
  return number !== undefined && !!paper.document.source?.includes(number);
}

export function LabGallery(): JSX.Element {
  const paper = usePaper();
  const subjects = Map.groupBy(
    GALLERY.filter((one) => belongsHere(one, paper)),
    ({ subject }) => subject,
  );
  return (
    <>
      {[...subjects].map(([subject, examples]) => (
        <section key={subject}>
          <h3>{subject}</h3>
          <ul class="lab-gallery">
            {examples.map(({ file, title, source, remark, expected, text }) => (
              <li key={file}>
                <a href={labLink({ text, run: true }, "?")}>{title}</a>
                <p>{remark}</p>
                <p class="aside">Result: {expected.verdict}. Source: {source}</p>
              </li>
            ))}
          </ul>
        </section>
      ))}
    </>
  );
}
