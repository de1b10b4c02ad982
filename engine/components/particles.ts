import { component } from '../core/component.ts';
import type { Point } from '../core/geometry.ts';
import { Transform, type World } from '../core/world.ts';
import { appearance } from './sprite.ts';

interface Particle extends Point {
  velocityX: number;
  velocityY: number;
  gravity: number;
  size: number;
  color: number;
  /** Seconds left. */
  life: number;
}

/** Specks that are only for show. They share one entity, so effects never disturb the rules. */
export const Particles = component('Particles', () => ({
  particles: [] as Particle[],
  emitted: 0,
  ...appearance(),
  layer: 1000,
}));

export interface Burst extends Point {
  colors: readonly number[];
  count?: number;
  /** The greatest speed, in units per second. */
  speed?: number;
  /** Radians clockwise from +x, and the width of the fan around that. All round by default. */
  direction?: number;
  spread?: number;
  /** Added to every speck's velocity, as for dust left on moving ground. */
  driftX?: number;
  gravity?: number;
  /** The longest life, in seconds. */
  life?: number;
  size?: number;
}

const MOST_PARTICLES = 600;

/** From 0 to 1. Irrational multiples of squares show no pattern, and need no seed. */
const scatter = (index: number, step: number) => (index * index * step) % 1;

export function burst(world: World, options: Burst): void {
  const { x, y, colors, count = 8, speed = 60, direction = 0, spread = 2 * Math.PI } = options;
  const { driftX = 0, gravity = 0, life = 0.5, size = 1 } = options;
  if (world.query(Particles).length === 0) world.spawn('Particles', Transform(), Particles());
  const system = world.single(Particles);
  for (let left = Math.min(count, MOST_PARTICLES - system.particles.length); left > 0; left--) {
    const index = ++system.emitted % 10_000;
    const angle = direction + (scatter(index, 0.618034) - 0.5) * spread;
    const pace = speed * (0.35 + 0.65 * scatter(index, 0.754878));
    system.particles.push({
      x,
      y,
      velocityX: Math.cos(angle) * pace + driftX,
      velocityY: Math.sin(angle) * pace,
      gravity,
      size,
      color: colors[index % colors.length],
      life: life * (0.5 + 0.5 * scatter(index, 0.56984)),
    });
  }
}

/** An `update` system. */
export function moveParticles(world: World): void {
  const { delta } = world.time;
  for (const entity of world.query(Particles)) {
    const { particles } = world.get(entity, Particles);
    let kept = 0;
    for (const particle of particles) {
      particle.life -= delta;
      particle.velocityY += particle.gravity * delta;
      particle.x += particle.velocityX * delta;
      particle.y += particle.velocityY * delta;
      if (particle.life > 0) particles[kept++] = particle;
    }
    particles.length = kept;
  }
}
