/** Retries an assertion until it holds: panes render and sheets recalculate in their own time. */
export async function eventually(assertion) {
  for (const deadline = Date.now() + 90_000; ; await new Promise((resume) => setTimeout(resume, 25))) {
    try {
      return await assertion();
    } catch (error) {
      if (Date.now() > deadline) throw error;
    }
  }
}
