import type { Node } from '@babel/types';
import type { Budget } from '../limits.ts';
import type { Constants } from '../source/constants.ts';
import type { Modules } from '../source/modules.ts';
import type { Scope } from '../source/scopes.ts';
import type { Shape } from './shapes.ts';

/** Where a type is written, with all that is needed to read it. */
export interface Place {
  readonly scope: Scope;
  /** What each type parameter stands for here, and `this`. */
  readonly parameters: ReadonlyMap<string, () => Shape>;
  readonly modules: Modules;
  readonly constants: Constants;
  readonly budget: Budget;
  /** The type that a node stands for. */
  readonly read: (node: Node, place: Place) => Shape;
}

export function withParameter(place: Place, name: string, shape: () => Shape): Place {
  return { ...place, parameters: new Map(place.parameters).set(name, shape) };
}
