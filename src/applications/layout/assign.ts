import {
  fromGraphology,
  type GraphologyGraph,
  type GraphologyOptions,
  graphologyRules,
} from '../../graph/from-graphology.js';
import { checkOptions, isInteger } from '../../options.js';
import { type LayoutOptions, layOut, layoutRules } from './layout.js';

export interface WritableGraphologyGraph<EdgeAttributes extends object>
  extends GraphologyGraph<EdgeAttributes> {
  updateEachNodeAttributes(
    update: <Attributes extends object>(node: string, attributes: Attributes) => Attributes,
    /** Names of attributes, typed so that graphs with any attributes are accepted. */
    hints: { attributes: never[] },
  ): void;
}

export type AssignOptions<EdgeAttributes extends object> = LayoutOptions &
  GraphologyOptions<EdgeAttributes>;

const AXIS_NAMES = ['x', 'y', 'z'];

export function assignLayout<EdgeAttributes extends object>(
  graph: WritableGraphologyGraph<EdgeAttributes>,
  options: AssignOptions<EdgeAttributes> = {},
): void {
  checkOptions(options, { ...layoutRules(), dimensions: isInteger(2, 3), ...graphologyRules });
  const pick = (rules: object) =>
    Object.fromEntries(Object.entries(options).filter(([name]) => name in rules));
  // Force-directed layouts cannot part vertices that start at the same place.
  const { spread = true } = options;
  const { coordinates } = layOut(fromGraphology(graph, pick(graphologyRules)), {
    ...pick(layoutRules()),
    spread,
  });
  const names = AXIS_NAMES.slice(0, coordinates.length);
  // Nodes come in the order of `nodes()`. One update for all lets a renderer redraw only once.
  let vertex = -1;
  graph.updateEachNodeAttributes(
    (_node, attributes) => {
      vertex++;
      const place = names.map((name, axis) => [name, coordinates[axis][vertex]]);
      // A copy, since several nodes may have been given the same object.
      return { ...attributes, ...Object.fromEntries(place) };
    },
    { attributes: names as never[] },
  );
}
