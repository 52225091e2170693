import type { CategoryData } from './data.js';

/** A cast of characters, a category with an order, and then others. Each has at least `THEME_SIZE` of everything. */
export type Theme = readonly [people: CategoryData, scale: CategoryData, ...others: CategoryData[]];

export const THEME_SIZE = 7;

const NAMES = ['Ada', 'Ben', 'Cleo', 'Dev', 'Elin', 'Femi', 'Gus', 'Hana', 'Ivo', 'June', 'Kai', 'Lena'];

const people = (name: string): CategoryData => ({ name, items: NAMES, ordered: false, wording: { noun: '{}' } });

function things(name: string, noun: string, verb: string, items: string): CategoryData {
  return { name, items: items.split(' '), ordered: false, wording: { noun, verb } };
}

export const THEMES: Readonly<Record<string, Theme>> = {
  street: [
    people('Name'),
    {
      name: 'House',
      items: ['1', '2', '3', '4', '5', '6', '7'],
      ordered: true,
      wording: {
        noun: 'the person at number {}',
        verb: 'lives at number {}',
        before: 'to the left of',
        after: 'to the right of',
      },
    },
    things('Pet', 'the {} owner', 'keeps the {}', 'cat dog ferret goldfish hamster parrot rabbit tortoise'),
    things('Door', 'the person with the {} door', 'has the {} door', 'black blue green orange purple red white yellow'),
    things('Drink', 'the {} drinker', 'drinks {}', 'cider cocoa coffee juice lemonade milk tea water'),
    things('Job', 'the {}', 'is the {}', 'baker dentist florist judge nurse pilot plumber tailor'),
    things('Music', 'the {} player', 'plays the {}', 'banjo cello drum flute harp oboe piano tuba'),
  ],
  bakery: [
    people('Baker'),
    {
      name: 'Minutes',
      items: [20, 25, 30, 35, 40, 45, 50],
      ordered: false,
      wording: {
        noun: 'the baker who took {} minutes',
        verb: 'took {} minutes',
        before: 'faster than',
        after: 'slower than',
        unit: '{} minute(s)',
      },
    },
    things('Bake', 'the {} maker', 'made the {}', 'bun cake muffin pie roll scone strudel tart'),
    things('Flavour', 'the baker who used {}', 'used {}', 'almond apple cherry ginger honey lemon plum vanilla'),
    things(
      'Apron',
      'the baker in the {} apron',
      'wore the {} apron',
      'blue checked dotted green pink red striped white',
    ),
    things('Town', 'the baker from {}', 'comes from {}', 'Bath Cork Derby Dover Hull Leeds Perth York'),
    things('Topping', 'the baker who added {}', 'added {}', 'berries caramel cream custard icing jam nuts sprinkles'),
  ],
  camp: [
    people('Child'),
    {
      name: 'Age',
      items: [7, 8, 9, 10, 11, 12, 13],
      ordered: false,
      wording: {
        noun: 'the {}-year-old',
        verb: 'is {} years old',
        before: 'younger than',
        after: 'older than',
        unit: '{} year(s)',
      },
    },
    things('Sport', 'the child who chose {}', 'chose {}', 'archery climbing cycling judo riding rowing sailing tennis'),
    things('Cabin', 'the child in {} Cabin', 'sleeps in {} Cabin', 'Ash Birch Cedar Elm Maple Oak Pine Willow'),
    things(
      'Snack',
      'the child who packed {}',
      'packed {}',
      'apples biscuits carrots crisps figs grapes popcorn raisins',
    ),
    things('Cap', 'the child in the {} cap', 'wears the {} cap', 'blue brown green grey orange red white yellow'),
    things('Sighting', 'the child who saw the {}', 'saw the {}', 'badger deer fox hare heron newt otter owl'),
  ],
};
