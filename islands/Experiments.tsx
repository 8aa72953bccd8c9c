// deno-lint-ignore-file react-no-danger -- The server and the worker render with Preact and KaTeX.
import type { JSX } from "preact";
import { useEffect, useMemo, useRef, useState } from "preact/hooks";
import { Notice } from "../components/Notice.tsx";
import { SearchProgress } from "../components/lab/SearchProgress.tsx";
import type { Experiment, ExperimentTask, Finding, Settings } from "../lib/browser/experiment.ts";
import { settingsIn, type TypedRanges, withSettings } from "../lib/browser/experiment.ts";
import { statementLink } from "../lib/display/links.ts";
import { PAGE_CHANGE } from "../lib/browser/live_page.ts";
import { ReportingWorker } from "../lib/threads/reporting_worker.ts";

interface Props {
  id: string;
  worker: string;
  ranges: TypedRanges;
  hypotheses: { id: string; html: string }[];
}

export default function Experiments({ id, worker, ranges, hypotheses }: Props): JSX.Element {
  const root = useRef<HTMLDivElement>(null);
  const [settings, setSettings] = useState<Settings>();
  const sweep = useExperiment(worker);
  const why = useExperiment(worker);
  const typed = { ...ranges, ...settings?.ranges };

  useEffect(() => {
    const asked = settingsIn(new URLSearchParams(location.search));
    const known = Object.entries(asked.ranges).filter(([name]) => Object.hasOwn(ranges, name));
    const own = Object.fromEntries(known);
    const without = hypotheses.find(({ id }) => id === asked.without)?.id;
    setSettings({ ranges: own, isSwept: asked.isSwept, without });
    if (asked.isSwept) sweep.start({ kind: "sweep", id, ranges: { ...ranges, ...own } });
    if (without) why.start({ kind: "why", id, hypothesis: without });
    if ((asked.isSwept || without) && !/[?&]step=/.test(location.search) && !location.hash) {
      requestAnimationFrame(() => root.current!.scrollIntoView());
    }
  }, []);

  useEffect(() => {
    if (!settings) return;
    const remember = (): void => {
      const { href } = withSettings(location.href, settings);
      if (
        href !== withSettings(location.href, settingsIn(new URL(location.href).searchParams)).href
      ) {
        history.replaceState(null, "", href);
      }
    };
    remember();
    // Other numbers and other steps have addresses that know nothing of the experiments.
    addEventListener(PAGE_CHANGE, remember);
    return () => removeEventListener(PAGE_CHANGE, remember);
  }, [settings]);

  function setEnd(name: string, i: number, end: string): void {
    sweep.clear();
    const changed = Object.entries({ ...typed, [name]: typed[name].with(i, end) })
      .filter(([name, ends]) => ends.join() !== ranges[name].join());
    setSettings({
      ...settings,
      ranges: Object.fromEntries(changed) as TypedRanges,
      isSwept: false,
    });
  }

  function startSweep(event: Event): void {
    event.preventDefault();
    setSettings({ ...settings!, isSwept: true });
    sweep.start({ kind: "sweep", id, ranges: typed });
  }

  function switchOff(hypothesis: string): void {
    setSettings({ ...settings!, without: hypothesis });
    why.start({ kind: "why", id, hypothesis });
  }

  return (
    <div class="experiments" hidden={!settings} ref={root}>
      <h3>Try it on many numbers</h3>
      <form onSubmit={startSweep}>
        <p>
          Every step is checked on all numbers{" "}
          {Object.keys(ranges).length > 0 && "in these ranges "}that meet the hypotheses.
        </p>
        <div class="row">
          {Object.entries(typed).map(([name, [lo, hi]]) => (
            <span key={name} class="range">
              <input
                name={`range-${name}`}
                aria-label={`Least ${name}`}
                value={lo}
                onInput={(event) => setEnd(name, 0, event.currentTarget.value)}
              />
              <span class="math">
                ≤ <var>{name}</var> ≤
              </span>
              <input
                name={`range-${name}`}
                aria-label={`Greatest ${name}`}
                value={hi}
                onInput={(event) => setEnd(name, 1, event.currentTarget.value)}
              />
            </span>
          ))}
          <button type="submit">Check them all</button>
        </div>
      </form>
      {sweep.view}

      <div hidden={hypotheses.length === 0}>
        <h3>Why this hypothesis?</h3>
        <p>Switch one off, and get the smallest numbers on which the statement then fails.</p>
        <div class="hypothesis-switches">
          {hypotheses.map((hypothesis) => (
            <button
              key={hypothesis.id}
              type="button"
              data-hypothesis={hypothesis.id}
              aria-pressed={why.task?.kind === "why" && why.task.hypothesis === hypothesis.id}
              onClick={() => switchOff(hypothesis.id)}
            >
              <span class="unseen">Switch off</span>
              <span dangerouslySetInnerHTML={{ __html: hypothesis.html }} />
            </button>
          ))}
        </div>
        {why.view}
      </div>
    </div>
  );
}

interface State {
  task?: Experiment;
  isRunning?: boolean;
  finding?: Finding;
  trouble?: string;
}

/** One search at a time, with its progress, its Stop button and its result. */
function useExperiment(
  script: string,
): { task?: Experiment; start(task: Experiment): void; clear(): void; view: JSX.Element } {
  const worker = useMemo(() => new ReportingWorker<ExperimentTask, Finding>(script), [script]);
  const newest = useRef<Experiment>();
  const stopped = useRef<Experiment>();
  const [{ task, isRunning, finding, trouble }, setState] = useState<State>({});

  async function start(task: Experiment): Promise<void> {
    newest.current = task;
    const show = (state: State): void => {
      if (newest.current === task) setState({ task, ...state });
    };
    show({ isRunning: true });
    try {
      const response = await fetch(statementLink(`${task.id}/data.json`));
      if (!response.ok) throw new Error("The statement did not load. Reload the page.");
      const data = await response.json();
      if (newest.current !== task) return;
      let soFar: Finding | undefined;
      const whole = stopped.current === task ? undefined : await worker.run(
        { ...task, data },
        (next) => show({ isRunning: true, finding: soFar = next }),
      );
      const finding = whole ?? soFar;
      show(finding ? { finding } : { trouble: "Stopped before anything was checked." });
    } catch (error) {
      show({ trouble: (error as Error).message });
    }
  }

  function stop(): void {
    stopped.current = task;
    worker.stop();
  }

  /** For when the question has changed, and the answer would be to another. */
  function clear(): void {
    newest.current = undefined;
    if (isRunning) worker.stop();
    setState({});
  }

  const view = (
    <>
      {isRunning && (
        <div class="running">
          <SearchProgress {...finding?.progress ?? { text: "Starting" }} />
          <button type="button" onClick={stop}>Stop</button>
        </div>
      )}
      <div role="status">
        {trouble && <Notice tone="warn">{trouble}</Notice>}
        {!isRunning && finding && <div dangerouslySetInnerHTML={{ __html: finding.html }} />}
      </div>
    </>
  );
  return { task, start, clear, view };
}
