import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { messageOf, StepFailure } from '../common/errors.js';
import { decode, type Image } from './image.js';
import { digest, PICTURE_FOLDER } from './names.js';

const LFS_POINTER = 'version https://git-lfs';

/** The approved picture. It lacks `file` where there is none, and `image` where the file is damaged. */
export interface ApprovedPicture {
  /** From the project's folder. */
  path: string;
  file?: Buffer;
  image?: Image;
  digest: string | null;
}

export function baselinePath(folder: string, variant: string): string {
  return `${PICTURE_FOLDER}/${folder}/${variant}.png`;
}

/** Throws where an approved picture may be there and cannot be had, since approving another would replace it unseen. */
export function readBaseline(root: string, path: string): ApprovedPicture {
  let file: Buffer;
  try {
    file = readFileSync(join(root, path));
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ENOENT') return { path, digest: null };
    throw new StepFailure(`${path} cannot be read: ${messageOf(error)}`);
  }
  if (file.toString('latin1', 0, LFS_POINTER.length) === LFS_POINTER)
    throw new StepFailure(`${path} is only Git LFS's placeholder for a picture. Fetch the picture with: git lfs pull`);
  return { path, file, image: decode(file), digest: digest(file) };
}
