// Decodes every record of a container file with avsc, and checks nothing.
import { finished } from 'node:stream/promises';
import avsc from 'avsc';

await finished(avsc.createFileDecoder(process.argv[2]).on('data', () => {}));
