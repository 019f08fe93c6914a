import { parsed } from './text-forms.ts';

// RFC 7946.

type Holds = (value: unknown) => boolean;

function listOf(holds: Holds, least = 0): Holds {
  return (value) => Array.isArray(value) && value.length >= least && value.every(holds);
}

function membersOf(value: unknown): Record<string, unknown> {
  return typeof value === 'object' && value !== null ? (value as Record<string, unknown>) : {};
}

const isPosition: Holds = (value) =>
  Array.isArray(value) && listOf(Number.isFinite, 2)(value) && Math.abs(value[0]) <= 180 && Math.abs(value[1]) <= 90;
const isLine = listOf(isPosition, 2);
const isRing: Holds = (value) =>
  Array.isArray(value) && listOf(isPosition, 4)(value) && `${value[0]}` === `${value.at(-1)}`;

const COORDINATES = new Map<unknown, Holds>([
  ['Point', isPosition],
  ['MultiPoint', listOf(isPosition)],
  ['LineString', isLine],
  ['MultiLineString', listOf(isLine)],
  ['Polygon', listOf(isRing)],
  ['MultiPolygon', listOf(listOf(isRing))],
]);

function isSimpleGeometry(value: unknown): boolean {
  const { type, coordinates } = membersOf(value);
  return COORDINATES.get(type)?.(coordinates) ?? false;
}

function isGeometry(value: unknown): boolean {
  const { type, geometries } = membersOf(value);
  return type === 'GeometryCollection' ? listOf(isSimpleGeometry)(geometries) : isSimpleGeometry(value);
}

function isFeature(value: unknown): boolean {
  const { type, geometry, properties } = membersOf(value);
  return type === 'Feature' && (geometry === null || isGeometry(geometry)) && typeof properties === 'object';
}

function isFeatureCollection(value: unknown): boolean {
  const { type, features } = membersOf(value);
  return type === 'FeatureCollection' && listOf(isFeature)(features);
}

const KINDS = { geometry: isGeometry, feature: isFeature, 'feature collection': isFeatureCollection };

export function isGeoJson(kind: keyof typeof KINDS, text: string): boolean {
  return KINDS[kind](parsed(text));
}
