import type { ComponentChildren, JSX } from "preact";
import LivePage from "../../islands/LivePage.tsx";
import { link, type Query } from "../../lib/display/links.ts";
import type { ToolData } from "../../lib/server/tool_routes.ts";
import { Field } from "../Field.tsx";
import { Notice } from "../Notice.tsx";
import { Prose } from "../Prose.tsx";

export interface ToolField {
  name: string;
  label?: string;
  size?: number;
  /** The value that was read, as it would be typed plainly. */
  read?: string;
}

interface Props {
  path: string;
  heading: string;
  lede: string;
  data: ToolData<unknown>;
  fields: ToolField[];
  /** Fields that `children` shows, with their messages. */
  fieldsBelow?: string[];
  examples: [label: string, query: Query][];
  children: ComponentChildren;
}

/** How a text was read, unless that is just what was typed. */
function reading(typed: string, read: string | undefined): string | undefined {
  return read === undefined || read.replace("−", "-") === typed ? undefined : `Read as ${read}`;
}

/** The frame of a tool: its form, and a region for the answer that follows the form as it changes. */
export function ToolPage(props: Props): JSX.Element {
  const { path, heading, lede, data, fields, fieldsBelow = [], examples, children } = props;
  const { problem } = data;
  const isAtField = [...fields.map(({ name }) => name), ...data.report ? fieldsBelow : []]
    .includes(problem?.field ?? "");
  return (
    <div class="tool">
      <h1>
        <Prose text={heading} />
      </h1>
      <p class="lede">
        <Prose text={lede} />
      </p>
      <form data-live class="panel fields" action={path}>
        {fields.map(({ name, label, size, read }) => (
          <Field
            key={name}
            name={name}
            label={label}
            size={size}
            value={data.fields[name] ?? ""}
            error={problem?.field === name ? problem.message : undefined}
            reading={reading(data.fields[name] ?? "", read)}
          />
        ))}
        <button type="submit" class="primary">Compute</button>
      </form>
      <p class="row aside screen-only">
        <span>Try</span>
        {examples.map(([label, query]) => <a key={label} href={link(path, query)}>{label}</a>)}
      </p>
      <div id="answer" data-region>
        {problem && !isAtField && <Notice tone="bad">{problem.message}</Notice>}
        {children}
      </div>
      <LivePage />
    </div>
  );
}
