import { describe, FiedlerError } from '../errors.js';
import { chooseMember, listMembers } from './archive.js';
import { isGzip } from './gzip.js';

/** Browsers and `gzip` itself sometimes pack a packed file again, and so may an archive's maker. */
const MOST_LAYERS = 3;

/** A file on its way out of gzip and an archive. Gunzipping is left to the platform. */
export class Unwrapping {
  bytes: Uint8Array;
  /** The name of the file that was taken from an archive. */
  member: string | undefined;
  private readonly asked: string | undefined;
  private layers = 0;

  constructor(bytes: Uint8Array, asked: string | undefined) {
    this.bytes = bytes;
    this.asked = asked;
  }

  /** Opens an archive if that comes next. True if the caller must now replace `bytes` by their content. */
  needsGunzip(): boolean {
    const members = this.member === undefined ? listMembers(this.bytes) : undefined;
    if (members) {
      const { name, read } = chooseMember(members, this.asked);
      this.member = name;
      this.bytes = read();
    }
    if (isGzip(this.bytes) && this.layers++ < MOST_LAYERS) return true;
    if (this.asked === undefined || this.member !== undefined) return false;
    throw new FiedlerError(
      'INVALID_OPTION',
      `The option \`member\` is ${describe(this.asked)}, but the file is not a zip or tar archive; leave it out.`,
    );
  }
}
