import type { Figure } from "../engine/protocol";

/** The report may start with details, but the figure to edit by is the one that shows most of the items. */
export function schemeFirst(figures: Figure[]): Figure[] {
  const items = ({ regions }: Figure) => new Set(regions.map(({ path }) => path.join())).size;
  const [scheme] = figures.toSorted((one, other) => items(other) - items(one));
  return scheme ? [scheme, ...figures.filter((figure) => figure !== scheme)] : [];
}
