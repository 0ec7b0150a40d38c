/**
 * A module that the first step can be shown without. The functions share the pane's page and have their own
 * copy of the solver, so the pane's copy waits until it is needed.
 */
export function onDemand<Module>(loading: Promise<Module>): Promise<Module> {
  return loading.catch((cause: unknown) => {
    throw new Error("Part of the add-in could not be loaded. Check the connection, or reload the pane.", {
      cause,
    });
  });
}
