export { readEdjz } from '../zip/read.ts';
export { writeEdjz } from '../zip/write.ts';
