import type { Figure } from "../engine/protocol";

/** Room under a scheme's items for its dimensions. */
const DIMENSIONS_MILLIMETRES = 14;

/** The share of a figure's height, from the top, that its scheme takes; its epures are below. */
export function schemeShare({ regions, height }: Figure): number {
  const lowest = Math.max(...regions.map((region) => region.top + region.height));
  return regions.length > 0 ? Math.min(1, lowest + DIMENSIONS_MILLIMETRES / height) : 1;
}

/** The report may start with details, but the figure to edit by is the one that shows most of the items. */
export function schemeFirst(figures: Figure[]): Figure[] {
  const items = ({ regions }: Figure) => new Set(regions.map(({ path }) => path.join())).size;
  const [scheme] = figures.toSorted((one, other) => items(other) - items(one));
  return scheme ? [scheme, ...figures.filter((figure) => figure !== scheme)] : [];
}
