import { usePreview } from "../support/preview";

const current = usePreview();

test("the preview passes its own check, which can be copied and leaves no sheet", async () => {
  const { preview } = current;
  const before = await preview.sheetNames();
  await preview.click("If something is not working", "Check this installation");
  const text = await preview.root.getByLabel("What was checked").inputValue({ timeout: 60_000 });
  expect(text.match(/^FAILED .*/gm)).toBeNull();
  expect(text).toMatch(/Host: The preview, on Univer, version \d/);
  expect(await preview.sheetNames()).toEqual(before);
  await preview.picture("preview-installation");

  await preview.page.context().grantPermissions(["clipboard-read"]);
  await preview.click(/^Copy$/);
  await preview.sees("Copied.");
  expect(await preview.page.evaluate(() => navigator.clipboard.readText())).toBe(text);
});
