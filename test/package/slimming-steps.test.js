import assert from 'node:assert/strict';
import { test } from 'node:test';
import { runInNewContext } from 'node:vm';
import { inlined } from '../../scripts/slim/inline.mjs';
import { inOrderOfLikeness } from '../../scripts/slim/order.mjs';
import { renamed } from '../../scripts/slim/rename.mjs';
import { uniform } from '../../scripts/slim/uniform.mjs';
import { withoutUnread } from '../../scripts/slim/unused.mjs';

const INTERNAL = new Map([
  ...['region', 'spare', 'north', 'south'].map((name) => [name, { mayBeAbsent: false }]),
  ['explain', { mayBeAbsent: true }],
]);

/** Small scripts that a careless step would break. */
const TRAPS = {
  'a local that hides what moved code needs':
    'let base=1;function add(n){return n+base}function use(base){return add(base)}report(use(5),use(6),base)',
  'a function that is used before it is declared':
    'let early=[1].map(twice),late=twice(early[0]);function twice(n){return{n:2*n}}report(early,late,early,late)',
  'a method that runs as the script loads':
    'let unit=3,codec={write:n=>n*unit},usual=codec.write(unit);report(usual,usual,codec.write(unit))',
  'a function that is known by its identity':
    'let seen=new Set,allows=()=>1,ask=()=>seen.add(allows).size;report(ask(),ask())',
  'a pattern with state': 'let digit=/\\d/g,next=()=>digit.exec("12")[0];report(next(),next())',
  'a table that is filled later': 'let table={},add=n=>(table[n]??=[]).push(n);report(add(1),add(1))',
  'the head of a loop': 'let f=list=>{let all=[];for(let item of list)all.push(item);return all};report(f([1]),f([2]))',
  'var and catch':
    'let f=()=>{try{throw 1}catch(error){let a=2;var b=a+3}{let c=4;var d=5;report(c)}return[b,d]};report(f(),f())',
  'an optional method beside private members':
    'class A{#a=1;#b;constructor(){this.#b=2}get#c(){return 4}north(){return this.#a+this.#b+this.#c}}' +
    'class B{explain(){return 9}south(){return 8}}let a=new A,b=new B;report(a.explain?.(),a.north(),b.explain(),b.south())',
  'a key in brackets':
    'let json=JSON.parse(\'{"region":1}\'),region=2,ours={region,spare:0};report(json["region"],ours.region,ours.region,region)',
};

function outputOf(code) {
  const reports = [];
  runInNewContext(code, { report: (...values) => reports.push(JSON.stringify(values)) });
  return reports;
}

for (const [name, body] of Object.entries(TRAPS)) {
  test(`slimming keeps the meaning of ${name}`, () => {
    const code = `(()=>{"use strict";${body}})();`;
    const slim = renamed(inOrderOfLikeness(inlined(uniform(withoutUnread(code, INTERNAL))), true), INTERNAL, true);
    assert.notEqual(outputOf(code).length, 0);
    assert.deepEqual(outputOf(slim), outputOf(code), slim);
  });
}
