import { range } from 'd3-array';
import compile from 'watr/compile';
import { weightCount, type Kernel } from './kernel.js';

/** Hidden units are computed this many at a time, in registers that hold four each. */
export const BLOCK = 48;
const FLOAT = 4;
const PAGE = 65_536;

/** The text once for each register, which is given its name and its place in a block. */
const each = (text: (register: string, place: string) => string): string =>
  range(BLOCK / 4)
    .map((i) => text(`$r${i}`, `offset=${16 * i}`))
    .join('\n');

/** The places in memory, in bytes. `inputs` and `hidden` are the lengths of a row and of the units. */
const PLACES = ['inputs', 'hidden', 'outputs', 'gradient', 'units', 'present'] as const;

// The weights start at 0: for each input and the bias one a unit, then at `outputs` those of the score.
const TEXT = `(module
  (import "network" "memory" (memory 1))
  ${PLACES.map((name) => `(import "network" "${name}" (global $${name} i32))`).join('\n')}
  (global $end (mut i32) (i32.const 0))

  ;; Lists the inputs that are not zero, and the bias: for each, the place of its weights and its value.
  (func $gather (param $row i32) (local $stop i32) (local $at i32) (local $to i32) (local $value i32)
    (local.set $stop (i32.add (local.get $row) (global.get $inputs)))
    (local.set $to (global.get $present))
    (loop $input
      (i32.store (local.get $to) (local.get $at))
      (i32.store offset=4 (local.get $to) (local.tee $value (i32.load (local.get $row))))
      (local.set $to (select (i32.add (local.get $to) (i32.const 8)) (local.get $to) (local.get $value)))
      (local.set $at (i32.add (local.get $at) (global.get $hidden)))
      (br_if $input (i32.lt_u (local.tee $row (i32.add (local.get $row) (i32.const 4))) (local.get $stop))))
    (i32.store (local.get $to) (local.get $at))
    (f32.store offset=4 (local.get $to) (f32.const 1))
    (global.set $end (i32.add (local.get $to) (i32.const 8))))

  (func (export "score") (param $row i32) (result f32)
    (local $block i32) (local $from i32) (local $at i32) (local $value v128) (local $sum v128)
    ${each((r) => `(local ${r} v128)`)}
    (call $gather (local.get $row))
    (loop $blocks
      ${each((r) => `(local.set ${r} (v128.const i64x2 0 0))`)}
      (local.set $from (global.get $present))
      (loop $input
        (local.set $at (i32.add (i32.load (local.get $from)) (local.get $block)))
        (local.set $value (v128.load32_splat offset=4 (local.get $from)))
        ${each((r, place) => `(local.set ${r} (f32x4.add (local.get ${r}) (f32x4.mul (local.get $value) (v128.load ${place} (local.get $at)))))`)}
        (br_if $input (i32.lt_u (local.tee $from (i32.add (local.get $from) (i32.const 8))) (global.get $end))))
      (local.set $at (i32.add (global.get $outputs) (local.get $block)))
      (local.set $from (i32.add (global.get $units) (local.get $block)))
      ${each(
        (r, place) => `
        (v128.store ${place} (local.get $from) (local.tee ${r} (f32x4.pmax (local.get ${r}) (v128.const i64x2 0 0))))
        (local.set $sum (f32x4.add (local.get $sum) (f32x4.mul (local.get ${r}) (v128.load ${place} (local.get $at)))))`
      )}
      (br_if $blocks (i32.lt_u (local.tee $block (i32.add (local.get $block) (i32.const ${FLOAT * BLOCK}))) (global.get $hidden))))
    (f32.load (i32.add (global.get $outputs) (global.get $hidden)))
    ${range(4)
      .map((lane) => `(f32.add (f32x4.extract_lane ${lane} (local.get $sum)))`)
      .join('\n')})

  (func (export "learn") (param $slope f32)
    (local $block i32) (local $from i32) (local $at i32) (local $to i32) (local $value v128) (local $unit v128)
    ${each((r) => `(local ${r} v128)`)}
    (loop $blocks
      (local.set $value (f32x4.splat (local.get $slope)))
      (local.set $from (i32.add (global.get $units) (local.get $block)))
      (local.set $at (i32.add (global.get $outputs) (local.get $block)))
      (local.set $to (i32.add (global.get $gradient) (local.get $at)))
      ;; Each register takes the slope at its units, which is none where a unit was off.
      ${each(
        (r, place) => `
        (local.set $unit (v128.load ${place} (local.get $from)))
        (v128.store ${place} (local.get $to) (f32x4.add (v128.load ${place} (local.get $to)) (f32x4.mul (local.get $value) (local.get $unit))))
        (local.set ${r} (v128.and (f32x4.gt (local.get $unit) (v128.const i64x2 0 0)) (f32x4.mul (local.get $value) (v128.load ${place} (local.get $at)))))`
      )}
      (local.set $from (global.get $present))
      (local.set $at (i32.add (global.get $gradient) (local.get $block)))
      (loop $input
        (local.set $to (i32.add (i32.load (local.get $from)) (local.get $at)))
        (local.set $value (v128.load32_splat offset=4 (local.get $from)))
        ${each((r, place) => `(v128.store ${place} (local.get $to) (f32x4.add (v128.load ${place} (local.get $to)) (f32x4.mul (local.get $value) (local.get ${r}))))`)}
        (br_if $input (i32.lt_u (local.tee $from (i32.add (local.get $from) (i32.const 8))) (global.get $end))))
      (br_if $blocks (i32.lt_u (local.tee $block (i32.add (local.get $block) (i32.const ${FLOAT * BLOCK}))) (global.get $hidden))))
    (local.set $to (i32.add (global.get $gradient) (i32.add (global.get $outputs) (global.get $hidden))))
    (f32.store (local.get $to) (f32.add (f32.load (local.get $to)) (local.get $slope)))))`;

let compiled: WebAssembly.Module | undefined;

/** In WebAssembly, for its vector instructions. It throws where that cannot run. */
export function vectorKernel(inputs: number, hidden: number, mostRows: number): Kernel {
  const weights = weightCount(inputs, hidden);
  const lengths = [weights, weights, hidden, 2 * (inputs + 2), mostRows * inputs];
  let bytes = 0;
  const [, gradient, units, present, rows] = lengths.map((length) => {
    const start = bytes;
    bytes += 64 * Math.ceil((length * FLOAT) / 64);
    return start;
  });
  const memory = new WebAssembly.Memory({ initial: Math.ceil(bytes / PAGE) });
  const places: Record<(typeof PLACES)[number], number> = {
    inputs: inputs * FLOAT,
    hidden: hidden * FLOAT,
    outputs: (inputs + 1) * hidden * FLOAT,
    ...{ gradient, units, present }
  };
  compiled ??= new WebAssembly.Module(compile(TEXT) as BufferSource);
  const { exports } = new WebAssembly.Instance(compiled, { network: { memory, ...places } });
  return {
    ...(exports as Pick<Kernel, 'score' | 'learn'>),
    values: new Float32Array(memory.buffer, 0, weights),
    gradient: new Float32Array(memory.buffer, gradient, weights),
    rows: new Float32Array(memory.buffer, rows, mostRows * inputs)
  };
}
