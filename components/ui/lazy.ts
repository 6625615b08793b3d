import { lazy, type ComponentType } from 'react';

/** A component that is fetched when it is first shown, by its name in a module. */
export function lazyExport<Module, Name extends keyof Module>(
  name: Name,
  load: () => Promise<Module>,
): Module[Name] {
  return lazy(async () => ({ default: (await load())[name] as ComponentType })) as Module[Name];
}
