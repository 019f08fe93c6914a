import { expose } from 'comlink';
import { Preview } from './preview.ts';

expose(new Preview());
