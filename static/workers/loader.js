// Starts the program that the worker is named for: `worker` of the pool, or `reader` of lessons.

import(`./${self.name}.js`)
  .then((program) => program.default())
  // The page listens for uncaught errors, and a rejected promise is not one.
  .catch(reportError);
