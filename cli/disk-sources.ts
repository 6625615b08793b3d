import { readdirSync, readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { decodeSource } from '../language/source/decode';
import type { SourceFile } from '../language/source/source-file';
import type { Sources } from '../language/source/sources';
import type { Boundary } from './boundary';
import { UsageError } from './usage';

export const SOURCE_SIZE_LIMIT = 32 << 20;

/** Sources on disk. Names are relative to `root`, and stay as the user wrote them in messages. */
export class DiskSources implements Sources {
  readonly includeFolders: readonly string[];
  private readonly root: string;
  private readonly boundary: Boundary;
  private readonly files = new Map<string, SourceFile | undefined>();
  private readonly folders = new Map<string, string[]>();

  constructor(root: string, includeFolders: readonly string[], boundary: Boundary) {
    this.root = root;
    this.includeFolders = includeFolders;
    this.boundary = boundary;
  }

  read(name: string): SourceFile | undefined {
    if (!this.files.has(name)) this.files.set(name, this.load(name));
    return this.files.get(name);
  }

  list(folder: string): string[] {
    let names = this.folders.get(folder);
    if (!names) this.folders.set(folder, (names = this.scan(resolve(this.root, folder))));
    return names;
  }

  private load(name: string): SourceFile | undefined {
    const path = resolve(this.root, name);
    let size: number;
    try {
      const status = statSync(path);
      if (!status.isFile() || !this.boundary.allows(path)) return undefined;
      size = status.size;
    } catch {
      return undefined;
    }
    if (size > SOURCE_SIZE_LIMIT) {
      throw new UsageError(`${name} is past the limit of ${SOURCE_SIZE_LIMIT >> 20} MB for a source`);
    }
    return decodeSource(name, readFileSync(path));
  }

  private scan(path: string): string[] {
    try {
      const entries = readdirSync(path, { withFileTypes: true });
      return entries
        .filter((entry) => !entry.isDirectory())
        .map((entry) => entry.name)
        .sort();
    } catch {
      return [];
    }
  }
}
