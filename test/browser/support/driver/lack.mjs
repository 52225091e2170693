/** The error for something that this browser or its driver cannot do. A test that meets it is skipped. */
export const lack = (ability) => Object.assign(new Error(`This browser lacks ${ability}.`), { lacks: ability });
