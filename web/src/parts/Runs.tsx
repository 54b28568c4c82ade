import type { Run } from "../engine/protocol";

export function plain(runs: Run[]): string {
  return runs.map((run) => run.text).join("");
}

/** The engine's text, with its italics and indices. It is never read as markup. */
export function Runs({ runs }: { runs: Run[] }) {
  return (
    <>
      {runs.map(({ text, italic, level }) => {
        const letters = italic ? <i>{text}</i> : text;
        return level === "sub" ? <sub>{letters}</sub> : level === "sup" ? <sup>{letters}</sup> : letters;
      })}
    </>
  );
}

/** An SVG for an `<img>`, in which nothing can run or be fetched. */
export function imageAddress(svg: string): string {
  return `data:image/svg+xml;charset=utf-8,${svg.replace(/[%#\n]/g, encodeURIComponent)}`;
}
