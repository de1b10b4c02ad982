export { Random } from '../../solver/core/random.ts';
export { type ColourName, factionRamps } from '../palette.ts';
export { type Colour, type Paint, shade, translucent } from './colour.ts';
export { type Legend, sequence, sprite, stack, tiled } from './compose.ts';
export { dither, type Field, gradient, grain, noise, ramp, speckle, sphere } from './paints.ts';
export { Pixels, type Point } from './pixels.ts';
export { type Route, routes, stroke } from './routes.ts';
export { after, arpeggio, echo, layer, type Sound, tone, type Voice } from './synth.ts';
export { loop } from './tracker.ts';
